import { check } from '../errors/check.js';
import { boolean } from '../errors/rules.js';
import type { CustomSteps, DefinedAnimation } from './animation-definition.js';
import { CustomLayer, type Handover } from './custom-layer.js';
import { freshContext } from './custom-run.js';
import { addLayers, type Layer, type LinearMap } from './layer.js';
import { Progress } from './progress.js';
import { ProgressLayer } from './progress-layer.js';
import { SpringLayer } from './spring-layer.js';
import { steadySpeed } from './timing.js';
import { add, magnitude, type Vector, zeros } from './vector.js';

/**
 * The running animations of one attribute. It tracks the residual: the shown value minus the model value.
 * Times are absolute. Retargets come in order, and any time from the latest one on may be asked, in any order.
 */
export class Animator {
  private newest: Layer | null = null;
  /** The sum of the animated changes since the attribute was last at rest, and when the first came. */
  private total: Vector = [];
  began = 0;

  /**
   * The time from which the residual is zero; Infinity if there is none. For a user-defined animation that runs past
   * its horizon, it turns finite once a later time has been asked.
   */
  get endTime(): number {
    return this.newest === null ? -Infinity : this.newest.end;
  }

  /**
   * The model value has just moved by `delta`. `velocity`, in units per second, is a gesture's, which a fluid spring
   * starts with. Returns the time at which this animation is logically complete.
   */
  retarget(delta: Vector, animation: DefinedAnimation, time: number, velocity?: Vector): number {
    const older = this.dropFinished(time);
    const total = older ? add(this.total, delta) : delta.slice();
    const { base, modifiers } = animation.definition;
    const speed = steadySpeed(modifiers);
    let layer: Layer;
    if (base.kind === 'custom') layer = this.startCustom(delta, animation, base.animation, time, speed);
    else if (base.kind === 'spring' && speed !== null) {
      const offset = this.residual(time, delta);
      const startVelocity = velocity?.slice() ?? this.velocity(time) ?? zeros(delta.length);
      layer = new SpringLayer(animation, base, speed, time, offset, startVelocity, magnitude(total), older);
    } else {
      const distance = base.kind === 'spring' ? magnitude(this.residual(time, delta)) : 0;
      layer = new ProgressLayer(Progress.of(animation, base, time, distance), older ? delta.slice() : total, older);
    }
    // Nothing changes until here, so a user's animation that throws leaves the running ones whole.
    this.newest = layer;
    this.total = total;
    if (!older) this.began = time;
    return Math.max(time, layer.logicalEnd);
  }

  /** Adds the residual at `time` onto `values` in place. */
  addResidual(time: number, values: number[]): void {
    addLayers(this.newest, time, values);
  }

  /** The velocity that a fluid spring would inherit. Curves report none, and nor do several layers together. */
  velocity(time: number): Vector | null {
    const layer = this.newest;
    if (layer === null || time >= layer.end || (layer.older !== null && time < layer.older.end)) return null;
    return layer.velocity(time);
  }

  /** Applies a linear map, which may change the length, to every vector held. It must return a new vector. */
  remap(transform: LinearMap): void {
    if (this.newest === null) return;
    this.total = transform(this.total);
    for (let layer: Layer | null = this.newest; layer !== null; layer = layer.older) layer.remap(transform);
  }

  /** The residual just after the model value has moved by `delta`. */
  private residual(time: number, delta: Vector): number[] {
    const values = delta.map((part) => -part);
    this.addResidual(time, values);
    return values;
  }

  /** Lets go of the newest finished layer and all under it. Returns the newest that still runs. */
  private dropFinished(time: number): Layer | null {
    // A user-defined animation beyond its horizon only learns of its finish by being asked.
    if (this.endTime === Infinity) this.addResidual(time, zeros(this.total.length));
    if (time >= this.endTime) this.newest = null;
    for (let layer = this.newest; layer !== null; layer = layer.older) {
      if (layer.older !== null && time >= layer.older.end) layer.older = null;
    }
    return this.newest;
  }

  /** @onlyWith animate */
  private startCustom(
    delta: Vector,
    animation: DefinedAnimation,
    custom: CustomSteps,
    time: number,
    speed: number | null,
  ): Layer {
    const older = this.newest;
    const residual = zeros(delta.length);
    this.addResidual(time, residual);
    if (older !== null && speed !== null && custom.shouldMerge) {
      const handover: Handover | null =
        older instanceof CustomLayer
          ? older.handover(time)
          : { value: this.total, time: (time - this.began) * speed, context: freshContext() };
      const merges = handover && custom.shouldMerge(older.animation, handover.value, handover.time, handover.context);
      if (handover && check('Animation', 'the result of shouldMerge', merges, boolean)) {
        return CustomLayer.merged(animation, custom, time, delta, residual, handover, speed);
      }
    }
    return CustomLayer.layered(animation, custom, time, delta, residual, older);
  }
}
