export const BLEND_MODES = [
  'normal',
  'multiply',
  'screen',
  'overlay',
  'darken',
  'lighten',
  'colorDodge',
  'colorBurn',
  'softLight',
  'hardLight',
  'difference',
  'exclusion',
  'hue',
  'saturation',
  'color',
  'luminosity',
  'sourceAtop',
  'destinationOver',
  'destinationOut',
  'plusDarker',
  'plusLighter',
] as const;

/** How a view's colours combine with what lies behind it. */
export type BlendMode = (typeof BLEND_MODES)[number];
