import { resolve } from 'node:path';
import { build, type Rolldown } from 'vite';

export const ROOT = resolve(import.meta.dirname, '../..');

/** Bundles a module's source for a browser. It may import `kinetree`, and project files as `./playground/…`. */
export async function bundle(source: string): Promise<string> {
  const entry = resolve(ROOT, 'virtual-entry.js');
  const result = await build({
    configFile: false,
    root: ROOT,
    logLevel: 'error',
    resolve: { alias: [{ find: /^kinetree(\/\w+)?$/, replacement: `${ROOT}/src$1/index.ts` }] },
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [
      { name: 'entry', resolveId: (id) => (id === entry ? id : null), load: (id) => (id === entry ? source : null) },
    ],
    build: {
      write: false,
      minify: false,
      lib: { entry, formats: ['es'] },
      rolldownOptions: { output: { codeSplitting: false } },
    },
  });
  return (result as Rolldown.RolldownOutput[])[0].output[0].code;
}
