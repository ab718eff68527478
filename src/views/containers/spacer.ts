import { checkOptions } from '../../errors/check.js';
import { refuseExtra } from '../../errors/extra.js';
import { nonNegative, orNull } from '../../errors/rules.js';
import type { Size } from '../../geometry/point.js';
import { Box } from '../../layout/box.js';
import { along, oriented, type Proposal } from '../../layout/proposal.js';
import { DEFAULT_SPACING, OPEN_EDGE, type Traits, withEdges } from '../../layout/traits.js';
import { View } from '../view.js';

const SPACER_TRAITS = /* @__PURE__ */ withEdges(OPEN_EDGE, -Infinity);

class SpacerBox extends Box<number> {
  protected sizeThatFits(proposal: Proposal): Size {
    const axis = this.parent?.stackAxis;
    const stretch = (length: number | null): number => Math.max(length ?? 0, this.props);
    return axis
      ? oriented(axis, stretch(along(axis, proposal)), 0)
      : { width: stretch(proposal.width), height: stretch(proposal.height) };
  }

  protected override computeTraits(): Traits {
    return SPACER_TRAITS;
  }
}

/** Takes the space that a stack has left over, and at least `minLength`: 8 by default. */
export function Spacer(options: { minLength?: number | null } = {}, ...extra: []): View {
  refuseExtra('Spacer', extra);
  return new View(
    SpacerBox,
    checkOptions('Spacer', options, { minLength: orNull(nonNegative) }).minLength ?? DEFAULT_SPACING,
  );
}
