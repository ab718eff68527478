import type { Size } from '../geometry/point.js';
import type { Rect } from '../geometry/rect.js';
import type { Box } from '../layout/box.js';
import type { Proposal } from '../layout/proposal.js';
import type { Paint } from '../paint/paint.js';
import type { Drawable, TextMotion } from '../render/painter.js';
import { type EnvironmentKey, environmentKey } from '../tree/environment.js';
import type { Run } from './run.js';
import type { TextSetter } from './text-layout.js';

/** Takes over the drawing of the texts inside it. */
export interface Renderer {
  attach(text: Box & TextMotion): Rendering;
}

/** A renderer's work for one text. */
export interface Rendering {
  /** Undefined leaves the size to the text. */
  sizeThatFits(proposal: Proposal, setter: TextSetter): Size | undefined;
  /** `frame` has the size of the runs' layout, and lies in the middle of the text's own. */
  draw(runs: readonly Run[], frame: Rect, paints: readonly Paint[], isTruncated: boolean): Drawable;
  release(): void;
}

export const rendererKey: EnvironmentKey<Renderer | null> = environmentKey<Renderer | null>(null);
