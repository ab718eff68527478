import type { View } from '../view.js';

/** What a font modifier returns: a `Text` for a `Text`, and a plain view for anything else. */
export type Styled<Self> = Self extends { readonly isText: true } ? Self : View;
