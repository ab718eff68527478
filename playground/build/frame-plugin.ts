import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { type Alias, build, type Plugin, type Rolldown } from 'vite';

const ROOT = resolve(import.meta.dirname, '../..');

export const ALIASES: Alias[] = [{ find: /^kinetree(\/\w+)?$/, replacement: `${ROOT}/src$1/index.ts` }];

/** The frame has no origin, so it cannot load modules. It gets one classic script, which the page hands to it. */
async function bundleFrame(): Promise<Record<string, string>> {
  const [{ output }] = (await build({
    configFile: false,
    root: ROOT,
    logLevel: 'error',
    resolve: { alias: ALIASES },
    build: {
      write: false,
      target: 'es2022',
      license: { fileName: 'frame-licenses.md' },
      lib: { entry: resolve(ROOT, 'playground/frame/main.ts'), formats: ['iife'], name: 'frame' },
      // The inspector calls the library's inner views by their classes' names.
      rolldownOptions: { output: { entryFileNames: 'frame.js', keepNames: true } },
    },
  })) as Rolldown.RolldownOutput[];
  const icons = createRequire(import.meta.url).resolve('lucide/dist/umd/lucide.min.js');
  return {
    ...Object.fromEntries(output.map((file) => [file.fileName, 'code' in file ? file.code : String(file.source)])),
    'lucide.js': await readFile(icons, 'utf8'),
  };
}

/** Adds `frame.js` and `lucide.js` to the site. The dev server builds them again when their sources change. */
export function framePlugin(): Plugin {
  let files: Promise<Record<string, string>> | undefined;
  return {
    name: 'playground-frame',
    configureServer(server): void {
      server.watcher.add(resolve(ROOT, 'src')).on('change', (path) => {
        if (!/[\\/](?:src|frame|model)[\\/]/.test(path.slice(ROOT.length))) return;
        files = undefined;
        server.ws.send({ type: 'full-reload' });
      });
      server.middlewares.use((request, response, next) => {
        const name = /^\/((?:frame|lucide)\.js)$/.exec(request.url ?? '')?.[1];
        if (!name) return next();
        files ??= bundleFrame();
        files.then((built) => response.setHeader('content-type', 'text/javascript').end(built[name]), next);
      });
    },
    async generateBundle(): Promise<void> {
      for (const [fileName, source] of Object.entries(await bundleFrame()))
        this.emitFile({ type: 'asset', fileName, source });
    },
  };
}
