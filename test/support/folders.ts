import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Pixels } from 'kinetree';
import { PNG } from 'pngjs';
import { onTestFinished } from 'vitest';

export const makeFolder = (): string => realpathSync(mkdtempSync(join(tmpdir(), 'kinetree-test-')));

export const removeFolder = (folder: string): void => rmSync(folder, { recursive: true, force: true });

export function writeFiles(folder: string, files: Record<string, string | Uint8Array>): void {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** A folder outside the checkout with these files in it, removed when the test ends. */
export function folderWith(files: Record<string, string | Uint8Array> = {}): string {
  const folder = makeFolder();
  onTestFinished(() => removeFolder(folder));
  writeFiles(folder, files);
  return folder;
}

export function decode(png: Uint8Array): Pixels {
  const { width, height, data } = PNG.sync.read(Buffer.from(png));
  return { width, height, data: new Uint8ClampedArray(data) };
}

export const readPNG = (...path: string[]): Pixels => decode(readFileSync(join(...path)));
