import { Angle, type Keyframe, KeyframeTimeline, type Spring, type UnitCurve } from 'kinetree';
import { isPlainObject } from '../../src/errors/check.js';
import { curveData, toUnitCurve } from './curve-data.js';
import { perceptual, toSpring } from './spring-data.js';
import { type KeyframeData, type KeyframesTuning, type TrackData, tidy } from './tuning.js';

type Layout = Pick<TrackData, 'type' | 'fields'>;
type Written = readonly Keyframe<unknown>[];

interface Options {
  duration?: number;
  timingCurve?: UnitCurve;
  spring?: Spring;
  startVelocity?: unknown;
  endVelocity?: unknown;
}

function layoutOf(value: unknown): Layout {
  if (typeof value === 'number') return { type: 'number', fields: [] };
  if (value instanceof Angle) return { type: 'angle', fields: [] };
  return isPlainObject(value) && Object.values(value).every(Number.isFinite)
    ? { type: 'object', fields: Object.keys(value) }
    : { type: 'opaque', fields: [] };
}

export function toComponents({ type, fields }: Layout, value: unknown): number[] {
  if (type === 'number') return [value as number];
  if (type === 'angle') return [tidy((value as Angle).degrees)];
  return fields.map((field) => (value as Record<string, number>)[field]);
}

function fromComponents({ type, fields }: Layout, components: readonly number[]): unknown {
  if (type === 'object') return Object.fromEntries(fields.map((field, index) => [field, components[index] ?? 0]));
  return type === 'angle' ? Angle.degrees(components[0] ?? 0) : (components[0] ?? 0);
}

function keyframeData(layout: Layout, keyframe: Keyframe<unknown>): KeyframeData {
  const { duration, timingCurve, spring, startVelocity, endVelocity }: Options = keyframe.options;
  const velocity = (value: unknown): number[] | undefined =>
    value === undefined ? undefined : toComponents(layout, value);
  return {
    kind: keyframe.kind,
    to: toComponents(layout, keyframe.to),
    duration,
    curve: timingCurve && curveData(timingCurve.definition),
    spring: spring && perceptual(spring.response, spring.dampingRatio),
    startVelocity: velocity(startVelocity),
    endVelocity: velocity(endVelocity),
  };
}

function tracksOf(keyframes: unknown, path: string[]): TrackData[] {
  if (!Array.isArray(keyframes))
    return Object.entries(keyframes ?? {}).flatMap(([key, inner]) => tracksOf(inner, [...path, key]));
  if (keyframes.length === 0) return [];
  const layout = layoutOf(keyframes[0].to);
  return [{ path, ...layout, keyframes: keyframes.map((keyframe) => keyframeData(layout, keyframe)) }];
}

export const keyframesData = (keyframes: unknown): KeyframesTuning => ({
  kind: 'keyframes',
  tracks: tracksOf(keyframes, []),
});

function toKeyframe(data: KeyframeData, toValue: (components: readonly number[]) => unknown): Keyframe<unknown> {
  const { kind, to, duration, curve, spring, startVelocity, endVelocity } = data;
  const [start, end] = [startVelocity, endVelocity].map((velocity) => velocity && toValue(velocity));
  const options = {
    linear: { duration: duration ?? 0, timingCurve: curve && toUnitCurve(curve) },
    cubic: { duration: duration ?? 0, startVelocity: start, endVelocity: end },
    spring: { duration, spring: spring && toSpring(spring), startVelocity: start },
    move: {},
  };
  return { kind, to: toValue(to), options: options[kind] } as Keyframe<unknown>;
}

function toTrack(track: TrackData, written: Written): Written {
  if (track.type !== 'opaque')
    return track.keyframes.map((data) => toKeyframe(data, (components) => fromComponents(track, components)));
  return written.map((keyframe, index) => {
    const duration = track.keyframes[index]?.duration;
    return duration === undefined || keyframe.kind === 'move'
      ? keyframe
      : ({ ...keyframe, options: { ...keyframe.options, duration } } as Keyframe<unknown>);
  });
}

/** The keyframes that a scene wrote, with each tuned track in place of the one at its path. */
export function toKeyframes(tuning: KeyframesTuning, written: unknown, path: string[] = []): unknown {
  if (!Array.isArray(written)) {
    const entries = Object.entries(written as object);
    return Object.fromEntries(
      entries.map(([key, inner]) => [key, inner && toKeyframes(tuning, inner, [...path, key])]),
    );
  }
  const track = tuning.tracks.find((one) => String(one.path) === String(path));
  return track && track.type === layoutOf(written[0]?.to).type ? toTrack(track, written) : written;
}

/** One component of a track, as keyframes of plain numbers. An opaque track counts its keyframes instead. */
export const laneKeyframes = (track: TrackData, component: number): Keyframe<number>[] =>
  track.keyframes.map(
    (data, index) =>
      toKeyframe(data, (components) =>
        track.type === 'opaque' && components === data.to ? index + 1 : (components[component] ?? 0),
      ) as Keyframe<number>,
  );

/** When each keyframe ends. A spring without a duration lasts until it settles. */
export const endTimes = (keyframes: readonly Keyframe<number>[], initialValue: number): number[] =>
  keyframes.map((_, index) => KeyframeTimeline({ initialValue }, keyframes.slice(0, index + 1)).duration);
