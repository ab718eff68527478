import { type AssetSource, assetRule, toAsset } from '../../assets/asset-source.js';
import { check, checkOptions } from '../../errors/check.js';
import { fail } from '../../errors/fail.js';
import { either, oneOf, orNull, positive, rule } from '../../errors/rules.js';
import { type AnyCanvas, CanvasSource } from '../../images/canvas-source.js';
import { ImageBox, type ImageProps } from '../../images/image-box.js';
import type { Interpolation } from '../../render/painter.js';
import { View } from '../view.js';

/** A URL (`data:` too), a path, the bytes of a file, or a canvas. */
export type ImageSource = AssetSource | AnyCanvas;

/** An image. Its own modifiers return an image too, and so come before any others. */
export class ImageView extends View {
  /** Makes it take the size it is offered. Follow it with `scaledToFit` or `scaledToFill` to keep its proportions. */
  resizable(...none: []): Image {
    if (none.length > 0) fail('resizable', 'it takes no options', 'Leave them out: an image can only be stretched');
    return this.with({ isResizable: true });
  }

  /** With `'template'`, the image's opaque parts are painted in the foreground style. */
  renderingMode(mode: 'original' | 'template' | null): Image {
    check('renderingMode', 'the mode', mode, orNull(oneOf('original', 'template')));
    return this.with({ isTemplate: mode === 'template' });
  }

  /** Sets how it is sampled when scaled: `'medium'` by default, and `'none'` for hard pixels. */
  interpolation(quality: Interpolation): Image {
    return this.with({
      interpolation: check('interpolation', 'the quality', quality, oneOf('none', 'low', 'medium', 'high')),
    });
  }

  private with(changes: Partial<ImageProps>): Image {
    return new ImageView(ImageBox, { ...(this.props as ImageProps), ...changes });
  }
}

/** A picture from a file or a canvas. */
export interface Image extends ImageView {}

const isCanvas = (value: unknown): value is AnyCanvas => typeof (value as AnyCanvas | null)?.getContext === 'function';

/** Shows a PNG, JPEG, WebP, GIF or SVG file, or a canvas. Its size in points is its size in pixels over `scale`. */
export function Image(source: ImageSource, options: { scale?: number } = {}): Image {
  check('Image', 'the source', source, either(assetRule, rule('a canvas', isCanvas)));
  const { scale = 1 } = checkOptions('Image', options, { scale: positive });
  return new ImageView(ImageBox, {
    source: isCanvas(source) ? new CanvasSource(source) : toAsset(source),
    scale,
    isResizable: false,
    isTemplate: false,
    interpolation: 'medium',
  });
}
