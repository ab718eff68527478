import type { Size } from '../../geometry/point.js';
import { sameVector } from '../../motion/vector.js';
import { EDGES, type Sides } from '../edges.js';
import { type Proposal, reduced } from '../proposal.js';
import { amend, PLAIN_EDGE, type Traits } from '../traits.js';
import { type Inside, type Spot, Step } from './step.js';

export class PaddingStep extends Step {
  constructor(readonly sides: Sides) {
    super();
  }

  get code(): number {
    return 2;
  }

  equals(other: this): boolean {
    return sameVector(other.sides, this.sides);
  }

  private offer(proposal: Proposal): Proposal {
    const { sides } = this;
    return reduced(proposal, sides[1] + sides[3], sides[0] + sides[2]);
  }

  measure(proposal: Proposal, inside: Inside): Size {
    const { sides } = this;
    const { width, height } = this.measureInner(this.offer(proposal), inside);
    return { width: Math.max(0, width + sides[1] + sides[3]), height: Math.max(0, height + sides[0] + sides[2]) };
  }

  place(proposal: Proposal): Spot {
    return { x: this.sides[1], y: this.sides[0], proposal: this.offer(proposal) };
  }

  override changeTraits(inner: Traits): Traits {
    const { top, leading, bottom, trailing } = inner;
    if (top === PLAIN_EDGE && leading === top && bottom === top && trailing === top) return inner;
    const padded = EDGES.filter((_, side) => this.sides[side] !== 0);
    return amend(inner, Object.fromEntries(padded.map((edge) => [edge, PLAIN_EDGE])));
  }
}
