import { registerPainter } from 'zrender';
import CanvasPainter from 'zrender/lib/canvas/Painter.js';

/** The package registers its painter in a side effect that bundlers are told to drop. */
export const registerCanvasPainter = (): void => registerPainter('canvas', CanvasPainter as never);
