import { check } from '../errors/check.js';
import { type Point, type Size, sameSize } from '../geometry/point.js';
import { Node } from '../tree/node.js';
import { sameValue } from '../tree/same-value.js';
import { anyGuideRule, type Guide, toGuide, type ViewDimensions } from './alignment.js';
import type { Box } from './box.js';
import { addMeasurement, findMeasurement, isShortList, type Measurement } from './measurements.js';
import type { Pipeline } from './pipeline.js';
import { type Axis, along, type Proposal } from './proposal.js';
import { PLAIN_TRAITS, type Traits } from './traits.js';

/** Where a parent puts a child, relative to its own top leading corner, and what it proposes there. */
export interface Placement extends Point {
  readonly box: Box;
  readonly proposal: Proposal;
}

/** Where explicit guides are looked up: in the box itself under a proposal, or by a function. */
type ExplicitGuides = Proposal | ((guide: Guide) => number | undefined);

/** With more answers than this to check, it is cheaper to assume that one has changed. */
const MOST_TO_RECHECK = 12;

/** The measuring half of a box: its cached answers to proposals, its guides and its traits. */
export abstract class LayoutNode<Props = unknown> extends Node<Props> {
  /** Whether it waits for `Pipeline.layOut`. */
  needsLayout = false;
  /** The answer to the proposal that it was last placed with. */
  placed: Measurement | null = null;
  /** Its answers so far. They hold until `remeasure` drops them. */
  private measurements: Measurement | null = null;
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
    return this.env.runtime as Pipeline;
  }

  get traits(): Traits {
    this.knownTraits ??= this.findTraits();
    return this.knownTraits;
  }

  private findTraits(): Traits {
    const traits = this.computeTraits();
    let isScoped = false;
    const { boxes, env } = this;
    for (let index = 0; index < boxes.length && !isScoped; index++)
      isScoped = boxes[index].env.scope !== env.scope || boxes[index].traits.isScoped;
    return isScoped === traits.isScoped ? traits : { ...traits, isScoped };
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
    const { measurements, pipeline } = this;
    const twin = pipeline.sharedMeasurement;
    // Equal siblings mostly give one and the same answer, and without guides nothing is ever added to it.
    const mayShare = !measurements && this.traits.guides === 0;
    const isTwin = mayShare && twin?.proposal === proposal && twin !== this.placed && sameSize(twin.size, size);
    this.measurements = isTwin ? twin : addMeasurement(measurements, proposal, size, pipeline.commitCount);
    if (mayShare) pipeline.sharedMeasurement = this.measurements;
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

  /** `size` is its answer to the proposal, for a caller that has it at hand. */
  guide(guide: Guide, proposal: Proposal, size = this.measure(proposal)): number {
    return this.explicit(guide, proposal) ?? this.defaultGuide(guide, size, proposal);
  }

  /** Where a guide lies by default, in a view of this size with these explicit guides, if any. */
  defaultGuide(guide: Guide, size: Size, guides?: ExplicitGuides): number {
    const { fallback, axis } = guide;
    if (typeof fallback === 'number') return fallback && fallback * along(axis, size);
    return this.runtime.guard(this, fallback.bind(undefined, this.dimensions(size, axis, guides))) ?? 0;
  }

  dimensions(size: Size, axis: Axis, guides?: ExplicitGuides): ViewDimensions {
    const lookUp = (name: Parameters<ViewDimensions['guide']>[0]): Guide =>
      toGuide(check('dimensions.guide', 'the guide', name, anyGuideRule), axis);
    const explicit: ViewDimensions['explicit'] = (name) =>
      (typeof guides === 'object' ? this.explicit(lookUp(name), guides) : guides?.(lookUp(name))) ?? null;
    return { ...size, explicit, guide: (name) => explicit(name) ?? this.defaultGuide(lookUp(name), size, guides) };
  }

  /** Whether anyone may rely on where one of its explicit guides lies. */
  protected get hasGivenGuides(): boolean {
    for (let one = this.measurements; one; one = one.next) if (one.guides) return true;
    return !isShortList(this.measurements, Infinity);
  }

  markNeedsLayout(): void {
    if (this.needsLayout || !(this.measurements || this.knownTraits)) return;
    this.needsLayout = true;
    this.pipeline.scheduleLayout(this as LayoutNode as Box);
  }

  /** Forgets its answers and works them out again. Returns whether any differs, so that its parent must follow. */
  remeasure(): boolean {
    const { measurements, knownTraits } = this;
    this.measurements = this.knownTraits = null;
    this.needsLayout = false;
    if (!isShortList(measurements, MOST_TO_RECHECK)) return true;
    if (knownTraits && !sameValue(knownTraits, this.traits)) return true;
    for (let before = measurements; before; before = before.next) {
      const { proposal, size, guides } = before;
      if (!sameSize(size, this.measure(proposal))) return true;
      if (guides) for (const [guide, value] of guides) if (value !== this.explicit(guide, proposal)) return true;
    }
    return false;
  }
}
