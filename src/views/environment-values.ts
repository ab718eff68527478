import { type SymbolVariantName, symbolVariantsKey } from '../images/symbol-settings.js';
import { type Words, wordsKey } from '../input/words.js';
import {
  type ColorScheme,
  colorSchemeKey,
  displayScaleKey,
  isEnabledKey,
  type LayoutDirection,
  layoutDirectionKey,
  reduceMotionKey,
} from '../layout/settings.js';
import { dismissKey } from '../navigation/declaration-node.js';
import { redactionKey } from '../styles/redaction.js';
import type { EnvironmentKey } from '../tree/environment.js';

/** The library's own keys, for `useEnvironment`. */
export const EnvironmentValues: {
  /** The stage's appearance. */
  readonly colorScheme: EnvironmentKey<ColorScheme>;
  /** Whether the user has asked for less motion. */
  readonly accessibilityReduceMotion: EnvironmentKey<boolean>;
  /** Device pixels per point. */
  readonly displayScale: EnvironmentKey<number>;
  /** False inside `.disabled(true)`. */
  readonly isEnabled: EnvironmentKey<boolean>;
  /** True inside `.redacted`. */
  readonly isRedacted: EnvironmentKey<boolean>;
  /** Which side is the leading one. Set it to `'rightToLeft'` to mirror the layout. */
  readonly layoutDirection: EnvironmentKey<LayoutDirection>;
  /** The words that the library shows or has read out, such as "Back". */
  readonly words: EnvironmentKey<Words>;
  /** Goes back from the page that the view is on, or closes its sheet. Elsewhere it does nothing. */
  readonly dismiss: EnvironmentKey<() => void>;
  /** The variants that icons are drawn in. Set it to `'none'` to undo a `.symbolVariant`. */
  readonly symbolVariants: EnvironmentKey<SymbolVariantName>;
} = {
  symbolVariants: symbolVariantsKey,
  words: wordsKey,
  dismiss: dismissKey,
  colorScheme: colorSchemeKey,
  accessibilityReduceMotion: reduceMotionKey,
  displayScale: displayScaleKey,
  isEnabled: isEnabledKey,
  isRedacted: redactionKey,
  layoutDirection: layoutDirectionKey,
};
