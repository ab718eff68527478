import { clamp } from '../geometry/point.js';
import { about, compose, scaling, translation } from '../geometry/transform.js';
import { pointIn } from '../geometry/unit-point.js';
import type { Box } from '../layout/box.js';
import { UNIT } from '../motion/units.js';
import { type Effect, NO_EFFECT } from '../render/effect.js';
import { TransformEffect } from '../render/effects/transform.js';
import type { Update } from '../state/transaction.js';
import { Animated } from '../tree/animated.js';
import { type Form, formOf, mixForms, shrink } from './form.js';
import type { GlassBox } from './glass-box.js';

/** A bud starts, and a pane that is taken in ends, this much the size of its neighbour, hidden inside it. */
const BUD = 0.6;

/** The glass of one id in a container. It outlives the views that come and go under that id. */
export class Blob {
  progress: Animated | null = null;
  /** The transaction of its latest change. */
  update: Update | undefined;
  isLeaving = false;
  private from: Form | null = null;
  /** Whether matched geometry already carries the view from the old place to the new. */
  private isCarried = false;
  private absorber: Blob | undefined;

  constructor(
    public pane: GlassBox,
    private readonly container: Box,
  ) {}

  get isGone(): boolean {
    return this.isLeaving && (this.progress?.isAtRest ?? true);
  }

  get form(): Form {
    const { from, progress } = this;
    const target = !this.isLeaving
      ? formOf(this.pane, this.container)
      : this.absorber
        ? shrink(this.absorber.form, BUD)
        : shrink(from as Form, 0);
    if (!from || !progress || progress.isAtRest) return target;
    const mixed = mixForms(from, target, progress.shown[0] / UNIT);
    return this.isCarried
      ? { ...mixed, geometry: [...target.geometry.slice(0, 2), ...mixed.geometry.slice(2)] }
      : mixed;
  }

  private carry(pane: GlassBox): void {
    pane.drift = () => this.driftOf(pane);
  }

  private driftOf(pane: GlassBox): Effect {
    const frame = pane.shownFrame;
    if (!frame) return NO_EFFECT;
    const [x, y, width, height] = this.form.geometry;
    const own = formOf(pane, this.container).geometry;
    const scale = clamp(Math.min(width / own[2], height / own[3]) || 0, 0, 1);
    if (x === own[0] && y === own[1] && scale === 1) return NO_EFFECT;
    const shrunk = about(scaling(scale, scale), pointIn(frame, 'center'));
    return new TransformEffect(compose(translation(x - own[0], y - own[1]), shrunk));
  }

  /** The neighbour whose edge is nearest to its centre. */
  nearest(others: readonly Blob[]): Blob | undefined {
    const [x, y] = this.form.geometry;
    const gaps = others.map(({ form: { geometry } }) =>
      Math.hypot(
        Math.max(0, Math.abs(geometry[0] - x) - geometry[2] / 2),
        Math.max(0, Math.abs(geometry[1] - y) - geometry[3] / 2),
      ),
    );
    return others[gaps.indexOf(Math.min(...gaps))];
  }

  budFrom(neighbour: Blob | undefined): void {
    this.start(neighbour ? shrink(neighbour.form, BUD) : shrink(this.form, 0));
  }

  morphInto(pane: GlassBox): void {
    const { form, isLeaving, isCarried, progress } = this;
    const isTravelling = !isCarried && progress !== null && !progress.isAtRest;
    this.carry(this.pane);
    this.pane = pane;
    this.isLeaving = false;
    this.start(form);
    this.isCarried = !isLeaving && !isTravelling;
  }

  leaveInto(neighbour: Blob | undefined): void {
    this.start(this.form);
    this.isLeaving = true;
    this.absorber = neighbour;
  }

  private start(from: Form): void {
    this.from = from;
    this.isCarried = false;
    this.update = this.pane.env.scope.resolve();
    this.progress = this.update.animation && Animated.between(this.container, [0], [UNIT]);
    this.carry(this.pane);
    this.container.shownValueChanged();
  }
}
