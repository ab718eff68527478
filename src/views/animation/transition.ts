import { check, checkOptions } from '../../errors/check.js';
import { refuseExtra } from '../../errors/extra.js';
import { callback, finite, oneOf } from '../../errors/rules.js';
import { translation } from '../../geometry/transform.js';
import { type UnitPoint, unitPointRule } from '../../geometry/unit-point.js';
import { type Edge, edgeRule } from '../../layout/edges.js';
import { directedShift, EffectBox, type EffectDefinition } from '../../layout/effect-box.js';
import { UNIT } from '../../motion/units.js';
import { TransformEffect } from '../../render/effects/transform.js';
import { viewRule } from '../arguments.js';
import { type Modifier, modifierRule } from '../modifier-value.js';
import { type OffsetOptions, toOffset } from '../shapes/transform-arguments.js';
import type { View } from '../view.js';
import type { TransitionPhase } from './phases.js';
import { type Reduction, TransitionValue, transitionRule } from './transition-value.js';

/** How a view comes and goes. */
export interface Transition extends TransitionValue {}

function fade(content: View, phase: TransitionPhase, reduction?: Reduction): View {
  const isAway = phase !== 'identity' && !reduction?.hasFaded;
  if (reduction && isAway) reduction.hasFaded = true;
  return content.opacity(isAway ? 0 : 1);
}

/** A transition that moves, and so gives way to a fade under reduced motion. */
const moving = (apply: (content: View, phase: TransitionPhase) => View): Transition =>
  new TransitionValue((content, phase, reduction) =>
    reduction ? fade(content, phase, reduction) : apply(content, phase),
  );

/** A shift by fractions of the view's own size. */
const MOVE: EffectDefinition<readonly number[]> = {
  frame: 'read',
  isShift: true,
  values: (fractions, box) => directedShift(fractions, box).map((fraction) => fraction * UNIT),
  effect: ([x, y], { width, height }) => new TransformEffect(translation((x / UNIT) * width, (y / UNIT) * height)),
};

/** Unlike `.offset`, it does not count as the view's position, which matched geometry reads. */
const SHIFT: EffectDefinition<readonly number[]> = {
  isShift: true,
  values: directedShift,
  effect: ([x, y]) => new TransformEffect(translation(x, y)),
};

const DIRECTIONS = { top: [0, -1], bottom: [0, 1], leading: [-1, 0], trailing: [1, 0] };

/** Arrives from an edge, and leaves by it or by the opposite one. */
const moveFrom = (edge: Edge, passesThrough: boolean): Transition =>
  moving((content, phase) => {
    const sign = phase === 'identity' ? 0 : phase === 'didDisappear' && passesThrough ? -1 : 1;
    return content.wrap(
      EffectBox<readonly number[]>,
      DIRECTIONS[edge].map((part) => part * sign),
      MOVE,
    );
  });

const opacity: Transition = new TransitionValue(fade);

function custom(body: (content: View, phase: TransitionPhase) => View, ...extra: []): Transition {
  refuseExtra('Transition', extra);
  check('Transition', 'the body', body, callback);
  return moving((content, phase) => check('Transition', 'the result of its body', body(content, phase), viewRule));
}

/** Grows from, and shrinks to, a factor: nothing by default. It does not fade. */
function scale(factor: number, options?: { anchor?: UnitPoint }): Transition;
function scale(options?: { scale?: number; anchor?: UnitPoint }): Transition;
function scale(first: number | object = {}, second: object = {}): Transition {
  const rules = { scale: finite, anchor: unitPointRule };
  const options: { scale?: number; anchor?: UnitPoint } =
    typeof first === 'number'
      ? { ...second, scale: first }
      : { ...checkOptions('Transition.scale', first, rules), ...second };
  const { scale: factor = 1e-5, anchor } = checkOptions('Transition.scale', options, rules);
  return moving((content, phase) => content.scaleEffect(phase === 'identity' ? 1 : factor, { anchor }));
}

const presets = {
  /** No change: the view appears and disappears at once. */
  identity: new TransitionValue((content) => content) as Transition,
  /** Fades. This is the default. */
  opacity,
  /** Arrives from the leading edge and leaves by the trailing one. */
  slide: moveFrom('leading', true) as Transition,
  scale,

  /** Shifts towards an edge by the view's own width or height. It neither fades nor clips. */
  move(options: { edge: Edge }, ...extra: []): Transition {
    refuseExtra('Transition.move', extra);
    return moveFrom(checkOptions('Transition.move', options, { edge: edgeRule }, ['edge']).edge, false);
  },

  /** Fades in from an edge, and out by the opposite one. */
  push(options: { from: Edge }, ...extra: []): Transition {
    refuseExtra('Transition.push', extra);
    return moveFrom(checkOptions('Transition.push', options, { from: edgeRule }, ['from']).from, true).combined(
      opacity,
    );
  },

  /** Shifts by a distance in points. */
  offset(options: OffsetOptions, ...extra: []): Transition {
    refuseExtra('Transition.offset', extra);
    const { x, y } = toOffset(options, 'Transition.offset');
    return moving((content, phase) =>
      content.wrap(EffectBox<readonly number[]>, phase === 'identity' ? [0, 0] : [x, y], SHIFT),
    );
  },

  /** Fades, blurs and scales. With `'upUp'` the leaving view grows rather than shrinks. */
  blurReplace(configuration: 'downUp' | 'upUp' = 'downUp', ...extra: []): Transition {
    refuseExtra('Transition.blurReplace', extra);
    check('Transition.blurReplace', 'the configuration', configuration, oneOf('downUp', 'upUp'));
    const scales = { willAppear: 0.9, identity: 1, didDisappear: configuration === 'upUp' ? 1.1 : 0.9 };
    return moving((content, phase) =>
      fade(content, phase)
        .blur({ radius: phase === 'identity' ? 0 : 7 })
        .scaleEffect(scales[phase]),
    );
  },

  /** One transition for arriving and another for leaving. */
  asymmetric(options: { insertion: Transition; removal: Transition }, ...extra: []): Transition {
    refuseExtra('Transition.asymmetric', extra);
    const rules = { insertion: transitionRule, removal: transitionRule };
    const { insertion, removal } = checkOptions('Transition.asymmetric', options, rules, Object.keys(rules));
    const only = (used: TransitionPhase, { apply, hasAnimation }: Transition): Transition =>
      new TransitionValue(
        (content, phase, reduction) => apply(content, phase === used ? phase : 'identity', reduction),
        hasAnimation,
      );
    return only('willAppear', insertion).combined(only('didDisappear', removal));
  },

  /** Animates between one modifier's props while away and at rest. */
  modifier(options: { active: Modifier; identity: Modifier }, ...extra: []): Transition {
    refuseExtra('Transition.modifier', extra);
    const rules = { active: modifierRule, identity: modifierRule };
    const { active, identity } = checkOptions('Transition.modifier', options, rules, Object.keys(rules));
    return moving((content, phase) => content.modifier(phase === 'identity' ? identity : active));
  },
};

/** The built-in transitions. Called with `(content, phase) => view`, it makes a custom one. */
export const Transition: typeof custom & typeof presets = /* @__PURE__ */ Object.assign(custom, presets);
