// All that the playground knows of how the engine starts animations. It wraps the engine's methods in this frame, so
// that no page pays for it. `test/playground/recorder.isolated.test.ts` fails if one of them moves.
import type { Animation } from 'kinetree';
import { KeyframeNode } from '../../src/animators/keyframe-node.js';
import { AnimationValue } from '../../src/motion/animation-value.js';
import { Animator } from '../../src/motion/animator.js';
import { Motion } from '../../src/tree/motion.js';
import type { Node } from '../../src/tree/node.js';

export interface Watcher {
  /** `channel` stands for what is animated: a later start on it interrupts this one. A scroll has no owner. */
  animated(animation: Animation, length: number, passLength: () => number, channel: object, owner?: Node): void;
  played(keyframes: unknown, from: unknown, length: number, loops: boolean, owner: Node): void;
  stopped(channel: object, owner: Node): void;
  /** The scene has asked an animation for its values, and will show them its own way. */
  sampled(animation: Animation): void;
}

type Call = (...parts: unknown[]) => unknown;

/** An equal animation that shares no part with the first. Modifiers keep the `base`, which so tells where it came from. */
export const copyOf = ({ definition }: Animation): Animation =>
  new AnimationValue({ ...definition.base }, definition.modifiers);

/** Replaces a method with one that is handed the original call. */
function wrap<Self>(
  type: { prototype: Self },
  name: string,
  around: (self: Self, call: () => unknown, ...parts: never[]) => unknown,
): void {
  const methods = type.prototype as Record<string, Call>;
  const original = methods[name];
  if (typeof original !== 'function') throw new Error(`The engine has no method ${name} for the playground to watch.`);
  methods[name] = function (this: Self, ...parts: unknown[]): unknown {
    return around(this, () => original.apply(this, parts), ...(parts as never[]));
  };
}

/** Call it once. */
export function watchEngine(watcher: Watcher): void {
  const owners = new WeakMap<Animator, Node>();
  const { retarget } = Animator.prototype;
  let isSampling = false;

  wrap(Motion, 'start', (_, call, { owner }: { owner: Node }, animator: Animator) => {
    owners.set(animator, owner);
    return call();
  });
  wrap(Motion, 'stop', (_, call, { owner, animator }: { owner: Node; animator: Animator | null }) => {
    if (animator) watcher.stopped(animator, owner);
    return call();
  });
  wrap(Animator, 'retarget', (animator, call, delta: number[], animation: Animation, time: number) => {
    const result = call();
    const passLength = (): number => {
      const alone = new Animator();
      retarget.call(alone, delta, new AnimationValue(animation.definition.base), 0);
      return alone.endTime;
    };
    if (!isSampling) watcher.animated(animation, animator.endTime - time, passLength, animator, owners.get(animator));
    return result;
  });
  for (const name of ['animate', 'velocity']) {
    wrap(AnimationValue, name, (animation, call) => {
      const was = isSampling;
      watcher.sampled(animation);
      isSampling = true;
      try {
        return call();
      } finally {
        isSampling = was;
      }
    });
  }
  wrap(KeyframeNode, 'play', (node, call, from: unknown) => {
    const { props } = node;
    // A function that makes the keyframes must run once, as it would unwatched.
    const keyframes = typeof props.keyframes === 'function' ? props.keyframes(from) : props.keyframes;
    Object.defineProperty(node, 'props', { value: { ...props, keyframes }, configurable: true });
    try {
      call();
    } finally {
      Reflect.deleteProperty(node, 'props');
    }
    const { duration } = (node as unknown as { timeline: { duration: number } }).timeline;
    watcher.played(keyframes, from, duration, !('trigger' in props), node);
  });
}
