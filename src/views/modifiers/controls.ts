import { check } from '../../errors/check.js';
import { callback, either, oneOf, rule } from '../../errors/rules.js';
import {
  BUTTON_BORDER_SHAPES,
  BUTTON_STYLES,
  type ButtonBorderShape,
  type ButtonStyle,
  buttonBorderShapeKey,
  buttonStyleKey,
  hidesLabelsKey,
  LABEL_STYLES,
  type LabelStyle,
  labelStyleKey,
  PROGRESS_VIEW_STYLES,
  type ProgressViewStyle,
  progressViewStyleKey,
  TOGGLE_STYLES,
  type ToggleStyle,
  toggleStyleKey,
} from '../styles/control-styles.js';
import type { View } from '../view.js';

const checkStyle = <Style>(call: string, style: Style, names: readonly string[]): Style =>
  check(call, 'the style', style, either(oneOf(...names), callback));

/** Sets the look of the buttons inside. */
export function buttonStyle(this: View, style: ButtonStyle): View {
  return this.environment(buttonStyleKey, checkStyle('buttonStyle', style, BUTTON_STYLES));
}

const borderShapeRule = either(
  oneOf(...BUTTON_BORDER_SHAPES),
  rule('{ roundedRectangle: { radius } }', (shape) => Number.isFinite(Object(shape).roundedRectangle?.radius)),
);

/** Sets the outline of the bordered buttons inside, and of toggles that look like buttons. */
export function buttonBorderShape(this: View, shape: ButtonBorderShape): View {
  return this.environment(buttonBorderShapeKey, check('buttonBorderShape', 'the shape', shape, borderShapeRule));
}

/** Sets the look of the toggles inside. */
export function toggleStyle(this: View, style: ToggleStyle): View {
  return this.environment(toggleStyleKey, checkStyle('toggleStyle', style, TOGGLE_STYLES));
}

/** Sets how the `Label`s inside show their title and icon. */
export function labelStyle(this: View, style: LabelStyle): View {
  return this.environment(labelStyleKey, checkStyle('labelStyle', style, LABEL_STYLES));
}

/** Sets the look of the progress views inside. As on iOS, `'circular'` is the spinner, whatever the value. */
export function progressViewStyle(this: View, style: ProgressViewStyle): View {
  return this.environment(progressViewStyleKey, checkStyle('progressViewStyle', style, PROGRESS_VIEW_STYLES));
}

/** The switches and progress views inside show no label. Screen readers still read it. */
export function labelsHidden(this: View): View {
  return this.environment(hidesLabelsKey, true);
}
