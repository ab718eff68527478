// Writes tuned values into the source that they came from.
import type { CallExpression, Program } from '@babel/types';
import type { Files } from '../../../src/cli/play-imports.js';
import { isNeutral } from '../animation-data.js';
import { animationCode, modifierCode } from '../code/animation-code.js';
import { KINETREE } from '../code/dialect.js';
import { kinetreeKeyframes } from '../code/keyframe-code.js';
import { counterpart, isSame } from '../merge.js';
import type { Tunable } from '../protocol.js';
import { type AnimationTuning, type ModifierData, type Tuning, type Tunings, tuningFor } from '../tuning.js';
import { Patch, type Term, term, Unwritable } from './patch.js';
import { chainOf, type FoundSite, findSites } from './sites.js';
import { spellBase } from './spelling.js';
import {
  bare,
  breakBefore,
  endOf,
  insertion,
  type Node,
  namesOf,
  parseModule,
  type Splice,
  spliced,
  startOf,
  walk,
} from './syntax.js';
import { Vocabulary } from './vocabulary.js';

export interface Rewrite {
  readonly files: Files;
  /** The names of the tunings that the files now hold. */
  readonly saved: readonly string[];
  readonly left: readonly { readonly label: string; readonly reason: string }[];
}

const LIBRARY_NAME = /(?<![\w.$])(?:Animation|Spring|UnitCurve|Angle)\b/g;

const modifierTerm = (modifier: ModifierData): Term => term(`animation${modifierCode(KINETREE, modifier)}`);

/** One of the user's modules, and the changes to be made in it. */
class Module {
  readonly sites: FoundSite[];
  readonly splices: Splice[] = [];
  private readonly program: Program;
  private readonly words: Vocabulary;

  constructor(
    file: string,
    readonly source: string,
  ) {
    this.program = parseModule(source);
    this.words = new Vocabulary(this.program);
    this.sites = findSites(file, source, this.program, this.words);
  }

  splicesFor({ kind, node: wrapped }: FoundSite, written: Tuning, tuned: Tuning): Splice[] {
    const imports: Splice[] = [];
    const spell = (code: string): string => code.replace(LIBRARY_NAME, (name) => this.localName(name, imports));
    const patch = new Patch(this.source, this.words, spell);
    const node = bare(wrapped);
    if (written.kind === 'number' && tuned.kind === 'number')
      patch.change(node, term(String(written.value)), term(String(tuned.value)));
    else if (written.kind === 'keyframes' && tuned.kind === 'keyframes')
      patch.change(node, term(kinetreeKeyframes(written)), term(kinetreeKeyframes(tuned)));
    else if (written.kind !== 'animation' || tuned.kind !== 'animation' || kind === 'argument') patch.refuse(node);
    else if (kind !== 'default') this.changeAnimation(patch, node, written, tuned);
    else patch.splices.push(insertion(startOf(wrapped), `${spell(animationCode(KINETREE, tuned, ''))}, `));
    return [...patch.splices, ...imports];
  }

  private changeAnimation(patch: Patch, node: Node, written: AnimationTuning, tuned: AnimationTuning): void {
    const { base, modifiers: calls } = chainOf(node);
    if (calls.length !== written.modifiers.length) patch.refuse(node);
    const [from, to] = [written, tuned].map((one) => term(spellBase(base, this.words, one.base, written.base)));
    if (written.base.kind === 'custom' && tuned.base.kind !== 'custom') patch.refuse(base);
    patch.change(base, from, to);
    const dotOf = ({ callee }: CallExpression): number =>
      this.source.lastIndexOf('.', startOf((callee as { property: Node }).property));
    const gap = (calls.length > 0 && breakBefore(this.source, dotOf(calls[0]))) || '';
    let end = endOf(base);
    for (const [index, modifier] of tuned.modifiers.entries()) {
      const at = counterpart(tuned.modifiers, index, written.modifiers);
      if (at < 0) {
        if (!isNeutral(modifier)) patch.splices.push(insertion(end, gap + modifierCode(KINETREE, modifier)));
        continue;
      }
      const call = calls[at];
      if (isNeutral(modifier) && !isSame(modifier, written.modifiers[at])) {
        for (const argument of call.arguments) patch.requireLiteral(argument);
        const dot = dotOf(call);
        patch.splices.push({ start: dot - (breakBefore(this.source, dot)?.length ?? 0), end: endOf(call), text: '' });
      } else if (!isSame(modifier, written.modifiers[at]))
        patch.changeCall(call, modifierTerm(written.modifiers[at]), modifierTerm(modifier));
      end = endOf(call);
    }
  }

  /** What the module calls one of the library's exports. If it has no name for it, it is made to import it. */
  private localName(name: string, imports: Splice[]): string {
    let local: string | undefined;
    const lists: Node[][] = [];
    walk(this.program, (node, above) => {
      const parent = above.at(-1);
      if (node.type === 'MemberExpression' && !namesOf(node).includes('?') && this.words.nameOf(node) === name)
        local ??= namesOf(node).join('.');
      else if (
        node.type === 'ObjectProperty' &&
        parent?.type === 'ObjectPattern' &&
        this.words.nameOf(node.value) === name
      )
        local ??= namesOf(node.value)[0];
      if (parent?.type !== 'ImportDeclaration' || parent.importKind === 'type') return;
      const isLibrary = parent.source.value === 'kinetree';
      if (node.type === 'ImportNamespaceSpecifier' && isLibrary) local ??= `${node.local.name}.${name}`;
      if (node.type !== 'ImportSpecifier') return;
      const isWanted = namesOf(node.imported)[0] === name;
      if (isWanted && node.importKind === 'type')
        imports.push({ start: startOf(node), end: startOf(node.imported), text: '' });
      if (isWanted) local ??= node.local.name;
      else if (isLibrary) lists.push(parent.specifiers);
    });
    if (local) return local;
    const [specifiers] = lists;
    if (!specifiers) throw new Unwritable(`its file does not import ${name}`);
    const next = specifiers.find((one) => one.type === 'ImportSpecifier' && namesOf(one.imported)[0] > name);
    const beside = next ?? (specifiers.at(-1) as Node);
    const gap = breakBefore(this.source, startOf(beside)) ?? ' ';
    imports.push(next ? insertion(startOf(next), `${name},${gap}`) : insertion(endOf(beside), `,${gap}${name}`));
    return name;
  }
}

/** A tuning is written whole or not at all, so that the saved scene is one that has been seen. */
export function rewrite(files: Files, tunables: readonly Tunable[], tunings: Tunings): Rewrite {
  const modules = new Map(
    Object.entries(files).flatMap(([file, text]) => (file.endsWith('.json') ? [] : [[file, new Module(file, text)]])),
  );
  const sites = new Map(
    [...modules.values()].flatMap((module) => module.sites.map((site) => [site.key, { module, site }])),
  );
  const [saved, left] = [[] as string[], [] as Rewrite['left'][number][]];
  for (const tunable of tunables) {
    const { name, label, written, places } = tunable;
    const tuned = tuningFor(tunings, name);
    if (tuned?.kind !== written.kind || isSame(tuned, written)) continue;
    try {
      if (places.length === 0) throw new Unwritable('its place in the source is not known');
      const changes = places.map((place) => {
        const found = sites.get(place.key);
        if (!found) throw new Unwritable('it is written in an installed package');
        const twin = tunables.find(
          (other) => other !== tunable && other.hasRun && other.places.some(({ key }) => key === place.key),
        );
        if (twin) throw new Unwritable(`line ${found.site.line} gives “${twin.label}” too`);
        return { module: found.module, splices: found.module.splicesFor(found.site, place.written, tuned) };
      });
      for (const { module, splices } of changes)
        for (const splice of splices)
          if (!module.splices.some((one) => isSame(one, splice))) module.splices.push(splice);
      saved.push(name);
    } catch (error) {
      if (!(error instanceof Unwritable)) throw error;
      left.push({ label, reason: error.message });
    }
  }
  const changed = [...modules].map(([file, { source, splices }]) => [file, spliced(source, splices)]);
  return { files: { ...files, ...Object.fromEntries(changed) }, saved, left };
}
