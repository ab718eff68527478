import { expect, onTestFinished, test } from 'vitest';
import { folderWith, readPNG, removeFolder } from '../support/folders.js';
import { pixelAt } from '../support/stages.js';
import { buildPackage, outcomeOf, startCommand } from './command.js';

test('node-canvas draws when it is the only backend, unless Skia is asked for by name', async () => {
  const built = await buildPackage('canvas');
  onTestFinished(() => removeFolder(built));
  const cwd = folderWith({ 'a.mjs': `import { Color } from 'kinetree';\nexport default Color('red').padding(2);` });
  const render = (flags: string) =>
    outcomeOf(startCommand(built, `render a.mjs --width 8 --height 8 ${flags}`.split(' '), { cwd }));

  expect(await render('--duration 1 --fps 2 --workers 2 -o %d.png')).toMatchObject({ code: 0, stderr: '' });
  for (const name of ['0.png', '1.png'])
    expect([1, 2].map((x) => pixelAt(readPNG(cwd, name), x, 4))).toEqual([
      [0, 0, 0, 0],
      [255, 0, 0, 255],
    ]);
  expect(await render('--backend skia -o a.png')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('npm install @napi-rs/canvas'),
  });
});
