import type { Size } from '../../geometry/point.js';
import type { Proposal } from '../proposal.js';
import { amend, PLAIN_TRAITS, type Traits } from '../traits.js';
import { type Inside, type Spot, Step } from './step.js';

abstract class MoveStep extends Step {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {
    super();
  }

  override get onlyMoves(): boolean {
    return true;
  }

  equals({ x, y }: this): boolean {
    return x === this.x && y === this.y;
  }
}

export class PositionStep extends MoveStep {
  get code(): number {
    return 3;
  }

  measure(proposal: Proposal, inside: Inside): Size {
    const { width, height } = proposal;
    if (width !== null && height !== null) return proposal as Size;
    const own = this.measureInner(proposal, inside);
    return { width: width ?? own.width, height: height ?? own.height };
  }

  place(_proposal: Proposal, size: Size, inside: Inside): Spot {
    const { width, height } = this.measureInner(size, inside);
    return { x: this.x - width / 2, y: this.y - height / 2, proposal: size };
  }

  override changeTraits({ guides }: Traits): Traits {
    return guides === 0 ? PLAIN_TRAITS : amend(PLAIN_TRAITS, { guides });
  }
}

/** An offset leaves the layout alone. Only a shape takes it as a step, and adds it to its frame after snapping. */
export class OffsetStep extends MoveStep {
  get code(): number {
    return 4;
  }

  measure(proposal: Proposal, inside: Inside): Size {
    return this.measureInner(proposal, inside);
  }

  place(proposal: Proposal): Spot {
    return { x: 0, y: 0, proposal };
  }
}
