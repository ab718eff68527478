import { check } from '../errors/check.js';
import { finite } from '../errors/rules.js';
import { sameValue } from '../tree/same-value.js';
import type { Alignment } from './alignment.js';
import type { Box } from './box.js';
import { ancestorsOf } from './coordinates.js';
import { ModifierBox } from './modifier-box.js';
import type { Observer } from './pipeline.js';
import { type Axis, along, type Proposal } from './proposal.js';
import { FrameStep } from './steps/frame-step.js';
import { SteppedBox } from './steps/steps-box.js';

/** A box that `containerRelativeFrame` goes by. Where its size is null or infinite, the next one out counts. */
export interface SizeContainer {
  readonly containerSize: Proposal | undefined;
}

/** Makes the room that its view is offered a container. */
export class SizeContainerBox extends ModifierBox<null> implements SizeContainer {
  get containerSize(): Proposal | undefined {
    return this.placed?.proposal;
  }
}

interface Columns {
  readonly count: number;
  readonly span: number;
  readonly spacing: number;
}

interface RelativeProps {
  readonly alignment: Alignment | undefined;
  readonly axes: readonly Axis[];
  readonly length: Columns | ((container: number, axis: Axis) => number);
}

const spanned = (container: number, { count, span, spacing }: Columns): number =>
  ((container + spacing) / count) * span - spacing;

/** A fixed frame whose lengths come from the nearest container's. */
export class ContainerRelativeBox extends SteppedBox<RelativeProps> implements Observer {
  /** The container's lengths, and the frame that was made of them. */
  private known: { readonly lengths: readonly (number | null)[]; readonly step: FrameStep } | undefined;

  private get lengths(): (number | null)[] {
    const ancestors: (Box & Partial<SizeContainer>)[] = ancestorsOf(this);
    return (['horizontal', 'vertical'] as const).map((axis) => {
      if (!this.props.axes.includes(axis)) return null;
      const lengths = ancestors.map(({ containerSize }) => containerSize && along(axis, containerSize));
      return lengths.find(Number.isFinite) ?? 0;
    });
  }

  protected get steps(): FrameStep {
    if (this.known) return this.known.step;
    const { lengths } = this;
    const { length, alignment } = this.props;
    const [width, height] = lengths.map((container, index) => {
      if (container === null) return null;
      if (typeof length !== 'function') return Math.max(0, spanned(container, length));
      const read = (): number =>
        check('containerRelativeFrame', 'the length', length(container, index ? 'vertical' : 'horizontal'), finite);
      return Math.max(0, this.runtime.guard(this, read) ?? 0);
    });
    this.known = { lengths, step: new FrameStep(width, height, alignment) };
    return this.known.step;
  }

  protected override update(): void {
    this.known = undefined;
    this.markNeedsLayout();
    this.pipeline.observers.add(this);
  }

  /** A container's size is known only once it is placed, which is after its content has been measured. */
  observe(): void {
    if (this.known && !sameValue(this.known.lengths, this.lengths)) this.update();
  }

  protected override release(): void {
    super.release();
    this.pipeline.observers.delete(this);
  }
}
