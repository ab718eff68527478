import { once } from 'node:events';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { folderWith, readPNG, removeFolder } from '../support/folders.js';
import { pixelAt } from '../support/stages.js';
import { buildPackage, manifest, outcomeOf, startCommand } from './command.js';

let built: string;
beforeAll(async () => {
  built = await buildPackage('@napi-rs/canvas');
});
afterAll(() => removeFolder(built));

const run = (cwd: string, line: string | string[], env = {}) =>
  outcomeOf(startCommand(built, typeof line === 'string' ? line.split(' ') : line, { cwd, env }));

const RED = [255, 0, 0, 255];
const RED_SCENE = `import { Color, scene } from 'kinetree';
export default scene({ width: 8, height: 8, duration: 1 }, () => Color('red'));`;

/** A scene that runs `action` on line 4, half a second in. */
const sceneThatLater = (action: string) => `import { Color, scene } from 'kinetree';
export default scene({ width: 8, height: 8, duration: 1 }, () =>
  Color('red').onTimer({ every: 0.5 }, () => {
    ${action};
  }));`;

describe('loading a file', () => {
  test('TypeScript with a byte-order mark, CRLF and an awkward path renders at the time and size given', async () => {
    const source = `\ufeffimport { Animation, Color, useState, view, withAnimation } from 'kinetree';
      import { Side } from './side.js';
      import { distance } from '@parts/distance';
      const Slide = view((): unknown => {
        const x = useState<number>(0);
        return Color('red').frame({ width: Side.Small, height: Side.Small }).offset({ x: x.value })
          .onAppear(() => withAnimation(Animation.linear({ duration: 1 }), () => { x.value = distance; }));
      });
      export const slide = Slide();`.replaceAll('\n', '\r\n');
    const cwd = folderWith({
      'mes scènes (1) #%/été.ts': source,
      'mes scènes (1) #%/side.ts': 'export enum Side { Small = 10 }',
      'parts/distance.ts': 'export const distance: number = await Promise.resolve(20);',
      'tsconfig.json': '{ "compilerOptions": { "paths": { "@parts/*": ["./parts/*"] } } }',
    });
    const flags = '--export slide --width 40 --height 20 --scale 2 --time 0.5 --background #00f'.split(' ');
    const outcome = await run(cwd, ['render', 'mes scènes (1) #%/été.ts', ...flags, '-o', 'à voir/un deux.png']);
    expect(outcome).toEqual({ code: 0, stdout: `Wrote ${join(cwd, 'à voir/un deux.png')}\n`, stderr: '' });
    const pixels = readPNG(cwd, 'à voir/un deux.png');
    expect([pixels.width, pixels.height]).toEqual([80, 40]);
    // Centred it spans 15 to 25 points, and half of the 20 it slides makes that 25 to 35.
    const blue = [0, 0, 255, 255];
    expect([49, 50, 69, 70].map((x) => pixelAt(pixels, x, 20))).toEqual([blue, RED, RED, blue]);
  });

  test("every module gets the command's own library, even with another copy installed beside it", async () => {
    const cwd = folderWith({
      'scene.ts': `import { ZStack } from 'kinetree';\nimport { red } from 'swatches';\nexport default ZStack(red);`,
      'node_modules/swatches/package.json': '{ "type": "module", "exports": "./index.js" }',
      'node_modules/swatches/index.js': `import { Color } from 'kinetree';\nexport const red = Color('red');`,
      'node_modules/kinetree/package.json': '{ "type": "module", "exports": "./index.js" }',
      'node_modules/kinetree/index.js': `throw new Error('The other copy was loaded.');`,
    });
    expect(await run(cwd, 'render scene.ts --width 4 --height 4 -o out.png')).toMatchObject({ code: 0, stderr: '' });
    expect(pixelAt(readPNG(cwd, 'out.png'), 1, 1)).toEqual(RED);
  });

  test('a file in UTF-16 with a name in capitals is read, and the colour scheme reaches the scene', async () => {
    const source = `\ufeffimport { Color } from 'kinetree';\nexport default Color.primary as Color;`;
    const cwd = folderWith({ 'SCENE.TS': Buffer.from(source, 'utf16le') });
    await run(cwd, 'render SCENE.TS --width 4 --height 4 --color-scheme dark -o out.png');
    expect(pixelAt(readPNG(cwd, 'out.png'), 1, 1)).toEqual([255, 255, 255, 255]);
  });
});

describe('errors', () => {
  test.each([
    [
      'a bad argument in a body',
      {
        'a (b).ts': `import { Circle, view } from 'kinetree';\r\ntype A = 1;\r\nexport default view(() =>\r\n  Circle().opacity('x' as never))();`,
      },
      /^kinetree: a \(b\)\.ts:4: .*opacity.*'x'.*\n\n {2}4 \| Circle\(\)\.opacity/s,
    ],
    [
      'a syntax error in an imported file',
      { 'a.ts': `export { default } from './b';`, 'b.ts': '\n\nconst x: = 1;' },
      /^kinetree: b\.ts:3: SyntaxError: Unexpected token/,
    ],
    ['a missing import', { 'a.ts': `\nimport './gone';` }, /^kinetree: a\.ts:2: Cannot find module '\.\/gone'/],
    ['a missing export', { 'a.mjs': 'export const one = 1, two = 2;' }, /no default export.*one of: one, two/],
    ['a function for a view', { 'a.mjs': 'export default () => 1;' }, /is a function\. Export the view that it makes/],
    ['a legacy encoding', { 'a.mjs': Buffer.from('\n// été', 'latin1') }, /line 2 of .*a\.mjs is not UTF-8/],
  ])('%s is named with its place', async (_, files, message) => {
    const cwd = folderWith(files);
    const outcome = await run(cwd, ['render', Object.keys(files)[0], '--width', '8', '--height', '8', '-o', 'out.png']);
    expect(outcome).toMatchObject({ code: 1, stdout: '', stderr: expect.stringMatching(message) });
    expect(readdirSync(cwd).sort()).toEqual(Object.keys(files));
  });

  test('a video without ffmpeg says how to get it', async () => {
    const cwd = folderWith({ 'a.mjs': RED_SCENE });
    const outcome = await run(cwd, 'render a.mjs -o out.mp4', { PATH: cwd });
    expect(outcome).toMatchObject({ code: 1, stderr: expect.stringMatching(/none is on the PATH\. Install it/) });
    expect(readdirSync(cwd)).toEqual(['a.mjs']);
  });

  test('without a backend the error says what to install', async () => {
    const cwd = folderWith({ 'a.mjs': RED_SCENE });
    const bare = join(cwd, 'bare');
    cpSync(built, bare, { recursive: true, filter: (path) => !path.includes('@napi-rs') });
    const render = (...flags: string[]) =>
      outcomeOf(startCommand(bare, ['render', 'a.mjs', '-o', 'a.png', ...flags], { cwd }));
    const [any, cairo] = await Promise.all([render(), render('--backend', 'node-canvas')]);
    expect(any).toMatchObject({ code: 1, stderr: expect.stringContaining('npm install @napi-rs/canvas') });
    expect(cairo).toMatchObject({ code: 1, stderr: expect.stringContaining('npm install canvas') });
  });
});

test('ranges and workers give the bytes of a full run, with module state, chance and a script in the scene', async () => {
  const cwd = folderWith({
    'a.mjs': `import * as K from 'kinetree';
      const x = K.state(0);
      let ticks = 0;
      const hue = Math.random();
      const script = [{ at: 0.2, tap: { x: 2, y: 2 } }];
      export default K.scene({ width: 40, height: 20, duration: 1, script }, () =>
        K.ZStack(
          K.Color({ red: hue, green: 0.5, blue: 0 }).onTapGesture(() => { ticks += 5; }),
          K.Circle().frame({ width: 9, height: 9 }).offset({ x: x.value }),
        ).onTimer({ every: 0.07 }, () => K.withAnimation(K.Animation.bouncy(), () => { x.value = ++ticks - 9 * Math.random(); })));`,
  });
  const runs = ['-o full/%03d.png', '--frames 0-4 -o parts/%03d.png', '--frames 5- --workers 2 -o parts/%03d.png'];
  const outcomes = await Promise.all(runs.map((flags) => run(cwd, `render a.mjs --fps 12 ${flags}`)));
  expect(outcomes.map(({ stdout, stderr }) => stderr + stdout.split(' ')[1])).toEqual(['12', '5', '7']);
  const filesIn = (folder: string) =>
    Object.fromEntries(
      readdirSync(join(cwd, folder)).map((name) => [name, readFileSync(join(cwd, folder, name), 'hex')]),
    );
  expect(Object.keys(filesIn('full'))).toEqual(Array.from({ length: 12 }, (_, n) => `${n + 1000}.png`.slice(1)));
  expect(new Set(Object.values(filesIn('full'))).size).toBeGreaterThan(10);
  expect(filesIn('parts')).toEqual(filesIn('full'));
});

describe('a render that does not finish keeps the old file and leaves no other', () => {
  const expectUntouched = (cwd: string) => {
    expect(readdirSync(cwd).sort()).toEqual(['a.mjs', 'out.gif']);
    expect(readFileSync(join(cwd, 'out.gif'), 'utf8')).toBe('old');
  };

  test.each([
    ['a handler throws', 'null.length', /^kinetree: a\.mjs:4: TypeError/],
    ['the scene exits', 'process.exit(0)', /ended early, with code 0/],
  ])('when %s', async (_, action, message) => {
    const cwd = folderWith({ 'a.mjs': sceneThatLater(action), 'out.gif': 'old' });
    expect(await run(cwd, 'render a.mjs -o out.gif')).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(message),
    });
    expectUntouched(cwd);
  });

  test.each([
    ['Ctrl-C reaches all its processes', 'SIGINT', -1, 130],
    ['the command alone is terminated', 'SIGTERM', 1, 143],
  ])('when %s during an endless loop', async (_, signal, sign, code) => {
    const cwd = folderWith({ 'a.mjs': sceneThatLater('console.log(process.pid); for (;;)'), 'out.gif': 'old' });
    const command = startCommand(built, ['render', 'a.mjs', '-o', 'out.gif'], { cwd, detached: true });
    const outcome = outcomeOf(command);
    const [worker] = await once(command.stdout as NodeJS.ReadableStream, 'data');
    process.kill(sign * (command.pid as number), signal);
    expect(await outcome).toMatchObject({ code, stderr: 'kinetree: stopped, and nothing was written.\n' });
    expect(() => process.kill(Number.parseInt(worker, 10), 0)).toThrow('ESRCH');
    expectUntouched(cwd);
  });
});

test('--help and --version succeed, and a command that does not exist fails', async () => {
  const lines = ['--help', 'render -h', 'play --help', '--version', 'draw'];
  const [help, renderHelp, playHelp, version, unknown] = await Promise.all(lines.map((line) => run(built, line)));
  expect(help).toMatchObject({ code: 0, stdout: expect.stringMatching(/render <file>.*play <file>/s) });
  expect(renderHelp).toMatchObject({ code: 0, stdout: expect.stringMatching(/^Usage: kinetree render/) });
  expect(playHelp).toMatchObject({ code: 0, stdout: expect.stringMatching(/^Usage: kinetree play/) });
  expect(version).toMatchObject({ code: 0, stdout: `${manifest.version}\n` });
  expect(unknown).toMatchObject({ code: 2, stderr: expect.stringContaining("no command 'draw'") });
});
