import { check, checkOptions, isPlainObject } from '../../errors/check.js';
import { boolean, either, nonNegative, oneOf, orNull, rule } from '../../errors/rules.js';
import type { Point, Size } from '../../geometry/point.js';
import { XY_RULES } from '../../geometry/point.js';
import { positionedSize } from '../../layout/frame-rules.js';
import type { Placement } from '../../layout/layout-node.js';
import { type Proposal, UNSPECIFIED } from '../../layout/proposal.js';
import { SizingBox } from '../../layout/sizing-box.js';
import { amend, PLAIN_TRAITS, type Traits } from '../../layout/traits.js';
import type { View } from '../view.js';

/** Changes what its child is offered, and reports the child's answer. */
abstract class ProposingBox<Props> extends SizingBox<Props> {
  protected abstract offer(proposal: Proposal): Proposal;

  protected override sizeThatFits(proposal: Proposal): Size {
    return this.child.measure(this.offer(proposal));
  }

  protected override arrange(proposal: Proposal): readonly Placement[] {
    return [{ box: this.child, x: 0, y: 0, proposal: this.offer(proposal) }];
  }
}

class FixedSizeBox extends ProposingBox<{ horizontal: boolean; vertical: boolean }> {
  protected offer({ width, height }: Proposal): Proposal {
    return { width: this.props.horizontal ? null : width, height: this.props.vertical ? null : height };
  }
}

/** Keeps the view at its ideal size, on both axes or on those that are named as true. */
export function fixedSize(this: View, options?: { horizontal?: boolean; vertical?: boolean }): View {
  const given = options ?? { horizontal: true, vertical: true };
  const { horizontal = false, vertical = false } = checkOptions('fixedSize', given, {
    horizontal: boolean,
    vertical: boolean,
  });
  return this.wrap(FixedSizeBox, { horizontal, vertical });
}

type ContentMode = 'fit' | 'fill';

class AspectRatioBox extends ProposingBox<{ ratio: number | null; contentMode: ContentMode }> {
  protected offer(proposal: Proposal): Proposal {
    const { width, height } = proposal;
    if (width === null && height === null) return proposal;
    const ideal = this.props.ratio === null ? this.child.measure(UNSPECIFIED) : { width: this.props.ratio, height: 1 };
    const ratio = ideal.width / ideal.height;
    if (!(ratio > 0 && ratio < Infinity)) return proposal;
    const followsWidth =
      height === null || (width !== null && width / ratio <= height === (this.props.contentMode === 'fit'));
    return followsWidth ? { width, height: (width as number) / ratio } : { width: height * ratio, height };
  }
}

const ratioRule = orNull(
  either(
    nonNegative,
    rule(
      '{ width, height }',
      (value) => isPlainObject(value) && nonNegative.accepts(value.width) && nonNegative.accepts(value.height),
    ),
  ),
);

/** Offers the view the box of this ratio, or of its ideal size's, that fits in or fills the space. */
export function aspectRatio(this: View, ratio: number | Size | null, options: { contentMode: ContentMode }): View;
export function aspectRatio(this: View, options: { contentMode: ContentMode }): View;
export function aspectRatio(this: View, ...parts: unknown[]): View {
  const hasRatio = parts.length > 1 || typeof parts[0] === 'number';
  const given = check('aspectRatio', 'the ratio', (hasRatio ? parts[0] : null) as number | Size | null, ratioRule);
  const options = (parts[hasRatio ? 1 : 0] ?? {}) as { contentMode: ContentMode };
  const { contentMode } = checkOptions('aspectRatio', options, { contentMode: oneOf('fit', 'fill') }, ['contentMode']);
  return this.wrap(AspectRatioBox, {
    ratio: given && typeof given === 'object' ? given.width / given.height : given,
    contentMode,
  });
}

/** Scales the view to fit the space, keeping its aspect ratio. */
export function scaledToFit(this: View): View {
  return this.aspectRatio({ contentMode: 'fit' });
}

/** Scales the view to fill the space, keeping its aspect ratio. It may overflow. */
export function scaledToFill(this: View): View {
  return this.aspectRatio({ contentMode: 'fill' });
}

class PositionBox extends SizingBox<Point> {
  protected override sizeThatFits(proposal: Proposal): Size {
    return positionedSize(proposal, this.child);
  }

  protected override arrange(_proposal: Proposal, size: Size): readonly Placement[] {
    const { width, height } = this.child.measure(size);
    return [{ box: this.child, x: this.props.x - width / 2, y: this.props.y - height / 2, proposal: size }];
  }

  protected override computeTraits(): Traits {
    return amend(PLAIN_TRAITS, { guides: this.child.traits.guides });
  }
}

/** Takes all the space offered, and puts the view's centre at a point in it. */
export function position(this: View, point: { x?: number; y?: number }): View {
  const { x = 0, y = 0 } = checkOptions('position', point, XY_RULES);
  return this.fuseMove('position', x, y) ?? this.wrap(PositionBox, { x, y });
}
