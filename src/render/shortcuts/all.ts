import { GridIndex } from '../../geometry/grid-index.js';
import { copySurface } from '../canvas/copy.js';
import { GPU_BLENDS } from '../canvas/gpu-blends.js';
import { filtered, gpuFilter } from '../canvas/gpu-filters.js';
import { Keeper } from '../canvas/keeper.js';
import { drawTiles } from '../canvas/perspective-tiles.js';
import { drawQuickly, traceQuickly } from '../canvas/quick-shapes.js';
import { drawAsSprite } from '../canvas/shadow-sprites.js';
import { SpriteCache } from '../canvas/sprite-cache.js';
import { drawSeries } from '../canvas/stamps.js';
import { drawUnclipped } from '../canvas/unclipped.js';
import { NumberWidths } from '../number-widths.js';
import { Still } from '../still.js';

/** The code that only saves time in drawing. Each caller has a plain way to go without it. */
export const SHORTCUTS = {
  GridIndex,
  Keeper,
  Still,
  drawSeries,
  drawUnclipped,
  drawQuickly,
  traceQuickly,
  copySurface,
  drawAsSprite,
  SpriteCache,
  NumberWidths,
  drawTiles,
  filtered,
  gpuFilter,
  GPU_BLENDS,
};
