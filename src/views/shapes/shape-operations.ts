import { check, checkOptions } from '../../errors/check.js';
import { refuseExtra } from '../../errors/extra.js';
import { finite } from '../../errors/rules.js';
import type { Angle } from '../../geometry/angle.js';
import { type Outline, transformOutline } from '../../geometry/outline.js';
import { trimOutline } from '../../geometry/outline-trim.js';
import type { Size } from '../../geometry/point.js';
import type { Rect } from '../../geometry/rect.js';
import { about, rotation, scaling, type Transform, translation } from '../../geometry/transform.js';
import { pointIn, type UnitPoint, unitPointRule } from '../../geometry/unit-point.js';
import { takeProposal } from '../../layout/proposal.js';
import { anchorAt, anchorValues, UNIT } from '../../motion/units.js';
import type { Vector } from '../../motion/vector.js';
import { baseOutline } from '../../shapes/base-outline.js';
import type { Figure, FigureSource, FigureType } from '../../shapes/figure.js';
import { BareShapeBox } from '../../shapes/placed-shape-box.js';
import type { ShapeProps } from '../../shapes/shape-box.js';
import type { Style } from '../../styles/style.js';
import type { Shape } from './shape.js';
import { paintProps, ShapeView } from './shape-view.js';
import {
  affineValues,
  type OffsetOptions,
  rotationValues,
  type ScaleOptions,
  scaleValues,
  toOffset,
} from './transform-arguments.js';

const transformed = (name: string, toTransform: (values: Vector, box: Rect) => Transform): FigureType => ({
  name,
  outline: (request) => transformOutline(baseOutline(request), toTransform(request.values, request.box)),
});

const TRIM: FigureType = {
  name: 'trim',
  outline: (request) => trimOutline(baseOutline(request), request.values[0] / UNIT, request.values[1] / UNIT),
};
const INSET: FigureType = {
  name: 'inset',
  outline: (request) => baseOutline(request, request.box, request.inset + request.values[0]),
};
const SIZE: FigureType = {
  name: 'size',
  outline(request): Outline {
    const { box, values } = request;
    const [width, height] = values.map((length) => Math.max(0, length));
    const room = { ...box, width: box.width - width, height: box.height - height };
    return baseOutline(request, { ...pointIn(room, anchorAt(values, 2)), width, height });
  },
  sizeThatFits: takeProposal,
};
const OFFSET = transformed('offset', ([x, y]) => translation(x, y));
const SCALE = transformed('scale', (values, box) =>
  about(scaling(values[0], values[1]), pointIn(box, anchorAt(values, 2))),
);
const ROTATION = transformed('rotation', (values, box) =>
  about(rotation(values[0] / UNIT), pointIn(box, anchorAt(values, 1))),
);
const TRANSFORM = transformed('transform', ([a, b, c, d, tx, ty]) => ({ a, b, c, d, tx, ty }));

/** The latest plain shape in a style, which equal ones share. It is a symbol, so that comparing styles passes over it. */
const PAINTED = Symbol();

/** The operations that make one shape from another. */
export abstract class ShapeOperations extends ShapeView implements FigureSource {
  declare readonly isShape: true;

  /** @internal */
  get figure(): Figure {
    return (this.props as ShapeProps).figure;
  }

  /** @internal */
  protected override painted(call: string, parts: unknown[]): ShapeView {
    const props = paintProps(call, this.figure, parts);
    const style: Style & { [PAINTED]?: ShapeView } = props.style;
    const known = style[PAINTED]?.props as ShapeProps | undefined;
    const isKnown =
      known?.figure === props.figure &&
      known.stroke === props.stroke &&
      known.isBorder === props.isBorder &&
      known.eoFill === props.eoFill;
    if (isKnown) return style[PAINTED] as ShapeView;
    const view = new ShapeView(BareShapeBox, props);
    if (props.figure.isShareable) style[PAINTED] = view;
    return view;
  }

  /** The part between two fractions of the outline's length. */
  trim(options: { from?: number; to?: number } = {}, ...extra: []): Shape {
    refuseExtra('trim', extra);
    const { from = 0, to = 1 } = checkOptions('trim', options, { from: finite, to: finite });
    return this.derive(TRIM, [from * UNIT, to * UNIT]);
  }

  /** The shape moved inwards on every side. Corner radii shrink with it. */
  inset(amount: number, ...extra: []): Shape {
    refuseExtra('inset', extra);
    return this.derive(INSET, [check('inset', 'the amount', amount, finite)]);
  }

  /** The shape with its outline moved. */
  override offset(options: OffsetOptions, ...extra: []): Shape {
    refuseExtra('offset', extra);
    const { x, y } = toOffset(options);
    return this.derive(OFFSET, [x, y]);
  }

  /** The shape with its outline scaled. A stroke keeps its width. */
  scale(factor: number, options?: { anchor?: UnitPoint }): Shape;
  scale(options: ScaleOptions): Shape;
  scale(first: number | ScaleOptions, options?: { anchor?: UnitPoint }): Shape {
    return this.derive(SCALE, scaleValues('scale', first, options));
  }

  /** The shape with its outline turned. */
  rotation(angle: Angle, options: { anchor?: UnitPoint } = {}, ...extra: []): Shape {
    refuseExtra('rotation', extra);
    return this.derive(ROTATION, rotationValues('rotation', angle, options));
  }

  /** The shape drawn at this size, from the top-left corner of its frame or about an `anchor`. */
  size(size: Size & { anchor?: UnitPoint }, options: { anchor?: UnitPoint } = {}): Shape {
    const rules = { width: finite, height: finite, anchor: unitPointRule };
    const { width, height, anchor } = checkOptions('size', size, rules, ['width', 'height']);
    const given = anchor ?? checkOptions('size', options, { anchor: unitPointRule }).anchor;
    return this.derive(SIZE, [width, height, ...anchorValues(given ?? 'topLeading')]);
  }

  /** The shape under an affine transform. */
  transform(transform: Transform, ...extra: []): Shape {
    refuseExtra('transform', extra);
    return this.derive(TRANSFORM, affineValues('transform', transform));
  }

  /** @internal */
  protected abstract derive(type: FigureType, values: Vector): Shape;
}
