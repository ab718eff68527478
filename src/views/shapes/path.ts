import { check, checkOptions, isPlainObject } from '../../errors/check.js';
import { refuseExtra } from '../../errors/extra.js';
import { callback, either, string } from '../../errors/rules.js';
import { parseOutline } from '../../geometry/outline-parse.js';
import { type Rect, rectRule } from '../../geometry/rect.js';
import type { CornerOptions } from './corners.js';
import { PathBuilder, pathRule } from './shape.js';

/** Lines and curves at fixed coordinates. It is a shape, and so a view. */
export interface Path extends PathBuilder {}

const sourceRule = either(string, callback, rectRule, pathRule);

/** A path of one rectangle, ellipse or rounded rectangle, or a copy of another path. */
export function Path(source: Rect | { ellipseIn: Rect } | ({ roundedRect: Rect } & CornerOptions) | Path): Path;
/** An empty path, one read from SVG path data, or one that a function builds. */
export function Path(source?: string | ((path: Path) => void)): Path;
export function Path(source?: unknown, ...extra: []): Path {
  refuseExtra('Path', extra);
  if (typeof source === 'string') return new PathBuilder(parseOutline('Path', source));
  const path = new PathBuilder();
  if (source === undefined) return path;
  if (isPlainObject(source) && 'ellipseIn' in source)
    return path.addEllipse(checkOptions('Path', source, { ellipseIn: rectRule }).ellipseIn as Rect);
  if (isPlainObject(source) && 'roundedRect' in source) {
    const { roundedRect, ...corners } = source;
    return path.addRoundedRect(roundedRect as Rect, corners);
  }
  check('Path', 'the source', source, sourceRule);
  if (typeof source !== 'function')
    return source instanceof PathBuilder ? path.addPath(source) : path.addRect(source as Rect);
  source(path);
  return path;
}
