import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const root = resolve(import.meta.dirname, '../..');

const manual = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));

export const PAGES = ['README.md', 'CONTRIBUTING.md', 'CHANGELOG.md', ...manual.map((name) => `docs/${name}`)].map(
  (path) => ({ path, text: readFileSync(join(root, path), 'utf8') }),
);

/** A fenced block: its language and its code. */
export const FENCE = /^ *```(\w*).*\n([\s\S]*?)^ *```$/gm;
