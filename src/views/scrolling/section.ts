import { anything } from '../../errors/rules.js';
import { SectionNode } from '../../lazy/section-node.js';
import { type State, stateRule } from '../../state/state.js';
import { ClosureNode } from '../../tree/body-node.js';
import { checkChildren } from '../../tree/element.js';
import { closureOrOption, splitArguments } from '../arguments.js';
import { Text } from '../text/text.js';
import { type Content, View } from '../view.js';

interface SectionOptions {
  header?: Content;
  footer?: Content;
  /** While it is false, the content is left out. */
  isExpanded?: State<boolean>;
}

/** Content between a header and a footer. In a lazy grid each takes a whole line, and `pinnedViews` keeps them in sight. */
export function Section(...content: Content[]): View;
export function Section(options: SectionOptions, ...content: Content[]): View;
export function Section(title: string, ...content: Content[]): View;
export function Section(title: string, options: Omit<SectionOptions, 'header'>, ...content: Content[]): View;
export function Section(...parts: unknown[]): View {
  const title = typeof parts[0] === 'string' && (parts.shift() as string);
  const rules = { header: anything, footer: anything, isExpanded: stateRule };
  const [{ header, footer, isExpanded }, content] = splitArguments<SectionOptions>('Section', parts, rules);
  const rows = isExpanded ? new View(ClosureNode, () => isExpanded.value && content) : content;
  const heading = closureOrOption('Section', 'header', title ? Text(title) : undefined, header);
  return new View(SectionNode, null, [checkChildren('Section', heading), rows, checkChildren('Section', footer)]);
}
