import fc from 'fast-check';
import * as K from 'kinetree';
import { expect, test } from 'vitest';
import { InputLog } from '../../playground/frame/input-log.js';
import { animationData, toAnimation } from '../../playground/model/animation-data.js';
import { animationCode } from '../../playground/model/code/animation-code.js';
import { animationCSS } from '../../playground/model/code/css-code.js';
import { KINETREE, SWIFT } from '../../playground/model/code/dialect.js';
import { kinetreeKeyframes, swiftKeyframes } from '../../playground/model/code/keyframe-code.js';
import { keyframesData, toKeyframes } from '../../playground/model/keyframe-data.js';
import { lanesOf, moveKeyframe } from '../../playground/model/lanes.js';
import { animationMotion, measure, velocityOf } from '../../playground/model/motion.js';
import { LOOP_GUARD } from '../../playground/model/protocol.js';
import { vet } from '../../playground/model/source/vetting.js';
import { animationTuning, keyframesTuning } from './arbitraries.js';
import { springAt } from './probes.js';

const { Angle, Animation, Color, CubicKeyframe, LinearKeyframe, Spring, SpringKeyframe } = K;
const RUNS = { seed: 9, numRuns: 150 };
const TIMES = [0.0137, 0.2113, 0.7919, 2.3571];
const run = (code: string) => new Function(...Object.keys(K), `return (${code})`)(...Object.values(K));
const motionOf = (animation) => animationMotion(animationData(animation));

test('the Kinetree code of any animation runs, and moves as the tuned one does, as does its data when read back', () =>
  fc.assert(
    fc.property(animationTuning, (tuning) => {
      const [tuned, copied] = [toAnimation(tuning), run(animationCode(KINETREE, tuning))];
      for (const other of [copied, toAnimation(animationData(copied))])
        for (const time of TIMES)
          expect(other.animate([1], time)?.[0] ?? 1).toBeCloseTo(tuned.animate([1], time)?.[0] ?? 1, 6);
    }),
    RUNS,
  ));

test('any animation has plots, measures and CSS made of numbers', () =>
  fc.assert(
    fc.property(animationTuning, (tuning) => {
      const motion = animationMotion(tuning);
      const { peakVelocity, peak, settlingTime } = measure(motion);
      const interrupted = motion.interrupted(motion.span / 3).value(motion.span / 2);
      expect([motion.span, peakVelocity, peak.value, interrupted].every(Number.isFinite)).toBe(true);
      expect(settlingTime).toBeGreaterThanOrEqual(0);
      expect(animationCSS(tuning)).not.toMatch(/NaN|Infinity|undefined/);
    }),
    { ...RUNS, numRuns: 60 },
  ));

test('the Kinetree code of any keyframes gives the values that the scene and the lanes show', () =>
  fc.assert(
    fc.property(keyframesTuning, (tuning) => {
      const initialValue = { size: 1, pose: { turn: Angle.degrees(2) }, 'top left': { x: 3 } };
      const copied = run(kinetreeKeyframes(tuning));
      const lanes = lanesOf(tuning, [[1], [2], [3]]);
      for (const keyframes of [copied, toKeyframes(tuning, copied), toKeyframes(keyframesData(copied), copied)]) {
        for (const time of TIMES) {
          const value = K.KeyframeTimeline({ initialValue }, keyframes).value({ time });
          const expected = lanes.map(({ motion }) => expect.closeTo(motion.value(time), 5));
          expect([value.size, value.pose.turn.degrees, value['top left'].x]).toEqual(expected);
        }
      }
    }),
    RUNS,
  ));

test.each([
  [Animation.snappy(), 'Animation.snappy(duration: 0.5)'],
  [Animation.spring({ response: 0.4, dampingFraction: 0.6 }), 'Animation.spring(duration: 0.4, bounce: 0.4)'],
  [
    Animation.interpolatingSpring({ stiffness: 60, damping: 2, initialVelocity: 3 }),
    'Animation.interpolatingSpring(mass: 1, stiffness: 60, damping: 2, initialVelocity: 3)',
  ],
  [
    Animation.easeOut().repeatForever({ autoreverses: false }),
    'Animation.easeOut(duration: 0.35)\n  .repeatForever(autoreverses: false)',
  ],
])('SwiftUI code uses its labels: case %#', (animation, code) => {
  expect(animationCode(SWIFT, animationData(animation))).toBe(code);
});

test('keyframes become SwiftUI tracks', () => {
  const tracks = { y: [CubicKeyframe(-8, { duration: 0.2 }), SpringKeyframe(0, { spring: Spring.bouncy() })] };
  expect(swiftKeyframes(keyframesData(tracks))).toBe(
    'KeyframeTrack(\\.y) {\n  CubicKeyframe(-8, duration: 0.2)\n  SpringKeyframe(0, spring: Spring(duration: 0.5, bounce: 0.3))\n}',
  );
});

test("a colour's keyframes move in time, no further than their neighbours, and keep their colours", () => {
  const written = [LinearKeyframe(Color.red, { duration: 1 }), LinearKeyframe(Color.blue, { duration: 1 })];
  const tuning = keyframesData(written);
  expect(toKeyframes(moveKeyframe(tuning, lanesOf(tuning)[0], 0, { time: 5, value: 3 }), written)).toEqual([
    LinearKeyframe(Color.red, { duration: 1.99 }),
    LinearKeyframe(Color.blue, { duration: 0.01 }),
  ]);
});

test("a spring's overshoot and settling time are the textbook's", () => {
  const { overshoot, peak, settlingTime } = measure(
    motionOf(Animation.interpolatingSpring({ stiffness: 100, damping: 6 })),
  );
  expect(overshoot).toBeCloseTo(Math.exp((-Math.PI * 0.3) / Math.sqrt(0.91)), 4);
  expect(peak.time).toBeCloseTo(Math.PI / Math.sqrt(91), 2);
  let last = 5;
  while (Math.abs(springAt(1, 100, 6, last) - 1) <= 0.01) last -= 0.0005;
  expect(settlingTime).toBeCloseTo(last, 2);
  expect(measure(motionOf(Animation.linear().repeatForever())).settlingTime).toBe(Infinity);
});

test('an interrupted spring keeps its velocity, and an interrupted curve is faded out by the one that follows', () => {
  const spring = motionOf(Animation.bouncy());
  const turned = spring.interrupted(0.1);
  expect(velocityOf(turned.value)(0.1001)).toBeCloseTo(velocityOf(spring.value)(0.1), 1);
  expect(turned.value(turned.end)).toBe(0);
  const line = motionOf(Animation.linear({ duration: 1 })).interrupted(0.25);
  expect([0.2, 0.6, 1.2].map(line.value)).toEqual(
    [0.2, 0.6 * (1 - 0.35), 1 - 0.95].map((value) => expect.closeTo(value, 6)),
  );
});

test('vetting places a syntax error on its own line, and guards each turn of every kind of loop', () => {
  expect(vet({ 'a.ts': 'scene({}, () => {\n  return 1 +;\n});' })).toEqual({
    problem: { message: 'Unexpected token', file: 'a.ts', line: 2 },
  });
  const source =
    'let n = 0;\nouter: for (const a of [1, 2]) while (true) { n += a; continue outer; }do n++; while (n < 5);for (const k in [0]) n++';
  const { files } = vet({ 'a.ts': source });
  let turns = 0;
  expect(new Function(LOOP_GUARD, `${files['a.ts']}; return n`)(() => turns++)).toBe(6);
  expect([turns, files['a.ts'].split('\n').length]).toEqual([7, 2]);
});

test('new input replaces what was recorded after it and lets go of a press it cuts, but hovering costs nothing', () => {
  const point = { x: 0, y: 0 };
  const log = new InputLog();
  const summary = () => log.entries.map(({ time, input }) => `${time} ${input.phase ?? input.kind}`);
  log.record(1, { kind: 'pointer', phase: 'down', point, options: { id: 1 } });
  log.record(3, { kind: 'pointer', phase: 'up', point, options: { id: 1 } });
  log.record(2, { kind: 'hover', point });
  expect([summary(), log.spans]).toEqual([['1 down', '3 up'], [{ start: 1, end: 3 }]]);
  log.record(2, { kind: 'key', key: 'a' });
  expect(summary()).toEqual(['1 down', '2 cancel', '2 key']);
});
