import { afterAll, beforeAll, expect, test } from 'vitest';
import { buildPublished, runCompiler, runNode, writeProject } from '../package/published.js';
import { makeFolder, removeFolder, writeFiles } from '../support/folders.js';
import { blocksOf, PAGES } from './pages.js';

/** Tells from its imports what can be done with a sample. CONTRIBUTING.md gives the rule to authors. */
function kindOf(code: string): 'hosted' | 'program' | 'module' {
  if (/from 'vitest'|import {[^}]*\b(mount|registerFont)\b/.test(code)) return 'hosted';
  return code.includes("from 'kinetree/node'") ? 'program' : 'module';
}

const samples = PAGES.flatMap(({ path }) =>
  blocksOf(path)
    .filter(({ language }) => language === 'ts' || language === 'typescript')
    .map(({ code, line, file }, index, blocks) => {
      // A sample that names its file can be imported by the others, in the last version that its page gives.
      const isNamed = file && blocks.findLastIndex((block) => block.file === file) === index;
      const name = isNamed ? file.replace(/\.ts$/, '') : `${path.replace(/\W/g, '-')}-${line}`;
      // With the blank lines, an error's line is that of the page.
      return { name, place: `${path}:${line}`, kind: kindOf(code), code: '\n'.repeat(line) + code };
    }),
);
const ofKind = (kind: string) => samples.filter((sample) => sample.kind === kind);

const PLAYER = `import { renderToPNG } from 'kinetree/node';
for (const name of process.argv.slice(2)) {
  const { default: scene } = await import('./' + name + '.js');
  if (scene?.duration === undefined) continue;
  await renderToPNG(scene, { time: scene.duration });
  console.log('played', name);
}`;

let built: string;
let project: string;
let compiled: { code: number | null; output: string };
beforeAll(async () => {
  built = await buildPublished('@napi-rs/canvas');
  project = makeFolder();
  writeProject(project, built, {
    files: Object.fromEntries(samples.map(({ name, code }) => [`${name}.ts`, code])),
    options: { lib: ['es2023', 'dom'], types: ['node'], skipLibCheck: true, moduleDetection: 'force' },
    packages: ['@types/node', '@types/react', '@types/react-dom', 'lucide', 'vitest'],
  });
  compiled = await runCompiler(project);
});
afterAll(() => {
  for (const folder of [built, project]) removeFolder(folder);
});

test('every sample has a file of its own, and each kind is found', () => {
  expect(new Set(samples.map(({ name }) => name)).size).toBe(samples.length);
  expect(new Set(samples.map(({ kind }) => kind))).toEqual(new Set(['hosted', 'program', 'module']));
});

test('every sample type-checks against the published types', () => {
  expect(compiled).toEqual({ code: 0, output: '' });
});

test.each(ofKind('program'))('the program at $place runs', async ({ name }) => {
  expect(await runNode(project, `${name}.js`)).toEqual({ code: 0, output: expect.not.stringContaining('Error') });
});

test('the other modules load, and their scenes play to the end', async () => {
  writeFiles(project, { 'player.js': PLAYER });
  const { code, output } = await runNode(project, 'player.js', ...ofKind('module').map(({ name }) => name));
  expect({ code, output }).toEqual({ code: 0, output: expect.stringContaining('played seasons') });
});
