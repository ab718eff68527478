import type { Size } from '../../geometry/point.js';
import { type Proposal, UNSPECIFIED } from '../proposal.js';
import { type Inside, type Spot, Step } from './step.js';

/** Changes what is offered inwards, and reports the answer. */
abstract class ProposingStep extends Step {
  protected abstract offer(proposal: Proposal, inside: Inside): Proposal;

  measure(proposal: Proposal, inside: Inside): Size {
    return this.measureInner(this.offer(proposal, inside), inside);
  }

  place(proposal: Proposal, _size: Size, inside: Inside): Spot {
    return { x: 0, y: 0, proposal: this.offer(proposal, inside) };
  }
}

export class FixedSizeStep extends ProposingStep {
  constructor(
    private readonly horizontal: boolean,
    private readonly vertical: boolean,
  ) {
    super();
  }

  get code(): number {
    return 5;
  }

  equals({ horizontal, vertical }: this): boolean {
    return horizontal === this.horizontal && vertical === this.vertical;
  }

  protected offer({ width, height }: Proposal): Proposal {
    return { width: this.horizontal ? null : width, height: this.vertical ? null : height };
  }
}

export class AspectRatioStep extends ProposingStep {
  /** Without a ratio, it keeps that of the ideal size. */
  constructor(
    private readonly ratio: number | null,
    private readonly fits: boolean,
  ) {
    super();
  }

  get code(): number {
    return 6;
  }

  equals({ ratio, fits }: this): boolean {
    return Object.is(ratio, this.ratio) && fits === this.fits;
  }

  protected offer(proposal: Proposal, inside: Inside): Proposal {
    const { width, height } = proposal;
    if (width === null && height === null) return proposal;
    const ideal = this.ratio === null ? this.measureInner(UNSPECIFIED, inside) : { width: this.ratio, height: 1 };
    const ratio = ideal.width / ideal.height;
    if (!(ratio > 0 && ratio < Infinity)) return proposal;
    const followsWidth = height === null || (width !== null && width / ratio <= height === this.fits);
    return followsWidth ? { width, height: (width as number) / ratio } : { width: height * ratio, height };
  }
}
