import {
  Animation,
  Color,
  type Content,
  ContentTransition,
  CubicKeyframe,
  ForEach,
  HStack,
  If,
  LinearGradient,
  modifier,
  PhaseAnimator,
  RadialGradient,
  SpringKeyframe,
  Text,
  TimelineSchedule,
  TimelineView,
  Transition,
  useNamespace,
  useState,
  type View,
  view,
  ZStack,
} from 'kinetree';
import { test } from 'vitest';
import { animate, expectStepIndependence, linear, square } from '../../support/animation.js';

const marker = (x: number) => square('a', 20).offset({ x });
const swing = (count: number) => marker(count % 2 ? 30 : -30);

/** Counts up every 0.31 s, which falls on no frame, and so interrupts its own animation again and again. */
const restless = (animation: Animation | null, content: (count: number, namespace) => Content) =>
  view(() => {
    const count = useState(0);
    return ZStack(content(count.value, useNamespace())).onTimer({ every: 0.31 }, () =>
      animate(count, count.value + 1, animation),
    );
  });

const chasing = Animation<{ covered: number }>({
  animate(value, time, { state }) {
    state.covered = (state.covered ?? 0) * 0.97 + 0.03;
    return time < 2 ? value.map((part) => part * (state.covered as number)) : null;
  },
});
const wide = modifier({ animatable: ['width'] }, (content, { width }: { width: number }) => content.frame({ width }));
const GRADIENTS = [
  Color.green,
  LinearGradient({ colors: [Color.red, Color.blue, Color.white], startPoint: 'top', endPoint: 'bottom' }),
  RadialGradient({ colors: [Color.yellow, Color.black], endRadius: 50 }),
].map((paint) => ZStack().frame({ width: 60, height: 60 }).background(paint));
const hero = (namespace, side: number, x: number) =>
  Color.red.matchedGeometryEffect({ id: 0, in: namespace }).frame({ width: side, height: side }).offset({ x });

test.each<[string, () => View]>([
  ['curves', restless(Animation.easeInOut({ duration: 1 }), swing)],
  ['fluid springs', restless(Animation.bouncy(), swing)],
  ['interpolating springs', restless(Animation.interpolatingSpring({ stiffness: 60, damping: 5 }), swing)],
  ['repeats', restless(Animation.snappy().delay(0.1).repeatForever(), swing)],
  ['custom animations', restless(chasing, swing)],
  ['paints', restless(linear(), (count) => GRADIENTS[count % 3])],
  [
    'animatable props',
    restless(Animation.bouncy(), (count) => HStack(Color.red.modifier(wide({ width: 9 * count })), swing(count))),
  ],
  [
    'transitions',
    restless(linear(), (count) =>
      HStack(ForEach([count % 3, 5], () => marker(0).transition(Transition.blurReplace()))),
    ),
  ],
  [
    'numeric text',
    restless(linear(), (count) => Text(`${count * 7}`).contentTransition(ContentTransition.numericText())),
  ],
  [
    'matched geometry',
    restless(Animation.bouncy(), (count, ns) =>
      If(
        count % 2,
        () => hero(ns, 20, -30),
        () => hero(ns, 40, 30),
      ),
    ),
  ],
  [
    'triggered keyframes',
    restless(null, (trigger) =>
      marker(0).keyframeAnimator({ initialValue: 0, trigger }, (content, x) => content.offset({ x }), [
        SpringKeyframe(trigger % 2 ? 30 : -30, { duration: 0.4 }),
        CubicKeyframe(0, { duration: 1 }),
      ]),
    ),
  ],
  ['looping phases', () => PhaseAnimator([0, 30, -30], marker, () => Animation.bouncy({ duration: 0.23 }))],
  ['an animation timeline', () => TimelineView('animation', ({ time }) => marker(30 * Math.sin(time)))],
  [
    'a periodic timeline',
    () =>
      TimelineView(TimelineSchedule.periodic({ by: 0.31 }), ({ time }) =>
        marker(20 * time).animation(Animation.bouncy(), { value: time }),
      ),
  ],
])('%s: one step and forty give the same bytes', (_, make) => expectStepIndependence(make, 1.7));
