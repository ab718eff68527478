import { importsOf } from '../../src/cli/play-imports.js';
import type { Problem, Program } from '../model/protocol.js';
import { GALLERY_FILES } from './gallery.js';
import { fetchScript } from './sandbox.js';
import type { Opened } from './state.js';
import { currentImports } from './workspace.js';

/** What the frame needs to run a source, or why it cannot. The parser and the icons are large, so they load on demand. */
export async function programOf(opened: Opened, source: string): Promise<Program | { problem: Problem }> {
  const entry = `${opened.name}.ts`;
  const files = { ...currentImports(opened, source), [entry]: source };
  const isOwn = Object.entries(files).some(([path, text]) => GALLERY_FILES[path] !== text);
  const wantsIcons = Object.values(files).some((text) => importsOf(text).includes('lucide'));
  try {
    const vetted = isOwn ? (await import('../model/vetting.js')).vet(files) : { files };
    if ('problem' in vetted) return vetted;
    return { entry, ...vetted, packages: wantsIcons ? { lucide: await fetchScript('lucide.js') } : {} };
  } catch {
    return { problem: { message: 'Part of the playground could not be loaded. Reload the page.' } };
  }
}
