import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { manifest, root } from './cli/command.js';
import { run, succeed } from './package/shell.js';
import { makeFolder, readPNG, removeFolder, writeFiles } from './support/folders.js';
import { pixelAt } from './support/stages.js';

vi.setConfig({ testTimeout: 400_000 });

const sceneOf = (inset: number) => `import { Color, type Scene, scene } from 'kinetree';
const box: Scene = scene({ width: 20, height: 10, duration: 1 }, () => Color('red').padding({ leading: ${inset} }));
export default box;`;

const PROJECT = {
  'package.json': '{ "type": "module" }',
  'scene.ts': sceneOf(4),
  'scene.test.ts': `import 'kinetree/testing';
    import { expect, test } from 'vitest';
    import box from './scene.js';
    test('a box', () => expect(box).toMatchGolden({ time: 0.5 }));
    test('a sheet', () => expect(box).toMatchGoldenSheet({ frames: 2 }));
    // @ts-expect-error A time is a number.
    export const wrong = () => expect(box).toMatchGolden({ time: 'late' });`,
};
const VITEST = `vitest@${manifest.devDependencies.vitest}`;

async function expectToRender(project: string): Promise<void> {
  await succeed(project, 'npx --no kinetree render scene.ts --time 0.5 -o out.png');
  expect([3, 4].map((x) => pixelAt(readPNG(project, 'out.png'), x, 5))).toEqual([
    [0, 0, 0, 0],
    [255, 0, 0, 255],
  ]);
}

async function expectToPassThenFail(project: string): Promise<void> {
  expect(await succeed(project, 'npx --no vitest run')).toContain('2 written');
  writeFiles(project, { 'scene.ts': sceneOf(5) });
  const { code, output } = await run(project, 'npx --no vitest run');
  expect(code).toBe(1);
  expect(output).toContain('differs in 10 of 200 pixels');
  expect(existsSync(/diff: +(.*)/.exec(output)?.[1] ?? '')).toBe(true);
}

let scratch: string;
let copy: string;

function projectWith(name: string, files: Record<string, string>): string {
  writeFiles(join(scratch, name), files);
  return join(scratch, name);
}

beforeAll(async () => {
  scratch = makeFolder();
  copy = join(scratch, 'kinetree');
  const files = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
    cwd: root,
    encoding: 'utf8',
  }).split('\0');
  for (const path of files) if (path && existsSync(join(root, path))) cpSync(join(root, path), join(copy, path));
  await succeed(copy, 'git init -q');
  await succeed(copy, 'git add .');
  await succeed(
    copy,
    'git -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false commit -qm copy',
  );
});
afterAll(() => removeFolder(scratch));

// The two installs take a core each. Within the first, packing needs what npm start has built.
describe.concurrent('from a checkout', () => {
  test.sequential('npm start builds, renders a sheet, and says where', async () => {
    // `.ci/run` itself begins with `npm ci` in a fresh clone, so its packages serve here.
    symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'), 'junction');
    const path = join(copy, 'out/fill-clear.png');
    expect(await succeed(copy, 'npm start')).toContain(`Wrote ${path}`);
    expect(new Set(new Uint32Array(readPNG(path).data.buffer)).size).toBeGreaterThan(100);
  });

  test.sequential('the packed package renders, compares without Vitest, and keeps goldens with it', async () => {
    const project = projectWith('packed', {
      ...PROJECT,
      'compare.js': `import { readFileSync } from 'node:fs';
      import { compareToGolden } from 'kinetree/testing';
      console.log((await compareToGolden(readFileSync('out.png'), 'out.png')).outcome);`,
    });
    await succeed(copy, 'npm pack --ignore-scripts --pack-destination', project);
    await succeed(project, `npm install ./kinetree-${manifest.version}.tgz`);
    expect(readdirSync(join(project, 'node_modules')).filter((name) => /^(vitest|canvas)$/.test(name))).toEqual([]);
    await expectToRender(project);
    expect(await succeed(project, 'node compare.js')).toBe('matched\n');

    await succeed(project, `npm install ${VITEST}`);
    const tsc = join(copy, 'node_modules/.bin/tsc');
    await succeed(project, `${tsc} --noEmit --strict --skipLibCheck --module nodenext scene.test.ts`);
    await expectToPassThenFail(project);
    expect(await succeed(project, 'npx --no vitest run -u')).toContain('2 updated');
    expect((await run(project, 'npx --no vitest run', [], { CI: 'true' })).code).toBe(0);

    rmSync(join(project, '__goldens__'), { recursive: true });
    const inCI = await run(project, 'npx --no vitest run', [], { CI: 'true' });
    expect(inCI).toMatchObject({ code: 1, output: expect.stringContaining('is missing') });
  });
});

test.concurrent('an install from a git URL builds itself, renders and keeps goldens', async () => {
  const project = projectWith('cloned', PROJECT);
  await succeed(project, 'npm install', `git+${pathToFileURL(copy)}`, VITEST);
  await expectToRender(project);
  await expectToPassThenFail(project);
});
