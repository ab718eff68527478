import { Animation, Circle, type Color, Path, scene, shape, tunable, useState, type View, VStack } from 'kinetree';
import { backdrop, palette, track } from './support/theme.js';
import { tile } from './support/tile.js';

/** Pulls a puck towards its target, step by step. Its place and speed live in the context, so a merge keeps both. */
const magnet = (pull: number, merges: boolean): Animation =>
  Animation<{ time: number; place: number[]; speed: number[] }>({
    animate(target, time, { state }) {
      const rest = target.map(() => 0);
      const { place = rest, speed = rest } = state;
      const step = time - (state.time ?? 0);
      const gap = target.map((part, axis) => part - place[axis]);
      const faster = speed.map((part, axis) => part + (pull * gap[axis] - Math.sqrt(pull) * part) * step);
      state.time = time;
      state.speed = faster;
      state.place = place.map((part, axis) => part + faster[axis] * step);
      return Math.hypot(...gap, ...faster) < 0.05 ? null : state.place;
    },
    shouldMerge: () => merges,
  });

const Pegboard = shape(({ width, height }) => {
  const path = Path();
  for (let y = 22; y < height - 8; y += 19) {
    for (let x = 22; x < width - 8; x += 19) path.addEllipse({ x: x - 1.5, y: y - 1.5, width: 3, height: 3 });
  }
  return path;
});

const script = [
  { at: 0.1, tap: { x: 290, y: 60 } },
  { at: 0.45, tap: { x: 130, y: 130 } },
  { at: 2.2, tap: { x: 310, y: 120 } },
  { at: 2.5, tap: { x: 80, y: 70 } },
];

export default scene({ width: 380, height: 420, duration: 4.5, background: backdrop, script }, () => {
  const pull = tunable('pull', 30, { min: 5, max: 120, step: 1 });
  const target = useState({ x: 56, y: 90 });

  const field = (merges: boolean, color: Color): View =>
    tile(
      `shouldMerge: ${merges} · ${merges ? 'one run keeps its state' : 'two runs are blended'}`,
      Pegboard().fill(track),
      Circle().stroke(color, { lineWidth: 2 }).frame({ width: 50 }).position(target.value),
      // A weaker pull on each smaller disc draws them out into a tail.
      [6, 5, 4, 3, 2, 1, 0].map((lag) =>
        Circle()
          .fill(lag === 0 ? color.gradient : color.opacity(0.3 - lag * 0.03))
          .frame({ width: 40 - lag * 4 })
          .accessibilityIdentifier(`${merges ? 'merged' : 'layered'}-${lag}`)
          .position(target.value)
          .animation(magnet(pull * 0.85 ** lag, merges), { value: target.value }),
      ),
    ).onTapGesture((location) => {
      target.value = location;
    });

  return VStack({ spacing: 12 }, field(true, palette.mint), field(false, palette.coral)).padding(16);
});
