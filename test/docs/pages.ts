import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

export const root = resolve(import.meta.dirname, '../..');

const manual = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));

export const PAGES = ['README.md', 'CONTRIBUTING.md', 'CHANGELOG.md', ...manual.map((name) => `docs/${name}`)].map(
  (path) => ({ path, text: readFileSync(join(root, path), 'utf8') }),
);

/** A fenced block: its language and its code. */
export const FENCE = /^ *```(\w*).*\n([\s\S]*?)^ *```$/gm;

/** A page's fenced blocks, in order. `file` is the name that a block gives itself in its first line. */
export function blocksOf(path: string) {
  const { text } = PAGES.find((page) => page.path === path);
  return [...text.matchAll(FENCE)].map(({ 1: language, 2: code, index }) => ({
    language,
    code,
    line: text.slice(0, index).split('\n').length,
    file: /^(?:\/\/|<!--) ([\w.-]+\.\w+)(?: -->)?\n/.exec(code)?.[1],
  }));
}

/** Where a page's links and images lead, but for those to other sites. */
export function linksOf(text: string): string[] {
  const prose = text.replace(FENCE, '').replace(/`[^`\n]*`/g, '');
  const links = [...prose.matchAll(/(?:\]\(|\b(?:src|href)="|^\[[^\]]+\]: )([^\s)"]+)/gm)].map(([, link]) => link);
  return links.filter((link) => !/^[a-z]+:/.test(link));
}

/** Passes over folders, and what a failed comparison leaves behind. */
export const isPicture = (name: string): boolean => /(?<!\.(actual|expected|diff))\.\w+$/.test(name);
