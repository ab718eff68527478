// A user's own project under `kinetree play`: opening it, its timeline, and saving into it.
import { randomBytes } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { readLink } from '../../playground/model/link.js';
import { type StageChoices, servePlayground } from '../../src/cli/play-server.js';
import { ROOT } from '../support/bundle.js';
import { useEngine } from '../support/engines/index.js';
import { folderWith, writeFiles } from '../support/folders.js';
import { difference, pixelAt } from '../support/stages.js';
import { markerAt, mover, probe } from './probes.js';
import { type Playground, SITE, until, useSite } from './site.js';

const { folder: site, visit } = useSite();

async function serve(folder: string, stage?: StageChoices) {
  const { url, close } = await servePlayground({ file: join(folder, 'scene.ts'), site, port: 0, stage });
  onTestFinished(close);
  return url;
}

async function play(files: Record<string, string | Uint8Array>, stage?: StageChoices) {
  const folder = folderWith(files);
  const app = await visit(await serve(folder, stage));
  return { app, folder, read: (path = 'scene.ts') => readFileSync(join(folder, path), 'utf8') };
}

const marker = async (app: Playground) => Math.round(markerAt(await app.pixels()));
const square = (color: string) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="10" height="10"><path d="M0 0H10V10H0Z" fill="${color}"/></svg>`;

const MOTION =
  "import { Animation } from 'kinetree';\r\nexport const slide = Animation.linear( {duration:1} ); // é\r\n";
const SLIDER = {
  'scene.ts': `import { slide } from './motion.js';${probe(`const x = useState(0);
  return Marker({ x: x.value }).onAppear(() => withAnimation(slide, () => { x.value = 200; }));`)}`,
  'motion.ts': MOTION,
};

test('a curve in an imported file is tuned, shown as a change, written on a click and undone', async () => {
  const { app, read } = await play(SLIDER);
  await app.seek(0.5);
  expect([await app.text('.chips'), await app.text('.place')]).toEqual(['slide', 'motion.ts:2']);
  await app.enter('Duration value', 2);
  expect(await marker(app)).toBe(50);

  await app.button('Save to file').click();
  expect(await app.text('.diff del')).toContain('{duration:1}');
  expect(await app.text('.diff ins')).toContain('{duration:2}');
  await app.button('Cancel').click();
  expect(read('motion.ts')).toBe(MOTION);

  await app.save('motion.ts');
  expect([read('motion.ts'), read()]).toEqual([MOTION.replace(':1', ':2'), SLIDER['scene.ts']]);
  expect([await marker(app), await app.page.locator('.tuned').count()]).toEqual([50, 0]);

  await app.button('Undo save').click();
  await app.page.waitForSelector('.tuned');
  expect([read('motion.ts'), await marker(app)]).toEqual([MOTION, 50]);

  // An edit is saved with the tunings, unless it has made them computed.
  await app.page.locator('.place').click();
  await app.edit(MOTION.replace(':1', ':1/2').replaceAll('\r', ''));
  await until(() => marker(app)).toBe(200);
  await app.enter('Duration value', 4);
  await app.button('Save to file').click();
  expect(await app.text('.review .warning')).toMatch(/“slide” is not saved.*“1\/2” on line 2 is computed/);
  await app.button('Write motion.ts').click();
  await until(async () => read('motion.ts')).toBe(MOTION.replace(':1', ':1/2'));
  await until(() => marker(app)).toBe(25);
});

test('when the file has changed on disk, a save is refused and neither version is lost', async () => {
  const at = (x: number) => probe(`return Marker({ x: ${x} });`);
  const { app, folder, read } = await play({ 'scene.ts': at(10) });
  await app.seek(0);
  await app.edit(at(20));
  await app.button('Save to file').click();
  await app.page.waitForSelector('.diff');
  writeFileSync(join(folder, 'scene.ts'), at(30));
  app.expectError(/409/);
  await app.button('Write scene.ts').click();
  await until(() => app.text('.review [role=alert]')).toMatch(/scene.ts has changed on disk/);

  await app.page.reload();
  await app.started();
  await app.seek(0);
  await app.button('Save to file').click();
  await until(() => app.text('.notices')).toMatch(/changed on disk, so nothing was written/);
  expect([read(), await marker(app)]).toEqual([at(30), 20]);

  await app.tab('Source');
  await app.button('Keep my edit').click();
  await app.save('scene.ts');
  expect(read()).toBe(at(20));
  await app.button('Undo save').click();
  await until(async () => read()).toBe(at(30));
});

test("neither a scene's code, a link nor another site can have anything written", async () => {
  const { app, read } = await play(SLIDER);
  await app.seek(0.5);
  await app.enter('Duration value', 2);
  const own = app.page.url();
  const body = JSON.stringify([{ path: 'motion.ts', before: MOTION, after: '' }]);
  const post = `fetch('${own}save', { method: 'POST', mode: 'no-cors', body: ${JSON.stringify(body)} }).then(() => 'sent', () => 'refused')`;

  const link = await app.copy('link');
  const linked = await visit(link);
  await until(() => linked.field('Duration value').inputValue()).toBe('2');
  expect(await linked.button('Save to file').count()).toBe(0);

  // The frame may reach no address of the server's, and the page takes no order from it.
  app.expectError(/Content Security Policy/);
  expect(await app.frame.evaluate(post)).toBe('refused');
  await app.frame.evaluate(`port.postMessage({ kind: 'save', changes: ${body} })`);
  await until(() => app.page.locator('.problem').textContent()).toMatch(/The scene was stopped/);

  // Another playground on this machine stands for any other site.
  const stranger = (await play(SLIDER)).app;
  stranger.expectError(/ERR_BLOCKED_BY_RESPONSE|403/);
  const asked = stranger.page.waitForRequest(`${own}save`);
  await stranger.page.evaluate(post);
  await asked;
  await stranger.page.evaluate(
    `document.body.append(Object.assign(document.createElement('iframe'), { id: 'framed', src: '${own}' }))`,
  );
  const framed = stranger.page.frameLocator('#framed');
  await framed.getByText('Your file', { exact: true }).waitFor({ state: 'attached' });
  expect(await framed.getByRole('button', { name: 'Save to file' }).count()).toBe(0);
  expect(read('motion.ts')).toBe(MOTION);
});

test('the timeline shows what ran, outlines what it moves, opens its line, and follows a picked view', async () => {
  const { app } = await play({
    'scene.ts': probe(`const [x, y] = [useState(0), useState(0)];
    const bounce = Animation.linear({ duration: 0.25 }).repeatCount(3).delay(0.25);
    const drift = Animation.linear({ duration: 1.5 });
    return VStack({ spacing: 40 }, Marker({ x: x.value }), Marker({ x: y.value }))
      .onAppear(() => withAnimation(bounce, () => { x.value = 100; }))
      .onTimer({ every: 0.8 }, () => withAnimation(drift, () => { y.value += 60; }));`),
  });
  await app.seek(0);
  const [bounce, drift] = [app.button('Lane of bounce'), app.button('Lane of drift')];
  await drift.waitFor();
  expect(await bounce.getAttribute('aria-description')).toBe(
    'scene.ts:5. Began at 0 s, waited 0.25 s, 3 passes of 0.25 s, lasts 0.75 s',
  );

  /** Where a lane's marks start and end, in seconds along the scrubber. */
  const scrubber = await app.page.locator('.scrubber .marks').boundingBox();
  const spans = async (lane, kind: string) => {
    const boxes = await Promise.all((await lane.locator(kind).all()).map((one) => one.boundingBox()));
    return boxes.map(({ x, width }) =>
      [x, x + width].map((at) => Math.round((40 * (at - scrubber.x)) / scrubber.width) / 20 + 0),
    );
  };
  expect(await spans(bounce, '.delay, .moving, .repeat')).toEqual([
    [0, 0.25],
    [0.25, 1],
    [0.5, 0.5],
    [0.75, 0.75],
  ]);
  expect(await spans(drift, '.moving, .cut')).toEqual([
    [0.8, 1.6],
    [1.6, 1.6],
    [1.6, 2],
  ]);

  const outlined = async () => {
    const overlay = await app.pixels('#overlay');
    return [25, 75].map((y) => pixelAt(overlay, 55, y)[3] > 0);
  };
  await bounce.hover();
  await until(outlined).toEqual([true, false]);
  await drift.hover();
  await until(outlined).toEqual([false, true]);
  await drift.click();
  expect(await app.field('Duration value').inputValue()).toBe('1.5');
  await until(() => app.text('.cm-activeLine')).toContain('const drift');

  await app.button('Pick a view').click();
  await app.page.locator('.picker').click({ position: { x: 55, y: 25 } });
  await until(() => app.page.locator('.run-lane b').allInnerTexts()).toEqual(['bounce']);
  expect(await app.field('Delay value').inputValue()).toBe('0.25');
  expect(await app.button('Clear recorded input').isDisabled()).toBe(true);
  await app.button('Pick a view').click();
  await app.page.locator('.picker').click({ position: { x: 200, y: 50 } });
  await until(() => app.text('.picked')).toBe('Animations of VStack');
  expect(await app.page.locator('.run-lane').count()).toBe(2);
});

test('what renders opens: pictures, a font, packages, paths, awaits, UTF-16 and a named plain view', async () => {
  const folder = folderWith();
  const source = `import { readFile } from 'node:fs/promises';
    import { join } from 'node:path';
    import { Color, Font, HStack, Image, registerFont, Text } from 'kinetree';
    import { teal } from 'paint';
    import old from 'old-paint';
    import { pink } from '@/pink';
    import sizes from './sizes.json' with { type: 'json' };
    await registerFont('Mine', new URL('./fonts/mono.ttf', import.meta.url));
    const { gold } = await import('./gold.js');
    const grey = Buffer.concat([await readFile(join(import.meta.dirname, 'grey.txt'))]).toString();
    namespace Side { export const long = 10; export enum Gap { None } export type Name = string }
    export const strip = HStack({ spacing: Side.Gap.None },
      Image(new URL('./art/réd.svg', import.meta.url)), Image(${JSON.stringify(relative('.', join(folder, 'blue.svg')))}),
      ...[teal, old.navy, pink, gold, grey].map((css) => Color(css).frame({ width: Side.long, height: sizes.height })),
      Text('iiiii').font(Font.custom('Mine', { size: 10 })).fixedSize().background(Color('#0f0')));`;
  writeFiles(folder, {
    'scene.ts': Buffer.from(`\uFEFF${source}`, 'utf16le'),
    'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./lib/*"] } } }',
    'lib/pink.ts': "export const pink: string = await Promise.resolve('#f0f');",
    'gold.ts': "export const gold = '#ff0';",
    'grey.txt': '#888',
    'sizes.json': '{ "height": 10 }',
    'art/réd.svg': square('#f00'),
    'blue.svg': square('#00f'),
    'fonts/mono.ttf': readFileSync(
      join(ROOT, 'node_modules/@expo-google-fonts/jetbrains-mono/400Regular/JetBrainsMono_400Regular.ttf'),
    ),
    'node_modules/paint/package.json': '{ "type": "module", "exports": { "import": "./all.js" } }',
    'node_modules/paint/all.js': "export * from './teal.js';",
    'node_modules/paint/teal.js': "export const teal = '#088';",
    'node_modules/old-paint/index.js': "module.exports = { navy: require('./navy') };",
    'node_modules/old-paint/navy.js': "module.exports = '#008';",
  });
  const app = await visit(await serve(folder, { export: 'strip', width: 100, height: 10 }));
  await app.seek(0);
  const picture = await app.pixels();
  const colorAt = (pixels, x: number) =>
    pixelAt(pixels, x, 0)
      .slice(0, 3)
      .map((part) => (part >> 4).toString(16))
      .join('');
  // Five letters of this font are 30 wide, which leaves no room at either end.
  expect([0, 15, 25, 35, 45, 55, 65, 99].map((x) => colorAt(picture, x))).toEqual([
    'f00',
    '00f',
    '088',
    '008',
    'f0f',
    'ff0',
    '888',
    '0f0',
  ]);

  const { hash } = new URL(await app.copy('link'));
  expect(hash).toMatch(/^#v2\./);
  const elsewhere = await visit(SITE + hash);
  await elsewhere.seek(0);
  expect(difference(await elsewhere.pixels(), picture).largest).toBe(0);

  const large = square('#000').replace('<path', `<!--${randomBytes(500_000).toString('hex')}--><path`);
  writeFileSync(join(folder, 'blue.svg'), large);
  await until(async () => colorAt(await app.pixels(), 15)).toBe('000');
  const short = new URL(await app.copy('link')).hash;
  await until(() => app.text('.notices')).toMatch(/without blue.svg\./);
  await elsewhere.page.goto(SITE + short);
  await until(() => elsewhere.text('.notices')).toMatch(/could not carry blue.svg\./);
});

describe('in WebKit', () => {
  const open = useEngine('WebKit');

  test('Copy link puts the link on the clipboard', async () => {
    const source = mover('Animation.bouncy()');
    const page = await open();
    await page.goto(await serve(folderWith({ 'scene.ts': source })));
    await until(() => page.evaluate("document.querySelector('.run-lane b')?.textContent")).toBe('move');
    const centre = await page.evaluate<[number, number]>(`{
      window.prompt = () => document.querySelector('.notices').append('asked to copy by hand');
      const { x, y, width, height } = [...document.querySelectorAll('button')].find((one) => one.textContent === 'Copy link').getBoundingClientRect();
      [x + width / 2, y + height / 2];
    }`);
    await page.evaluate(`new MutationObserver(() => { window.said ||= document.querySelector('.notices').textContent; })
      .observe(document.querySelector('.notices'), { childList: true, subtree: true })`);
    await page.click(...centre);
    await until(() => page.evaluate('window.said')).toBeTruthy();
    expect(await page.evaluate('window.said')).toBe('Link copied');

    await page.evaluate("document.body.appendChild(document.createElement('textarea')).focus()");
    await page.press('Control+v');
    const pasted = () => page.evaluate<string>("document.querySelector('textarea').value");
    await until(pasted).toMatch(/#v1\./);
    expect(await readLink(new URL(await pasted()).hash.slice(1))).toMatchObject({ sketch: { source } });
  });
});
