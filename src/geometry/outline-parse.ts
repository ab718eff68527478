import svgPath from 'svgpath';
import { describe, fail } from '../errors/fail.js';
import type { Outline } from './outline.js';
import { OutlineBuilder } from './outline-builder.js';

/** Reads SVG path data, with arcs as cubics. `call` names the public function in the error for malformed data. */
export function parseOutline(call: string, data: string): Outline {
  const refuse = (reason: string): never =>
    fail(call, `${describe(data)} is not SVG path data (${reason})`, "Pass commands such as 'M0 0 L10 0 L10 10 Z'");
  const path = svgPath(data);
  if (path.err) refuse(path.err.replace('SvgPath: ', ''));
  const builder = new OutlineBuilder();
  path
    .abs()
    .unshort()
    .unarc()
    .iterate((part, _index, x, y) => {
      if (part[0] === 'M') builder.moveTo(part[1], part[2]);
      else if (part[0] === 'L') builder.lineTo(part[1], part[2]);
      else if (part[0] === 'H') builder.lineTo(part[1], y);
      else if (part[0] === 'V') builder.lineTo(x, part[1]);
      else if (part[0] === 'Q') builder.quadraticCurveTo(part[1], part[2], part[3], part[4]);
      else if (part[0] === 'C') builder.bezierCurveTo(part[1], part[2], part[3], part[4], part[5], part[6]);
      else if (part[0] === 'Z') builder.closePath();
      else refuse(`there is no command ${part[0]}`);
    });
  const outline = builder.build();
  if (!outline.coords.every(Number.isFinite)) refuse('a number is not finite');
  return outline;
}
