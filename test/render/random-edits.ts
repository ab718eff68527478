import fc from 'fast-check';
import { CONTAINERS, EFFECTS, LEAVES, type Sketch } from './random-views.js';

const amount = fc.noBias(fc.integer({ min: 0, max: 100 })).map((percent) => percent / 100);
const nameIn = (table: object) => fc.noBias(fc.constantFrom(...Object.keys(table)));
const effect = fc.tuple(nameIn(EFFECTS), amount);

function sketch(depth: number): fc.Arbitrary<Sketch> {
  const common = { id: fc.constant(0), amount, effects: fc.array(effect, { maxLength: 3 }) };
  if (depth === 0) return fc.record({ ...common, kind: nameIn(LEAVES), children: fc.constant([]) });
  const children = fc.array(fc.oneof(sketch(0), sketch(depth - 1)), { minLength: 1, maxLength: 3 });
  return fc.record({ ...common, kind: nameIn(CONTAINERS), children });
}

const edit = fc.record({
  kind: fc.constantFrom('amount', 'effectAmount', 'addEffect', 'dropEffect', 'insert', 'remove', 'reorder', 'scroll'),
  target: fc.nat(60),
  amount,
  effect,
  inserted: sketch(0),
  animation: fc.constantFrom('none', 'linear', 'bouncy'),
  seconds: fc.constantFrom(0, 0.05, 0.2, 0.4),
});

export type Edit = typeof edit extends fc.Arbitrary<infer Value> ? Value : never;

/** A tree, what happens to it, and whether the stage is opaque. */
export const stories = fc.record({
  tree: sketch(2),
  edits: fc.array(edit, { minLength: 1, maxLength: 5 }),
  background: fc.constantFrom('#fff', null),
});

export type Story = typeof stories extends fc.Arbitrary<infer Value> ? Value : never;

let lastId = 0;

/** A deep copy. Sketches without an id get one. */
export const copyOf = (tree: Sketch): Sketch => ({
  ...tree,
  id: tree.id || ++lastId,
  effects: tree.effects.map(([name, value]) => [name, value]),
  children: tree.children.map(copyOf),
});

const flatten = (tree: Sketch): Sketch[] => [tree, ...tree.children.flatMap(flatten)];

export function edited(tree: Sketch, { kind, target, amount, effect, inserted }: Edit): Sketch {
  const copy = copyOf(tree);
  const all = flatten(copy);
  const among = (nodes: Sketch[]): Sketch | undefined => nodes[target % nodes.length];
  const node = all[target % all.length];
  const effects = among(all.filter((each) => each.effects.length > 0))?.effects ?? [];
  const children = among(all.filter((each) => each.kind in CONTAINERS))?.children ?? [];
  const placeIn = (list: unknown[]) => Math.round(amount * 100) % (list.length || 1);
  if (kind === 'amount') node.amount = amount;
  else if (kind === 'effectAmount' && effects.length > 0) effects[placeIn(effects)][1] = amount;
  else if (kind === 'addEffect') node.effects.push(effect);
  else if (kind === 'dropEffect') effects.splice(placeIn(effects), 1);
  else if (kind === 'insert') children.splice(placeIn(children), 0, copyOf(inserted));
  else if (kind === 'remove') children.splice(placeIn(children), 1);
  else if (kind === 'reorder') children.push(...children.splice(0, 1));
  return copy;
}
