import { describe, fail } from '../errors/fail.js';
import { coordCount, type Outline } from '../geometry/outline.js';
import { outlineContains } from '../geometry/outline-measure.js';
import { parseOutline } from '../geometry/outline-parse.js';
import type { Point } from '../geometry/point.js';

type Attributes = Readonly<Record<string, string | number | undefined>>;

/** An icon of the `lucide` package: SVG elements on a grid of 24, drawn with a round pen. */
export type IconNode = readonly (readonly [tag: string, attributes: Attributes, ...rest: unknown[]])[];

export const ICON_GRID = 24;

/** An icon's elements, sorted by how they are drawn. */
export interface IconArt {
  /** Equal for icons with the same elements. */
  readonly key: string;
  readonly parts: readonly IconPart[];
  /** A line that is drawn across the rest, with a gap beside it. */
  readonly slash?: Outline;
  /** Multiplies the pen's width. */
  readonly pen?: number;
}

export interface IconPart {
  readonly outline: Outline;
  /** Whether the icon itself fills it. */
  readonly isSolid: boolean;
  /** Whether it ends where it began, and so has an inside that the filled variant fills. */
  readonly isClosed: boolean;
  /** Whether it lies inside a closed part, which the filled variant cuts it out of. */
  readonly isDetail: boolean;
}

function roundedBox(x: number, y: number, width: number, height: number, radiusX: number, radiusY: number): string {
  const [rx, ry] = [Math.min(radiusX, width / 2), Math.min(radiusY, height / 2)];
  const [across, down, arc] = [width - 2 * rx, height - 2 * ry, `a${rx} ${ry} 0 0 1`];
  const right = `h${across}${arc} ${rx} ${ry}v${down}${arc} ${-rx} ${ry}`;
  return `M${x + rx} ${y}${right}h${-across}${arc} ${-rx} ${-ry}v${-down}${arc} ${rx} ${-ry}z`;
}

function pathData(tag: string, attributes: Attributes): string {
  const number = (...names: string[]): number =>
    Number(names.map((name) => attributes[name]).find((value) => value !== undefined) ?? 0);
  const [rx, ry] = [number('r', 'rx', 'ry'), number('r', 'ry', 'rx')];
  if (tag === 'path') return String(attributes.d);
  if (tag === 'line') return `M${number('x1')} ${number('y1')}L${number('x2')} ${number('y2')}`;
  if (tag === 'polyline' || tag === 'polygon') return `M${attributes.points}${tag === 'polygon' ? 'z' : ''}`;
  if (tag === 'rect') return roundedBox(number('x'), number('y'), number('width'), number('height'), rx, ry);
  if (tag === 'circle' || tag === 'ellipse')
    return roundedBox(number('cx') - rx, number('cy') - ry, 2 * rx, 2 * ry, rx, ry);
  return fail(
    'Icon',
    `it has an element ${describe(tag)}`,
    'Use path, line, polyline, polygon, rect, circle or ellipse',
  );
}

function pointsOn({ verbs, coords }: Outline): Point[] {
  let at = 0;
  return Array.from(verbs, (verb) => {
    at += coordCount(verb);
    return { x: coords[at - 2], y: coords[at - 1] };
  });
}

function closes(outline: Outline): boolean {
  const [first, ...rest] = pointsOn(outline);
  const last = rest.at(-1);
  return (
    outline.verbs.endsWith('Z') || (rest.length > 1 && !!last && Math.hypot(last.x - first.x, last.y - first.y) < 0.5)
  );
}

const parsed = new WeakMap<IconNode, IconArt>();

export function artOf(icon: IconNode): IconArt {
  let art = parsed.get(icon);
  if (!art) {
    const outlines = icon.map(([tag, attributes]) => parseOutline('Icon', pathData(tag, attributes)));
    const bodies = outlines.filter(closes);
    const parts = outlines.map((outline, index) => {
      const points = pointsOn(outline);
      const holds = (body: Outline): boolean =>
        body !== outline && points.every((point) => outlineContains(body, point, false));
      const isSolid = (icon[index][1].fill ?? 'none') !== 'none';
      return { outline, isSolid, isClosed: bodies.includes(outline), isDetail: bodies.some(holds) };
    });
    art = { key: JSON.stringify(icon), parts };
    parsed.set(icon, art);
  }
  return art;
}
