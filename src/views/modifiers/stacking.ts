import { check } from '../../errors/check.js';
import { fail } from '../../errors/fail.js';
import { callback, finite, rule } from '../../errors/rules.js';
import type { Size } from '../../geometry/point.js';
import {
  anyGuideRule,
  type Guide,
  type HorizontalAlignment,
  toGuide,
  type VerticalAlignment,
  type ViewDimensions,
} from '../../layout/alignment.js';
import type { Box } from '../../layout/box.js';
import { containerOf } from '../../layout/container-box.js';
import { ModifierBox } from '../../layout/modifier-box.js';
import type { Proposal } from '../../layout/proposal.js';
import { amend, type Traits } from '../../layout/traits.js';
import type { View } from '../view.js';

class PriorityBox extends ModifierBox<number> {
  protected override computeTraits(): Traits {
    return amend(this.child.traits, { priority: this.props });
  }
}

const priorityRule = rule('a number', (value) => typeof value === 'number' && !Number.isNaN(value));

/** A stack offers its space to children of a higher priority first. The default is 0. */
export function layoutPriority(this: View, priority: number): View {
  return this.wrap(PriorityBox, check('layoutPriority', 'the priority', priority, priorityRule));
}

class GuideBox extends ModifierBox<{ guide: Guide; compute(dimensions: ViewDimensions): number }> {
  protected override explicitGuide(guide: Guide, proposal: Proposal, size: Size): number | undefined {
    if (guide !== this.props.guide) return super.explicitGuide(guide, proposal, size);
    const dimensions = this.child.dimensions(size, guide.axis, proposal);
    return this.runtime.attempt(this, () =>
      check('alignmentGuide', 'the result', this.props.compute(dimensions), finite),
    );
  }

  protected override computeTraits(): Traits {
    return amend(this.child.traits, { guides: this.child.traits.guides | this.props.guide.bit });
  }
}

/** Says where one of this view's guides lies, which moves the view in a container that aligns on that guide. */
export function alignmentGuide(
  this: View,
  guide: Exclude<HorizontalAlignment | VerticalAlignment, 'center'>,
  compute: (dimensions: ViewDimensions) => number,
): View {
  if ((guide as unknown) === 'center') {
    fail(
      'alignmentGuide',
      "'center' could mean either axis",
      'Pass HorizontalAlignment.center or VerticalAlignment.center',
    );
  }
  check('alignmentGuide', 'the guide', guide, anyGuideRule);
  return this.wrap(GuideBox, {
    guide: toGuide(guide, 'horizontal'),
    compute: check('alignmentGuide', 'the closure', compute, callback),
  });
}

class ZIndexBox extends ModifierBox<number> {
  override get zIndex(): number {
    return this.props;
  }

  protected override update(): void {
    containerOf(this)?.markOrderChanged();
  }
}

/** Siblings with a higher index are drawn in front. The default is 0. */
export function zIndex(this: View, index: number): View {
  return this.wrap(ZIndexBox, check('zIndex', 'the index', index, priorityRule));
}

class HiddenBox extends ModifierBox<null> {
  override get paintOrder(): readonly Box[] {
    return [];
  }
}

/** Keeps the view's place in the layout, but neither draws it nor lets it be hit. */
export function hidden(this: View): View {
  return this.wrap(HiddenBox, null);
}
