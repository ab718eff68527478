import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { readLink, writeLink } from '../../playground/model/link.js';
import fillClear from '../../playground/scenes/fill-clear.js';
import { servePlayground } from '../../src/cli/play-server.js';
import { ROOT } from '../support/bundle.js';
import { difference, pixelAt, stageOf } from '../support/stages.js';
import { VERSION_1 } from './pinned-link.js';
import { markerAt, mover, probe, springAt } from './probes.js';
import { CONFIG, type Playground, SITE, until, useSite } from './site.js';

const { folder, visit, show } = useSite();

const marker = async (app: Playground) => Math.round(markerAt(await app.pixels()));
const still = (x: number | string) => probe(`return Marker({ x: ${x} });`);

async function reload(app: Playground, time = 1) {
  await app.page.reload();
  await app.started();
  await app.seek(time);
}

test("the dev server shows fill-clear animating, and its picture at a fixed time agrees with Node's", async () => {
  const server = await createServer({
    configFile: CONFIG,
    logLevel: 'error',
    server: { port: 0, open: false, watch: null },
  });
  onTestFinished(() => server.close());
  await server.listen();
  expect(server.httpServer.address()).toMatchObject({ address: '127.0.0.1' });
  const app = await visit(`${server.resolvedUrls.local[0]}#fill-clear`);
  const live = () => app.frame.evaluate<string>("document.querySelector('canvas.stage').toDataURL()");
  await until(live).not.toBe(await live());

  await app.seek(1);
  const [shown, stage] = [await app.pixels(), await stageOf(fillClear)];
  await stage.advance(1);
  const { over, mean } = difference(shown, stage.pixels(), 80);
  expect(over).toBe(0);
  expect(mean).toBeLessThan(0.3);
  await stage.advance(0.05);
  expect(difference(shown, stage.pixels(), 80).over).toBeGreaterThan(100);
});

test('it opens on a scene that is moving, and every scene of the gallery runs', async () => {
  const app = await visit(SITE);
  const live = () => app.frame.evaluate<string>("document.querySelector('canvas.stage').toDataURL()");
  await until(live).not.toBe(await live());
  const names = readdirSync(join(ROOT, 'playground/scenes')).filter((name) => name.endsWith('.ts'));
  const links = await app.page.locator('nav a').all();
  expect(links).toHaveLength(names.length);
  for (const link of links) {
    await link.dispatchEvent('click');
    await app.page.waitForFunction(
      (title) =>
        document.querySelector('h1').textContent === title &&
        document.querySelector('.artboard:not(.empty), .problem:not([hidden])'),
      await link.innerText(),
    );
    expect(await app.page.locator('.problem').textContent(), await link.innerText()).toBe('');
  }
});

test('an edit reloads the scene; an error shows at its line and the last good scene stays; edits survive a reload', async () => {
  const app = await visit(`${SITE}#fill-clear`);
  await app.seek(1);
  const original = await app.pixels();
  await app.edit(still(30));
  expect(await marker(app)).toBe(30);

  const faults = [
    ['30 +', /Unexpected token/],
    ['missing', /missing is not defined/],
    ['(() => { for (;;); })()', /This loop was stopped/],
    ['NaN', /offset: x is NaN/],
  ] as const;
  for (const [x, message] of faults) {
    await app.edit(still(x));
    expect(await marker(app)).toBe(30);
    const line = app.page.locator('.cm-line.faulty');
    expect(await line.getAttribute('data-problem')).toMatch(message);
    expect(await line.innerText()).toContain(x === 'NaN' ? 'const Marker' : `x: ${x}`);
  }

  // With no good edit to fall back on, the gallery's scene shows beside the error.
  await reload(app);
  expect(await app.text('.problem')).toMatch(/NaN[\s\S]*fill-clear.ts:2/);
  expect(difference(await app.pixels(), original).largest).toBe(0);

  await app.edit(still("tunable('x', 40)"));
  await app.enter('x value', 70);
  expect(await app.page.locator('.problem').isVisible()).toBe(false);
  await reload(app);
  expect(await marker(app)).toBe(70);
  await app.edit(still("tunable('x', 55)"));
  expect(await marker(app)).toBe(55);
  expect(await app.field('x value').inputValue()).toBe('55');

  await app.button('Revert').click();
  expect(difference(await app.pixels(), original).largest).toBe(0);
});

test("a link carries the source and the tunings to another browser, and leaves that one's own edits alone", async () => {
  const sender = await visit(`${SITE}#fill-clear`);
  await sender.seek(0.2);
  await sender.edit(mover('Animation.bouncy()'));
  await sender.enter('Bounce value', 0.55);
  await sender.enter('reach value', 120);
  const [link, picture] = [await sender.copy('link'), await sender.pixels()];
  expect(link).toMatch(/^http:\/\/localhost\/some\/where\/#v1\.[\w-]+$/);

  const receiver = await visit(`${SITE}#fill-clear`);
  await receiver.enter('line width value', 9);
  expect(await readLink(new URL(await receiver.copy('link')).hash.slice(1))).toEqual({
    sketch: { scene: 'fill-clear', tunings: { 'line width': { kind: 'number', value: 9 } } },
  });
  await receiver.page.goto(link);
  await until(() => receiver.field('Bounce value').inputValue()).toBe('0.55');
  await receiver.seek(0.2);
  expect(difference(await receiver.pixels(), picture).largest).toBe(0);

  await receiver.enter('reach value', 80);
  await until(async () => receiver.page.url()).not.toBe(link);
  await reload(receiver, 2);
  expect(await marker(receiver)).toBe(80);
  await receiver.page.getByRole('link', { name: 'Fill clear' }).click();
  await until(() => receiver.field('line width value').inputValue()).toBe('9');
});

test('a link of version 1 opens whole, and damaged ones give a message over a working page', async () => {
  const app = await visit(`${SITE}#${VERSION_1.link}`);
  await app.seek(0.35);
  expect(await marker(app)).toBe(Math.round(150 * springAt(2, 200, 16, 0.25)));

  const refusals = [
    [VERSION_1.link.slice(0, -20), /damaged/],
    ['v3.abc', /newer Kinetree/],
    ['%E0%A4%A', /names no scene/],
    [await writeLink({ scene: 'gone', tunings: {} }), /“gone”, which this gallery does not have/],
  ] as const;
  for (const [fragment, message] of refusals) {
    await app.page.goto(`${SITE}#${fragment}`);
    await until(() => app.text('.notices')).toMatch(message);
  }
  await reload(app);
  expect(await app.text('.notices')).toMatch(/does not have/);
});

test('an edit and a tuning that version 1 saved open whole', async () => {
  const { tunings, source } = VERSION_1.sketch;
  const draft = {
    scene: 'banner',
    tunings,
    source: source.replace(/import . size.*/, 'const size = { width: 10, height: 10 };'),
  };
  const localStorage = [{ name: 'kinetree.playground.1:scene:banner', value: JSON.stringify(draft) }];
  const app = await visit(`${SITE}#banner`, {
    storageState: { cookies: [], origins: [{ origin: new URL(SITE).origin, localStorage }] },
  });
  await app.seek(0.35);
  expect(await marker(app)).toBe(Math.round(150 * springAt(2, 200, 16, 0.25)));
  expect(JSON.parse(await app.page.evaluate(`localStorage['${localStorage[0].name}']`))).toEqual(draft);
});

test("a link's code has no origin, and cannot reach the page or its storage", async () => {
  const app = await show(
    probe(`const attempts = [() => parent.document.title, () => localStorage.length, () => document.cookie, () => top.location.href];
    const refused = attempts.filter((attempt) => { try { attempt(); } catch { return true; } });
    tunable('<img src=x onerror=alert(1)>', 1);
    return Marker({ x: (origin === 'null' ? 100 : 0) + refused.length });`),
  );
  await app.seek(0);
  expect(await marker(app)).toBe(104);
  expect(await app.page.locator('iframe').getAttribute('sandbox')).toBe('allow-scripts');
  expect(await app.text('.numbers')).toContain('<img src=x onerror=alert(1)>');

  await app.frame.evaluate("port.postMessage({ kind: 'shown', scene: { width: 'wide' } })");
  await until(() => app.page.locator('.problem').textContent()).toMatch(/scene\.width is not a number/);
});

test("a user's own file opens with its imports, reloads on save, and goes whole into a link", async () => {
  const project = mkdtempSync(join(tmpdir(), 'kinetree-play-'));
  mkdirSync(join(project, 'scenes'));
  const [file, imported] = [join(project, 'scenes/my-scene.ts'), join(project, 'place.ts')];
  writeFileSync(imported, "import { Heart } from 'lucide'; export const place: number = 24 + Heart.length;");
  writeFileSync(file, `import { place } from '../place.js';${still('place')}`);
  const server = await servePlayground({ file, site: folder, port: 0 });
  const app = await visit(server.url);
  onTestFinished(async () => {
    await app.page.close();
    await server.close();
    rmSync(project, { recursive: true });
  });
  await app.seek(1);
  expect([await app.text('h1'), await marker(app)]).toEqual(['My scene', 25]);

  writeFileSync(imported, 'export const place = 75;');
  await until(() => marker(app)).toBe(75);
  writeFileSync(file, `import { place } from './elsewhere.js';${still('place')}`);
  await until(() => app.page.locator('.problem').textContent()).toMatch(/'.\/elsewhere.js' cannot be imported/);
  expect(await marker(app)).toBe(75);
  writeFileSync(file, `import { place } from '../place.js';${still('2 * place')}`);
  await until(() => marker(app)).toBe(150);

  const elsewhere = await visit(SITE + new URL(await app.copy('link')).hash);
  await elsewhere.seek(1);
  expect(await marker(elsewhere)).toBe(150);
});

test('at phone width and in the dark, everything fits and every control has a name', async () => {
  const source = mover('Animation.easeIn()').replace('Color.white', 'Color.primary');
  const app = await show(source, { viewport: { width: 390, height: 844 }, hasTouch: true, colorScheme: 'dark' });
  await app.seek(1);
  expect(pixelAt(await app.pixels(), 0, 0)).toEqual([255, 255, 255, 255]);
  await app.button('Switch to light').click();
  expect(pixelAt(await app.pixels(), 0, 0)).toEqual([0, 0, 0, 255]);
  expect(await app.page.evaluate('getComputedStyle(document.body).backgroundColor')).toBe('rgb(255, 255, 255)');

  for (const name of ['Tune', 'Motion', 'Source', 'Inspect']) {
    await app.tab(name);
    if (name === 'Source') await app.page.waitForSelector('.cm-content');
    await app.settled();
    const outline = await app.page.locator('body').ariaSnapshot();
    const controls = outline.match(/- '?(?:button|slider|spinbutton|checkbox|combobox|textbox|tab|link)\b.*/g);
    expect(controls.length).toBeGreaterThan(15);
    expect(controls.filter((line) => !/^- \S+ "\S/.test(line))).toEqual([]);
    const rights = await app.page
      .locator('button:visible, input:visible, select:visible')
      .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().right));
    expect(Math.max(...rights)).toBeLessThanOrEqual(390);
  }
  await app.page.getByLabel('Scene', { exact: true }).selectOption('fill-clear');
  await app.tab('Tune');
  await until(() => app.field('line width value').inputValue()).toBe('4');
});
