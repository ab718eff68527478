import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { configureGoldens } from 'kinetree/testing';
import { afterAll, expect } from 'vitest';
import { isPicture, root } from '../pages.js';

const MOST_BYTES = 300_000;

/**
 * Makes a folder of `docs/images` the home of this file's goldens, so that the manual's pictures cannot differ from
 * what the library draws. In the end it must hold only these files, all small. Returns its path.
 */
export function ownFolder(name: string, files: string[]): string {
  const folder = join(root, 'docs/images', name);
  configureGoldens({ folder: () => folder });
  afterAll(() => {
    const found = readdirSync(folder).filter(isPicture);
    expect(found.toSorted()).toEqual(files.toSorted());
    expect(found.filter((file) => statSync(join(folder, file)).size > MOST_BYTES)).toEqual([]);
  });
  return folder;
}
