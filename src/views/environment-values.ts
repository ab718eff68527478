import {
  type ColorScheme,
  colorSchemeKey,
  displayScaleKey,
  isEnabledKey,
  reduceMotionKey,
} from '../layout/settings.js';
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
} = {
  colorScheme: colorSchemeKey,
  accessibilityReduceMotion: reduceMotionKey,
  displayScale: displayScaleKey,
  isEnabled: isEnabledKey,
  isRedacted: redactionKey,
};
