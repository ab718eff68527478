// An animation's base as code, in the form that the user chose where that form can still say it.
import { Spring } from 'kinetree';
import { baseCode, springCode } from '../code/animation-code.js';
import { KINETREE } from '../code/dialect.js';
import { figuresOf, toSpring } from '../spring-data.js';
import { type BaseData, type SpringData, tidy } from '../tuning.js';
import { bare, keyOf, type Node } from './syntax.js';
import type { Vocabulary } from './vocabulary.js';

type Options = Record<string, number | undefined>;

const { call } = KINETREE;
const PRESETS = new Map(
  Object.entries(Spring).map(([name, make]) => [name, tidy((make as () => Spring)().bounce)] as const),
);

/** A call as it is written. */
interface Form {
  readonly name: string;
  readonly labels: readonly (string | undefined)[];
  readonly first: Node | undefined;
}

function formOf(node: Node, words: Vocabulary): Form {
  const parts = node.type === 'CallExpression' ? node.arguments.map(bare) : [];
  const fields = parts.flatMap((one) => (one.type === 'ObjectExpression' ? one.properties : []));
  const labels = fields.map((one) => (one.type === 'ObjectProperty' ? keyOf(one) : undefined));
  return { name: words.calleeOf(node) ?? '', labels, first: parts[0] };
}

/** Six digits are finer than any control, and spare the source a long fraction. */
const short = (value: number): number => tidy(Number(value.toPrecision(6)));

function perceptualCode({ name, labels }: Form, spring: SpringData, written: SpringData, rest: Options): string {
  const { duration, bounce } = figuresOf(spring);
  const [root, method = ''] = name.split('.');
  if (labels.includes('response') || labels.includes('dampingFraction')) {
    const label = root === 'Spring' ? 'dampingRatio' : 'dampingFraction';
    return call(name, [], { response: duration, [label]: short(toSpring(spring).dampingRatio), ...rest });
  }
  const preset = method === 'interactiveSpring' ? PRESETS.get('snappy') : PRESETS.get(method);
  if (preset === undefined) return call(name, [], { duration, bounce, ...rest });
  if (labels.includes('extraBounce') || method === 'interactiveSpring' || bounce === figuresOf(written).bounce)
    return call(name, [], {
      duration,
      extraBounce: labels.includes('extraBounce') || bounce !== preset ? short(bounce - preset) : undefined,
      ...rest,
    });
  const named = [...PRESETS].find(([, value]) => value === bounce)?.[0];
  if (named) return call(`${root}.${named}`, [], { duration });
  return call(root === 'Spring' ? root : 'Animation.spring', [], { duration, bounce });
}

function springAs(form: Form, spring: SpringData, written: SpringData): string {
  if (spring.kind === 'physical' || form.labels.includes('settlingDuration')) return springCode(KINETREE, spring);
  return perceptualCode(form.labels.includes('stiffness') ? { ...form, labels: [] } : form, spring, written, {});
}

/** The first figures of a spring that was written in the other form than the tuning holds it in. */
function inFormOf({ labels }: Form, spring: SpringData): SpringData {
  const { duration, bounce, mass, stiffness, damping } = figuresOf(spring);
  if (labels.includes('stiffness'))
    return { kind: 'physical', mass, stiffness: short(stiffness), damping: short(damping) };
  return { kind: 'perceptual', duration: short(duration), bounce: Number(bounce.toFixed(6)) + 0, mass };
}

/** The code of a base. `written` is what `node` gave when it ran; a site that is a lone `Spring` stays one. */
export function spellBase(node: Node, words: Vocabulary, base: BaseData, written: BaseData): string {
  const form = formOf(node, words);
  if (base.kind === 'curve' && base.curve.kind === 'bezier' && form.name === 'Animation.timingCurve') {
    const { x1, y1, x2, y2 } = base.curve;
    const hasNumbers = node.type === 'CallExpression' && node.arguments.length >= 4;
    if (hasNumbers) return call(form.name, [x1, y1, x2, y2], { duration: base.duration });
  }
  if (!('spring' in base && 'spring' in written) || base.kind !== written.kind) return baseCode(KINETREE, base);
  const isUntouched = JSON.stringify(base.spring) === JSON.stringify(written.spring);
  const springFor = (one: Form): SpringData => (isUntouched ? inFormOf(one, base.spring) : base.spring);
  if (form.name.startsWith('Spring')) return springAs(form, springFor(form), written.spring);

  const [label, value] =
    'blendDuration' in base ? ['blendDuration', base.blendDuration] : ['initialVelocity', base.initialVelocity];
  const rest = { [label]: value || form.labels.includes(label) ? value : undefined };
  const inner = form.first && formOf(form.first, words);
  if (inner?.name.startsWith('Spring'))
    return call(form.name, [springAs(inner, springFor(inner), written.spring)], rest);
  const lacksLabel = rest[label] !== undefined && PRESETS.has(form.name.split('.')[1]);
  if (form.name === '' || form.name.endsWith('?') || lacksLabel) return baseCode(KINETREE, base);
  const spring = springFor(form);
  if (spring.kind === 'physical') return baseCode(KINETREE, { ...base, spring });
  return perceptualCode(form, spring, written.spring, rest);
}
