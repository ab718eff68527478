import type { HorizontalAlignment, VerticalAlignment } from '../../layout/alignment.js';
import { LazyStackBox } from '../../lazy/lazy-stack-box.js';
import { type StackOptions, stackArguments } from '../containers/stacks.js';
import type { Content } from '../view.js';
import { View } from '../view.js';

/** A VStack that, inside a ScrollView, builds only the `ForEach` rows near the viewport. Rows keep their ideal height. */
export function LazyVStack(...content: Content[]): View;
export function LazyVStack(options: StackOptions<HorizontalAlignment>, ...content: Content[]): View;
export function LazyVStack(...parts: unknown[]): View {
  return new View(LazyStackBox, ...stackArguments('LazyVStack', 'vertical', parts));
}

/** An HStack that, inside a ScrollView, builds only the `ForEach` rows near the viewport. Rows keep their ideal width. */
export function LazyHStack(...content: Content[]): View;
export function LazyHStack(options: StackOptions<VerticalAlignment>, ...content: Content[]): View;
export function LazyHStack(...parts: unknown[]): View {
  return new View(LazyStackBox, ...stackArguments('LazyHStack', 'horizontal', parts));
}
