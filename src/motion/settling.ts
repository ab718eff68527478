import { flow } from './oscillator.js';
import { dot, type Vector } from './vector.js';

/** All that settling depends on: the dot products of the starting offset x and velocity v. */
interface Launch {
  readonly xx: number;
  readonly xv: number;
  readonly vv: number;
}

export const launchOf = (x: Vector, v: Vector): Launch => ({ xx: dot(x, x), xv: dot(x, v), vv: dot(v, v) });

/** The length of p·x + q·v. */
const lengthOf = ({ xx, xv, vv }: Launch, p: number, q: number): number =>
  Math.sqrt(Math.max(0, p * p * xx + 2 * p * q * xv + q * q * vv));

/** One step, or 0.01% of those taken, so that a spring that creeps for hours is still searched quickly. */
const stride = (step: number): number => Math.max(1, Math.floor(step / 10_000));

/** SwiftUI's estimate of when a spring stays within `epsilon` of its target. */
export function settlingTime(omega: number, zeta: number, launch: Launch, epsilon: number): number {
  if (zeta === 0) return Infinity;
  const decay = zeta * omega;
  if (zeta < 1) return Math.max(0, Math.log((lengthOf(launch, 1, 0) + lengthOf(launch, decay, 1)) / epsilon) / decay);
  // The first tenth of a second from which it is close for a whole second.
  let first = 0;
  for (let tenth = 0; tenth - first <= 10; tenth += stride(tenth)) {
    const { xx, xv } = flow(omega, zeta, tenth / 10);
    if (lengthOf(launch, xx, xv) >= epsilon) first = tenth + stride(tenth);
  }
  return first / 10;
}

const STEPS_PER_SECOND = 300;
const STILL = 0.06;

/** The first 1/300 s at which a fluid spring's speed and acceleration are at most 0.06, within `reach` of rest. */
export function fluidFinishTime(omega: number, zeta: number, launch: Launch, reach: number): number {
  if (zeta === 0) return Infinity;
  const stiffness = omega * omega;
  const damping = 2 * zeta * omega;
  const stillEnergy = STILL * Math.sqrt(1 + stiffness);
  const jerkPerEnergy = Math.sqrt(stiffness + damping * damping);
  for (let step = 1; ; ) {
    const { xx, xv, vx, vv } = flow(omega, zeta, step / STEPS_PER_SECOND);
    const distance = lengthOf(launch, xx, xv);
    const speed = lengthOf(launch, vx, vv);
    const acceleration = lengthOf(launch, stiffness * xx + damping * vx, stiffness * xv + damping * vv);
    if (!(speed > STILL || acceleration > STILL || distance > reach)) return step / STEPS_PER_SECOND;
    // This never grows, shrinks no faster than e^(−damping·t), and bounds how fast all three measures change.
    // So it tells how many steps can be skipped without missing the first that qualifies.
    const energy = Math.sqrt(acceleration * acceleration + stiffness * speed * speed);
    const wait = Math.max(
      energy > stillEnergy ? Math.log(energy / stillEnergy) / damping : 0,
      Math.max((acceleration - STILL) / jerkPerEnergy, speed - STILL, (distance - reach) * omega) / energy,
    );
    step += Math.max(stride(step), Math.ceil(wait * STEPS_PER_SECOND));
  }
}
