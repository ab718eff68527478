import { check } from '../../errors/check.js';
import { refuseExtra } from '../../errors/extra.js';
import { finite } from '../../errors/rules.js';
import { RECTANGLE } from '../../shapes/figure.js';
import { BareShapeBox } from '../../shapes/placed-shape-box.js';
import type { ShapeProps } from '../../shapes/shape-box.js';
import { FadedStyle, type PaintSource, type Style } from '../../styles/style.js';
import { View } from '../view.js';
import type { ShadowStyle } from './shadow-style.js';

/** A paint that is also a view, which fills the space it is offered. */
export class PaintView extends View implements PaintSource {
  declare readonly isShapeStyle: true;

  /** @internal */
  constructor(style: Style) {
    super(BareShapeBox, { figure: RECTANGLE, style });
  }

  /** @internal */
  get style(): Style {
    return (this.props as ShapeProps).style;
  }

  /** With a `ShadowStyle`, the same paint with that shadow. With options, a view that casts one. */
  override shadow(style: ShadowStyle): PaintView;
  override shadow(options: Parameters<View['shadow']>[0]): View;
  override shadow(given: ShadowStyle | Parameters<View['shadow']>[0], ...extra: []): View {
    refuseExtra('shadow', extra);
    return 'over' in Object(given)
      ? new PaintView((given as ShadowStyle).over(this.style))
      : super.shadow(given as never);
  }

  /** The same paint, more transparent. */
  override opacity(opacity: number, ...extra: []): PaintView {
    refuseExtra('opacity', extra);
    return new PaintView(new FadedStyle(this.style, Math.max(0, check('opacity', 'the opacity', opacity, finite))));
  }
}
