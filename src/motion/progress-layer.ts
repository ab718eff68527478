import type { DefinedAnimation } from './animation-definition.js';
import type { Layer, LinearMap } from './layer.js';
import type { Progress } from './progress.js';
import { addScaled, scale, type Vector } from './vector.js';

/** An animation that takes all of an attribute's numbers along one progress. */
export class ProgressLayer implements Layer {
  constructor(
    private readonly progress: Progress,
    private delta: Vector,
    public older: Layer | null,
  ) {}

  get animation(): DefinedAnimation {
    return this.progress.animation;
  }

  get end(): number {
    return this.progress.end;
  }

  get logicalEnd(): number {
    return this.progress.logicalEnd;
  }

  add(time: number, values: number[], weight: number): number {
    const share = weight * this.progress.remaining(time);
    addScaled(values, -share, this.delta);
    return share;
  }

  velocity(time: number): Vector | null {
    const speed = this.progress.velocity(time);
    return speed === null ? null : scale(this.delta, speed);
  }

  remap(transform: LinearMap): void {
    this.delta = transform(this.delta);
  }
}
