import { type AssetSource, assetRule, toAsset } from '../../assets/asset-source.js';
import { check, checkOptions, isPlainObject } from '../../errors/check.js';
import { refuseExtra } from '../../errors/extra.js';
import { describe, fail } from '../../errors/fail.js';
import { either, oneOf, orNull, positive, rule } from '../../errors/rules.js';
import { type AnyCanvas, CanvasSource } from '../../images/canvas-source.js';
import { ImageBox, type ImageProps } from '../../images/image-box.js';
import { bringShortcuts } from '../../layout/bring-shortcuts.js';
import { type EdgeInsets, safeAreaInsetsRule, toSides } from '../../layout/edges.js';
import type { Interpolation } from '../../render/painter.js';
import { antialiasedRule } from '../../shapes/stroke-style.js';
import { View } from '../view.js';

/** A URL (`data:` too), a path, the bytes of a file, or a canvas. */
export type ImageSource = AssetSource | AnyCanvas;

/** An image. Its own modifiers return an image too, and so come before any others. */
export class ImageView extends View {
  /**
   * Makes it take the size it is offered. Follow it with `scaledToFit` or `scaledToFill` to keep its proportions.
   * Borders of `capInsets` keep their width, and what lies between them is stretched or tiled.
   */
  resizable(options: { capInsets?: EdgeInsets; resizingMode?: 'stretch' | 'tile' } = {}, ...extra: []): Image {
    refuseExtra('resizable', extra);
    const rules = { capInsets: safeAreaInsetsRule, resizingMode: oneOf('stretch', 'tile') };
    const { capInsets = {}, resizingMode } = checkOptions('resizable', options, rules);
    const slicing = { caps: toSides('resizable', capInsets), isTiled: resizingMode === 'tile' };
    return this.with({
      isResizable: true,
      slicing: slicing.isTiled || slicing.caps.some(Boolean) ? slicing : undefined,
    });
  }

  /** Its edges are always antialiased. */
  antialiased(isAntialiased: true): Image {
    check('antialiased', 'the switch', isAntialiased, antialiasedRule);
    return this;
  }

  /** With `'template'`, the image's opaque parts are painted in the foreground style. */
  renderingMode(mode: 'original' | 'template' | null, ...extra: []): Image {
    refuseExtra('renderingMode', extra);
    check('renderingMode', 'the mode', mode, orNull(oneOf('original', 'template')));
    return this.with({ isTemplate: mode === 'template' });
  }

  /** Sets how it is sampled when scaled: `'medium'` by default, and `'none'` for hard pixels. */
  interpolation(quality: Interpolation, ...extra: []): Image {
    refuseExtra('interpolation', extra);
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
export function Image(
  source: ImageSource | { decorative: ImageSource; scale?: number },
  options: { scale?: number } = {},
  ...extra: []
): Image {
  refuseExtra('Image', extra);
  if (isPlainObject(source) && 'systemName' in source)
    fail(
      'Image',
      `there are no SF Symbols such as ${describe(source.systemName)}`,
      "Use Icon with a lucide icon: import { Heart } from 'lucide', then Icon(Heart)",
    );
  // An image has no label until it is given one, so every image is decorative.
  if (isPlainObject(source) && 'decorative' in source) {
    const { decorative, ...rest } = source;
    return Image(decorative as ImageSource, { ...rest, ...options });
  }
  check('Image', 'the source', source, either(assetRule, rule('a canvas', isCanvas)));
  const { scale = 1 } = checkOptions('Image', options, { scale: positive });
  bringShortcuts();
  return new ImageView(ImageBox, {
    source: isCanvas(source) ? new CanvasSource(source) : toAsset(source as AssetSource),
    scale,
    isResizable: false,
    isTemplate: false,
    interpolation: 'medium',
  });
}
