// Small scenes whose state can be read back from their pixels.
import type { Pixels } from 'kinetree';

const IMPORTS = `import { Animation, Color, CubicKeyframe, DragGesture, KeyframeAnimator, LinearKeyframe, Rectangle, Spring, Text, TextField, VStack, scene, tunable, useState, view, withAnimation } from 'kinetree';`;

/** A 400 × 100 scene on white. `body` may use `Marker({ x })`, a red square of 10 whose left edge is at 50 + x. */
export const probe = (body: string, options = '') => `${IMPORTS}
const Marker = view(({ x }: { x: number }) => Rectangle().fill(Color('#f00')).frame({ width: 10, height: 10 }).offset({ x: x - 145 }));
export default scene({ width: 400, height: 100, duration: 2, background: Color.white, ${options} }, () => {
  ${body}
});
`;

/** Moves 200 under the tunable `move`. */
export const mover = (animation: string) =>
  probe(`const x = useState(0);
  const move = tunable('move', ${animation});
  const reach = tunable('reach', 200, { min: 0, max: 300, step: 1 });
  return Marker({ x: x.value }).onAppear(() => withAnimation(move, () => { x.value = reach; }));`);

/** The marker's `x`, from the centre of its ink on the middle row. */
export function markerAt({ width, height, data }: Pixels): number {
  let [ink, moment] = [0, 0];
  for (let x = 0; x < width; x++) {
    const at = ((height / 2) * width + x) * 4;
    const redness = data[at] - data[at + 1];
    ink += redness;
    moment += redness * (x + 0.5);
  }
  return ((moment / ink) * 400) / width - 55;
}

/** A cubic Bézier's y at an x, by bisection, without the library. */
export function bezierAt([x1, y1, x2, y2]: number[], x: number): number {
  const along = (a, b, t) => 3 * (1 - t) ** 2 * t * a + 3 * (1 - t) * t * t * b + t ** 3;
  let [low, high] = [0, 1];
  while (high - low > 1e-9) {
    const middle = (low + high) / 2;
    if (along(x1, x2, middle) < x) low = middle;
    else high = middle;
  }
  return along(y1, y2, low);
}

/** An under-damped spring from 0 to 1, from the textbook. */
export function springAt(mass: number, stiffness: number, damping: number, time: number): number {
  const decay = damping / (2 * mass);
  const frequency = Math.sqrt(stiffness / mass - decay ** 2);
  return 1 - Math.exp(-decay * time) * (Math.cos(frequency * time) + (decay / frequency) * Math.sin(frequency * time));
}
