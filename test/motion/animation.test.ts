import { expect, test } from 'vitest';
import { Animation, animationRule } from '../../src/motion/animation.js';
import { Spring } from '../../src/motion/spring.js';
import { UnitCurve } from '../../src/motion/unit-curve.js';
import { attribute } from './attribute.js';
import { integrate, pull } from './integrate.js';

const second = Animation.linear({ duration: 1 });
const progress = (animation, ...times) =>
  times.map((time) => {
    const shown = animation.animate([1], time);
    return shown && Math.round(shown[0] * 1e6) / 1e6;
  });

test.each([
  [Animation.default, 0.55, 1, 0],
  [Animation.spring(), 0.5, 1, 0],
  [Animation.spring({ duration: 2, bounce: -0.5, blendDuration: 1 }), 2, 2, 1],
  [Animation.spring({ response: 0.3 }), 0.3, 0.825, 0],
  [Animation.spring({ dampingFraction: 0.4 }), 0.5, 0.4, 0],
  [Animation.spring(Spring.bouncy(), { blendDuration: 2 }), 0.5, 0.7, 2],
  [Animation.smooth(), 0.5, 1, 0],
  [Animation.snappy({ duration: 1 }), 1, 0.85, 0],
  [Animation.bouncy({ extraBounce: 0.2 }), 0.5, 0.5, 0],
  [Animation.interactiveSpring(), 0.15, 0.85, 0.25],
  [Animation.interactiveSpring({ response: 0.2 }), 0.2, 0.86, 0.25],
])('fluid spring %# has the parameters of SwiftUI and moves by them', (animation, response, ratio, blendDuration) => {
  expect(animation.definition.base).toEqual({ kind: 'spring', response, dampingFraction: ratio, blendDuration });
  expect(animation.animate([100], 0.1)[0]).toBeCloseTo(integrate(pull(response, ratio, 100), 0, 0, 0.1).x, 6);
});

test('curves last 0.35 s by default, and finish at once for a duration of 0', () => {
  expect(progress(Animation.easeInOut(), 0, 0.175, 0.35)).toEqual([0, 0.5, null]);
  expect(progress(Animation.timingCurve(UnitCurve.circularEaseIn, { duration: 2 }), 1.2)).toEqual([0.2]);
  // With x at thirds, time is the Bézier's parameter.
  expect(progress(Animation.timingCurve(1 / 3, 0, 2 / 3, 0, { duration: 1 }), 0.5)).toEqual([0.125]);
  expect(progress(Animation.linear({ duration: 0 }), 0)).toEqual([null]);
  expect(progress(Animation.linear({ duration: 0 }).delay(1), 0.5, 1)).toEqual([0, null]);
  expect(progress(Animation.linear({ duration: 0 }).repeatForever(), 0)).toEqual([null]);
});

test('an interpolating spring takes its velocity in changes per second, and is never over-damped', () => {
  const animation = Animation.interpolatingSpring({ mass: 2, stiffness: 50, damping: 90, initialVelocity: 3 });
  const { x } = integrate((x, v) => 25 * (10 - x) - 10 * v, 0, 30, 0.3);
  expect(animation.animate([10], 0.3)[0]).toBeCloseTo(x, 6);
  expect(progress(Animation.interpolatingSpring(Spring()), 0.2)).toEqual(progress(Animation.spring(), 0.2));
  expect(progress(Animation.interpolatingSpring(), 0.79, 0.8).map(Boolean)).toEqual([true, false]);
});

test('a fluid spring is no stiffer than 45,000', () => {
  const { x } = integrate(pull((2 * Math.PI) / Math.sqrt(45000), 1, 1), 0, 0, 0.01);
  expect(Animation.spring({ duration: 0 }).animate([1], 0.01)[0]).toBeCloseTo(x, 6);
});

test('each modifier wraps everything to its left', () => {
  expect(progress(second.delay(1).speed(2), 0.5, 0.75, 1)).toEqual([0, 0.5, null]);
  expect(progress(second.speed(2).delay(1), 1, 1.25, 1.5)).toEqual([0, 0.5, null]);
  expect(progress(second.delay(1).repeatForever(), 1.25, 2.5, 3.25)).toEqual([0.25, 1, 0.75]);
  expect(progress(second.repeatForever().delay(1), 1.25, 2.25, 3.25)).toEqual([0.25, 0.75, 0.25]);
  expect(progress(second.repeatCount(3).repeatCount(2), 2.25, 3.25, 4.25, 6)).toEqual([0.25, 0.75, 0.25, null]);
});

test('a return pass mirrors the value and not the time, and an even count ends with a jump', () => {
  const animation = Animation.timingCurve(UnitCurve.circularEaseIn, { duration: 1 }).repeatCount(2);
  expect(progress(animation, 0.6, 1.6, 1.8, 2)).toEqual([0.2, 0.8, 0.6, null]);
  expect(progress(second.repeatForever({ autoreverses: false }), 1.25, 86401.25)).toEqual([0.25, 0.25]);
});

test('a repeated spring waits out its tail, then starts afresh', () => {
  const once = attribute();
  once.set(1, Animation.bouncy(), 0);
  const repeated = Animation.bouncy().repeatForever({ autoreverses: false });
  expect(progress(repeated, 3 * once.animator.endTime + 0.1)).toEqual(progress(Animation.bouncy(), 0.1));
});

test.each([
  [second.delay(2), 3],
  [Animation.bouncy(), 0.5],
  [Animation.bouncy().speed(2), 0.25],
  [Animation.bouncy().delay(1), 1.5],
  [Animation.interpolatingSpring({ mass: 3, stiffness: 100, damping: 5 }), Math.PI / 5],
  [second.repeatCount(3), 3],
  [Animation.bouncy().repeatForever(), Infinity],
  [second.logicallyComplete({ after: 0.5 }).speed(2).delay(1), 1.25],
  [second.logicallyComplete({ after: 5 }), 1],
  [second.repeatForever().logicallyComplete({ after: 5 }), 5],
  [Animation.bouncy().logicallyComplete({ after: 0.1 }), 0.1],
])('animation %# is logically complete on time', (animation, duration) => {
  expect(attribute().set(100, animation, 10)).toBeCloseTo(10 + duration, 10);
});

test('the definition lists the modifiers in order, and leaves the original alone', () => {
  expect(second.delay(1).repeatCount(2).speed(3).definition).toEqual({
    base: { kind: 'curve', curve: UnitCurve.linear.definition, duration: 1 },
    modifiers: [
      { kind: 'delay', seconds: 1 },
      { kind: 'repeat', count: 2, autoreverses: true },
      { kind: 'speed', speed: 3 },
    ],
  });
  expect(second.definition.modifiers).toEqual([]);
});

test('the rule tells an animation from a preset that was not called', () => {
  expect([Animation.easeIn(), Animation.easeIn].map(animationRule.accepts)).toEqual([true, false]);
});

test.each([
  [() => Animation.linear({ duration: -1 }), 'Animation.linear: duration is -1'],
  [() => Animation.easeIn(2), 'Animation.easeIn: the options are 2'],
  [() => Animation.timingCurve(0, 0, 1), 'y2 is undefined'],
  [() => Animation.timingCurve('easeIn'), "the curve is 'easeIn'"],
  [() => Animation.spring({ response: 1, bounce: 0 }), "no option 'bounce'"],
  [() => Animation.spring({ duration: 1 }, { blendDuration: 1 }), 'in one object'],
  [() => Animation.interpolatingSpring({ stiffness: 1 }), 'damping is undefined'],
  [() => second.speed(-1), 'Animation.speed: the speed is -1'],
  [() => second.delay(Number.NaN), 'the delay is NaN'],
  [() => second.repeatCount(1.5), 'the count is 1.5'],
  [() => second.repeatForever({ autoreverse: true }), "no option 'autoreverse'"],
  [() => second.animate(1, 0), 'the value is 1'],
  [() => Animation({}), 'animate is undefined'],
])('bad input is refused clearly (%#)', (call, message) => {
  expect(call).toThrow(message);
});
