import { difference } from '../test/support/difference.js';
import { contextOf } from './player.js';

/** How far a picture is from the plain canvas's, in levels of 255, between the average colours of small squares. */
export interface PictureError {
  readonly mean: number;
  readonly largest: number;
}

/** A square's side, in points. Averaging over it hides antialiasing, but not a missing dot. */
const SQUARE = 8;
/** What resampling and the placement of text explain. */
const SAME_PICTURE: PictureError = { mean: 5, largest: 56 };

export const isWrong = ({ mean, largest }: PictureError): boolean =>
  mean > SAME_PICTURE.mean || largest > SAME_PICTURE.largest;

function squaresOf(canvas: HTMLCanvasElement): ImageData {
  const [width, height] = [canvas.width, canvas.height].map((side) => side / (SQUARE * devicePixelRatio));
  const context = contextOf(Object.assign(document.createElement('canvas'), { width, height }));
  context.imageSmoothingQuality = 'medium';
  context.drawImage(canvas, 0, 0, width, height);
  return context.getImageData(0, 0, width, height);
}

export const pictureError = (canvas: HTMLCanvasElement, expected: HTMLCanvasElement): PictureError =>
  difference(squaresOf(canvas), squaresOf(expected));
