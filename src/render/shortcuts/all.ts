import { GridIndex } from '../../geometry/grid-index.js';
import { traceBand } from '../canvas/band.js';
import { GPU_BLENDS } from '../canvas/gpu-blends.js';
import { filtered, gpuFilter } from '../canvas/gpu-filters.js';
import { Keeper } from '../canvas/keeper.js';
import { drawTiles } from '../canvas/perspective-tiles.js';
import { drawSeries } from '../canvas/stamps.js';
import { isPolyline, traceThinned } from '../canvas/thinning.js';
import { drawUnclipped } from '../canvas/unclipped.js';

/** The code that only saves time in drawing. Each caller has a plain way to go without it. */
export const SHORTCUTS = {
  GridIndex,
  Keeper,
  drawSeries,
  drawUnclipped,
  isPolyline,
  traceThinned,
  traceBand,
  drawTiles,
  filtered,
  gpuFilter,
  GPU_BLENDS,
};
