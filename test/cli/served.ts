import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { servePlayground } from '../../src/cli/play-server.js';
import { folderWith } from '../support/folders.js';

/** What the playground's page first hears from the server. */
export async function connect(url: string) {
  let text = '';
  for await (const piece of (await fetch(`${url}file-events`)).body.pipeThrough(new TextDecoderStream())) {
    text += piece;
    const [, scene, key] = /^data: (.*)\n\nevent: key\ndata: (\w+)\n/.exec(text) ?? [];
    if (key) return { scene: JSON.parse(scene), key };
  }
}

/** Serves `scene.ts` from a folder of these files, for one test. */
export async function serve(files: Record<string, string | Uint8Array>) {
  const folder = folderWith(files);
  const site = folderWith({ 'index.html': '<head>' });
  const { url, close } = await servePlayground({ file: join(folder, 'scene.ts'), site, port: 0 });
  onTestFinished(close);
  return { folder, url, ...(await connect(url)) };
}
