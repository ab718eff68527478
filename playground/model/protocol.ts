// What the page and the scene's frame say to each other. The scene's code runs in the frame and can send anything,
// so the page reads every message from it through `readMessage`.
import type { ColorScheme, Point } from 'kinetree';
import type { Files, Resolved } from '../../src/cli/play-imports.js';
import type { StageChoices } from '../../src/cli/play-server.js';
import { bytes, flag, integer, list, number, object, optional, text, variants } from './read.js';
import { readTuning, type Tunings } from './tuning.js';

export const FRAME_SECONDS = 1 / 60;
/** The global function that edited code calls on each turn of a loop. */
export const LOOP_GUARD = '__guardLoop';
/** The global function through which a scene's code passes each animation that it makes. */
export const SITE_HOOK = '__site';
export const MOST_RUNS = 2000;
export const MOST_PLACES = 50;
export const MOST_ROWS = 500;
export const MOST_TUNABLES = 600;
export const MOST_SPANS = 200;
export const LONGEST_TEXT = 2000;
/** How a user-defined animation is sampled for the page, which cannot run it. */
export const SAMPLING = { perSecond: 120, most: 1200 } as const;

/** How long the timeline runs on after the user's last input, for what it set off to finish. */
const AFTER_INPUT = 2;
const SHORTEST = 0.5;

/** The timeline's length in seconds. */
export const lengthOf = (duration: number, input: readonly Span[]): number =>
  Math.max(SHORTEST, duration, (input.at(-1)?.end ?? -Infinity) + AFTER_INPUT);

/** An expression that can be tuned. An `argument` is that of `tunable`, and a `default` one that `withAnimation` lacks. */
export interface Site {
  readonly kind: 'animation' | 'spring' | 'keyframes' | 'argument' | 'default';
  readonly label: string;
  readonly file: string;
  readonly line: number;
  /** Its text, without spaces. */
  readonly code: string;
}

/** What a scene needs besides its own source files. Paths are from the scene's folder. */
export interface Surroundings {
  /** The modules of installed packages. */
  readonly packages: Files;
  readonly resolved: Resolved;
  /** Pictures, fonts and data. */
  readonly assets: Readonly<Record<string, Uint8Array<ArrayBuffer>>>;
  /** Other paths to assets. */
  readonly aliases: Files;
  /** The working directory. */
  readonly cwd: string;
  readonly stage: StageChoices;
}

export interface Program extends Omit<Surroundings, 'packages'> {
  readonly entry: string;
  /** Every module, ready to run. */
  readonly files: Files;
  readonly sites: Readonly<Record<string, Site>>;
  /** The bundled `lucide`, for a scene that wants it and has none installed. */
  readonly icons?: string;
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
  /** The name of the animation whose views to outline. */
  readonly pointedAt: string | null;
  /** Where the user picked a view. Each pick has a new `turn`. */
  readonly pick: (Point & { readonly turn: number }) | null;
}

export type Request = ShowRequest | { readonly kind: 'snapshot' | 'clearInput' | 'ping' };

const seconds = number(0, 1e6);
const label = text(LONGEST_TEXT);

export const readTunable = object({
  /** What its tuning is kept under: the name given to `tunable`, or the key of its site. */
  name: label,
  label,
  written: readTuning,
  /** The sites that gave its value, each with what it gave. */
  places: list(object({ key: label, file: label, line: integer(1), written: readTuning }), MOST_PLACES),
  /** For one that was found in the source: its site's text. */
  code: optional(text()),
  /** A `Spring` on its own, which can become no curve and takes no modifier. */
  isSpring: flag,
  hasRun: flag,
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

/** One start of one animation, on however many views. Without an `end` it goes on for ever. */
const readRun = object({
  /** A tunable's name; empty for an animation that the library chose. */
  name: label,
  start: seconds,
  delay: seconds,
  end: optional(seconds),
  /** When its first pass ends, and how long each later one takes. */
  repeats: optional(object({ first: seconds, period: seconds })),
  interrupted: optional(seconds),
});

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
    runs: optional(list(readRun, MOST_RUNS)),
    /** Whether the frame is still running ahead to learn the runs, and wants showing again to go on. */
    isSurveying: flag,
    /** The picked view, and the names of the animations that move it. */
    picked: optional(object({ name: label, animations: list(label, MOST_TUNABLES + 1) })),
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
export type Run = ReturnType<typeof readRun>;
export type Row = ReturnType<typeof readRow>;
export type Span = ReturnType<typeof readSpan>;
