import fc from 'fast-check';
import {
  Animation,
  Circle,
  Color,
  ContentTransition,
  ForEach,
  GeometryReader,
  Group,
  HStack,
  If,
  LinearGradient,
  modifier,
  RadialGradient,
  RoundedRectangle,
  state,
  Text,
  Transition,
  useNamespace,
  VStack,
  view,
  withAnimation,
  ZStack,
} from 'kinetree';
import { createStage } from 'kinetree/node';
import { expect, test } from 'vitest';
import { holdings, linear } from '../../support/animation.js';
import { difference } from '../../support/stages.js';

const RUNS = Number(process.env.ANIMATION_RUNS ?? 100);
const SEED = Number(process.env.ANIMATION_SEED ?? 5);
const SIZE = { width: 96, height: 96 };

const ANIMATIONS = [
  linear(0.6),
  Animation.easeInOut({ duration: 1 }).delay(0.2),
  Animation.bouncy(),
  Animation.smooth().speed(2),
  Animation.interpolatingSpring({ stiffness: 120, damping: 12 }),
  linear(0.2).repeatCount(3),
  Animation({ animate: (value, time) => (time < 0.4 ? value.map((part) => part * (time / 0.4) ** 2) : null) }),
];

const dim = modifier({ animatable: ['level'] }, (content, { level }: { level: number }) => content.opacity(level));

/** Each of these starts and ends invisible, as a transition must if the picture is not to jump. */
const TRANSITIONS = [
  null,
  Transition.opacity,
  Transition.scale(),
  Transition.push({ from: 'top' }),
  Transition.slide.combined(Transition.opacity),
  Transition.opacity.animation(linear(0.1)),
  Transition.scale({ anchor: 'top' }).animation(linear(1.5)),
  Transition.asymmetric({ insertion: Transition.scale(), removal: Transition.opacity }),
  Transition.modifier({ active: dim({ level: 0 }), identity: dim({ level: 1 }) }),
  Transition((content, phase) => ZStack(content).opacity(phase === 'identity' ? 1 : 0)),
];

const PAINTS = [
  Color.orange.opacity(0.6),
  LinearGradient({ colors: [Color.red, Color.clear], startPoint: 'top', endPoint: 'bottom' }),
  LinearGradient({ colors: [Color.clear, Color.blue, Color.clear], startPoint: 'leading', endPoint: 'trailing' }),
  RadialGradient({ colors: [Color.green, Color.clear], endRadius: 8 }),
];

const flag = fc.nat(2);
const transition = fc.nat(TRANSITIONS.length - 1);
const animation = fc.nat(ANIMATIONS.length - 1);
const kinded = (kinds: string[], fields = {}) => fc.record({ kind: fc.constantFrom(...kinds), flag, ...fields });

const leaf = kinded(['bar', 'ring', 'paint', 'text', 'number']);

function treeOf(depth: number) {
  if (depth === 0) return leaf;
  const [a, b] = [treeOf(depth - 1), treeOf(Math.max(0, depth - 2))];
  const modifiers = ['offset', 'scale', 'geometry', 'padding', 'scope', 'overlay', 'dim', 'clip', 'reader'];
  return fc.oneof(
    { withCrossShrink: true },
    leaf,
    { weight: 3, arbitrary: kinded(['hstack', 'vstack', 'zstack', 'group'], { a, b }) },
    { weight: 3, arbitrary: kinded(['if', 'matched'], { a, b, transition }) },
    { weight: 4, arbitrary: kinded(['and', 'id', 'rows', 'component'], { a, transition }) },
    { weight: 6, arbitrary: kinded(modifiers, { a, animation }) },
  );
}

const step = fc.record({
  flags: fc.uniqueArray(flag, { minLength: 1, maxLength: 2 }),
  rows: fc.option(fc.shuffledSubarray([0, 1, 2]), { freq: 2 }),
  animation: fc.option(animation, { freq: 6 }),
  criteria: fc.constantFrom('logicallyComplete', 'removed'),
  wait: fc.constantFrom(0, 0.05, 0.13, 0.3, 0.6, 2),
});

const makeModel = (counts = [0, 0, 0], rows = [0, 1]) => ({ counts: counts.map(state), rows: state(rows) });
const block = (width: number, height = 8) => Color.blue.opacity(0.7).frame({ width, height });

const Part = view(({ spec, model }) => build(spec, model));

const Hero = view(({ spec, model }) => {
  const namespace = useNamespace();
  const side = (part) =>
    withTransition(
      HStack(build(part, model), Color.red.frame({ width: 4 })).matchedGeometryEffect({ id: 0, in: namespace }),
      spec,
    );
  const isOn = model.counts[spec.flag].value % 2 === 1;
  return VStack(
    ZStack(isOn && side(spec.a)).frame({ width: 30, height: 12 }),
    ZStack(!isOn && side(spec.b)).frame({ width: 20, height: 20 }),
  );
});

const withTransition = (content, { transition: at }) => (at ? content.transition(TRANSITIONS[at]) : content);

function build(spec, model) {
  const count = model.counts[spec.flag].value;
  const isOn = count % 2 === 1;
  const [a, b] = [() => build(spec.a, model), () => build(spec.b, model)];
  const builders = {
    bar: () => block(isOn ? 21 : 8),
    ring: () =>
      Circle()
        .trim({ to: isOn ? 1 : 0.4 })
        .stroke(Color.red, { lineWidth: isOn ? 1 : 3 })
        .frame({ width: 12, height: 12 }),
    paint: () =>
      RoundedRectangle({ cornerRadius: isOn ? 5 : 2 })
        .fill(PAINTS[count % 4])
        .frame({ width: 14, height: 14 }),
    text: () => Text(['a', 'bc', 'd'][count % 3]).fixedSize(),
    number: () =>
      Text(`${8 + (count % 4)}`)
        .fixedSize()
        .contentTransition(ContentTransition.numericText()),
    hstack: () => HStack({ spacing: 2 }, a(), b()),
    vstack: () => VStack({ spacing: isOn ? 5 : 1 }, a(), b()),
    zstack: () => ZStack(a(), b()),
    group: () => Group(a(), b()),
    if: () => If(isOn, () => withTransition(a(), spec), b),
    matched: () => Hero({ spec, model }),
    and: () => Group(!isOn && Group(withTransition(a(), spec), block(5))),
    id: () => withTransition(a().id(count % 3), spec),
    rows: () => ForEach(model.rows.value, (row) => withTransition(HStack(block(4 + 3 * row), a()), spec)),
    component: () => withTransition(Part({ spec: spec.a, model }), spec),
    offset: () => a().offset({ x: isOn ? 13 : 0, y: isOn ? 0 : 6 }),
    scale: () => a().scaleEffect(isOn ? 0.7 : 1),
    geometry: () => a().geometryGroup(),
    padding: () => a().padding('leading', isOn ? 9 : 0),
    scope: () => a().animation(ANIMATIONS[spec.animation], { value: count }),
    overlay: () => block(16, 16).overlay(isOn && a()),
    clip: () =>
      a()
        .frame({ width: isOn ? 10 : 24 })
        .clipped(),
    reader: () =>
      GeometryReader(({ size }) => a().offset({ x: size.width / 2 })).frame({ width: isOn ? 10 : 24, height: 9 }),
    dim: () => a().modifier(dim({ level: isOn ? 0.4 : 1 })),
  };
  return builders[spec.kind]();
}

/** Leaving and reordered views change their stacking at once, as in SwiftUI. Coverage does not depend on it. */
function coverageChange(before, after): number {
  let largest = 0;
  for (let at = 3; at < before.data.length; at += 4)
    largest = Math.max(largest, Math.abs(before.data[at] - after.data[at]));
  return largest;
}

async function play(spec, steps) {
  const model = makeModel();
  const stages = [await createStage(Part({ spec, model }), SIZE), await createStage(Part({ spec, model }), SIZE)];
  const [leap, walk] = stages;
  const fired = steps.map(() => 0);
  try {
    for (const [index, { flags, rows, animation: at, criteria, wait }] of steps.entries()) {
      const before = leap.pixels();
      const change = () => {
        for (const which of flags) model.counts[which].value++;
        if (rows) model.rows.value = rows;
      };
      withAnimation(
        at === null ? null : ANIMATIONS[at],
        { completionCriteria: criteria },
        change,
        () => fired[index]++,
      );
      if (at !== null)
        expect(coverageChange(before, leap.pixels()), `the jump at step ${index}`).toBeLessThanOrEqual(6);
      await leap.advance(wait);
      for (const share of [0.2, 0.5, 0.3]) await walk.advance(wait * share);
    }
    expect(difference(leap.pixels(), walk.pixels()).largest, 'one step against three').toBe(0);
    for (const stage of stages) await stage.advance(10);
    expect(fired).toEqual(steps.map(() => 1));
    const settled = makeModel(
      model.counts.map(({ value }) => value),
      model.rows.value,
    );
    const fresh = await createStage(Part({ spec, model: settled }), SIZE);
    stages.push(fresh);
    expect(difference(leap.pixels(), fresh.pixels()).largest, 'against a fresh render').toBe(0);
    expect(holdings(leap)).toEqual(holdings(fresh));
    expect(holdings(leap)).toMatchObject({ leaving: 0, animators: 0, departures: 0, tickers: 0, nextDue: Infinity });
    expect(leap.isIdle).toBe(true);
  } finally {
    for (const stage of stages) stage.dispose();
  }
}

test('random toggles, reorders and interruptions never jump, complete once each and leave nothing behind', async () => {
  await fc.assert(fc.asyncProperty(treeOf(5), fc.array(step, { minLength: 2, maxLength: 8 }), play), {
    seed: SEED,
    numRuns: RUNS,
  });
}, 3_600_000);
