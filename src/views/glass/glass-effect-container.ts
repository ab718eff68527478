import { nonNegative } from '../../errors/rules.js';
import { GlassContainerBox } from '../../glass/glass-container-box.js';
import { bringShortcuts } from '../../layout/bring-shortcuts.js';
import { DEFAULT_SPACING } from '../../layout/traits.js';
import { splitArguments } from '../arguments.js';
import { ZStack } from '../containers/stacks.js';
import type { Content, View } from '../view.js';

/** Draws the glass inside it as one: panes nearer than `spacing`, 8 by default, melt together, and ids morph. */
export function GlassEffectContainer(...content: Content[]): View;
export function GlassEffectContainer(options: { spacing?: number }, ...content: Content[]): View;
export function GlassEffectContainer(...parts: unknown[]): View {
  const [{ spacing = DEFAULT_SPACING }, content] = splitArguments<{ spacing?: number }>('GlassEffectContainer', parts, {
    spacing: nonNegative,
  });
  bringShortcuts();
  return ZStack(content).wrap(GlassContainerBox, spacing);
}
