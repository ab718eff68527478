import Konva from 'konva';
import { FONT, STAGE } from '../player.js';
import { type Band, type Shape, stopsOf } from '../workloads/shapes.js';
import type { Attributes } from './edits.js';
import { conicGradient } from './gradients.js';
import { peer } from './peer.js';

type Node = Konva.Group | Konva.Shape;

const QUICK = { listening: false, perfectDrawEnabled: false, shadowForStrokeEnabled: false };
const CLASSES: Record<Exclude<Shape['kind'], 'group'>, new (attributes: Attributes) => Konva.Shape> = {
  box: Konva.Rect,
  dot: Konva.Circle,
  arc: Konva.Shape,
  line: Konva.Line,
  label: Konva.Text,
};

const bandOf = ({ from, to, colors }: Band, width: number): Attributes => ({
  fillLinearGradientStartPointX: width / 2 + from,
  fillLinearGradientEndPointX: width / 2 + to,
  fillLinearGradientColorStops: stopsOf(colors).flatMap(({ offset, color }) => [offset, color]),
});

/** Konva's own arc is a wedge, and its gradients are not conic. */
function drawArc(context: Konva.Context, { attrs }: Konva.Shape): void {
  context.strokeStyle = conicGradient(context._context, attrs.colors);
  context.lineWidth = attrs.lineWidth;
  context.lineCap = 'round';
  context.beginPath();
  context.arc(0, 0, attrs.radius, 0, 2 * Math.PI * attrs.part);
  context.stroke();
}

function attributesOf(shape: Shape): Attributes {
  const { x, y } = shape;
  switch (shape.kind) {
    case 'group': {
      const { scale = 1, opacity = 1 } = shape;
      return { x, y, scaleX: scale, scaleY: scale, opacity };
    }
    case 'box': {
      const { width, height, fill, radius = 0, degrees = 0 } = shape;
      const paint = typeof fill === 'string' ? { fill } : bandOf(fill, width);
      const target = shape.isTarget && { listening: true, name: shape.key };
      return {
        x,
        y,
        width,
        height,
        offsetX: width / 2,
        offsetY: height / 2,
        cornerRadius: radius,
        rotation: degrees,
        ...paint,
        ...target,
      };
    }
    case 'dot':
      return { x, y, radius: shape.radius, fill: shape.fill };
    case 'arc':
      return {
        x,
        y,
        radius: shape.radius,
        part: shape.part,
        lineWidth: shape.lineWidth,
        colors: shape.colors,
        sceneFunc: drawArc,
      };
    case 'line':
      return {
        x,
        y,
        points: shape.points.flatMap(({ x, y }) => [x, y]),
        stroke: shape.stroke,
        strokeWidth: shape.lineWidth,
        lineJoin: 'round',
      };
    case 'label': {
      const { text, width, align, size, fill } = shape;
      return { x, y: y - size / 2, text, width, align, fill, fontSize: size, fontFamily: FONT, wrap: 'none' };
    }
  }
}

function create(shape: Shape, attributes: Attributes, children: Node[]): Node {
  if (shape.kind !== 'group') return new CLASSES[shape.kind]({ ...QUICK, ...attributes });
  const group = new Konva.Group(attributes);
  for (const child of children) group.add(child);
  const { clip } = shape;
  if (clip) group.clipFunc((context) => context.roundRect(0, 0, clip.width, clip.height, clip.radius));
  if (shape.isStill) {
    if (!children.some((child) => child.listening())) group.listening(false);
    group.cache({ pixelRatio: devicePixelRatio, ...(clip && { x: 0, y: 0, width: clip.width, height: clip.height }) });
  }
  return group;
}

export const contender = peer<Node>(
  {
    attributesOf,
    create,
    update: (node, changed) => node.setAttrs(changed),
    add: (parent, child) => (parent as Konva.Group).add(child),
    remove: (_, child) => child.destroy(),
  },
  (container, root, { pointerAt }) => {
    Konva.autoDrawEnabled = false;
    const listening = pointerAt !== undefined;
    const layer = new Konva.Layer({ listening });
    new Konva.Stage({ container, ...STAGE, listening }).add(layer);
    layer.add(root);
    // Targets never move, so one drawing of the hit canvas serves every frame.
    if (listening) layer.drawHit();
    return {
      canvas: layer.getNativeCanvasElement(),
      render: () => layer.drawScene(),
      keyAt: (point) => layer.getIntersection(point)?.name(),
    };
  },
);
