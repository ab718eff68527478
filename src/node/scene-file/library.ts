import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

/** The folder that this copy of the library was built into. */
export const libraryFolder = (): string => join(dirname(fileURLToPath(import.meta.url)), '../..');

/** The URLs of the entry points that a scene may import, by their names. */
export function libraryEntries(): Record<string, string> {
  const entry = (folder: string): string => pathToFileURL(join(libraryFolder(), folder, 'index.js')).href;
  return { kinetree: entry('.'), 'kinetree/node': entry('node'), 'kinetree/effects': entry('effects') };
}
