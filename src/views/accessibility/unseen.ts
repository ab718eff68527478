import { GroupNode } from '../../tree/reconcile.js';
import type { Content, View } from '../view.js';

/** A view with a label that takes no room and does not show, but that screen readers still find. */
export const withUnseen = (view: View, label: Content): View =>
  view.overlay(view.make(GroupNode, null, label).opacity(0).allowsHitTesting(false));
