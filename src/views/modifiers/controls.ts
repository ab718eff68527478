import { check } from '../../errors/check.js';
import { callback, either, oneOf } from '../../errors/rules.js';
import { BUTTON_STYLES, type ButtonStyle, buttonStyleKey } from '../controls/button-style.js';
import type { View } from '../view.js';

/** Sets the look of the buttons inside. */
export function buttonStyle(this: View, style: ButtonStyle): View {
  return this.environment(
    buttonStyleKey,
    check('buttonStyle', 'the style', style, either(oneOf(...BUTTON_STYLES), callback)),
  );
}
