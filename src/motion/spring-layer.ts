import { TURN } from '../geometry/angle.js';
import { clamp, mix } from '../geometry/point.js';
import type { DefinedAnimation, SpringBase } from './animation-definition.js';
import type { Layer, LinearMap } from './layer.js';
import { type Flow, flow } from './oscillator.js';
import { fluidFinishTime, launchOf } from './settling.js';
import { logicalDuration } from './timing.js';
import { combine, magnitude, scale, type Vector } from './vector.js';

/** A fluid spring may finish once it is within this fraction of its change. */
export const FINISH_FRACTION = 0.01;

const MAX_STIFFNESS = 45000;
const BLEND_PIECES = 32;

export const fluidFrequency = (response: number): number => Math.min(TURN / response, Math.sqrt(MAX_STIFFNESS));

export const smoothstep = (fraction: number): number => {
  const s = clamp(fraction, 0, 1);
  return s * s * (3 - 2 * s);
};

/** A change of response in progress. */
interface Blend {
  readonly from: number;
  readonly start: number;
  readonly end: number;
}

/** A stretch of constant stiffness, and the flow from the layer's start up to it. */
interface Piece extends Flow {
  readonly start: number;
  readonly omega: number;
}

const chain = (later: Flow, earlier: Flow): Flow => ({
  xx: later.xx * earlier.xx + later.xv * earlier.vx,
  xv: later.xx * earlier.xv + later.xv * earlier.vv,
  vx: later.vx * earlier.xx + later.vv * earlier.vx,
  vv: later.vx * earlier.xv + later.vv * earlier.vv,
});

/** A fluid spring, which takes over the position and velocity of whatever ran before it. */
export class SpringLayer implements Layer {
  readonly end: number;
  readonly logicalEnd: number;
  older: Layer | null = null;
  /** With the animation's speed applied, like every time in this class. */
  private readonly response: number;
  private readonly omega: number;
  private readonly zeta: number;
  private readonly blend: Blend | null = null;
  /** A changing stiffness has no closed form, so a blend is cut into pieces that have one. */
  private readonly pieces: Piece[] | null = null;

  /** `change` is the size of the sum of the animated changes so far. */
  constructor(
    readonly animation: DefinedAnimation,
    base: SpringBase,
    speed: number,
    private readonly start: number,
    private offset: Vector,
    private startVelocity: Vector,
    change: number,
    previous: Layer | null,
  ) {
    const omega = fluidFrequency(base.response);
    this.omega = omega * speed;
    this.response = TURN / this.omega;
    this.zeta = base.dampingFraction;
    if (previous instanceof SpringLayer && base.blendDuration > 0) {
      // A drag retargets every frame, and must not start the same blend over each time.
      this.blend =
        previous.response === this.response
          ? previous.blend
          : { from: previous.responseAt(start), start, end: start + base.blendDuration / speed };
    }
    let steadyFrom = start;
    let x = offset;
    let v = startVelocity;
    if (this.blend !== null && this.blend.end > start) {
      steadyFrom = this.blend.end;
      this.pieces = this.cutBlend(steadyFrom);
      const { xx, xv, vx, vv } = this.pieces[BLEND_PIECES];
      x = combine(xx, offset, xv, startVelocity);
      v = combine(vx, offset, vv, startVelocity);
    }
    // Changes that cancel out leave nothing to take a fraction of.
    const reach = FINISH_FRACTION * (change > 1e-9 ? change : magnitude(offset) || Infinity);
    const finish = fluidFinishTime(omega, this.zeta, launchOf(x, speed === 1 ? v : scale(v, 1 / speed)), reach);
    this.end = steadyFrom + finish / speed;
    const logical = logicalDuration(animation.definition.modifiers, Infinity, base.response);
    this.logicalEnd = Math.min(start + logical, this.end);
  }

  add(time: number, values: number[], weight: number): number {
    const { xx, xv } = this.flowTo(time);
    const { offset, startVelocity } = this;
    for (let i = 0; i < offset.length; i++) values[i] += weight * (xx * offset[i] + xv * startVelocity[i]);
    return 0;
  }

  velocity(time: number): Vector {
    const { vx, vv } = this.flowTo(time);
    return combine(vx, this.offset, vv, this.startVelocity);
  }

  remap(transform: LinearMap): void {
    this.offset = transform(this.offset);
    this.startVelocity = transform(this.startVelocity);
  }

  private flowTo(time: number): Flow {
    if (this.pieces === null || time <= this.start) return flow(this.omega, this.zeta, Math.max(0, time - this.start));
    let index = BLEND_PIECES;
    while (this.pieces[index].start > time) index--;
    const piece = this.pieces[index];
    return chain(flow(piece.omega, this.zeta, time - piece.start), piece);
  }

  private responseAt(time: number): number {
    const { blend, response } = this;
    if (blend === null || time >= blend.end) return response;
    return mix(blend.from, response, smoothstep((time - blend.start) / (blend.end - blend.start)));
  }

  /** The pieces up to `end`, and then one that lasts. */
  private cutBlend(end: number): Piece[] {
    const length = (end - this.start) / BLEND_PIECES;
    const pieces: Piece[] = [];
    let sofar: Flow = { xx: 1, xv: 0, vx: 0, vv: 1 };
    for (let i = 0; i <= BLEND_PIECES; i++) {
      const start = this.start + i * length;
      const omega = TURN / this.responseAt(start + length / 2);
      pieces.push({ start, omega, ...sofar });
      sofar = chain(flow(omega, this.zeta, length), sofar);
    }
    return pieces;
  }
}
