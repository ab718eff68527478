import { basename, extname } from 'node:path';
import { checkOptions } from '../../errors/check.js';
import { describe, fail } from '../../errors/fail.js';
import {
  boolean,
  callback,
  count,
  nonNegative,
  positive,
  type Rule,
  rule,
  string,
  wholeNumber,
} from '../../errors/rules.js';
import { safeAreaInsetsRule } from '../../layout/edges.js';
import { colorSchemeRule, layoutDirectionRule } from '../../layout/settings.js';
import { colorRule } from '../../styles/color-source.js';
import { NODE_RULES, type NodeStageOptions } from '../create-stage.js';
import { qualityRule } from '../photo.js';
import { timesRule } from '../sheet/render-sheet.js';
import type { RenderOptions } from './options.js';
import { isNumbered } from './output-name.js';

export const CALL = 'renderToFile';

const STILLS = ['png', 'jpeg', 'webp', 'svg'] as const;
const ANIMATIONS = ['apng', 'gif', 'mp4', 'webm'] as const;

export type FormatName = (typeof STILLS | typeof ANIMATIONS)[number];
type OutputKind = 'still' | 'sheet' | 'sequence' | 'animation';

/** A checked request for frames. */
export interface Job
  extends Pick<RenderOptions, 'time' | 'duration' | 'fps' | 'frames' | 'times' | 'columns' | 'quality'> {
  readonly kind: OutputKind;
  readonly format: FormatName;
  readonly stage: NodeStageOptions;
}

/** Browsers play a GIF frame that is shorter than 2 hundredths of a second as 10. */
const FASTEST_GIF = 50;

const STAGE_RULES: Record<Exclude<keyof NodeStageOptions, 'onError' | 'signal'>, Rule> = {
  width: positive,
  height: positive,
  scale: positive,
  background: colorRule,
  colorScheme: colorSchemeRule,
  reducedMotion: boolean,
  layoutDirection: layoutDirectionRule,
  safeAreaInsets: safeAreaInsetsRule,
  playsScript: boolean,
  playsEveryFrame: NODE_RULES.playsEveryFrame,
  backend: NODE_RULES.backend,
};

const RULES: Record<string, Rule> = {
  ...STAGE_RULES,
  time: nonNegative,
  duration: nonNegative,
  fps: rule('a number from 0.01 to 1000', (value) => typeof value === 'number' && value >= 0.01 && value <= 1000),
  frames: rule('{ first, last }', (value) => !!checkOptions(CALL, value, { first: wholeNumber, last: wholeNumber })),
  sheet: boolean,
  times: timesRule,
  columns: count,
  quality: qualityRule,
  export: string,
  workers: rule('a whole number from 1 to 64', (value) => count.accepts(value) && (value as number) <= 64),
  signal: NODE_RULES.signal,
  onProgress: callback,
};

function formatOf(name: string): FormatName {
  const extension = extname(name).slice(1).toLowerCase();
  const format = [...STILLS, ...ANIMATIONS].find((known) => known === (extension === 'jpg' ? 'jpeg' : extension));
  const remedy = 'End it in .png, .jpg, .webp, .svg, .apng, .gif, .mp4 or .webm';
  return format ?? fail(CALL, `the output ${describe(name)} names no known format`, remedy);
}

function kindOf(name: string, format: FormatName, isSheet: boolean): OutputKind {
  const percentSign = 'write %% for a percent sign';
  if (isSheet && (format !== 'png' || isNumbered(name)))
    fail(
      CALL,
      `a sheet is one PNG file, and the output is ${describe(name)}`,
      `Name it like sheet.png, and ${percentSign}`,
    );
  if (isSheet) return 'sheet';
  if (STILLS.some((still) => still === format)) return isNumbered(name) ? 'sequence' : 'still';
  if (isNumbered(name))
    fail(CALL, `only stills are numbered, and the output is ${describe(name)}`, `End it in .png, or ${percentSign}`);
  return 'animation';
}

function checkCombination(kind: OutputKind, format: FormatName, output: string, options: RenderOptions): void {
  const refuse = (names: (keyof RenderOptions)[], reason: string, remedy: string): void => {
    const given = names.find((name) => options[name] !== undefined);
    if (given) fail(CALL, `${given} is given, but ${reason}`, remedy);
  };
  const name = describe(basename(output));
  if (kind !== 'sheet') refuse(['times', 'columns'], 'only a sheet has them', 'Ask for a sheet, or leave it out');
  if (format !== 'jpeg' && format !== 'webp')
    refuse(['quality'], `${name} has no such setting`, 'End it in .jpg or .webp, or leave it out');
  if (kind === 'still') {
    const remedy = 'Name the output like frame-%04d.png, end it in .apng, .gif, .mp4 or .webm, or ask for a sheet';
    refuse(['duration', 'fps', 'frames', 'workers'], `${name} is a single picture`, remedy);
  } else refuse(['time'], `${name} holds many frames`, 'Leave it out, or choose a part with frames');
  if (kind === 'sheet') refuse(['workers'], 'one process draws a sheet', 'Leave it out');
  if (options.times) refuse(['duration', 'fps', 'frames'], 'so is times', 'Leave one of them out');
  if (format === 'gif' && (options.fps ?? 0) > FASTEST_GIF)
    fail(
      CALL,
      `fps is ${options.fps}, and a GIF plays at most ${FASTEST_GIF}`,
      'Lower it, or write .apng, .mp4 or .webm',
    );
}

/** Checks all that can be checked without the scene. */
export function readJob(output: string, options: RenderOptions): Job {
  checkOptions(CALL, options, RULES);
  const format = formatOf(basename(output));
  const kind = kindOf(basename(output), format, options.sheet ?? false);
  checkCombination(kind, format, output, options);
  const { time, duration, fps, frames, times, columns, quality } = options;
  const stage = Object.entries(options).filter(([name]) => name in STAGE_RULES);
  return { kind, format, time, duration, fps, frames, times, columns, quality, stage: Object.fromEntries(stage) };
}
