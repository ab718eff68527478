import { rgbaFromHex } from '../../paint/rgba.js';
import { SchemeStyle } from '../../styles/style.js';
import { PaintView } from './paint-view.js';

const material = (blur: number, opacity: number): PaintView =>
  new PaintView(
    new SchemeStyle(
      { kind: 'material', blur, fullOpacity: opacity, color: rgbaFromHex(0xf5f5f5, opacity) },
      { kind: 'material', blur, fullOpacity: opacity, color: rgbaFromHex(0x252525, opacity) },
    ),
  );

/** One of the frosted paints. */
export type Material = PaintView;

/** Frosted paints, which blur and tint what lies behind them. The thicker, the less shows through. */
export const Material: Readonly<Record<'ultraThin' | 'thin' | 'regular' | 'thick' | 'ultraThick' | 'bar', PaintView>> =
  {
    ultraThin: /* @__PURE__ */ material(16, 0.44),
    thin: /* @__PURE__ */ material(20, 0.62),
    regular: /* @__PURE__ */ material(24, 0.76),
    thick: /* @__PURE__ */ material(28, 0.88),
    ultraThick: /* @__PURE__ */ material(32, 0.95),
    bar: /* @__PURE__ */ material(24, 0.8),
  };
