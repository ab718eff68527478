import type { View } from './view.js';

/** A view, a list of them, or a blank such as `cond && view` leaves. A blank keeps its place in a list. */
export type Content = View | null | undefined | boolean | 0 | '' | readonly Content[];
