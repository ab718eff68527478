import { readFile, rm } from 'node:fs/promises';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { check, checkOptions } from '../errors/check.js';
import { oneOf, type Rule, rule } from '../errors/rules.js';
import type { Pixels } from '../index.js';
import { findDifference, TOLERANCE_RULES, type Tolerances } from './difference.js';
import { type Picture, pixelsOf } from './picture.js';
import { decodePNG, writePNG } from './png-files.js';

/** The tolerances of a comparison, and when it may write the golden. */
export interface CompareOptions extends Tolerances {
  /** `'new'` writes a missing golden, and `'all'` one that differs too. By default `'new'`, or `'none'` if `CI` is set. */
  update?: 'none' | 'new' | 'all';
}

/** What came of a comparison with a golden. */
export interface Comparison {
  readonly pass: boolean;
  readonly outcome: 'matched' | 'written' | 'updated' | 'missing' | 'different';
  /** The pixels past the threshold: all of them if there was no golden to read. */
  readonly differentPixels: number;
  /** What happened, with the paths of the images that a failure wrote. */
  readonly message: string;
}

export const goldenPathRule: Rule = rule(
  'a path or a file URL that ends in .png',
  (value) => (typeof value === 'string' || value instanceof URL) && /\.png$/i.test(String(value)),
);

const isCI = (): boolean => !['', '0', 'false'].includes(process.env.CI ?? '');

async function readGolden(path: string): Promise<Pixels | 'missing' | 'unreadable'> {
  const bytes = await readFile(path).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ENOENT') throw error;
  });
  try {
    return bytes ? decodePNG(bytes) : 'missing';
  } catch {
    return 'unreadable';
  }
}

/** `problem` completes "The golden …", and `images` show it. */
interface Finding {
  readonly differentPixels: number;
  readonly problem?: string;
  readonly images: Record<string, Pixels>;
}

function examine(actual: Pixels, expected: Pixels | 'missing' | 'unreadable', tolerances: Tolerances): Finding {
  const total = actual.width * actual.height;
  if (typeof expected === 'string') {
    const problem =
      expected === 'missing'
        ? 'is missing, and this run may not write it. Write it in a local run, and commit it'
        : 'is not a PNG file that can be read. Restore it (from Git LFS, perhaps), or update it';
    return { differentPixels: total, problem, images: { actual } };
  }
  const { count, diff } = findDifference(actual, expected, tolerances);
  const { maxDifferentPixels = 0, maxDifferentRatio = 0 } = tolerances;
  const allowed = Math.max(maxDifferentPixels, Math.floor(maxDifferentRatio * total));
  let problem: string | undefined;
  if (actual.width !== expected.width || actual.height !== expected.height)
    problem = `is ${expected.width} × ${expected.height} pixels, and the picture is ${actual.width} × ${actual.height}: ${count} pixels differ`;
  else if (count > allowed) problem = `differs in ${count} of ${total} pixels, and ${allowed} may differ`;
  return { differentPixels: count, problem, images: { actual, expected, diff } };
}

/**
 * Compares a picture with the PNG file at `path`, under any test runner. A mismatch does not throw: it writes the
 * actual, expected and diff images beside the golden, and gives `pass: false`.
 */
export async function compareToGolden(
  picture: Picture,
  path: string | URL,
  options: CompareOptions = {},
): Promise<Comparison> {
  const call = 'compareToGolden';
  check(call, 'the path', path, goldenPathRule);
  checkOptions(call, options, { ...TOLERANCE_RULES, update: oneOf('none', 'new', 'all') });
  const { update = isCI() ? 'none' : 'new' } = options;
  const golden = typeof path === 'string' ? resolve(path) : fileURLToPath(path);
  const beside = (kind: string): string => golden.replace(/\.png$/i, `.${kind}.png`);

  const actual = await pixelsOf(call, picture);
  const expected = await readGolden(golden);
  const { differentPixels, problem, images } = examine(actual, expected, options);
  await Promise.all(['actual', 'expected', 'diff'].map((kind) => rm(beside(kind), { force: true })));
  if (!problem) return { pass: true, outcome: 'matched', differentPixels, message: `The golden ${golden} matches.` };

  const isMissing = expected === 'missing';
  if (update === 'all' || (update === 'new' && isMissing)) {
    await writePNG(golden, actual);
    const outcome = isMissing ? 'written' : 'updated';
    return { pass: true, outcome, differentPixels, message: `The golden ${golden} was ${outcome}.` };
  }
  await Promise.all(Object.entries(images).map(([kind, pixels]) => writePNG(beside(kind), pixels)));
  const paths = Object.keys(images).map((kind) => `\n  ${`${kind}:`.padEnd(10)}${beside(kind)}`);
  const message = `The golden ${golden} ${problem}.${paths.join('')}`;
  return { pass: false, outcome: isMissing ? 'missing' : 'different', differentPixels, message };
}
