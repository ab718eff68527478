import { check } from '../../errors/check.js';
import { callback, either, string } from '../../errors/rules.js';
import { parseOutline } from '../../geometry/outline-parse.js';
import { PathBuilder } from './shape.js';

/** Lines and curves at fixed coordinates. It is a shape, and so a view. */
export interface Path extends PathBuilder {}

/** An empty path, one read from SVG path data, or one that a function builds. */
export function Path(source?: string | ((path: Path) => void)): Path {
  if (source === undefined) return new PathBuilder();
  if (typeof source === 'string') return new PathBuilder(parseOutline('Path', source));
  const path = new PathBuilder();
  check('Path', 'the source', source, either(string, callback))(path);
  return path;
}
