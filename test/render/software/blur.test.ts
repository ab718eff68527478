import { createCanvas } from '@napi-rs/canvas';
import { expect, test } from 'vitest';
import { blurPixels } from '../../../src/render/software/blur.js';
import { boxesFor, filterFor } from '../../../src/render/software/blur-boxes.js';
import { drawnBySkia, largestDifference, pixelAt, pixelsOf } from './pictures.js';

test.each([0.3, 0.7, 0.8, 1, 1.5, 1.9, 2, 2.5, 4, 7, 12, 40])('a sigma of %d matches Skia, edges included', (sigma) => {
  const source = createCanvas(120, 90);
  const context = source.getContext('2d');
  context.fillStyle = '#f30';
  context.fillRect(0, 0, 60, 50);
  context.fillStyle = '#08f8';
  context.fillRect(40, 30, 50, 60);
  context.fillRect(105, 10, 1, 70);
  const expected = drawnBySkia(120, 90, (target) => {
    target.globalCompositeOperation = 'lighter';
    for (const { box, share } of boxesFor(sigma)) {
      target.filter = filterFor(box);
      target.globalAlpha = share;
      target.drawImage(source, 0, 0);
    }
  });
  const pixels = context.getImageData(0, 0, 120, 90);
  blurPixels(pixels, sigma);
  expect(largestDifference(pixels, expected)).toBeLessThan(4);
});

test('an edge blurred by 4 has SwiftUI’s profile', () => {
  const pixels = pixelsOf(60, 40, (x) => [0, 0, 0, x < 30 ? 0 : 255]);
  blurPixels(pixels, 4);
  for (const [step, grey] of [207, 188, 165, 140, 115, 90, 67, 48].entries()) {
    expect(Math.abs(255 - pixelAt(pixels, 26 + step, 20)[3] - grey)).toBeLessThanOrEqual(2);
  }
});

test('the colour of clear pixels does not bleed', () => {
  const pixels = pixelsOf(20, 20, (x) => (x < 10 ? [255, 0, 0, 0] : [0, 0, 255, 255]));
  blurPixels(pixels, 2);
  // A Gaussian of 2 leaves 0.401 of the edge half a pixel outside it.
  expect(pixelAt(pixels, 9, 10).slice(0, 3)).toEqual([0, 0, 255]);
  expect(Math.abs(pixelAt(pixels, 9, 10)[3] - 0.401 * 255)).toBeLessThan(3);
});
