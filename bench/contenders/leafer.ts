import { Box, Ellipse, Group, Leafer, Line, Rect, Text, type UI } from 'leafer-ui';
import { addCanvas, FONT, STAGE } from '../player.js';
import { type Band, type Shape, stopsOf } from '../workloads/shapes.js';
import type { Attributes } from './edits.js';
import { peer } from './peer.js';

const CLASSES = { box: Rect, dot: Ellipse, arc: Ellipse, line: Line, label: Text };

const bandOf = ({ from, to, colors }: Band, width: number): Attributes => ({
  type: 'linear',
  from: { x: width / 2 + from, y: 0 },
  to: { x: width / 2 + to, y: 0 },
  stops: stopsOf(colors),
});

const circleAt = (x: number, y: number, radius: number): Attributes => ({
  x: x - radius,
  y: y - radius,
  width: 2 * radius,
  height: 2 * radius,
});

function attributesOf(shape: Shape): Attributes {
  const { x, y } = shape;
  switch (shape.kind) {
    case 'group': {
      const { scale = 1, opacity = 1, clip } = shape;
      const clipping = clip && { width: clip.width, height: clip.height, cornerRadius: clip.radius, overflow: 'hide' };
      return { x, y, scaleX: scale, scaleY: scale, fade: opacity, ...clipping };
    }
    case 'box': {
      const { width, height, fill, radius = 0, degrees } = shape;
      const place =
        degrees === undefined ? { x: x - width / 2, y: y - height / 2 } : { x, y, around: 'center', rotation: degrees };
      const hitting = shape.isTarget ? { name: shape.key } : { hittable: false };
      return {
        ...place,
        width,
        height,
        cornerRadius: radius,
        fill: typeof fill === 'string' ? fill : bandOf(fill, width),
        ...hitting,
      };
    }
    case 'dot':
      return { ...circleAt(x, y, shape.radius), fill: shape.fill };
    case 'arc':
      return {
        ...circleAt(x, y, shape.radius),
        innerRadius: 1,
        closed: false,
        endAngle: 360 * shape.part,
        stroke: { type: 'angular', to: 'right', stops: stopsOf(shape.colors) },
        strokeWidth: shape.lineWidth,
        strokeAlign: 'center',
        strokeCap: 'round',
      };
    case 'line':
      return {
        x,
        y,
        points: shape.points.flatMap(({ x, y }) => [x, y]),
        stroke: shape.stroke,
        strokeWidth: shape.lineWidth,
        strokeJoin: 'round',
      };
    case 'label': {
      const { text, width, align, size, fill } = shape;
      return {
        x,
        y: y - size / 2,
        text,
        width,
        fill,
        textAlign: align,
        textWrap: 'none',
        fontSize: size,
        lineHeight: size,
        fontFamily: FONT,
      };
    }
  }
}

/** A group's own opacity costs a layer as large as the stage, so its children take it. */
function update(node: UI, changed: Attributes): void {
  const { fade } = changed;
  Object.assign(node, changed);
  if (typeof fade === 'number') for (const child of (node as Group).children) child.opacity = fade;
}

function create(shape: Shape, attributes: Attributes, children: UI[]): UI {
  if (shape.kind !== 'group') return new CLASSES[shape.kind](attributes);
  if (shape.opacity !== undefined) for (const child of children) child.opacity = shape.opacity;
  return new (shape.clip ? Box : Group)({ ...attributes, children });
}

export const contender = peer<UI>(
  {
    attributesOf,
    create,
    update,
    add: (parent, child) => (parent as Group).add(child),
    remove: (_, child) => child.destroy(),
  },
  (container, root, { pointerAt, changesLittle = false }) => {
    const canvas = addCanvas(container, STAGE);
    const app = new Leafer({
      view: canvas,
      ...STAGE,
      pixelRatio: devicePixelRatio,
      hittable: pointerAt !== undefined,
      usePartRender: changesLittle,
    });
    app.add(root);
    app.start();
    return { canvas, render: () => app.renderer.render(), keyAt: ({ x, y }) => app.pick({ x, y }).target?.name };
  },
);
