import { checkOptions } from '../errors/check.js';
import { rule, string } from '../errors/rules.js';
import { EnvironmentKey, type EnvironmentReader } from '../tree/environment.js';

/** The words that the library shows or has read out. Those left out stay English. */
export interface Words {
  /** The button that leaves a pushed page: "Back". */
  back?: string;
  /** What a screen reader calls the way out of a sheet: "Close". */
  close?: string;
  /** What a screen reader calls a scroll view without a label: "Scroll area". */
  scrollArea?: string;
}

const ENGLISH = { back: 'Back', close: 'Close', scrollArea: 'Scroll area' };

export const wordsKey: EnvironmentKey<Words> = new EnvironmentKey<Words>(
  ENGLISH,
  rule('words', (words) => !!checkOptions('environment', words, { back: string, close: string, scrollArea: string })),
);

export const wordFor = (reader: EnvironmentReader, name: keyof Words): string =>
  reader.read(wordsKey)[name] ?? ENGLISH[name];
