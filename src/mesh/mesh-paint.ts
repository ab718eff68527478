import { intersection } from '../geometry/rect.js';
import { UNIT } from '../motion/units.js';
import type { Vector } from '../motion/vector.js';
import { colorFromVector, colorToVector } from '../paint/oklab.js';
import { type CustomPaint, customPaint, type Paint, STENCIL_INK } from '../paint/paint.js';
import { paintImage } from '../render/canvas/image.js';
import type { PaintDrawer } from '../render/custom-paint.js';
import { affect } from '../render/effect.js';
import { fadeEffect } from '../render/effects/color.js';
import type { Drawable } from '../render/painter.js';
import { type AnimatedPaint, MovingPaint, type PaintAnimator } from '../styles/animated-paint.js';
import { Animated } from '../tree/animated.js';
import type { Node } from '../tree/node.js';
import { sameValue } from '../tree/same-value.js';
import type { Mesh } from './mesh.js';
import { MeshCanvas } from './mesh-canvas.js';

type MeshPaint = CustomPaint<Mesh>;

const canvases = new WeakMap<Mesh, MeshCanvas>();

const isMesh = (paint: AnimatedPaint): paint is MeshPaint =>
  !(paint instanceof MovingPaint) && paint.kind === 'custom' && paint.type === MESH;

const pack = ({ color, data: { background, colors, knots } }: MeshPaint): Vector => [
  UNIT * color.opacity,
  ...[background, ...colors].flatMap(colorToVector),
  ...knots.flat().flatMap(({ x, y }) => [UNIT * x, UNIT * y]),
];

function unpack(values: Vector, model: Mesh): Mesh {
  const first = 5 + 4 * model.colors.length;
  const pointAt = (at: number) => ({ x: values[first + 2 * at] / UNIT, y: values[first + 2 * at + 1] / UNIT });
  return {
    ...model,
    background: colorFromVector(values, 1),
    colors: model.colors.map((_, index) => colorFromVector(values, 5 + 4 * index)),
    knots: model.knots.map((knot, index) => knot.map((_, part) => pointAt(5 * index + part))),
  };
}

/** Points and colours animate between meshes of one grid. Any other change is shown at once. */
class MovingMesh extends MovingPaint {
  private readonly attribute: Animated;
  private readonly canvas = new MeshCanvas();

  constructor(
    owner: Node,
    private model: MeshPaint,
  ) {
    super();
    this.attribute = Animated.showing(owner, pack(model));
  }

  take(paint: Paint): AnimatedPaint {
    const { width, height } = this.model.data;
    if (!isMesh(paint) || paint.data.width !== width || paint.data.height !== height) return paint;
    if (!sameValue(paint, this.model)) this.model = { ...paint, data: { ...paint.data } };
    this.attribute.set(pack(paint));
    return this;
  }

  get shown(): Paint {
    const { attribute, model } = this;
    const values = attribute.shown;
    const paint = attribute.isAtRest ? model : meshPaint(unpack(values, model.data), values[0] / UNIT);
    canvases.set(paint.data, this.canvas);
    return paint;
  }
}

const MESH: PaintDrawer<Mesh> & PaintAnimator = {
  animate(owner, current, next): AnimatedPaint {
    if (current instanceof MovingMesh) return current.take(next);
    return isMesh(current) ? new MovingMesh(owner, current).take(next) : next;
  },

  drawing({ data: mesh, color }, subject, frame, fillsFrame): Drawable {
    const canvas = canvases.get(mesh) ?? new MeshCanvas();
    canvases.set(mesh, canvas);
    const picture: Drawable = {
      bounds: frame,
      key: null,
      draw: (painter) => paintImage(painter, canvas.bitmapOf(mesh, painter.isOnGpu), frame, 'low'),
    };
    const stencil = subject(STENCIL_INK);
    const bounds = intersection(frame, stencil.bounds);
    const shown: Drawable = fillsFrame ? picture : { bounds, key: null, draw: (on) => on.mask(stencil, picture) };
    return affect(fadeEffect(color.opacity), shown);
  },
};

export const meshPaint = (mesh: Mesh, opacity = 1): MeshPaint => customPaint(MESH, mesh, opacity, 0);
