import { type KeyframeAnimatorOptions, KeyframeNode, type KeyframeSource } from '../../animators/keyframe-node.js';
import { type PhaseAnimation, type PhaseAnimatorOptions, PhaseNode } from '../../animators/phase-node.js';
import { check, checkOptions } from '../../errors/check.js';
import { fail } from '../../errors/fail.js';
import { boolean, callback, oneOf } from '../../errors/rules.js';
import { type UnitPoint, unitPointRule } from '../../geometry/unit-point.js';
import type { Box } from '../../layout/box.js';
import { ModifierBox } from '../../layout/modifier-box.js';
import { ContentSlot, TransitionHost } from '../../layout/transition-host.js';
import type { TransitionRecipe } from '../../layout/transition-recipe.js';
import type { Animatable, Widened } from '../../motion/animatable.js';
import type { Animation } from '../../motion/animation.js';
import type { Transaction, Update } from '../../state/transaction.js';
import { optionalAnimationRule, TRANSACTION_RULES } from '../../state/with-animation.js';
import { contentTransitionKey, contentTransitionRule } from '../../transitions/content-transition-key.js';
import { namespaceRule } from '../../transitions/namespace-value.js';
import { ScopeNode } from '../../tree/scope-node.js';
import { keyframeProps, phaseProps } from '../animation/animator-arguments.js';
import type { ContentTransition } from '../animation/content-transition.js';
import type { Namespace } from '../animation/namespace.js';
import type { Transition } from '../animation/transition.js';
import { transitionRule } from '../animation/transition-value.js';
import { idRule, watchedRule } from '../arguments.js';
import type { Content, View } from '../view.js';

function triggerOf(call: string, options: { value: unknown }): { value: unknown } {
  checkOptions(call, options, { value: watchedRule });
  if (!('value' in options)) fail(call, 'there is no value to watch', 'Pass { value }');
  return options;
}

/** When `value` changes, animates all that changes with it in what is written before this. Null suppresses animation. */
export function animation(this: View, animation: Animation | null, options: { value: unknown }): View {
  check('animation', 'the animation', animation, optionalAnimationRule);
  const rewrite = (update: Update): Update => (update.disablesAnimations ? update : { ...update, animation });
  return this.wrap(ScopeNode, { trigger: triggerOf('animation', options), rewrite });
}

type Rewrite = (transaction: Transaction) => void;

/** Lets a function change the transaction of every update that passes through, or only of those that change `value`. */
export function transaction(this: View, change: Rewrite): View;
export function transaction(this: View, options: { value: unknown }, change: Rewrite): View;
export function transaction(this: View, ...parts: unknown[]): View {
  const change = check('transaction', 'the function', parts.at(-1) as Rewrite, callback);
  const rewrite = ({ completions, ...copy }: Update): Update => {
    change(copy);
    return { ...checkOptions('transaction', copy, TRANSACTION_RULES, ['animation']), completions };
  };
  return this.wrap(ScopeNode, {
    trigger: parts.length > 1 ? triggerOf('transaction', parts[0] as { value: unknown }) : undefined,
    rewrite,
  });
}

class TransitionBox extends ModifierBox<TransitionRecipe> {
  override get transition(): TransitionRecipe {
    return this.props;
  }

  protected override update(): void {
    let member: Box = this;
    while (!(member.wrapper instanceof TransitionHost) && member.parent instanceof ModifierBox) member = member.parent;
    member.wrapper?.markDirty();
  }
}

/** Sets how the view comes and goes when it is inserted or removed under an animation. The default is a fade. */
export function transition(this: View, transition: Transition): View {
  const { apply, hasAnimation } = check('transition', 'the transition', transition, transitionRule);
  const slot = this.make(ContentSlot, null);
  return this.wrap(TransitionBox, {
    hasAnimation,
    body: (phase, reducesMotion) => apply(slot, phase, reducesMotion ? { hasFaded: false } : null),
  });
}

/** Sets how the text and icons inside change from one content to the next under an animation. */
export function contentTransition(this: View, transition: ContentTransition): View {
  return this.environment(
    contentTransitionKey,
    check('contentTransition', 'the transition', transition, contentTransitionRule),
  );
}

/** Makes views of one id share their source's frame, so that one seems to become the other. */
export function matchedGeometryEffect(
  this: View,
  options: {
    id: unknown;
    in: Namespace;
    properties?: 'frame' | 'position' | 'size';
    anchor?: UnitPoint;
    isSource?: boolean;
  },
): View {
  const rules = {
    id: idRule,
    in: namespaceRule,
    properties: oneOf('frame', 'position', 'size'),
    anchor: unitPointRule,
    isSource: boolean,
  };
  const {
    id,
    in: namespace,
    properties = 'frame',
    anchor = 'center',
    isSource = true,
  } = checkOptions('matchedGeometryEffect', options, rules, ['id', 'in']);
  return this.wrap(namespace.matchedBox, { id, namespace, properties, anchor, isSource });
}

/** Changes this view on every frame by a value that follows keyframes. */
export function keyframeAnimator<Value extends Animatable>(
  this: View,
  options: KeyframeAnimatorOptions<Value>,
  content: (view: View, value: NoInfer<Widened<Value>>) => Content,
  keyframes?: NoInfer<KeyframeSource<Widened<Value>>>,
): View {
  check('keyframeAnimator', 'the content', content, callback);
  return this.make(
    KeyframeNode,
    keyframeProps('keyframeAnimator', options, (value) => content(this, value), keyframes),
  );
}

type PhaseContent<Phase> = (view: View, phase: Phase) => Content;

/** Animates this view through a list of phases. */
export function phaseAnimator<Phase>(
  this: View,
  phases: readonly Phase[],
  content: PhaseContent<Phase>,
  animation?: PhaseAnimation<Phase>,
): View;
export function phaseAnimator<Phase>(
  this: View,
  phases: readonly Phase[],
  options: PhaseAnimatorOptions<Phase>,
  content: PhaseContent<Phase>,
  animation?: PhaseAnimation<Phase>,
): View;
export function phaseAnimator(this: View, ...parts: unknown[]): View {
  return this.make(
    PhaseNode,
    phaseProps('phaseAnimator', parts, (content: PhaseContent<unknown>) => (phase) => content(this, phase)),
  );
}
