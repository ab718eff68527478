import { type KeyframeAnimatorOptions, KeyframeNode, type KeyframeSource } from '../../animators/keyframe-node.js';
import { type PhaseAnimation, type PhaseAnimatorOptions, PhaseNode } from '../../animators/phase-node.js';
import { ScopeEndBox, ScopeEndNode } from '../../animators/scoped-body.js';
import { check, checkOptions } from '../../errors/check.js';
import { fail } from '../../errors/fail.js';
import { boolean, callback, either, listOf, oneOf } from '../../errors/rules.js';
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
import type { MatchedProperties } from '../../transitions/matched-geometry.js';
import { namespaceRule } from '../../transitions/namespace-value.js';
import { type Rewrite, ScopeNode } from '../../tree/scope-node.js';
import { keyframeProps, phaseProps } from '../animation/animator-arguments.js';
import type { ContentTransition } from '../animation/content-transition.js';
import type { Namespace } from '../animation/namespace.js';
import type { Transition } from '../animation/transition.js';
import { transitionRule } from '../animation/transition-value.js';
import { idRule, viewRule, watchedRule } from '../arguments.js';
import type { Content, View } from '../view.js';

function triggerOf(call: string, options: { value: unknown }): { value: unknown } {
  checkOptions(call, options, { value: watchedRule });
  if (!('value' in options)) fail(call, 'there is no value to watch', 'Pass { value }');
  return options;
}

type ScopedBody = (content: View) => View;

/** Rewrites the transaction for the modifiers that `body` adds, and not for the view itself. */
function rewriteWithin(call: string, view: View, scope: Rewrite, body: ScopedBody): View {
  const content = view.wrap(ScopeEndNode, scope).wrap(ScopeEndBox, null);
  return check(call, 'the result of the body', body(content), viewRule).wrap(ScopeNode, scope);
}

/** Animates the modifiers that `body` adds whenever they change. The view itself keeps the outer transaction. */
export function animation(this: View, animation: Animation | null, body: ScopedBody): View;
/**
 * Animates every change in what is written before this.
 * @deprecated As in SwiftUI, since it also animates moves that a parent causes. Pass `{ value }`.
 */
export function animation(this: View, animation: Animation | null): View;
/** When `value` changes, animates all that changes with it in what is written before this. Null suppresses animation. */
export function animation(this: View, animation: Animation | null, options: { value: unknown }): View;
export function animation(this: View, animation: Animation | null, limit?: { value: unknown } | ScopedBody): View {
  check('animation', 'the animation', animation, optionalAnimationRule);
  const rewrite = (update: Update): Update => (update.disablesAnimations ? update : { ...update, animation });
  if (typeof limit === 'function') return rewriteWithin('animation', this, { rewrite }, limit);
  return this.wrap(
    ScopeNode,
    limit === undefined ? { standing: animation, rewrite } : { trigger: triggerOf('animation', limit), rewrite },
  );
}

type Change = (transaction: Transaction) => void;

/** Lets a function change the transaction of every update that passes through. */
export function transaction(this: View, change: Change): View;
/** The same for the modifiers that `body` adds, and not for the view itself. */
export function transaction(this: View, change: Change, body: ScopedBody): View;
/** The same for only those updates that change `value`. */
export function transaction(this: View, options: { value: unknown }, change: Change): View;
export function transaction(this: View, ...parts: unknown[]): View {
  const body = parts.length > 1 && typeof parts[0] === 'function' && (parts.pop() as ScopedBody);
  const change = check('transaction', 'the function', parts.at(-1) as Change, callback);
  const rewrite = ({ completions, ...copy }: Update): Update => {
    change(copy);
    return { ...checkOptions('transaction', copy, TRANSACTION_RULES, ['animation']), completions };
  };
  if (body !== false)
    return rewriteWithin('transaction', this, { rewrite }, check('transaction', 'the body', body, callback));
  return this.wrap(ScopeNode, {
    trigger: parts.length > 1 ? triggerOf('transaction', parts[0] as { value: unknown }) : undefined,
    rewrite,
  });
}

class TransitionBox extends ModifierBox<TransitionRecipe> {
  override get transition(): TransitionRecipe {
    const { props, env } = this;
    const standing = env.scope instanceof ScopeNode && env.scope.props.standing;
    if (!standing) return props;
    const body: TransitionRecipe['body'] = (phase, ...rest) =>
      (props.body(phase, ...rest) as View).animation(standing, { value: phase });
    return { ...props, hasAnimation: true, body };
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

const propertyRule = oneOf('frame', 'position', 'size');

/** Makes views of one id share their source's frame, so that one seems to become the other. */
export function matchedGeometryEffect(
  this: View,
  options: {
    id: unknown;
    in: Namespace;
    properties?: MatchedProperties;
    anchor?: UnitPoint;
    isSource?: boolean;
  },
): View {
  const rules = {
    id: idRule,
    in: namespaceRule,
    properties: either(propertyRule, listOf(propertyRule)),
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
