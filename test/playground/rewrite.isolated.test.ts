import fc from 'fast-check';
import * as K from 'kinetree';
import { expect, test } from 'vitest';
import { toAnimation, withModifier } from '../../playground/model/animation-data.js';
import { withLineEndsOf } from '../../playground/model/source/lines.js';
import { rewrite } from '../../playground/model/source/rewrite.js';
import { withFigure } from '../../playground/model/spring-data.js';
import { animationTuning } from './arbitraries.js';
import { rehearse } from './rehearsal.js';

const HEAD = `import { Animation, Color, KeyframeTimeline, LinearKeyframe, Spring, UnitCurve, scene, tunable, withAnimation } from 'kinetree';
const FAST = 0.2, options = { duration: 1 };
function use(value) {
  if (value.animate) value.animate([1], 0);
  else if (value.x) KeyframeTimeline({ initialValue: { x: 0 } }, value);
  else value.response;
}
export default scene({ width: 9, height: 9, duration: 0 }, () => Color.red);
const it = `;
const TAIL = '; use(it);';

/** The expression after a save of one change to it, or why it was left. */
async function saved(code: string, change: (written) => unknown) {
  const files = { 'scene.ts': HEAD + code + TAIL };
  const { tunables } = await rehearse(files);
  const { name, written } = tunables.at(-1);
  const result = rewrite(files, tunables, { [name]: change(written) });
  if (result.left.length === 0) return result.files['scene.ts'].replace(HEAD, '').replace(TAIL, '');
  expect([result.files, result.saved]).toEqual([files, []]);
  return result.left[0].reason;
}

const base = (fields: object) => (written) => ({ ...written, base: { ...written.base, ...fields } });
const figure = (name, value) => (written) => base({ spring: withFigure(written.base.spring, name, value) })(written);
const delay = (seconds: number) => (written) => withModifier(written, { kind: 'delay', seconds });
const curve = (x1, y1, x2, y2) => base({ curve: { kind: 'bezier', x1, y1, x2, y2 } });
const number = (value: number) => () => ({ kind: 'number', value });
const keyframe = (index: number, fields: object) => (written) => {
  const [track] = written.tracks;
  return {
    ...written,
    tracks: [{ ...track, keyframes: track.keyframes.with(index, { ...track.keyframes[index], ...fields }) }],
  };
};

test.each([
  ['Animation.easeIn( {duration:1.50 /* s */} )', base({ duration: 2 }), 'Animation.easeIn( {duration:2 /* s */} )'],
  ['Animation.easeIn()', base({ duration: 2 }), 'Animation.easeIn({ duration: 2 })'],
  [
    'Animation.easeIn({ duration: FAST })',
    curve(0.1, 0.2, 0.3, 1),
    'Animation.timingCurve(0.1, 0.2, 0.3, 1, { duration: FAST })',
  ],
  ['Animation.timingCurve(.1, FAST, .3, 1)', curve(0.1, 0.2, 0.3, -1), 'Animation.timingCurve(.1, FAST, .3, -1)'],
  ['Animation.bouncy()', figure('duration', 1), 'Animation.bouncy({ duration: 1 })'],
  ['Animation.bouncy()', figure('bounce', 0.5), 'Animation.spring({ duration: 0.5, bounce: 0.5 })'],
  ['Animation.snappy({ extraBounce: 0.1 })', figure('bounce', 0.45), 'Animation.snappy({ extraBounce: 0.3 })'],
  [
    'Animation.spring({ response: FAST, dampingFraction: 0.8 })',
    figure('bounce', 0.4),
    'Animation.spring({ response: FAST, dampingFraction: 0.6 })',
  ],
  [
    'Animation.spring({\r\n\tduration: 1,\r\n})',
    figure('bounce', 0.4),
    'Animation.spring({\r\n\tduration: 1,\r\n\tbounce: 0.4,\r\n})',
  ],
  [
    'Animation.interpolatingSpring({ stiffness: 170, damping: 15 })',
    figure('damping', 9),
    'Animation.interpolatingSpring({ stiffness: 170, damping: 9 })',
  ],
  ['Spring({ duration: FAST, bounce: 0.1 })', figure('bounce', 0.4), 'Spring({ duration: FAST, bounce: 0.4 })'],
  ['Animation.linear().delay(FAST * 2)', base({ duration: 1 }), 'Animation.linear({ duration: 1 }).delay(FAST * 2)'],
  ['Animation.linear(options)\n  .speed(2)', delay(1), 'Animation.linear(options)\n  .speed(2)\n  .delay(1)'],
  ['Animation.linear().delay(1).speed(2)', delay(0), 'Animation.linear().speed(2)'],
  ['Animation.default', figure('duration', 1), 'Animation.smooth({ duration: 1 })'],
  ["tunable('gap', -12, { min: -20 })", number(8), "tunable('gap', 8, { min: -20 })"],
  [
    '{ x: [LinearKeyframe(FAST, { duration: 1 }), LinearKeyframe(5, { duration: 1 })] }',
    keyframe(1, { to: [7], duration: 0.5 }),
    '{ x: [LinearKeyframe(FAST, { duration: 1 }), LinearKeyframe(7, { duration: 0.5 })] }',
  ],
])('a save changes only what was tuned in %j', async (code, change, expected) => {
  expect(await saved(code, change)).toBe(expected);
});

test.each([
  ['Animation.easeIn({ duration: FAST })', base({ duration: 2 }), 'FAST'],
  ['Animation.easeIn({ duration: 1 / 3 })', base({ duration: 2 }), '1 / 3'],
  ['Animation.easeIn(options)', base({ duration: 2 }), 'options'],
  ['Animation.easeIn({ ...options })', base({ duration: 2 }), '...options'],
  ['Animation.linear().delay(FAST * 2)', delay(1), 'FAST * 2'],
  ['Animation.linear().delay(FAST * 2)', delay(0), 'FAST * 2'],
  ["tunable('gap', Math.PI)", number(3), 'Math.PI'],
  ['{ x: [LinearKeyframe(FAST, { duration: 1 })] }', keyframe(0, { to: [7] }), 'FAST'],
  ['{ x: [1, 2].map((x) => LinearKeyframe(x, { duration: 1 })) }', keyframe(0, { to: [7] }), '[1, 2].map('],
])('a computed value is never overwritten in %s', async (code, change, culprit) => {
  const reason = await saved(code, change);
  expect(reason).toContain(`“${culprit}`);
  expect(reason).toMatch(/on line 9 is computed when the scene runs$/);
});

test('a default animation is written out, with the import that it needs', async () => {
  const source = (
    names: string,
    animation: string,
  ) => `import {\r\n${names}  Color,\r\n  scene, useState, withAnimation,\r\n} from "kinetree"
    export default scene({ width: 9, height: 9, duration: 1 }, () => {
      const x = useState(0)
      return Color.red.opacity(x.value).onAppear(() => withAnimation(${animation}() => x.value++))
    })`;
  const files = { 'scene.ts': source('', '') };
  const { tunables } = await rehearse(files);
  const tunings = { [tunables[0].name]: figure('duration', 1)(tunables[0].written) };
  expect(rewrite(files, tunables, tunings).files['scene.ts']).toBe(
    source('  Animation,\r\n', 'Animation.smooth({ duration: 1 }), '),
  );
});

test.each([
  'Animation.default',
  'Animation.easeOut()',
  'Animation.timingCurve(0.1, 0.2, 0.3, 0.4, { duration: 2 })',
  'Animation.timingCurve(UnitCurve.circularEaseIn)',
  'Animation.bouncy({ extraBounce: 0.1 })',
  'Animation.spring()',
  'Animation.spring({ response: 0.3, blendDuration: 0.25 })',
  'Animation.spring(Spring({ mass: 2, stiffness: 90, damping: 9 }))',
  'Animation.spring(Spring.snappy())',
  'Animation.interactiveSpring()',
  'Animation.interpolatingSpring({ duration: 1, bounce: 0.2 })',
  'Animation.interpolatingSpring({ stiffness: 170, damping: 15, initialVelocity: 2 })',
])('any tuning of %s is saved as code that moves as it was tuned', async (code) => {
  const files = { 'scene.ts': HEAD + code + TAIL };
  const { tunables } = await rehearse(files);
  fc.assert(
    fc.property(animationTuning, (tuning) => {
      const result = rewrite(files, tunables, { [tunables[0].name]: tuning });
      expect(result.left).toEqual([]);
      const text = result.files['scene.ts'].replace(HEAD, '').replace(TAIL, '');
      const written = new Function('Animation', 'Spring', 'UnitCurve', `return ${text}`)(
        K.Animation,
        K.Spring,
        K.UnitCurve,
      );
      for (const time of [0.113, 0.71, 2.37]) {
        const [got, wanted] = [written, toAnimation(tuning)].map((one) => one.animate([1], time)?.[0] ?? 1);
        expect(got, text).toBeCloseTo(wanted, 2);
      }
    }),
    { seed: 4, numRuns: 30 },
  );
});

test('an edit keeps the line ends of the lines that it keeps', () => {
  expect(withLineEndsOf('a\r\nb\nc\r\n', 'a\nnew\nb\nC\n')).toBe('a\r\nnew\r\nb\nC\r\n');
});
