import { outset, type Rect } from '../geometry/rect.js';
import { translation } from '../geometry/transform.js';
import { byte, type Rgba } from '../paint/rgba.js';
import { Effect, type Reach } from '../render/effect.js';
import type { Drawable, Painter } from '../render/painter.js';
import { transformed } from './recording.js';

/** Rewrites straight RGBA bytes in place. */
type Rewrite = (data: Uint8ClampedArray) => void;

/** An effect that reads opacity, which no colour matrix of the painter's can. */
export class PixelEffect extends Effect {
  constructor(private readonly rewrite: Rewrite) {
    super();
  }

  override get reach(): Reach {
    return 'flattens';
  }

  override key(): null {
    return null;
  }

  override draw(painter: Painter, content: Drawable): void {
    const frame: Rect = outset(content.bounds, 1);
    painter.raw(frame, (context, paint) => {
      paint(transformed(translation(-frame.x, -frame.y), content));
      const pixels = context.getImageData(0, 0, context.canvas.width, context.canvas.height);
      this.rewrite(pixels.data);
      context.putImageData(pixels, 0, 0);
    });
  }
}

/** The colour where the opacity lies in the range, and clear elsewhere. */
export function threshold(min: number, max: number, color: Rgba): Rewrite {
  const [red, green, blue] = [color.red, color.green, color.blue].map(byte);
  // A level at either end is in the range only in part, which takes the worst of the steps off the edge.
  const share = (level: number): number =>
    Math.max(0, Math.min(1, (level - 255 * min) / 2 + 0.5, max < 1 ? (255 * max - level) / 2 + 0.5 : 1));
  const alphas = Uint8ClampedArray.from({ length: 256 }, (_, level) => level && 255 * color.opacity * share(level));
  return (data) => {
    for (let at = 0; at < data.length; at += 4) {
      data[at] = red;
      data[at + 1] = green;
      data[at + 2] = blue;
      data[at + 3] = alphas[data[at + 3]];
    }
  };
}

/** Four rows of red, green, blue, opacity and a bias. Clear pixels stay clear. */
export const throughMatrix =
  (m: readonly number[]): Rewrite =>
  (data) => {
    for (let at = 0; at < data.length; at += 4) {
      const alpha = data[at + 3];
      if (alpha === 0) continue;
      const red = data[at];
      const green = data[at + 1];
      const blue = data[at + 2];
      for (let row = 0, i = 0; row < 4; row++, i += 5)
        data[at + row] = m[i] * red + m[i + 1] * green + m[i + 2] * blue + m[i + 3] * alpha + m[i + 4] * 255;
    }
  };

/** Black, as opaque as the pixel was bright. */
export const luminanceToAlpha: Rewrite = (data) => {
  for (let at = 0; at < data.length; at += 4) {
    data[at + 3] *= (0.2126 * data[at] + 0.7152 * data[at + 1] + 0.0722 * data[at + 2]) / 255;
    data[at] = data[at + 1] = data[at + 2] = 0;
  }
};
