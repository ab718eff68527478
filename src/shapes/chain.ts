import type { Step } from '../layout/steps/step.js';
import { StepsBox } from '../layout/steps/steps-box.js';
import type { Children, Element, Kind } from '../tree/element.js';

/** What making a chain needs of a view. */
interface Chainable<Made> extends Element {
  wrap<Props>(kind: Kind<Props>, props: Props, subkind?: unknown): Made;
  make<Props>(kind: Kind<Props>, props: Props, content?: Children, subkind?: unknown): Made;
}

/** A subkind holds a digit for each step. Steps do not cache their answers, so a chain ends at four. */
const FULL_CHAIN = 1000;

/** Siblings mostly start with equal steps, and then share one. */
let latest: Step | undefined;

/** The box that a shape makes with its steps. Users' shapes name it, so that only their pages carry it. */
const fusedKind = ({ kind }: Element): Kind<Step> | undefined => (kind as { fused?: Kind<Step> }).fused;

/** Whether a further step would join the view's own box, which is by default a shape's. */
export const takesStep = (view: Element, box = fusedKind(view)): boolean =>
  view.kind === box && (view.subkind as number) < FULL_CHAIN;

/**
 * The view under one more step. What joins a chain depends on the calls alone, never on their values, or a new value
 * would be a new view.
 */
export function withStep<Made>(view: Chainable<Made>, step: Step): Made {
  const { kind, subkind } = view;
  if (takesStep(view) || takesStep(view, StepsBox)) {
    step.inner = view.props as Step;
    return view.make(kind, step, view.content, 10 * (subkind as number) + step.code);
  }
  if (latest?.code !== step.code || !step.equals(latest)) latest = step;
  const fused = fusedKind(view);
  return view.wrap<Step>(fused && fused !== kind ? fused : StepsBox, latest, step.code);
}
