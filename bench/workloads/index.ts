import { chart } from './chart.js';
import { confetti } from './confetti.js';
import { pan, zoom } from './diagram.js';
import { feed } from './feed.js';
import { frost } from './frost.js';
import { hover } from './hover.js';
import { lists } from './lists.js';
import { masks } from './masks.js';
import { rings } from './rings.js';
import { simulation } from './simulation.js';
import { sorting } from './sorting.js';
import { table } from './table.js';

export const SCENES = {
  hover,
  pan,
  zoom,
  rings,
  masks,
  feed,
  chart,
  confetti,
  simulation,
  frost,
  table,
  sorting,
  lists,
};
export type SceneName = keyof typeof SCENES;
