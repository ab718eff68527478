import { basename, dirname, join, resolve } from 'node:path';
import { check, checkOptions } from '../errors/check.js';
import { callback, string } from '../errors/rules.js';

/** Settings for the matchers, usually given in one of the runner's setup files. */
export interface GoldenSettings {
  /** The folder for a test file's goldens. By default `__goldens__/<the file's name>` beside it. */
  folder?: (testPath: string) => string;
}

let settings: GoldenSettings = {};

/** Replaces the matchers' settings. */
export function configureGoldens(options: GoldenSettings): void {
  settings = { ...checkOptions('configureGoldens', options, { folder: callback }) };
}

export function goldenFolderOf(testPath: string): string {
  if (!settings.folder) return join(dirname(testPath), '__goldens__', basename(testPath));
  return resolve(check('configureGoldens', 'the result of folder', settings.folder(testPath), string));
}
