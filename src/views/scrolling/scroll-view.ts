import { bringPageInput } from '../../dom/bring-page-input.js';
import { check, isPlainObject } from '../../errors/check.js';
import { boolean, either, listOf } from '../../errors/rules.js';
import { bringShortcuts } from '../../layout/bring-shortcuts.js';
import { type Axis, axisRule } from '../../layout/proposal.js';
import { ScrollBox } from '../../scrolling/scroll-box.js';
import { SCROLL_CLIP, ScrollClipBox } from '../../scrolling/scroll-clip-box.js';
import { SCROLL } from '../../scrolling/viewport-box.js';
import { splitArguments } from '../arguments.js';
import { VStack } from '../containers/stacks.js';
import { type Content, View } from '../view.js';

interface ScrollOptions {
  /** Whether a bar shows the position while the user scrolls. True by default. */
  showsIndicators?: boolean;
}

/** Scrolls its content by wheel, drag and keyboard: vertically by default. Several children form a VStack. */
export function ScrollView(...content: Content[]): View;
export function ScrollView(axes: Axis | readonly Axis[], ...content: Content[]): View;
export function ScrollView(options: ScrollOptions, ...content: Content[]): View;
export function ScrollView(axes: Axis | readonly Axis[], options: ScrollOptions, ...content: Content[]): View;
export function ScrollView(...parts: unknown[]): View {
  const [first] = [parts[0]].flat();
  // An empty array is a blank among the content, unless options follow it.
  const hasAxes = (typeof first === 'string' && first) || (Array.isArray(parts[0]) && isPlainObject(parts[1]));
  const axes = [hasAxes ? parts.shift() : 'vertical'].flat();
  check('ScrollView', 'the axis', axes.length === 1 ? axes[0] : axes, either(axisRule, listOf(axisRule)));
  const [{ showsIndicators = true }, content] = splitArguments<ScrollOptions>('ScrollView', parts, {
    showsIndicators: boolean,
  });
  bringShortcuts();
  bringPageInput();
  return new View(
    ScrollBox,
    { horizontal: axes.includes('horizontal'), vertical: axes.includes('vertical'), showsIndicators },
    VStack(...content),
    SCROLL,
  ).wrap(ScrollClipBox, null, SCROLL_CLIP);
}
