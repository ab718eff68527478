import { finite, orNull } from '../../errors/rules.js';
import {
  type Alignment,
  alignmentRule,
  type HorizontalAlignment,
  horizontalRule,
  toGuide,
  toGuides,
  type VerticalAlignment,
  verticalRule,
} from '../../layout/alignment.js';
import { StackBox, type StackProps } from '../../layout/containers/stack-box.js';
import { ZStackBox } from '../../layout/containers/z-stack-box.js';
import { type Axis, crossOf } from '../../layout/proposal.js';
import { splitArguments } from '../arguments.js';
import type { Content } from '../view.js';
import { View } from '../view.js';

/** The guide that children line up on, and the gap between them. Without a spacing, each pair negotiates its own. */
export interface StackOptions<On> {
  alignment?: On;
  spacing?: number | null;
}

const RULES = {
  horizontal: { alignment: verticalRule, spacing: orNull(finite) },
  vertical: { alignment: horizontalRule, spacing: orNull(finite) },
};

export function stackArguments(call: string, axis: Axis, parts: unknown[]): [StackProps, Content[]] {
  type Options = StackOptions<HorizontalAlignment | VerticalAlignment>;
  const [{ alignment = 'center', spacing }, content] = splitArguments<Options>(call, parts, RULES[axis]);
  return [{ axis, guide: toGuide(alignment, crossOf(axis)), spacing }, content];
}

/** Puts views side by side. */
export function HStack(...content: Content[]): View;
export function HStack(options: StackOptions<VerticalAlignment>, ...content: Content[]): View;
export function HStack(...parts: unknown[]): View {
  return new View(StackBox, ...stackArguments('HStack', 'horizontal', parts));
}

/** Puts views one below another. */
export function VStack(...content: Content[]): View;
export function VStack(options: StackOptions<HorizontalAlignment>, ...content: Content[]): View;
export function VStack(...parts: unknown[]): View {
  return new View(StackBox, ...stackArguments('VStack', 'vertical', parts));
}

/** Puts views on top of each other, the last in front. */
export function ZStack(...content: Content[]): View;
export function ZStack(options: { alignment?: Alignment }, ...content: Content[]): View;
export function ZStack(...parts: unknown[]): View {
  const [{ alignment }, content] = splitArguments<{ alignment?: Alignment }>('ZStack', parts, {
    alignment: alignmentRule,
  });
  return new View(ZStackBox, toGuides(alignment), content);
}
