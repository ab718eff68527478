import { isWithin } from '../input/page-focus.js';
import { Router } from '../input/router.js';
import { SemanticsTree } from '../input/semantics.js';
import type { Box } from '../layout/box.js';
import { rootOf } from '../navigation/layer-box.js';
import type { Cell, Plan } from './plan.js';

/** The cells of a lazy container in which a gesture is under way, and those that have the focus or show a sheet. */
export function cellsInUse(container: Box, { cells }: Plan): { touched: Cell[]; active: Cell[] } {
  const cellsOf = (box: Box | null): Cell[] => {
    let child = box;
    while (child && child.parent !== container) child = child.parent;
    return child ? cells.filter((cell) => cell.box === child) : [];
  };
  const { pipeline } = container;
  const sheets = rootOf(container).layers.filter(({ paintOrder }) => paintOrder.length > 0);
  const entries = [...pipeline.service(Router).arenas.values()].flatMap((arena) => arena.entries);
  return {
    touched: entries.flatMap(({ box }) => cellsOf(box)),
    active: [
      ...cellsOf(pipeline.service(SemanticsTree).focused),
      ...sheets.flatMap((sheet) => cells.filter(({ row }) => isWithin(sheet, row))),
    ],
  };
}
