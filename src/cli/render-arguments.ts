import { parseArgs } from 'node:util';
import { Color } from '../index.js';
import type { FrameRange, RenderOptions } from '../node/index.js';
import { UsageError } from './usage-error.js';

/** Turns a flag's text into options. A switch has no `expected`, and takes no text. */
interface Flag {
  readonly expected?: string;
  read(text: string): RenderOptions | undefined;
}

const DECIMAL = /^(\d+\.?\d*|\.\d+)$/;

const numeric = (name: keyof RenderOptions): Flag => ({
  expected: 'a number, 0 or more, such as 2 or 0.5',
  read: (text) => (DECIMAL.test(text) ? { [name]: Number(text) } : undefined),
});

const choice = (name: keyof RenderOptions, ...values: string[]): Flag => ({
  expected: values.join(' or '),
  read: (text) => (values.includes(text) ? { [name]: text } : undefined),
});

function readRange(text: string): { frames: FrameRange } | undefined {
  const [, first, last = first] = /^(\d+)(?:-(\d*))?$/.exec(text) ?? [];
  return first ? { frames: { first: Number(first), last: last ? Number(last) : undefined } } : undefined;
}

function readTimes(text: string): RenderOptions | undefined {
  const times = text.split(',').map((time) => time.trim());
  return times.every((time) => DECIMAL.test(time)) ? { times: times.map(Number) } : undefined;
}

function readBackground(text: string): RenderOptions | undefined {
  try {
    return { background: Color(text) };
  } catch {
    return undefined;
  }
}

const FLAGS: Record<string, Flag> = {
  export: { expected: "an export's name", read: (text) => ({ export: text }) },
  width: numeric('width'),
  height: numeric('height'),
  scale: numeric('scale'),
  background: { expected: "a CSS colour, such as white or '#f80' with its quotes", read: readBackground },
  'color-scheme': choice('colorScheme', 'light', 'dark'),
  'reduced-motion': { read: () => ({ reducedMotion: true }) },
  'no-script': { read: () => ({ playsScript: false }) },
  'every-frame': { read: () => ({ playsEveryFrame: true }) },
  backend: choice('backend', 'skia', 'node-canvas'),
  quality: numeric('quality'),
  time: numeric('time'),
  duration: numeric('duration'),
  fps: numeric('fps'),
  frames: { expected: 'a range such as 0-99, 100- or 7', read: readRange },
  workers: numeric('workers'),
  sheet: { read: () => ({ sheet: true }) },
  times: { expected: 'seconds between commas, such as 0,0.25,1', read: readTimes },
  columns: numeric('columns'),
};

function readFlag(name: string, typed: string, text: string | undefined): RenderOptions {
  if (!Object.hasOwn(FLAGS, name)) throw new UsageError(`There is no option ${typed}.`);
  const { expected, read } = FLAGS[name];
  if (!expected && text !== undefined) throw new UsageError(`${typed} takes no value, and is given '${text}'.`);
  const isMissing = expected && (text === undefined || text.startsWith('--'));
  const options = isMissing ? undefined : read(text ?? '');
  if (!options) throw new UsageError(`${typed} ${isMissing ? 'has no value' : `is '${text}'`}. Pass ${expected}.`);
  return options;
}

/** Reads what follows `kinetree render`. */
export function readRenderArguments(args: string[]): { file: string; output: string; options: RenderOptions } {
  const types = Object.entries(FLAGS).map(([name, flag]) => [name, { type: flag.expected ? 'string' : 'boolean' }]);
  const known = { ...Object.fromEntries(types), output: { type: 'string', short: 'o' } };
  // The strict mode's messages name neither the remedy nor, for a negative number, the real fault.
  const { tokens, positionals } = parseArgs({ args, options: known, strict: false, tokens: true });
  const options: RenderOptions = {};
  let output: string | undefined;
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    if (token.name === 'output') output = token.value?.startsWith('--') ? undefined : token.value;
    else Object.assign(options, readFlag(token.name, token.rawName, token.value));
  }
  if (positionals.length > 1)
    throw new UsageError(
      `render takes one file, and is given '${positionals.join("', '")}'. Quote a path with spaces.`,
    );
  if (!positionals[0]) throw new UsageError('No file is given. Pass one, as in: kinetree render scene.ts -o out.png');
  if (!output) throw new UsageError('No output is given. Pass one, as in: -o out.png');
  return { file: positionals[0], output, options };
}
