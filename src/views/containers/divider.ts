import { refuseOptions } from '../../errors/extra.js';
import type { Size } from '../../geometry/point.js';
import { along, oriented, type Proposal, takeProposal } from '../../layout/proposal.js';
import { rgbaFromHex } from '../../paint/rgba.js';
import { RECTANGLE } from '../../shapes/figure.js';
import { ShapeBox } from '../../shapes/shape-box.js';
import { colorStyle } from '../../styles/style.js';
import { View } from '../view.js';

class DividerBox extends ShapeBox {
  protected override sizeThatFits(proposal: Proposal): Size {
    const axis = this.parent?.stackAxis === 'horizontal' ? 'vertical' : 'horizontal';
    return oriented(axis, along(axis, takeProposal(proposal)), 1 / this.pipeline.scale);
  }
}

/** A line one device pixel thick: upright in an HStack, and level elsewhere. */
export function Divider(...extra: []): View {
  refuseOptions('Divider', extra);
  return new View(DividerBox, {
    figure: RECTANGLE,
    style: colorStyle(rgbaFromHex(0x3c3c43, 0.29), rgbaFromHex(0x545458, 0.6)),
  });
}
