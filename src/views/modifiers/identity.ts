import { check } from '../../errors/check.js';
import { IdNode, TagNode } from '../../tree/id-node.js';
import { watchedRule } from '../arguments.js';
import { type Modifier, modifierRule } from '../modifier-value.js';
import type { View } from '../view.js';

/** Gives the view an identity. When it changes, the view is replaced: its state is reset and it transitions. */
export function id(this: View, id: unknown): View {
  return this.wrap(IdNode, null, check('id', 'the id', id, watchedRule));
}

/** Names the view among a `Canvas`'s symbols. Unlike an id, a new tag leaves the view as it is. */
export function tag(this: View, tag: unknown): View {
  return this.wrap(TagNode, check('tag', 'the tag', tag, watchedRule));
}

/** Applies a modifier made with `modifier`. */
export function modifier(this: View, modifier: Modifier): View {
  return check('.modifier', 'the modifier', modifier, modifierRule).apply(this);
}
