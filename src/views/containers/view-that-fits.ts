import { FittingBox } from '../../layout/containers/fitting-box.js';
import type { Axis } from '../../layout/proposal.js';
import { axesRule } from '../../layout/proposal.js';
import { splitArguments } from '../arguments.js';
import type { Content } from '../view.js';
import { View } from '../view.js';

type Axes = Axis | readonly Axis[];

/** Shows the first child whose ideal size fits, on both axes or on one, or else the last. */
export function ViewThatFits(...content: Content[]): View;
export function ViewThatFits(axes: Axes | { in?: Axes }, ...content: Content[]): View;
export function ViewThatFits(...parts: unknown[]): View {
  const [first] = [parts[0]].flat();
  const given = typeof first === 'string' && first ? [{ in: parts[0] }, ...parts.slice(1)] : parts;
  const [{ in: axes = ['horizontal', 'vertical'] }, content] = splitArguments<{ in?: Axes }>('ViewThatFits', given, {
    in: axesRule,
  });
  return new View(FittingBox, [axes].flat(), content);
}
