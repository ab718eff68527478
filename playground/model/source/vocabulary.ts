import type { Program } from '@babel/types';
import {
  Angle,
  Animation,
  CubicKeyframe,
  LinearKeyframe,
  MoveKeyframe,
  Spring,
  SpringKeyframe,
  UnitCurve,
} from 'kinetree';
import { keyOf, type Node, namesOf, walk } from './syntax.js';

const KEYFRAME_MAKERS = { CubicKeyframe, LinearKeyframe, MoveKeyframe, SpringKeyframe };
const LIBRARY = { Angle, Animation, Spring, UnitCurve, ...KEYFRAME_MAKERS };

export const isKeyframeMaker = (name = ''): boolean => Object.hasOwn(KEYFRAME_MAKERS, name);

const isRoot = (name: string): boolean =>
  Object.hasOwn(LIBRARY, name) || name === 'tunable' || name === 'withAnimation';

/** What the library has under a name such as `Animation.bouncy`. */
export const libraryValue = (name: string): unknown =>
  name.split('.').reduce<unknown>((value, key) => Object(value)[key], LIBRARY);

/** Reads the library's names in one module, under whatever names it imported them. The frame checks each value too. */
export class Vocabulary {
  private readonly aliases = new Map<string, string[]>();

  constructor(program: Program) {
    walk(program, (node) => {
      if (node.type === 'ImportSpecifier') this.alias(node.local, namesOf(node.imported));
      if (node.type !== 'VariableDeclarator' || !node.init) return;
      const names = this.expand(node.init);
      if (node.id.type !== 'ObjectPattern') return this.alias(node.id, names);
      for (const one of node.id.properties)
        if (one.type === 'ObjectProperty') this.alias(one.value, [...names, keyOf(one) ?? '?']);
    });
  }

  /** `Animation.bouncy` for `K.Animation.bouncy`, or for a `bouncy` that was taken out of `Animation`. */
  nameOf(node: Node): string | undefined {
    return fromRoot(this.expand(node));
  }

  /** The name of what a call calls. */
  calleeOf(node: Node): string | undefined {
    return node.type === 'CallExpression' ? this.nameOf(node.callee) : undefined;
  }

  private expand(node: Node): string[] {
    const [first, ...rest] = namesOf(node);
    return [...(this.aliases.get(first) ?? [first]), ...rest];
  }

  private alias(local: Node, names: string[]): void {
    const name = fromRoot(names);
    if (local.type !== 'Identifier' || !name) return;
    if (isRoot(name) || typeof libraryValue(name) === 'function') this.aliases.set(local.name, name.split('.'));
  }
}

function fromRoot(names: readonly string[]): string | undefined {
  const root = names.findIndex(isRoot);
  return root < 0 ? undefined : names.slice(root).join('.');
}
