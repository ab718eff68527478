import { endTimes, laneKeyframes } from './keyframe-data.js';
import { keyframeMotion, type Motion } from './motion.js';
import { type KeyframeData, type KeyframesTuning, tidy } from './tuning.js';

/** One number of one keyframe track: a row in the editor. */
export interface Lane {
  readonly label: string;
  readonly track: number;
  readonly component: number;
  /** Whether its values can be tuned, as well as its times. */
  readonly hasValues: boolean;
  readonly motion: Motion;
  readonly points: readonly { readonly time: number; readonly value: number }[];
}

const SHORTEST = 0.01;

/** Without a start from the scene, a track is taken to start where it ends, as a loop does. */
export function lanesOf({ tracks }: KeyframesTuning, starts?: readonly (readonly number[])[]): Lane[] {
  return tracks.flatMap((data, track) =>
    (data.type === 'object' ? data.fields : ['']).map((field, component) => {
      const keyframes = laneKeyframes(data, component);
      const start = starts?.[track]?.[component] ?? data.keyframes.at(-1)?.to[component] ?? 0;
      return {
        label: [...data.path, field].filter(Boolean).join('.') || 'value',
        track,
        component,
        hasValues: data.type !== 'opaque',
        motion: keyframeMotion(keyframes, start),
        points: endTimes(keyframes, start).map((time, index) => ({ time, value: keyframes[index].to })),
      };
    }),
  );
}

/** Moves one keyframe. The next keeps its place in time, unless it has no stated duration to take up the change. */
export function moveKeyframe(
  tuning: KeyframesTuning,
  lane: Lane,
  index: number,
  to: { time?: number; value?: number },
): KeyframesTuning {
  const track = tuning.tracks[lane.track];
  const keyframes: KeyframeData[] = [...track.keyframes];
  const [own, next] = [keyframes[index], keyframes[index + 1]];
  if (to.value !== undefined && lane.hasValues)
    keyframes[index] = { ...own, to: own.to.map((part, at) => (at === lane.component ? (to.value as number) : part)) };
  const { time: before } = lane.points[index];
  if (to.time !== undefined && to.time !== before && own.kind !== 'move') {
    const start = lane.points[index - 1]?.time ?? 0;
    const latest = next?.duration ? before + next.duration - SHORTEST : Infinity;
    const time = Math.max(start + SHORTEST, Math.min(to.time, latest));
    const seconds = (value: number): number => Math.max(0, tidy(Number(value.toFixed(3))));
    keyframes[index] = { ...keyframes[index], duration: seconds(time - start) };
    if (next?.duration) keyframes[index + 1] = { ...next, duration: seconds(next.duration + before - time) };
  }
  return { ...tuning, tracks: tuning.tracks.with(lane.track, { ...track, keyframes }) };
}
