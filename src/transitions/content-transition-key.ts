import { instanceOf, type Rule } from '../errors/rules.js';
import { affect } from '../render/effect.js';
import { fadeEffect } from '../render/effects/color.js';
import type { Drawable } from '../render/painter.js';
import { type EnvironmentKey, environmentKey } from '../tree/environment.js';
import { Value } from '../tree/same-value.js';

/** How a piece of content looks away from rest: at −1 it is about to arrive, and at 1 it has left. */
export type PieceLook = (piece: Drawable, phase: number, size: number) => Drawable;

export const fadePiece: PieceLook = (piece, phase) => affect(fadeEffect(1 - Math.abs(phase)), piece);

/** How text or an icon changes from one content to the next. */
export class ContentTransitionValue extends Value {
  declare private readonly isContentTransition: true;

  /** @internal */
  constructor(
    /** @internal Null to change at once. */
    readonly look: PieceLook | null,
    /** @internal What counts as a piece: the whole, the whole at any size, or each glyph. */
    readonly pieces: 'whole' | 'scalable' | 'glyphs',
    /** @internal A number that tells the direction by how it changes, or whether to count down. */
    readonly direction: number | boolean = false,
  ) {
    super();
  }
}

export const contentTransitionKey: EnvironmentKey<ContentTransitionValue> = environmentKey(
  new ContentTransitionValue(fadePiece, 'scalable'),
);
export const contentTransitionRule: Rule = instanceOf(
  ContentTransitionValue,
  'a ContentTransition, such as ContentTransition.numericText()',
);
