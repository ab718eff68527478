import fc from 'fast-check';
import { expect, test } from 'vitest';
import { angularStops, canvasStops, colorAt } from '../../src/paint/gradient-stops.js';
import { CLEAR, clampColor, rgba, rgbaFromHex } from '../../src/paint/rgba.js';

const [red, blue, black, white] = [0xff0000, 0x0000ff, 0, 0xffffff].map((hex) => rgbaFromHex(hex));
const stop = (location, color) => ({ location, color });
const ramp = (from, to) => [stop(0, from), stop(1, to)];
const channels = ['red', 'green', 'blue'];

test.each([
  [red, blue, 0.25, [198, 73, 110]],
  [red, blue, 0.5, [140, 83, 162]],
  [red, blue, 0.75, [81, 72, 209]],
  [black, white, 0.25, [34, 34, 34]],
  [black, white, 0.5, [99, 99, 99]],
  [{ ...red, opacity: 0 }, blue, 0.5, [0, 0, 255]],
])('blend %# has SwiftUI’s colour', (from, to, location, expected) => {
  const color = colorAt(ramp(from, to), location, 'perceptual');
  for (const [at, name] of channels.entries()) expect(Math.abs(color[name] * 255 - expected[at])).toBeLessThan(2);
});

test('the device space blends premultiplied sRGB', () => {
  expect(colorAt(ramp({ ...red, opacity: 0.25 }, { ...blue, opacity: 0.75 }), 0.5, 'device')).toEqual(
    rgba(0.25, 0, 0.75, 0.5),
  );
});

test('a hard stop has two sides, and the ends extend', () => {
  const hard = [stop(0.5, red), stop(0.5, white), stop(0.5, blue)];
  expect(colorAt(hard, 0.5, 'device', 'before')).toBe(red);
  expect(colorAt(hard, 0.5, 'device')).toBe(blue);
  expect([-1, 2].map((at) => colorAt(hard, at, 'device'))).toEqual([red, blue]);
  expect(colorAt([], 0, 'device')).toBe(CLEAR);
});

test('stops are added only where the canvas would stray', () => {
  expect(canvasStops(ramp(red, blue), 'device')).toEqual(ramp(red, blue));
  expect(canvasStops(ramp(CLEAR, white), 'perceptual')).toEqual(ramp({ ...white, opacity: 0 }, white));
  expect(canvasStops(ramp(white, CLEAR), 'perceptual')).toEqual(ramp(white, { ...white, opacity: 0 }));
  expect(canvasStops([stop(0.3, red)], 'perceptual').map(({ color }) => color)).toEqual([red, red, red]);
  expect(canvasStops([], 'perceptual')).toEqual(ramp(CLEAR, CLEAR));
  expect(canvasStops(ramp(red, blue), 'perceptual').length).toBeLessThan(25);
});

test('a hard stop at an end keeps the colour that extends beyond it', () => {
  const stops = [stop(0, red), stop(0, white), stop(1, white), stop(1, blue)];
  expect(canvasStops(stops, 'perceptual')).toEqual(stops);
});

test('a canvas draws any gradient closely, whether it premultiplies or not', () => {
  const unit = fc.integer({ min: 0, max: 10 }).map((value) => value / 10);
  const location = fc.integer({ min: -2, max: 12 }).map((value) => value / 10);
  const anyStop = fc.record({ location, color: fc.record({ red: unit, green: unit, blue: unit, opacity: unit }) });
  const anySpace = fc.constantFrom('perceptual', 'device');
  const property = fc.property(fc.array(anyStop, { minLength: 1, maxLength: 5 }), anySpace, (given, space) => {
    const stops = given.toSorted((a, b) => a.location - b.location);
    const drawn = canvasStops(stops, space);
    const locations = drawn.map((one) => one.location);
    expect(locations).toEqual(locations.toSorted((a, b) => a - b));
    expect([locations[0], locations.at(-1)]).toEqual([0, 1]);
    let worst = 0;
    for (let at = 0.001; at < 1; at += 0.002) {
      const wanted = clampColor(colorAt(stops, at, space));
      const next = locations.findIndex((one) => one > at);
      const [from, to] = [drawn[next - 1].color, drawn[next].color];
      const t = (at - locations[next - 1]) / (locations[next] - locations[next - 1]);
      const opacity = from.opacity * (1 - t) + to.opacity * t;
      for (const name of channels) {
        const straight = (from[name] * (1 - t) + to[name] * t) * opacity;
        const premultiplied = from[name] * from.opacity * (1 - t) + to[name] * to.opacity * t;
        const target = wanted[name] * wanted.opacity;
        worst = Math.max(worst, Math.abs(straight - target), Math.abs(premultiplied - target));
      }
      worst = Math.max(worst, Math.abs(opacity - wanted.opacity));
    }
    expect(worst * 255).toBeLessThan(1.2);
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});

// Each row gives how far from black to white the gradient is at 30°, 120°, 210° and 300°.
test.each([
  [0, 360, [1 / 12, 4 / 12, 7 / 12, 10 / 12]],
  [90, 450, [10 / 12, 1 / 12, 4 / 12, 7 / 12]],
  [0, 150, [0.2, 0.8, 1, 0]],
  [150, 0, [0.8, 0.2, 0, 1]],
  [0, 600, [390 / 600, 480 / 600, 570 / 600, 300 / 600]],
  [0, -600, [330 / 600, 240 / 600, 510 / 600, 420 / 600]],
  [0, 0, [1, 1, 0, 0]],
])('an angular gradient from %d° to %d° covers one turn', (start, end, expected) => {
  const radians = (degrees) => (degrees * Math.PI) / 180;
  const { startRadians, stops } = angularStops(ramp(black, white), 'device', radians(start), radians(end));
  const shown = [30, 119.999, 210, 300].map((degrees) => {
    const turns = (radians(degrees) - startRadians) / (2 * Math.PI);
    return colorAt(stops, turns - Math.floor(turns), 'device').red;
  });
  expect(shown).toEqual(expected.map((value) => expect.closeTo(value, 4)));
});
