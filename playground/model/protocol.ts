// What the page and the scene's frame say to each other. The scene's code runs in the frame and can send anything,
// so the page reads every message from it through `readMessage`.
import type { ColorScheme } from 'kinetree';
import type { Files } from '../../src/cli/play-imports.js';
import { bytes, flag, integer, list, number, object, optional, text, variants } from './read.js';
import { readTuning, type Tunings } from './tuning.js';

export const FRAME_SECONDS = 1 / 60;
/** The global function that edited code calls on each turn of a loop. */
export const LOOP_GUARD = '__guardLoop';
export const MOST_ROWS = 500;
export const MOST_TUNABLES = 200;
export const MOST_SPANS = 200;
export const LONGEST_TEXT = 2000;
/** How a user-defined animation is sampled for the page, which cannot run it. */
export const SAMPLING = { perSecond: 120, most: 1200 } as const;

export interface Program {
  readonly entry: string;
  readonly files: Files;
  /** Packages that are too large to be part of every frame, as CommonJS text. */
  readonly packages: Files;
}

export interface Overlays {
  readonly onionSkin: boolean;
  readonly frames: boolean;
  readonly repaints: boolean;
}

/** Everything that decides what the frame shows. */
export interface ShowRequest {
  readonly kind: 'show';
  /** Only when it has changed. If it fails, the one before stays. */
  readonly program?: Program;
  readonly time: number;
  readonly isPlaying: boolean;
  readonly tunings: Tunings;
  readonly colorScheme: ColorScheme;
  readonly scale: number;
  readonly overlays: Overlays;
  /** The key of the tree's row to outline. */
  readonly highlighted: string | null;
  readonly wantsTree: boolean;
}

export type Request = ShowRequest | { readonly kind: 'snapshot' | 'clearInput' | 'ping' };

const seconds = number(0, 1e6);
const label = text(LONGEST_TEXT);

export const readTunable = object({
  name: label,
  written: readTuning,
  min: optional(number()),
  max: optional(number()),
  step: optional(number(0)),
  /** For keyframes: where each track starts, if the frame could tell. */
  starts: optional(list(list(number(), 16), 64)),
  samples: optional(list(number(), SAMPLING.most)),
});

const readProblem = object({
  message: label,
  file: optional(label),
  line: optional(integer(1)),
});

const readRow = object({
  key: text(),
  depth: integer(0, 1e4),
  name: label,
  detail: label,
  isOwn: flag,
  modifiers: list(label, 200),
  frame: optional(object({ x: number(), y: number(), width: number(), height: number() })),
});

const readSpan = object({ start: seconds, end: seconds });

export const readMessage = variants({
  shown: {
    /** Absent until some program has run. */
    scene: optional(object({ width: number(0, 1e5), height: number(0, 1e5), duration: seconds })),
    problem: optional(readProblem),
    isHeld: flag,
    script: list(readSpan, MOST_SPANS),
    input: list(readSpan, MOST_SPANS),
    stats: optional(
      object({ bodies: integer(), measured: integer(), drawn: integer(), paintedShare: number(0), cost: number(0) }),
    ),
    /** Only when they have changed. */
    tunables: optional(list(readTunable, MOST_TUNABLES)),
    tree: optional(list(readRow, MOST_ROWS)),
  },
  snapshot: { png: optional(bytes) },
  /** The frame wants showing again; `isTouched` if the user has just acted on the scene. */
  wake: { isTouched: flag },
  space: {},
  pong: {},
});

export type Message = ReturnType<typeof readMessage>;
export type Report = Extract<Message, { kind: 'shown' }>;
export type Stats = NonNullable<Report['stats']>;
export type Tunable = ReturnType<typeof readTunable>;
export type Problem = ReturnType<typeof readProblem>;
export type Row = ReturnType<typeof readRow>;
export type Span = ReturnType<typeof readSpan>;
