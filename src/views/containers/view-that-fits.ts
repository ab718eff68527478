import { FittingBox } from '../../layout/containers/fitting-box.js';
import type { Axis } from '../../layout/proposal.js';
import { axisRule } from '../../layout/proposal.js';
import { splitArguments } from '../arguments.js';
import type { Content } from '../view.js';
import { View } from '../view.js';

/** Shows the first child whose ideal size fits, on both axes or on one, or else the last. */
export function ViewThatFits(...content: Content[]): View;
export function ViewThatFits(axis: Axis | { in?: Axis }, ...content: Content[]): View;
export function ViewThatFits(...parts: unknown[]): View {
  const given = typeof parts[0] === 'string' && parts[0] ? [{ in: parts[0] }, ...parts.slice(1)] : parts;
  return new View(FittingBox, ...splitArguments<{ in?: Axis }>('ViewThatFits', given, { in: axisRule }));
}
