import {
  Angle,
  Animation,
  Color,
  ForEach,
  Icon,
  Path,
  type Point,
  RadialGradient,
  type Rect,
  scene,
  shape,
  Transition,
  tunable,
  useState,
  VStack,
  view,
  withAnimation,
  ZStack,
} from 'kinetree';
import { Plus } from 'lucide';
import { backdrop, caption, palette } from './support/theme.js';

const HOLE = 66;
const REACH = 170;

const polar = ({ x, y, width, height }: Rect, turns: number, radius: number): Point => ({
  x: x + width / 2 + radius * Math.sin(turns * 2 * Math.PI),
  y: y + height / 2 - radius * Math.cos(turns * 2 * Math.PI),
});

/** `start` and `end` are in turns from 12 o'clock, `hue` is in turns from red, and `depth` runs from 0 to 1. */
type WedgeProps = { start: number; end: number; depth: number; hue: number };

const Sector = shape((rect, { start, end, depth }: Omit<WedgeProps, 'hue'>) => {
  const center = polar(rect, 0, 0);
  const [from, to] = [start, end].map((turns) => Angle.degrees(turns * 360 - 90));
  return Path()
    .addArc({ center, radius: HOLE, startAngle: from, endAngle: to, clockwise: false })
    .addArc({ center, radius: HOLE + (REACH - HOLE) * depth, startAngle: to, endAngle: from, clockwise: true })
    .closeSubpath();
});

const Wedge = view({ animatable: ['start', 'end', 'depth', 'hue'] }, ({ hue, ...outline }: WedgeProps) => {
  const colors = [0.45, 0.72].map((saturation) => Color({ hue: hue % 1, saturation, brightness: 0.96 }));
  return Sector(outline)
    .fill(RadialGradient({ colors, startRadius: HOLE, endRadius: REACH }))
    .overlay(Sector(outline).stroke(backdrop, { lineWidth: 3, lineJoin: 'round' }));
});

/** With a fractional number of sides, the last one is still growing. */
const Polygon = shape({ animatable: ['sides'] }, (rect: Rect, { sides }: { sides: number }) =>
  Path()
    .addLines(Array.from({ length: Math.ceil(sides) }, (_, corner) => polar(rect, corner / sides, rect.width / 2)))
    .closeSubpath(),
);

const script = [
  ...[0.1, 0.9, 1.7].map((at) => ({ at, tap: 'polygon' })),
  { at: 2.8, tap: { x: 280, y: 190 } },
  { at: 3.7, tap: { x: 100, y: 200 } },
];

export default scene({ width: 380, height: 420, duration: 5, background: backdrop, script }, () => {
  const spring = tunable('spring', Animation.spring({ duration: 0.7, bounce: 0.2 }));
  const ids = useState([0, 1, 2, 3, 4]);
  const show = (next: number[]): void =>
    withAnimation(spring, () => {
      if (next.length >= 3) ids.value = next;
    });
  const count = ids.value.length;

  return VStack(
    { spacing: 14 },
    ZStack(
      ForEach(ids.value, (id, index) =>
        Wedge({
          start: index / count,
          end: (index + 1) / count,
          depth: 0.55 + 0.45 * ((id * 0.62 + count * 0.27) % 1),
          hue: 0.52 + (0.56 * index) / count,
        })
          .onTapGesture(() => show(ids.value.filter((other) => other !== id)))
          .transition(Transition.scale().combined(Transition.opacity)),
      ),
    )
      .frame({ width: 2 * REACH + 10, height: 2 * REACH + 10 })
      .drawingGroup()
      .overlay(
        Polygon({ sides: count })
          .fill(palette.indigo.gradient)
          .overlay(Icon(Plus).font('title2').foregroundStyle(Color.white))
          .frame({ width: 96, height: 96 })
          .onTapGesture(() => show([...ids.value, Math.max(...ids.value) + 1]))
          .accessibilityIdentifier('polygon'),
      ),
    caption('Tap the middle to add a wedge, or a wedge to remove it'),
  );
});
