import type { Rect } from '../geometry/rect.js';
import { about, compose, rotation, scaling, translation } from '../geometry/transform.js';
import { pointIn } from '../geometry/unit-point.js';
import { isRightToLeft } from '../layout/settings.js';
import { affect } from '../render/effect.js';
import { FlattenEffect, fadeEffect } from '../render/effects/color.js';
import { TransformEffect } from '../render/effects/transform.js';
import type { Drawable } from '../render/painter.js';
import { roundTime } from '../state/timetable.js';
import type { Attribute } from '../tree/attribute.js';
import type { Node } from '../tree/node.js';
import { sameValue } from '../tree/same-value.js';
import { durationOf, type Pose, poseAt, smoothstep } from './symbol-poses.js';
import { isHeld, type SymbolEffectSpec } from './symbol-settings.js';

/** One run of an effect, or a held effect's way there or back. */
interface Run {
  readonly spec: SymbolEffectSpec;
  readonly start: number;
  end: number;
}

/** One `.symbolEffect`, as one icon has seen it. Its runs overlap and add up, so an interruption never jumps. */
class Track {
  private runs: Run[] = [];

  constructor(
    private spec: SymbolEffectSpec,
    time: number,
  ) {
    if (spec.isActive && !spec.trigger && !isHeld(spec.name)) this.play(time);
  }

  get endTime(): number {
    return Math.max(...this.runs.map(({ end }) => end));
  }

  take(spec: SymbolEffectSpec, time: number): void {
    const before = this.spec;
    if (sameValue(spec, before)) return;
    this.spec = spec;
    this.runs = this.runs.filter(({ end }) => end > time);
    if (isHeld(spec.name) || isHeld(before.name)) {
      // A held effect that gives way to another lets go as it would if it were switched off.
      const isSame = spec.name === before.name;
      if (isSame && spec.isActive === before.isActive) return;
      if (isHeld(before.name) && before.isActive) this.shift({ ...before, isActive: false }, time);
      if (isHeld(spec.name) && spec.isActive) this.shift(spec, time);
    }
    const isTriggered = !sameValue(spec.trigger, before.trigger);
    if (isTriggered || !spec.trigger || !spec.isActive) this.windDown(time);
    if (spec.isActive && !isHeld(spec.name) && (isTriggered || !spec.trigger)) this.play(time);
  }

  poses(time: number, isMirrored: boolean): Pose[] {
    const held = new Map<string, [SymbolEffectSpec, number]>();
    if (isHeld(this.spec.name)) held.set(this.spec.name, [this.spec, Number(this.spec.isActive)]);
    const poses: Pose[] = [];
    for (const { spec, start, end } of this.runs) {
      if (roundTime(end) <= time || time < start) continue;
      const turn = ((time - start) % periodOf(spec)) / durationOf(spec);
      if (isHeld(spec.name)) {
        const level = held.get(spec.name)?.[1] ?? 0;
        held.set(spec.name, [spec, level + (spec.isActive ? -1 : 1) * (1 - smoothstep(turn))]);
      } else if (turn < 1) poses.push(poseAt(spec, turn, isMirrored));
    }
    return [...poses, ...[...held.values()].map(([spec, level]) => poseAt(spec, level, isMirrored))];
  }

  private shift(spec: SymbolEffectSpec, time: number): void {
    this.runs.push({ spec, start: time, end: time + durationOf(spec) });
  }

  /** A change of value plays at once. Anything else waits for the play that is ending, and so carries on its rhythm. */
  private play(time: number): void {
    const { spec } = this;
    const { trigger, repeat = trigger ? 1 : Infinity, delay = 0 } = spec;
    const start = trigger ? time : Math.max(time, this.endTime);
    this.runs.push({ spec, start, end: start + repeat * periodOf(spec) - delay });
  }

  /** Lets each run finish the play that it is in, and no more. */
  private windDown(time: number): void {
    this.runs = this.runs.filter(({ spec, start }) => start < time || isHeld(spec.name));
    for (const run of this.runs) {
      const { spec, start } = run;
      const begun = Math.floor((time - start) / periodOf(spec)) * periodOf(spec);
      run.end = Math.min(run.end, start + begun + durationOf(spec));
    }
  }
}

const periodOf = (spec: SymbolEffectSpec): number => durationOf(spec) + (spec.delay ?? 0);

/** Plays an icon's symbol effects. They are functions of time, so a frame of them runs no body and no layout. */
export class SymbolPlayer implements Attribute {
  animator = null;
  waiters = null;
  private tracks: Track[] = [];
  private isMirrored = false;

  constructor(readonly owner: Node) {}

  get endTime(): number {
    return Math.max(...this.tracks.map(({ endTime }) => endTime));
  }

  /** Call it when the owner updates. */
  take(specs: readonly SymbolEffectSpec[]): void {
    const { time, motion } = this.owner.runtime;
    this.isMirrored = isRightToLeft(this.owner);
    // The innermost keep their places when an effect further out is removed.
    this.tracks = specs.toReversed().map((spec, index) => {
      this.tracks[index]?.take(spec, time);
      return this.tracks[index] ?? new Track(spec, time);
    });
    motion.unsettled.push(this);
  }

  settle(): void {
    const { time, motion } = this.owner.runtime;
    if (this.endTime > time && !this.owner.isDestroyed) motion.running.add(this);
  }

  /** The icon as it is shown now. */
  apply(icon: Drawable, frame: Rect): Drawable {
    let [scale, opacity, radians, x, y] = [1, 1, 0, 0, 0];
    for (const pose of this.tracks.flatMap((track) => track.poses(this.owner.runtime.time, this.isMirrored))) {
      scale *= pose.scale ?? 1;
      opacity *= pose.opacity ?? 1;
      radians += pose.radians ?? 0;
      x += pose.x ?? 0;
      y += pose.y ?? 0;
    }
    // Its strokes and fills overlap, and must fade as one.
    const faded = opacity < 1 ? affect(fadeEffect(opacity), affect(new FlattenEffect(), icon)) : icon;
    if (scale === 1 && radians === 0 && x === 0 && y === 0) return faded;
    const turned = about(compose(rotation(radians), scaling(scale, scale)), pointIn(frame, 'center'));
    return affect(new TransformEffect(compose(translation(x * frame.width, y * frame.height), turned)), faded);
  }
}
