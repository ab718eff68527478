import type { ColorScheme } from 'kinetree';
import type { Files } from '../../src/cli/play-imports.js';
import { bezierName } from '../model/curve-data.js';
import type { Problem, Report, Row, Run, ShowRequest, Span, Stats, Surroundings, Tunable } from '../model/protocol.js';
import { type Tuning, type Tunings, tuningFor, withTuning } from '../model/tuning.js';
import { Cell } from './cell.js';

/** A scene as it was opened, before any edit in the page. */
export interface Opened {
  readonly name: string;
  /** Where it came from, which is also where its edits are kept. */
  readonly origin: 'gallery' | 'link' | 'file';
  /** Tells scenes apart. While it stays the same, so do the frame, the time and the recorded input. */
  readonly key: string;
  /** The path of the scene's own module among the `files`. */
  readonly entry: string;
  readonly files: Files;
  readonly surroundings: Surroundings;
}

/** A file's text as it was edited in the page, and the text that the edit started from. */
export interface Edit {
  readonly base: string;
  readonly text: string;
}

export type Tab = 'tune' | 'motion' | 'source' | 'inspect';

export const work = {
  opened: new Cell<Opened | undefined>(undefined),
  /** By path. */
  edits: new Cell<Readonly<Record<string, Edit>>>({}),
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
  /** The name of the animation whose lane the pointer is on. */
  pointedAt: new Cell<string | null>(null),
  /** Whether the next press on the scene picks a view, and the last that did. */
  isPicking: new Cell(false),
  pick: new Cell<ShowRequest['pick']>(null),
  /** The file that the editor shows, if it is not the scene's own, and a line to go to. */
  place: new Cell<{ readonly file: string; readonly line?: number } | undefined>(undefined),
};

/** What the frame last said. */
export const reported = {
  scene: new Cell<Report['scene']>(undefined),
  problem: new Cell<Problem | undefined>(undefined),
  /** Those that have run or are tuned, and the rest. */
  tunables: new Cell<readonly Tunable[]>([]),
  waiting: new Cell<readonly Tunable[]>([]),
  runs: new Cell<readonly Run[]>([]),
  picked: new Cell<Report['picked']>(undefined),
  script: new Cell<readonly Span[]>([]),
  input: new Cell<readonly Span[]>([]),
  stats: new Cell<Stats | undefined>(undefined),
  tree: new Cell<readonly Row[]>([]),
};

/** The scene's source files, with the edits made in the page. */
export function currentFiles({ files }: Opened): Files {
  return { ...files, ...Object.fromEntries(Object.entries(work.edits.value).map(([path, { text }]) => [path, text])) };
}

/** Without an edit, the file goes back to what was opened. */
export function setEdit(path: string, edit: Edit | undefined): void {
  const { [path]: _, ...others } = work.edits.value;
  work.edits.setIfDifferent(
    edit && edit.text !== work.opened.value?.files[path] ? { ...others, [path]: edit } : others,
  );
}

/** The edited files that have changed on the disk since their edits began. */
export const conflicts = (): string[] =>
  Object.entries(work.edits.value).flatMap(([path, { base }]) =>
    base === (work.opened.value?.files[path] ?? base) ? [] : path,
  );

/** Opens a line in the editor. */
export function showSource(file: string, line?: number): void {
  display.place.value = { file, line };
  display.tab.value = 'source';
}

/** Its label, and its file where another has the same label. */
export function titleOf({ name, label, places }: Tunable): string {
  const hasTwin = reported.tunables.value.some((other) => other.label === label && other.name !== name);
  return hasTwin && name !== label ? `${label} · ${places[0]?.file}` : label;
}

/** A tunable's value now. */
export function tuningOf({ name, written }: Tunable): Tuning {
  const tuned = tuningFor(work.tunings.value, name);
  return tuned?.kind === written.kind ? tuned : written;
}

/** Without a tuning, the value goes back to what the source says. */
export function tune(name: string, tuning: Tuning | undefined): void {
  work.tunings.setIfDifferent(withTuning(work.tunings.value, name, tuning));
}

const isOwnBezier = ({ written }: Tunable): boolean =>
  written.kind === 'animation' && written.base.kind === 'curve' && !bezierName(written.base.curve);

/** The animation or the keyframes on show. With none selected, a Bézier of the scene's own comes first, and a lone spring last. */
export function selectedTunable(): Tunable | undefined {
  const curves = reported.tunables.value.filter(({ written }) => written.kind !== 'number');
  return (
    curves.find(({ name }) => name === display.selected.value) ??
    curves.find(isOwnBezier) ??
    curves.find(({ isSpring }) => !isSpring) ??
    curves[0]
  );
}
