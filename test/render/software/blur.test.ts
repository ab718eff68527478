import { createCanvas } from '@napi-rs/canvas';
import { expect, test } from 'vitest';
import { blurPixels } from '../../../src/render/software/blur.js';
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
    target.filter = `blur(${sigma}px)`;
    target.drawImage(source, 0, 0);
  });
  const pixels = context.getImageData(0, 0, 120, 90);
  blurPixels(pixels, sigma);
  expect(largestDifference(pixels, expected)).toBeLessThan(3);
});

test('an edge blurred by 4 has SwiftUI’s profile', () => {
  const pixels = pixelsOf(60, 40, (x) => [0, 0, 0, x < 30 ? 0 : 255]);
  blurPixels(pixels, 4);
  // Skia's boxes for a sigma of 4 spread like one of 4.14, which accounts for the tolerance.
  for (const [step, grey] of [207, 188, 165, 140, 115, 90, 67, 48].entries()) {
    expect(Math.abs(255 - pixelAt(pixels, 26 + step, 20)[3] - grey)).toBeLessThanOrEqual(5);
  }
});

test('the colour of clear pixels does not bleed', () => {
  const pixels = pixelsOf(20, 20, (x) => (x < 10 ? [255, 0, 0, 0] : [0, 0, 255, 255]));
  blurPixels(pixels, 2);
  expect(pixelAt(pixels, 9, 10)).toEqual([0, 0, 255, 105]);
});
