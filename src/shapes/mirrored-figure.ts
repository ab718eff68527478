import { isRightToLeft } from '../layout/settings.js';
import { survey } from '../render/outline-facts.js';
import type { Node } from '../tree/node.js';
import { Figure, type FigureType } from './figure.js';

const MIRRORED: FigureType = {
  name: 'mirrored',
  outline: ({ base, baseValues, box, inset }) =>
    survey.mirrored((base as Figure).outline(box, baseValues, inset), 2 * box.x + box.width),
};

const isFixed = ({ type, base }: Figure): boolean => type.isFixed ?? (base !== undefined && isFixed(base));

/** The figure as a node shows it: mirrored in a right-to-left layout. */
export const directedFigure = (figure: Figure, node: Node): Figure =>
  isRightToLeft(node) && !figure.type.isSymmetric && !isFixed(figure)
    ? new Figure(MIRRORED, [], undefined, figure)
    : figure;
