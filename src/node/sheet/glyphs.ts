type Stroke = readonly (readonly [x: number, y: number])[];

/** A figure drawn with one round pen, in a box 10 units tall. */
interface Glyph {
  readonly advance: number;
  readonly strokes: readonly Stroke[];
}

const ARC_STEPS = 16;
const PEN_RADIUS = 0.62;

/** Part of an ellipse. Degrees run clockwise from three o'clock. */
function arc(x: number, y: number, radiusX: number, radiusY: number, from = 0, to = 360): Stroke {
  return Array.from({ length: ARC_STEPS + 1 }, (_, step) => {
    const angle = ((from + ((to - from) * step) / ARC_STEPS) * Math.PI) / 180;
    return [x + radiusX * Math.cos(angle), y + radiusY * Math.sin(angle)];
  });
}

function line(...coordinates: number[]): Stroke {
  return Array.from({ length: coordinates.length / 2 }, (_, at) => [coordinates[2 * at], coordinates[2 * at + 1]]);
}

function glyphOf(character: string): Glyph {
  if (character === '.') return { advance: 3.5, strokes: [arc(0.75, 9.2, 0.3, 0.3)] };
  if (character === 's')
    return { advance: 6, strokes: [[...arc(2.6, 4.9, 2, 1.55, -25, -255), ...arc(2.6, 7.95, 2.15, 1.55, -80, 160)]] };
  const digits: Stroke[][] = [
    [[...arc(3, 3.7, 2.6, 3.2, 180, 360), ...arc(3, 6.3, 2.6, 3.2, 0, 180), [0.4, 3.7]]],
    [line(1.2, 2.2, 3.5, 0.5, 3.5, 9.5)],
    [[...arc(3, 2.9, 2.4, 2.4, 190, 395), ...line(0.6, 9.5, 5.5, 9.5)]],
    [arc(2.9, 2.65, 2.3, 2.15, 200, 455), arc(2.9, 7.15, 2.6, 2.35, -95, 160)],
    [line(4.5, 9.5, 4.5, 0.5, 0.2, 7.3, 5.9, 7.3)],
    [[...line(5.1, 0.5, 1.2, 0.5), ...arc(2.9, 6.6, 2.6, 2.9, -140, 150)]],
    [arc(3, 6.7, 2.6, 2.8), arc(3.3, 5.2, 2.9, 4.7, 165, 310)],
    [line(0.5, 0.5, 5.5, 0.5, 1.8, 9.5)],
    [arc(3, 2.6, 2.25, 2.1), arc(3, 7.1, 2.6, 2.4)],
    [arc(3, 3.3, 2.6, 2.8), arc(2.7, 4.8, 2.9, 4.7, -15, 130)],
  ];
  return character === ' ' ? { advance: 2.5, strokes: [] } : { advance: 8, strokes: digits[Number(character)] };
}

function distanceToStroke(x: number, y: number, stroke: Stroke): number {
  let nearest = Infinity;
  for (let at = 1; at < stroke.length; at++) {
    const [[x0, y0], [x1, y1]] = [stroke[at - 1], stroke[at]];
    const [dx, dy] = [x1 - x0, y1 - y0];
    const along = Math.min(1, Math.max(0, ((x - x0) * dx + (y - y0) * dy) / (dx * dx + dy * dy || 1)));
    nearest = Math.min(nearest, Math.hypot(x - x0 - along * dx, y - y0 - along * dy));
  }
  return nearest;
}

/** The width in units of a label made of digits, points, spaces and the letter s. */
export function labelWidth(label: string): number {
  return [...label].reduce((sum, character) => sum + glyphOf(character).advance, 0);
}

/**
 * Reports how much of each pixel a label covers, at `scale` pixels a unit. Sheets are kept as goldens, so their labels
 * use no font: they must not change with the backend, the machine or the way text is set.
 */
export function traceLabel(label: string, scale: number, plot: (x: number, y: number, cover: number) => void): void {
  let pen = 0;
  for (const character of label) {
    const { advance, strokes } = glyphOf(character);
    for (let y = -1; y <= 10 * scale; y++) {
      for (let x = Math.floor(pen * scale) - 1; x < (pen + advance) * scale; x++) {
        const distances = strokes.map((stroke) => distanceToStroke((x + 0.5) / scale - pen, (y + 0.5) / scale, stroke));
        const cover = Math.min(1, (PEN_RADIUS - Math.min(...distances)) * scale + 0.5);
        if (cover > 0) plot(x, y, cover);
      }
    }
    pen += advance;
  }
}
