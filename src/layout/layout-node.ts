import { check } from '../errors/check.js';
import type { Point, Size } from '../geometry/point.js';
import { Node } from '../tree/node.js';
import { sameValue } from '../tree/same-value.js';
import { anyGuideRule, type Guide, toGuide, type ViewDimensions } from './alignment.js';
import type { Box } from './box.js';
import { findMeasurement, listMeasurements, type Measurement, MOST_MEASUREMENTS } from './measurements.js';
import type { Pipeline } from './pipeline.js';
import { type Axis, along, type Proposal } from './proposal.js';
import { PLAIN_TRAITS, type Traits } from './traits.js';

/** Where a parent puts a child, relative to its own origin, and what it proposes there. */
export interface Placement extends Point {
  readonly box: Box;
  readonly proposal: Proposal;
}

/** With more answers than this to check, it is cheaper to assume that one has changed. */
const MOST_TO_RECHECK = 12;

/** The measuring half of a box: its cached answers to proposals, its guides and its traits. */
export abstract class LayoutNode<Props = unknown> extends Node<Props> {
  /** Whether it waits for `Pipeline.flushLayout`. */
  needsLayout = false;
  private measurements: Measurement | null = null;
  /** Negative once answers that a parent may rely on have been dropped. */
  private measurementCount = 0;
  private measuredIn = 0;
  private knownTraits: Traits | null = null;

  /** The children that take part in layout. */
  abstract get boxes(): readonly Box[];

  protected abstract sizeThatFits(proposal: Proposal): Size;

  /** Positions the children. It must have no side effects, since guides are read through it. */
  protected arrange(_proposal: Proposal, _size: Size): readonly Placement[] {
    return [];
  }

  protected explicitGuide(_guide: Guide, _proposal: Proposal, _size: Size): number | undefined {
    return undefined;
  }

  protected computeTraits(): Traits {
    return PLAIN_TRAITS;
  }

  get pipeline(): Pipeline {
    return this.runtime as Pipeline;
  }

  get traits(): Traits {
    if (this.knownTraits) return this.knownTraits;
    const traits = this.computeTraits();
    let isScoped = false;
    for (const box of this.boxes) isScoped ||= box.env.scope !== this.env.scope || box.traits.isScoped;
    this.knownTraits = isScoped === traits.isScoped ? traits : { ...traits, isScoped };
    return this.knownTraits;
  }

  measure(proposal: Proposal): Size {
    return this.measurement(proposal).size;
  }

  protected measurement(proposal: Proposal): Measurement {
    const found = findMeasurement(this.measurements, proposal);
    if (found) return found;
    this.pipeline.boxesMeasured++;
    return this.remember(proposal, this.sizeThatFits(proposal));
  }

  private remember(proposal: Proposal, size: Size): Measurement {
    const { commitCount } = this.runtime;
    // Dropping answers in the middle of a layout would bring the exponential cost back.
    if (Math.abs(this.measurementCount) >= MOST_MEASUREMENTS && this.measuredIn !== commitCount) {
      this.measurements = null;
      this.measurementCount = -1;
    }
    this.measuredIn = commitCount;
    this.measurementCount += this.measurementCount < 0 ? -1 : 1;
    this.measurements = { proposal, size, guides: null, next: this.measurements };
    return this.measurements;
  }

  explicit(guide: Guide, proposal: Proposal): number | undefined {
    if (!(this.traits.guides & guide.bit)) return undefined;
    const measurement = this.measurement(proposal);
    measurement.guides ??= new Map();
    if (!measurement.guides.has(guide)) {
      const value = this.explicitGuide(guide, proposal, measurement.size);
      // Lining up two infinite views gives NaN, which would spread to sizes and proposals, and match no cached answer.
      measurement.guides.set(guide, Number.isNaN(value) ? 0 : value);
    }
    return measurement.guides.get(guide);
  }

  guide(guide: Guide, proposal: Proposal): number {
    return this.explicit(guide, proposal) ?? this.defaultGuide(guide, this.measure(proposal), proposal);
  }

  /** Without a proposal, the size stands for an empty frame that has no explicit guides. */
  defaultGuide(guide: Guide, size: Size, proposal?: Proposal): number {
    const { fallback, axis } = guide;
    if (typeof fallback === 'number') return fallback && fallback * along(axis, size);
    return this.runtime.guard(this, () => fallback(this.dimensions(size, axis, proposal))) ?? 0;
  }

  dimensions(size: Size, axis: Axis, proposal?: Proposal): ViewDimensions {
    const lookUp = (name: Parameters<ViewDimensions['guide']>[0]): Guide =>
      toGuide(check('dimensions.guide', 'the guide', name, anyGuideRule), axis);
    const explicit: ViewDimensions['explicit'] = (name) => (proposal && this.explicit(lookUp(name), proposal)) ?? null;
    return { ...size, explicit, guide: (name) => explicit(name) ?? this.defaultGuide(lookUp(name), size, proposal) };
  }

  markNeedsLayout(): void {
    if (this.needsLayout || !(this.measurements || this.knownTraits)) return;
    this.needsLayout = true;
    this.pipeline.scheduleLayout(this as LayoutNode as Box);
  }

  /** Forgets its answers and works them out again. Returns whether any differs, so that its parent must follow. */
  remeasure(): boolean {
    const before = listMeasurements(this.measurements);
    const { knownTraits, measurementCount } = this;
    this.measurements = this.knownTraits = null;
    this.measurementCount = 0;
    this.needsLayout = false;
    if (measurementCount < 0 || measurementCount > MOST_TO_RECHECK) return true;
    if (knownTraits && !sameValue(knownTraits, this.traits)) return true;
    return before.some(
      ({ proposal, size, guides }) =>
        !sameValue(size, this.measure(proposal)) ||
        (guides !== null && [...guides].some(([guide, value]) => value !== this.explicit(guide, proposal))),
    );
  }
}
