import { resolve } from 'node:path';
import { type BuildEnvironmentOptions, build, type Rolldown } from 'vite';
import { shortMembers } from '../../src/build/short-members.js';

export const ROOT = resolve(import.meta.dirname, '../..');
const ENTRY = resolve(ROOT, 'virtual-entry.js');

async function chunksOf(source: string, options: BuildEnvironmentOptions): Promise<Rolldown.OutputChunk[]> {
  const result = await build({
    configFile: false,
    root: ROOT,
    logLevel: 'error',
    resolve: { alias: [{ find: /^kinetree(\/\w+)?$/, replacement: `${ROOT}/src$1/index.ts` }] },
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [
      shortMembers(ROOT),
      { name: 'entry', resolveId: (id) => (id === ENTRY ? id : null), load: (id) => (id === ENTRY ? source : null) },
    ],
    build: { write: false, ...options },
  });
  const [{ output }] = [result].flat() as Rolldown.RolldownOutput[];
  return output.filter((file) => file.type === 'chunk');
}

/** Bundles a module's source for a browser, with the published names. It may import `kinetree`, and project files as `./playground/…`. */
export async function bundle(source: string): Promise<string> {
  const options = {
    minify: false,
    lib: { entry: ENTRY, formats: ['es' as const] },
    rolldownOptions: { output: { codeSplitting: false } },
  };
  return (await chunksOf(source, options))[0].code;
}

/** The page whose size the manual states: a view, a stack, text and a spring. */
export const SMALLEST_PAGE = `
  import { Animation, mount, Text, useState, VStack, view, withAnimation } from 'kinetree';
  const Greeting = view(() => {
    const size = useState(1);
    return VStack(Text('Hello').scaleEffect(size.value)).onAppear(() => withAnimation(Animation.spring(), () => { size.value = 2; }));
  });
  mount(document.querySelector('canvas'), Greeting());`;
