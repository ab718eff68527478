import { join } from 'node:path';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { root } from '../cli/command.js';
import { folderWith, removeFolder } from '../support/folders.js';
import { LIBRARY, PAGE, REFUSED, SERVER } from './consumer.js';
import { commentOf, descendantsOf, readDeclarations, ts } from './declarations.js';
import { buildForScriptTags, buildPublished, runCompiler, writeProject } from './published.js';
import { writeReference } from './reference.js';
import { PROGRAM_0_1_0 } from './released.js';

let built: string;
beforeAll(async () => {
  built = await buildPublished();
});
afterAll(() => removeFolder(built));

describe('the public API', () => {
  let api: ReturnType<typeof readDeclarations>;
  beforeAll(() => {
    api = readDeclarations(built);
  });

  test('is as the report says (npm run api updates it)', async () => {
    const report = api.report();
    expect(report).toContain('function zIndex(this: View, index: number): View;');
    await expect(report).toMatchFileSnapshot(join(root, 'docs/api/kinetree.api.md'));
  });

  test('is as the reference says (npm run api updates it)', async () => {
    const reference = writeReference(api);
    expect(reference).toContain('`.zIndex(index: number): View`');
    await expect(reference).toMatchFileSnapshot(join(root, 'docs/api.md'));
  });

  test('has a doc comment on every export and every modifier', () => {
    const exports = api.entries.flatMap((entry) => entry.exports);
    const view = api.checker.getDeclaredTypeOfSymbol(exports.find(({ name }) => name === 'View').symbol);
    const modifiers = view.getProperties().map((symbol) => ({ name: `.${symbol.name}`, symbol: api.resolve(symbol) }));
    expect([api.entries.length, exports.length > 150, modifiers.length > 80]).toEqual([7, true, true]);
    const bare = [...exports, ...modifiers].filter(({ symbol }) => !symbol.declarations.some(commentOf));
    expect(bare.map(({ name }) => name)).toEqual([]);
  });

  test('has no any in a file that users compile against', () => {
    const hasAny = (file) => descendantsOf(file).some((node) => node.kind === ts.SyntaxKind.AnyKeyword);
    expect(hasAny(ts.createSourceFile('a.d.ts', 'declare function f(): Map<string, any>;', 99))).toBe(true);
    expect(api.files.length).toBeGreaterThan(100);
    expect(api.files.filter(hasAny).map((file) => file.fileName)).toEqual([]);
  });
});

const USES = { 'library.ts': LIBRARY, 'refused.ts': REFUSED };
const IN_NODE = { lib: ['es2022'], types: ['node'], packages: ['@types/node'] };

test.each([
  { kind: 'a page', files: { ...USES, 'page.ts': PAGE }, lib: ['es2022', 'dom'], types: [], packages: [] },
  { kind: 'a Node project', files: USES, ...IN_NODE },
  { kind: 'a script that imports only kinetree/node', files: { 'server.ts': SERVER }, ...IN_NODE },
])('the types compile, refuse mistakes and can be named, in $kind', async (project) => {
  const folder = folderWith();
  writeProject(folder, built, {
    files: project.files,
    options: { lib: project.lib, types: project.types, skipLibCheck: false, declaration: true, outDir: 'out' },
    packages: project.packages,
  });
  expect(await runCompiler(folder)).toEqual({ code: 0, output: '' });
});

test('a program written against 0.1.0 still compiles', async () => {
  const folder = folderWith();
  writeProject(folder, built, {
    files: { 'program.ts': PROGRAM_0_1_0 },
    options: { lib: ['es2022', 'dom'], types: [], skipLibCheck: true, noEmit: true },
  });
  expect(await runCompiler(folder)).toEqual({ code: 0, output: '' });
});

test('publint has nothing to say', async () => {
  await buildForScriptTags(built);
  const { messages, pkg } = await publint({ pkgDir: built, pack: false, strict: true, level: 'warning' });
  expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);
});
