import { Arc, Circle, type Element, Group, init, Polyline, Rect, TSpan } from 'zrender';
import { addCanvas, contextOf, FONT, STAGE } from '../player.js';
import { type Arc as ArcShape, type Band, baselineOf, type Shape, stopsOf } from '../workloads/shapes.js';
import { registerCanvasPainter } from '../zrender-painter.js';
import type { Attributes } from './edits.js';
import { conicGradient } from './gradients.js';
import { peer } from './peer.js';

registerCanvasPainter();

/** A span is ZRender's text without the layout of lines, which no label needs. */
const CLASSES = { box: Rect, dot: Circle, arc: Arc, line: Polyline, label: TSpan };

const bandOf = ({ from, to, colors }: Band): Attributes => ({
  type: 'linear',
  global: true,
  x: from,
  y: 0,
  x2: to,
  y2: 0,
  colorStops: stopsOf(colors),
});

const patterns = new Map<readonly string[], Attributes>();

/** ZRender has no conic gradient, so one is drawn once and used as a pattern. */
function conicPattern({ colors, radius, lineWidth }: ArcShape): Attributes {
  const known = patterns.get(colors);
  if (known) return known;
  const reach = radius + lineWidth;
  const image = Object.assign(document.createElement('canvas'), { width: 2 * reach, height: 2 * reach });
  const context = contextOf(image);
  context.translate(reach, reach);
  context.fillStyle = conicGradient(context, colors);
  context.fillRect(-reach, -reach, 2 * reach, 2 * reach);
  const pattern = { image, x: -reach, y: -reach };
  patterns.set(colors, pattern);
  return pattern;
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
      return {
        x,
        y,
        rotation: (-degrees * Math.PI) / 180,
        shape: { x: -width / 2, y: -height / 2, width, height, r: radius },
        style: { fill: typeof fill === 'string' ? fill : bandOf(fill) },
        // ZRender 6.1 repaints only the first of several dirty rectangles. This merges those of neighbouring boxes.
        dirtyRectTolerance: 2,
        ...(shape.isTarget && { silent: false, name: shape.key }),
      };
    }
    case 'dot':
      return { x, y, shape: { r: shape.radius }, style: { fill: shape.fill } };
    case 'arc':
      return {
        x,
        y,
        shape: { r: shape.radius, endAngle: 2 * Math.PI * shape.part },
        style: { stroke: conicPattern(shape), lineWidth: shape.lineWidth, lineCap: 'round' },
      };
    case 'line':
      return {
        x,
        y,
        shape: { points: shape.points.map(({ x, y }) => [x, y]) },
        style: { stroke: shape.stroke, lineWidth: shape.lineWidth, lineJoin: 'round' },
      };
    case 'label': {
      const { text, align, size, fill } = shape;
      return {
        x: baselineOf(shape).x,
        // Culling misplaces text on the alphabetic baseline. The middle of the em lies a little below that of the capitals.
        y: y + 0.09 * size,
        style: { text, fill, font: `${size}px ${FONT}`, textAlign: align, textBaseline: 'middle' },
      };
    }
  }
}

/** A group has no opacity of its own, so its children take it. */
function update(node: Element, changed: Attributes): void {
  node.attr(changed);
  const { opacity } = changed;
  if (typeof opacity === 'number') (node as Group).eachChild((child) => (child as Rect).setStyle({ opacity }));
}

function create(shape: Shape, attributes: Attributes, children: Element[]): Element {
  if (shape.kind !== 'group') return new CLASSES[shape.kind]({ silent: true, ...attributes });
  const group = new Group(attributes);
  for (const child of children) group.add(child);
  const { clip, opacity = 1 } = shape;
  if (clip) group.setClipPath(new Rect({ shape: { width: clip.width, height: clip.height, r: clip.radius } }));
  if (opacity < 1) update(group, { opacity });
  return group;
}

export const contender = peer<Element>(
  {
    attributesOf,
    create,
    update,
    add: (parent, child) => (parent as Group).add(child),
    remove: (parent, child) => (parent as Group).remove(child),
  },
  (container, root, { changesLittle, overflows }) => {
    const canvas = addCanvas(container, STAGE);
    const renderer = init(canvas, { ...STAGE, devicePixelRatio, useDirtyRect: changesLittle });
    if (overflows) root.traverse((node) => void Object.assign(node, { culling: true }));
    renderer.add(root);
    return {
      canvas,
      render: () => renderer.refreshImmediately(),
      keyAt: ({ x, y }) => renderer.findHover(x, y)?.target?.name,
    };
  },
);
