import { importsOf } from '../../src/cli/play-imports.js';
import type { Program } from '../model/protocol.js';
import { fetchScript } from './sandbox.js';
import type { Opened } from './state.js';
import { currentImports } from './workspace.js';

/** What the frame needs to run a source. The icons are large, so only a scene that imports them gets them. */
export async function programOf(opened: Opened, source: string): Promise<Program> {
  const entry = `${opened.name}.ts`;
  const files = { ...currentImports(opened, source), [entry]: source };
  const wantsIcons = Object.values(files).some((text) => importsOf(text).includes('lucide'));
  // If they cannot be fetched, the scene's import fails and says so.
  const lucide = wantsIcons ? await fetchScript('lucide.js').catch(() => undefined) : undefined;
  return { entry, files, packages: lucide ? { lucide } : {} };
}
