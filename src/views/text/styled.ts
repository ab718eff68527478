import type { PaintSource } from '../../styles/style.js';
import type { View } from '../view.js';

/** What a font modifier returns: a `Text` for a `Text`, and a plain view for anything else. */
export type Styled<Self> = Self extends { readonly isText: true } ? Self : View;

/** How an underline or a strikethrough looks. */
export interface TextLineOptions {
  pattern?: 'solid' | 'dot' | 'dash' | 'dashDot' | 'dashDotDot';
  /** By default, and for null, the paint of the text. */
  color?: PaintSource | null;
}
