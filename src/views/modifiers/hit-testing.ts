import { check, checkOptions } from '../../errors/check.js';
import { boolean } from '../../errors/rules.js';
import type { Point } from '../../geometry/point.js';
import type { Rect } from '../../geometry/rect.js';
import { translate, ZERO_RECT } from '../../geometry/rect.js';
import type { Box } from '../../layout/box.js';
import type { HitArea } from '../../layout/hit-index.js';
import { ModifierBox } from '../../layout/modifier-box.js';
import { factsOf, survey } from '../../render/outline-facts.js';
import { type Figure, type FigureSource, figureOf } from '../../shapes/figure.js';
import { directedFigure } from '../../shapes/mirrored-figure.js';
import type { View } from '../view.js';

class ContentShapeBox extends ModifierBox<{ figure: Figure; eoFill: boolean }> implements HitArea {
  get hitBounds(): Rect {
    const { x, y, width, height } = this.shownFrame ?? ZERO_RECT;
    return translate(factsOf(this.props.figure.outline({ x: 0, y: 0, width, height })).bounds, x, y);
  }

  protected override update(previous: { figure: Figure; eoFill: boolean } | undefined): void {
    super.update(previous);
    this.shownValueChanged();
  }

  override placeContent(): void {
    super.placeContent();
    this.trackFrame();
  }

  protected override hitsContent(point: Point, path: Box[]): boolean {
    const { eoFill } = this.props;
    const figure = directedFigure(this.props.figure, this);
    const frame = this.shownFrame;
    if (!frame) return false;
    const { x, y, width, height } = frame;
    if (!survey.contains(figure.outline({ x: 0, y: 0, width, height }), { x: point.x - x, y: point.y - y }, eoFill))
      return false;
    super.hitsContent(point, path);
    return true;
  }
}

/** Makes the view hit wherever a shape in its frame is, drawn on or not. */
export function contentShape(this: View, shape: FigureSource, options: { eoFill?: boolean } = {}): View {
  const { eoFill = false } = checkOptions('contentShape', options, { eoFill: boolean });
  return this.wrap(ContentShapeBox, { figure: figureOf('contentShape', shape), eoFill });
}

class HitTestingBox extends ModifierBox<boolean> {
  protected override hitsContent(point: Point, path: Box[]): boolean {
    return this.props && super.hitsContent(point, path);
  }
}

/** With false, pointers pass through the view to whatever is behind it. */
export function allowsHitTesting(this: View, isAllowed: boolean): View {
  return this.wrap(HitTestingBox, check('allowsHitTesting', 'the switch', isAllowed, boolean));
}
