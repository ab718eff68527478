import type { ColorScheme } from 'kinetree';
import type { Files } from '../../src/cli/play-imports.js';
import { bezierName } from '../model/curve-data.js';
import type { Problem, Report, Row, Span, Stats, Tunable } from '../model/protocol.js';
import { type Tuning, type Tunings, tuningFor } from '../model/tuning.js';
import { Cell } from './cell.js';

/** A scene as it was opened, before any edit in the page. */
export interface Opened {
  readonly name: string;
  /** Where it came from, which is also where its edits are kept. */
  readonly origin: 'gallery' | 'link' | 'file';
  /** Tells scenes apart. While it stays the same, so do the frame, the time and the recorded input. */
  readonly key: string;
  readonly source: string;
  readonly imports: Files;
}

export type Tab = 'tune' | 'motion' | 'source' | 'inspect';

export const work = {
  opened: new Cell<Opened | undefined>(undefined),
  source: new Cell(''),
  tunings: new Cell<Tunings>({}),
};

export const transport = {
  time: new Cell(0),
  isPlaying: new Cell(true),
  rate: new Cell(1),
  loops: new Cell(true),
  /** The scene's duration, or longer to take in recorded input. */
  length: new Cell(1),
};

export const display = {
  colorScheme: new Cell<ColorScheme>('light'),
  tab: new Cell<Tab>('motion'),
  onionSkin: new Cell(false),
  frames: new Cell(false),
  repaints: new Cell(false),
  highlighted: new Cell<string | null>(null),
  /** The name of the animation or the keyframes being tuned, and which lane of the latter. */
  selected: new Cell<string | null>(null),
  lane: new Cell(0),
};

/** What the frame last said. */
export const reported = {
  scene: new Cell<Report['scene']>(undefined),
  problem: new Cell<Problem | undefined>(undefined),
  tunables: new Cell<readonly Tunable[]>([]),
  script: new Cell<readonly Span[]>([]),
  input: new Cell<readonly Span[]>([]),
  stats: new Cell<Stats | undefined>(undefined),
  tree: new Cell<readonly Row[]>([]),
};

/** A tunable's value now. */
export function tuningOf({ name, written }: Tunable): Tuning {
  const tuned = tuningFor(work.tunings.value, name);
  return tuned?.kind === written.kind ? tuned : written;
}

/** Without a tuning, the value goes back to what the source says. */
export function tune(name: string, tuning: Tuning | undefined): void {
  const others = Object.entries(work.tunings.value).filter(([other]) => other !== name);
  work.tunings.setIfDifferent(Object.fromEntries(tuning ? [...others, [name, tuning]] : others));
}

const isOwnBezier = ({ written }: Tunable): boolean =>
  written.kind === 'animation' && written.base.kind === 'curve' && !bezierName(written.base.curve);

/** The animation or the keyframes on show: the selected ones, or else the first Bézier of the scene's own, or the first. */
export function selectedTunable(): Tunable | undefined {
  const curves = reported.tunables.value.filter(({ written }) => written.kind !== 'number');
  return curves.find(({ name }) => name === display.selected.value) ?? curves.find(isOwnBezier) ?? curves[0];
}
