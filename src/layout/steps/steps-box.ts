import type { Size } from '../../geometry/point.js';
import type { Guide } from '../alignment.js';
import type { Placement } from '../layout-node.js';
import type { Proposal } from '../proposal.js';
import { SizingBox } from '../sizing-box.js';
import type { Traits } from '../traits.js';
import { changeBetween, placeThrough, type Step } from './step.js';

const traitsThrough = (steps: Step | null, inner: Traits): Traits =>
  steps ? steps.changeTraits(traitsThrough(steps.inner, inner)) : inner;

/** Lays its child out through a chain of steps. */
export abstract class SteppedBox<Props> extends SizingBox<Props> {
  protected abstract get steps(): Step;

  protected override sizeThatFits(proposal: Proposal): Size {
    return this.steps.measure(proposal, this.child);
  }

  protected override arrange(proposal: Proposal, size: Size): readonly Placement[] {
    const spot = placeThrough(this.steps, proposal, size, this.child, this);
    return [{ box: this.child, x: spot.x, y: spot.y, proposal: spot.proposal }];
  }

  protected override explicitGuide(guide: Guide, proposal: Proposal, size: Size): number | undefined {
    return this.steps.explicit(guide, proposal, size, this.child, this);
  }

  protected override computeTraits(): Traits {
    return traitsThrough(this.steps, super.computeTraits());
  }
}

/** The box of a chain of modifiers such as `.padding().frame().position()`. Its props are the outermost step. */
export class StepsBox extends SteppedBox<Step> {
  protected get steps(): Step {
    return this.props;
  }

  protected override sameProps(previous: Step, next: Step): boolean {
    return changeBetween(previous, next) === 'none';
  }

  protected override update(previous: Step | undefined): void {
    // A move changes no answer to any proposal, but guides move with it.
    const isMove = previous && changeBetween(previous, this.props) === 'place' && this.placed && !this.hasGivenGuides;
    if (isMove) this.pipeline.schedulePlacing(this);
    else this.markNeedsLayout();
  }
}
