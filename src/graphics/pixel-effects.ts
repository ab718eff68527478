import { outset, type Rect } from '../geometry/rect.js';
import { translation } from '../geometry/transform.js';
import { byte, CLEAR, cssColor, type Rgba } from '../paint/rgba.js';
import type { Context } from '../render/canvas/backend.js';
import { readCorner } from '../render/canvas/foreign.js';
import { paintRaw } from '../render/canvas/raw.js';
import { Effect, type Reach } from '../render/effect.js';
import type { Drawable, Painter, PixelMapping } from '../render/painter.js';
import { transformed } from './recording.js';

type Loop = (data: Uint8ClampedArray) => void;
/** A mapping, as a loop that rewrites straight RGBA bytes in place. */
type Rewrite = Loop & PixelMapping;

const rewriting = /* @__NO_SIDE_EFFECTS__ */ (matrix: readonly number[], coverage: number[], loop: Loop): Rewrite =>
  Object.assign(loop, { matrix, coverage });

/** An effect that reads opacity, which no colour matrix of the painter's can. */
export class PixelEffect extends Effect {
  /** `onGpu` does the same by drawing. */
  constructor(
    private readonly rewrite: Rewrite,
    private readonly onGpu?: (context: Context) => void,
  ) {
    super();
  }

  override get reach(): Reach {
    return 'flattens';
  }

  override key(): null {
    return null;
  }

  override draw(painter: Painter, content: Drawable): void {
    if (painter.remap) {
      painter.remap(this.rewrite, content);
      return;
    }
    const frame: Rect = outset(content.bounds, 1);
    paintRaw(painter, frame, (context, paint) => {
      const onGpu = painter.isOnGpu && 'reset' in context && this.onGpu;
      // This drops the clip, whose soft edge would show.
      if (onGpu) context.reset();
      paint(transformed(translation(-frame.x, -frame.y), content));
      if (onGpu) {
        onGpu(context);
        return;
      }
      const pixels = readCorner(context, context.canvas.width, context.canvas.height);
      this.rewrite(pixels.data);
      context.putImageData(pixels, 0, 0);
    });
  }
}

/** The colour where the opacity lies in the range, and clear elsewhere. */
export const thresholdEffect = (min: number, max: number, color: Rgba): Effect =>
  new PixelEffect(threshold(min, max, color), max < 1 ? undefined : (context) => drawThreshold(context, min, color));

function threshold(min: number, max: number, color: Rgba): Rewrite {
  const [red, green, blue] = [color.red, color.green, color.blue].map(byte);
  // A level at either end is in the range only in part, which takes the worst of the steps off the edge.
  const share = (level: number): number =>
    Math.max(0, Math.min(1, (level - 255 * min) / 2 + 0.5, max < 1 ? (255 * max - level) / 2 + 0.5 : 1));
  const alphas = Uint8ClampedArray.from({ length: 256 }, (_, level) => level && 255 * color.opacity * share(level));
  const flat = [color.red, color.green, color.blue, 1].flatMap((level) => [0, 0, 0, 0, level]);
  const coverage = Array.from(alphas, (alpha) => alpha / 255);
  return rewriting(flat, coverage, (data) => {
    for (let at = 0; at < data.length; at += 4) {
      data[at] = red;
      data[at + 1] = green;
      data[at + 2] = blue;
      data[at + 3] = alphas[data[at + 3]];
    }
  });
}

/** A canvas cannot subtract, so this adds to the opacity's inverse. Then it doubles what is left until it is opaque. */
function drawThreshold(context: Context, min: number, color: Rgba): void {
  const { canvas } = context;
  const flood = (operation: GlobalCompositeOperation, opacity: number, ink = CLEAR): void => {
    context.globalCompositeOperation = operation;
    context.fillStyle = cssColor({ ...ink, opacity });
    context.fillRect(0, 0, canvas.width, canvas.height);
  };
  flood('xor', 1);
  flood('lighter', min - 1 / 255);
  flood('xor', 1);
  context.globalCompositeOperation = 'lighter';
  for (let round = 0; round < 7; round++) context.drawImage(canvas, 0, 0);
  flood('source-in', color.opacity, color);
}

/** Four rows of red, green, blue, opacity and a bias. Clear pixels stay clear. */
export const throughMatrix = (m: readonly number[]): Rewrite =>
  rewriting(m, [0, ...Array<number>(255).fill(1)], (data) => {
    for (let at = 0; at < data.length; at += 4) {
      const alpha = data[at + 3];
      if (alpha === 0) continue;
      const red = data[at];
      const green = data[at + 1];
      const blue = data[at + 2];
      for (let row = 0, i = 0; row < 4; row++, i += 5)
        data[at + row] = m[i] * red + m[i + 1] * green + m[i + 2] * blue + m[i + 3] * alpha + m[i + 4] * 255;
    }
  });

const LUMA_AS_OPACITY = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.2126, 0.7152, 0.0722, 0, 0];

/** Black, as opaque as the pixel was bright. */
export const luminanceToAlpha: Rewrite = rewriting(LUMA_AS_OPACITY, [0, 1], (data) => {
  for (let at = 0; at < data.length; at += 4) {
    data[at + 3] *= (0.2126 * data[at] + 0.7152 * data[at + 1] + 0.0722 * data[at + 2]) / 255;
    data[at] = data[at + 1] = data[at + 2] = 0;
  }
});
