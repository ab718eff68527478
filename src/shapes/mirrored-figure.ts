import { transformOutline } from '../geometry/outline.js';
import { mirroring } from '../geometry/transform.js';
import { isRightToLeft } from '../layout/settings.js';
import type { Node } from '../tree/node.js';
import { CIRCLE, Figure, type FigureType, RECTANGLE } from './figure.js';

const MIRRORED: FigureType = {
  name: 'mirrored',
  outline: ({ base, box }) => transformOutline(base(), mirroring(2 * box.x + box.width)),
};

const isFixed = ({ type, base }: Figure): boolean => type.isFixed ?? (base !== undefined && isFixed(base));

/** The figure as a node shows it: mirrored in a right-to-left layout. Mirroring would only slow the plainest two. */
export const directedFigure = (figure: Figure, node: Node): Figure =>
  isRightToLeft(node) && figure !== RECTANGLE && figure !== CIRCLE && !isFixed(figure)
    ? new Figure(MIRRORED, [], undefined, figure)
    : figure;
