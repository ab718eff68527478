import type { KeyframeData, KeyframesTuning, TrackData } from '../tuning.js';
import { curveCode, springCode } from './animation-code.js';
import { type Code, type Dialect, KINETREE, key, SWIFT } from './dialect.js';

const indent = (lines: string[]): string => lines.join('\n').replace(/^/gm, '  ');

function valueCode(dialect: Dialect, { type, fields }: TrackData, components: readonly number[]): Code {
  if (type === 'opaque') return 'yourValue';
  if (type === 'object') return dialect.struct(Object.fromEntries(fields.map((name, at) => [name, components[at]])));
  return type === 'angle' ? `Angle.degrees(${components[0]})` : components[0];
}

function keyframeCode(dialect: Dialect, track: TrackData, keyframe: KeyframeData): string {
  const { kind, to, duration, curve, spring, startVelocity, endVelocity } = keyframe;
  return dialect.call(`${kind[0].toUpperCase()}${kind.slice(1)}Keyframe`, [valueCode(dialect, track, to)], {
    duration,
    timingCurve: curve && curveCode(dialect, curve),
    spring: spring && springCode(dialect, spring),
    startVelocity: startVelocity && valueCode(dialect, track, startVelocity),
    endVelocity: endVelocity && valueCode(dialect, track, endVelocity),
  });
}

function nestedTracks(tracks: readonly TrackData[], depth: number): string {
  const leaf = tracks.find(({ path }) => path.length === depth);
  if (leaf) return `[\n${indent(leaf.keyframes.map((one) => `${keyframeCode(KINETREE, leaf, one)},`))}\n]`;
  const fields = [...new Set(tracks.map(({ path }) => path[depth]))].map((name) => {
    const inner = tracks.filter(({ path }) => path[depth] === name);
    return `${key(name)}: ${nestedTracks(inner, depth + 1)},`;
  });
  return `{\n${indent(fields)}\n}`;
}

export const kinetreeKeyframes = ({ tracks }: KeyframesTuning): string => nestedTracks(tracks, 0);

export const swiftKeyframes = ({ tracks }: KeyframesTuning): string =>
  tracks
    .map((track) => {
      const keyframes = indent(track.keyframes.map((one) => keyframeCode(SWIFT, track, one)));
      return `KeyframeTrack(\\.${track.path.map(key).join('.') || 'self'}) {\n${keyframes}\n}`;
    })
    .join('\n');
