import { checkOptions } from '../errors/check.js';
import { refuseExtra } from '../errors/extra.js';
import { either, finite, oneOf, type Rule } from '../errors/rules.js';
import { type Angle, type Edge, Path, type Point, type Rect, type Shape, shape } from '../index.js';
import { angleRule } from './rules.js';

/** A wipe from an edge, as a circle from the centre, or towards an angle: 0° travels right and 90° down. */
export type Wipe = Edge | 'circle' | Angle;

/** How much `SplashShape` covers, and from where. */
export interface SplashShapeOptions {
  /** From 0, for nothing, to 1, for the whole frame. It animates. */
  progress: number;
  /** `'leading'` by default. */
  wipe?: Wipe;
}

const HEADINGS = { leading: { x: 1, y: 0 }, top: { x: 0, y: 1 }, trailing: { x: -1, y: 0 }, bottom: { x: 0, y: -1 } };

export const wipeRule: Rule = either(oneOf(...Object.keys(HEADINGS), 'circle'), angleRule);

function disc({ x, y, width, height }: Rect, progress: number): Path {
  const side = Math.hypot(width, height) * progress;
  return Path().addEllipse({ x: x + (width - side) / 2, y: y + (height - side) / 2, width: side, height: side });
}

/** The part of a rectangle behind a straight front, which travels from the first corner it meets to the last. */
function swept({ x, y, width, height }: Rect, heading: Point, progress: number): Path {
  const corners = [
    { x, y },
    { x: x + width, y },
    { x: x + width, y: y + height },
    { x, y: y + height },
  ];
  const depths = corners.map((corner) => corner.x * heading.x + corner.y * heading.y);
  const front = Math.min(...depths) * (1 - progress) + Math.max(...depths) * progress;
  const outline = corners.flatMap((corner, index) => {
    const next = (index + 1) % corners.length;
    const kept = depths[index] <= front ? [corner] : [];
    if (depths[index] <= front === depths[next] <= front) return kept;
    const part = (front - depths[index]) / (depths[next] - depths[index]);
    const { x: nextX, y: nextY } = corners[next];
    return [...kept, { x: corner.x + (nextX - corner.x) * part, y: corner.y + (nextY - corner.y) * part }];
  });
  return Path().addLines(outline).closeSubpath();
}

const Splash = shape({ animatable: ['progress'] }, (rect: Rect, { progress, wipe = 'leading' }: SplashShapeOptions) => {
  const covered = Math.min(1, progress);
  if (covered <= 0) return Path();
  if (wipe === 'circle') return disc(rect, covered);
  const heading = typeof wipe === 'string' ? HEADINGS[wipe] : { x: Math.cos(wipe.radians), y: Math.sin(wipe.radians) };
  return swept(rect, heading, covered);
});

/** The part of its frame that a wipe has covered. The circle grows to the half-diagonal, and so overflows. */
export function SplashShape(options: SplashShapeOptions, ...extra: []): Shape {
  refuseExtra('SplashShape', extra);
  return Splash(checkOptions('SplashShape', options, { progress: finite, wipe: wipeRule }, ['progress']));
}
