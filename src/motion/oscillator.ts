/**
 * How a damped spring's state follows from an earlier one. With an offset x from rest and a velocity v,
 * the later offset is xx·x + xv·v and the later velocity is vx·x + vv·v.
 */
export interface Flow {
  readonly xx: number;
  readonly xv: number;
  readonly vx: number;
  readonly vv: number;
}

const last = { omega: Number.NaN, zeta: 0.5, time: 0.5, xx: 0.5, xv: 0.5, vx: 0.5, vv: 0.5 };

/**
 * The closed form for natural frequency `omega` and damping ratio `zeta`. The result is shared and holds until
 * the next call, so that a frame of thousands of like springs allocates nothing and solves once.
 */
export function flow(omega: number, zeta: number, time: number): Flow {
  if (time === last.time && omega === last.omega && zeta === last.zeta) return last;
  const decay = zeta * omega;
  const frequency = omega * Math.sqrt(Math.abs(1 - zeta * zeta));
  let even: number;
  let odd: number;
  if (zeta > 1) {
    // The same as cosh and sinh times the envelope, which would overflow.
    const slow = Math.exp((-omega * omega * time) / (decay + frequency));
    const spread = -Math.expm1(-2 * frequency * time) / 2;
    even = slow * (1 - spread);
    odd = (slow * spread) / frequency;
  } else {
    const envelope = Math.exp(-decay * time);
    even = zeta < 1 ? envelope * Math.cos(frequency * time) : envelope;
    odd = envelope * (zeta < 1 ? Math.sin(frequency * time) / frequency : time);
  }
  last.omega = omega;
  last.zeta = zeta;
  last.time = time;
  last.xx = even + decay * odd;
  last.xv = odd;
  last.vx = -omega * omega * odd;
  last.vv = even - decay * odd;
  return last;
}

export const dampingRatioFor = (bounce: number): number => (bounce < 0 ? 1 / (1 + bounce) : 1 - Math.min(bounce, 1));

/** The damping ratio from the physics. Rounding must not tip a critical spring, which settles by another rule. */
export function physicalDampingRatio(mass: number, stiffness: number, damping: number): number {
  const zeta = damping / (2 * Math.sqrt(stiffness * mass));
  return Math.abs(zeta - 1) < 1e-12 ? 1 : zeta;
}
