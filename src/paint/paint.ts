import type { GradientColorSpace, Stop } from './gradient-stops.js';
import { cssColor, type Rgba, rgbaFromHex } from './rgba.js';

export interface SolidPaint {
  readonly kind: 'color';
  readonly color: Rgba;
  readonly css: string;
}

export interface GradientPaint {
  readonly kind: 'linear' | 'radial' | 'elliptical' | 'angular';
  /** The code that it brings: a `GradientDrawer` and, if it can change, a `GradientAnimator`. */
  readonly type: object;
  /** Sorted by location. */
  readonly stops: readonly Stop[];
  readonly space: GradientColorSpace;
  /**
   * A unit point, then: linear, the end's unit point; radial, two radii; elliptical, two radii as fractions of the
   * frame; angular, two angles in radians.
   */
  readonly geometry: readonly number[];
}

/** A tint over a blurred copy of what lies behind. Text and strokes take the tint alone. */
export interface MaterialPaint {
  readonly kind: 'material';
  readonly color: Rgba;
  readonly blur: number;
  /** The tint's opacity before any fading. The blurred copy fades in step with the tint. */
  readonly fullOpacity: number;
}

/** A paint that brings the code to draw and animate it, so that only pages that use it carry that. */
export interface CustomPaint<Data = unknown> {
  readonly kind: 'custom';
  /** A `PaintDrawer` and a `PaintAnimator`. */
  readonly type: object;
  readonly data: Data;
  /** Its opacity fades the whole. The rest stands in where only a colour can be shown. */
  readonly color: Rgba;
  /** How far beyond what it paints its ink goes. */
  readonly reach: number;
}

/** A style with its environment applied: plain numbers, ready to draw. */
export type Paint = SolidPaint | GradientPaint | MaterialPaint | CustomPaint;

export const solid = (color: Rgba): SolidPaint => ({ kind: 'color', color, css: cssColor(color) });

/** For drawings of which only the coverage counts. */
export const STENCIL_INK: SolidPaint = solid(rgbaFromHex(0));

export const isGradient = (paint: Paint): paint is GradientPaint => 'stops' in paint;

export function fadePaint(paint: Paint, factor: number): Paint {
  const fade = (color: Rgba): Rgba => ({ ...color, opacity: color.opacity * factor });
  if (isGradient(paint)) return { ...paint, stops: paint.stops.map((stop) => ({ ...stop, color: fade(stop.color) })) };
  return paint.kind === 'color' ? solid(fade(paint.color)) : { ...paint, color: fade(paint.color) };
}

export const isInvisible = (paint: Paint): boolean => !isGradient(paint) && paint.color.opacity <= 0;

/** Equal for paints that look the same. */
export const paintKey = (paint: Paint): string => (paint.kind === 'color' ? paint.css : JSON.stringify(paint));

export const customPaint = <Data>(type: object, data: Data, opacity: number, reach: number): CustomPaint<Data> => ({
  kind: 'custom',
  type,
  data,
  color: rgbaFromHex(0x8e8e93, opacity),
  reach,
});

export const mostReach = (most: number, paint: Paint): number =>
  paint.kind === 'custom' ? Math.max(most, paint.reach) : most;

/** Whether it, or a paint within it, shows what lies behind. */
export const readsBehind = (paint: Paint): boolean =>
  paint.kind === 'material' || (paint.kind === 'custom' && (paint.data as { base?: Paint }).base?.kind === 'material');
