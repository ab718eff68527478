import { check, checkOptions } from '../../errors/check.js';
import { refuseExtra } from '../../errors/extra.js';
import { fail } from '../../errors/fail.js';
import { boolean, finite, oneOf } from '../../errors/rules.js';
import { about, compose, scaling, translation } from '../../geometry/transform.js';
import { pointIn } from '../../geometry/unit-point.js';
import { type Layering, withoutLayering } from '../../images/symbol-settings.js';
import { affect } from '../../render/effect.js';
import { blurEffect } from '../../render/effects/gaussian.js';
import { TransformEffect } from '../../render/effects/transform.js';
import {
  ContentTransitionValue,
  contentTransitionKey,
  fadePiece,
  type PieceLook,
} from '../../transitions/content-transition-key.js';

/** Shrinks, blurs and fades a piece, and moves it up by a share of its size. */
const receding =
  (rise: number, shrink: number): PieceLook =>
  (piece, phase, size) => {
    const away = Math.min(1, Math.abs(phase));
    const scaled = about(scaling(1 - shrink * away, 1 - shrink * away), pointIn(piece.bounds, 'center'));
    const moved = affect(new TransformEffect(compose(translation(0, -phase * rise * size), scaled)), piece);
    return fadePiece(affect(blurEffect(0.08 * size * away), moved), phase, size);
  };

const ROLL = /* @__PURE__ */ receding(0.5, 0.4);
const REPLACE = /* @__PURE__ */ receding(0, 0.6);

/** How text or an icon changes from one content to the next. */
export interface ContentTransition extends ContentTransitionValue {}

/** The content transitions, for `.contentTransition`. */
export const ContentTransition = {
  /** Changes at once. */
  identity: /* @__PURE__ */ new ContentTransitionValue(null, 'whole') as ContentTransition,
  /** Cross-fades. */
  opacity: /* @__PURE__ */ new ContentTransitionValue(fadePiece, 'whole') as ContentTransition,
  /** Scales the same text to a new size, and otherwise cross-fades. This is the default. */
  get interpolate(): ContentTransition {
    return contentTransitionKey.defaultValue;
  },

  /** Rolls only the characters that changed: upwards, unless it counts down or `value` has fallen. */
  numericText(options: { countsDown?: boolean; value?: number } = {}, ...extra: []): ContentTransition {
    const call = 'ContentTransition.numericText';
    refuseExtra(call, extra);
    const { countsDown, value } = checkOptions(call, options, { countsDown: boolean, value: finite });
    if (countsDown !== undefined && value !== undefined)
      fail(call, 'both countsDown and value are given', 'Pass one of them');
    return new ContentTransitionValue(ROLL, 'glyphs', value ?? countsDown);
  },

  /** Shrinks the old icon away as the new one grows. */
  symbolEffect(effect: `replace${'' | '.downUp'}${Layering}` = 'replace', ...extra: []): ContentTransition {
    refuseExtra('ContentTransition.symbolEffect', extra);
    check(
      'ContentTransition.symbolEffect',
      'the effect',
      withoutLayering<string>(effect),
      oneOf('replace', 'replace.downUp'),
    );
    return new ContentTransitionValue(REPLACE, 'whole');
  },
};
