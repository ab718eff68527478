import { Angle, Color, HStack, Path, shape, type View, VStack } from 'kinetree';

const CELL = 54;

/** A quarter disc about the top-leading corner. */
const Quarter = shape(({ x, y, width }) =>
  Path()
    .move({ x, y })
    .addRelativeArc({ center: { x, y }, radius: width, startAngle: Angle.degrees(0), delta: Angle.degrees(90) })
    .closeSubpath(),
);

const tone = (light: string, dark: string): Color => Color({ light: Color(light), dark: Color(dark) });
const GROUND = tone('#6d63f2', '#1d1852');
const TONES = [
  tone('#3fa9ff', '#1559b8'),
  tone('#ff6fb0', '#a82670'),
  tone('#9d8cff', '#4b3bc4'),
  tone('#ffb070', '#c25a3c'),
  tone('#4a3fd0', '#2f2590'),
];

/** A busy wall of quarter discs, each turned its own way. */
export function mosaic({ columns, rows }: { columns: number; rows: number }): View {
  const cell = (column: number, row: number): View =>
    Quarter()
      .fill(TONES[(column + row * 2) % TONES.length])
      .rotationEffect(Angle.degrees(90 * (column * 3 + row * row + column * row)))
      .frame({ width: CELL, height: CELL });
  const line = (row: number): View =>
    HStack(
      { spacing: 0 },
      Array.from({ length: columns }, (_, column) => cell(column, row)),
    );
  return VStack(
    { spacing: 0 },
    Array.from({ length: rows }, (_, row) => line(row)),
  ).background(GROUND);
}
