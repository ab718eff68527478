import { Router } from '../input/router.js';
import { SemanticsTree } from '../input/semantics.js';
import type { Box } from '../layout/box.js';
import type { Cell, Plan } from './plan.js';

/** The cells of a lazy container in which a gesture is under way, and those that have the focus. */
export function cellsInUse(container: Box, { cells }: Plan): { touched: Cell[]; focused: Cell[] } {
  const cellsOf = (box: Box | null): Cell[] => {
    let child = box;
    while (child && child.parent !== container) child = child.parent;
    return child ? cells.filter((cell) => cell.box === child) : [];
  };
  const { pipeline } = container;
  return {
    touched: pipeline.service(Router).boxesInUse.flatMap(cellsOf),
    focused: cellsOf(pipeline.service(SemanticsTree).focused),
  };
}
