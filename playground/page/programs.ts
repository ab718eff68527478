import { type Files, importsOf, reachedFrom } from '../../src/cli/play-imports.js';
import type { Problem, Program } from '../model/protocol.js';
import { fetchScript } from './sandbox.js';
import type { Opened } from './state.js';

/** What the frame needs to run some files, or why it cannot. The parser and the icons are large, so they load on demand. */
export async function programOf({ entry, surroundings }: Opened, all: Files): Promise<Program | { problem: Problem }> {
  const { packages, ...rest } = surroundings;
  const files = reachedFrom(entry, all, rest.resolved);
  const wantsIcons = Object.values(files).some((text) => importsOf(text).includes('lucide'));
  try {
    const vetted = (await import('../model/source/vetting.js')).vet(files, packages);
    if ('problem' in vetted) return vetted;
    return { entry, ...rest, ...vetted, icons: wantsIcons ? await fetchScript('lucide.js') : undefined };
  } catch {
    return { problem: { message: 'Part of the playground could not be loaded. Reload the page.' } };
  }
}
