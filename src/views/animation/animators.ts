import { type KeyframeAnimatorOptions, KeyframeNode, type KeyframeSource } from '../../animators/keyframe-node.js';
import { type PhaseAnimation, type PhaseAnimatorOptions, PhaseNode } from '../../animators/phase-node.js';
import { refuseExtra } from '../../errors/extra.js';
import type { Animatable, Widened } from '../../motion/animatable.js';
import type { Content } from '../view.js';
import { View } from '../view.js';
import { keyframeProps, phaseProps } from './animator-arguments.js';

/** Builds its content on every frame from a value that follows keyframes. */
export function KeyframeAnimator<Value extends Animatable>(
  options: KeyframeAnimatorOptions<Value>,
  content: (value: NoInfer<Widened<Value>>) => Content,
  keyframes?: NoInfer<KeyframeSource<Widened<Value>>>,
  ...extra: []
): View {
  refuseExtra('KeyframeAnimator', extra);
  return new View(KeyframeNode, keyframeProps('KeyframeAnimator', options, content, keyframes));
}

/** Animates its content through a list of phases. */
export function PhaseAnimator<Phase>(
  phases: readonly Phase[],
  content: (phase: Phase) => Content,
  animation?: PhaseAnimation<Phase>,
): View;
export function PhaseAnimator<Phase>(
  phases: readonly Phase[],
  options: PhaseAnimatorOptions<Phase>,
  content: (phase: Phase) => Content,
  animation?: PhaseAnimation<Phase>,
): View;
export function PhaseAnimator(...parts: unknown[]): View {
  return new View(
    PhaseNode,
    phaseProps('PhaseAnimator', parts, (content: (phase: unknown) => Content) => content),
  );
}
