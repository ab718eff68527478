import { expect, test } from 'vitest';
import { useApp } from '../support/app.js';
import { useBrowser } from '../support/browser.js';

const open = useBrowser();
const app = useApp();

/**
 * Runs a page, split as Vite splits it, whose body returns a result. `digest()` stands for the stage's picture.
 * Each chunk that it sends for is listed, and takes a while to come.
 */
async function run(names: string, body: string, plugins = []) {
  const main = `import { mount, state, Text, view, VStack, ${names} } from 'kinetree';
    const show = (content, clock = 'manual') => mount(document.body.appendChild(document.createElement('canvas')), content, { width: 200, height: 200, clock });
    const digest = (stage) => stage.pixels().data.reduce((hash, byte) => (hash * 31 + byte) | 0, 0);
    window.run = async () => { ${body} };`;
  const chunks = await app.build({ 'main.js': main }, plugins);
  const page = await open({ html: '', exports: 'export {};' });
  const fetched: string[] = [];
  await page.route('**/assets/*', async (route) => {
    const chunk = chunks.find(({ fileName }) => route.request().url().endsWith(fileName));
    if (chunk.isDynamicEntry) {
      fetched.push(chunk.name);
      await new Promise((resolve) => setTimeout(resolve, 100));
    }
    await route.fulfill({ contentType: 'text/javascript', body: chunk.code });
  });
  const result = await page.evaluate(`import('/${chunks[0].fileName}').then(() => run())`);
  return { result, fetched };
}

/** Plays a view twice: the first time its code is on the way, and the second time it is there. */
const twice = (make: string, act = '') => `
  const play = async () => {
    const isOn = state(false);
    const stage = show(view(() => ${make})());
    const digests = [digest(stage)];
    ${act};
    for (const step of [0.1, 0.1, 2]) digests.push((await stage.advance(step), digest(stage)));
    return digests;
  };
  return [await play(), await play()];`;

const TRACK = `[{ kind: 'linear', to: 60, options: { duration: 1.5 } }]`;
const sliding = (options: string, keyframes: string) =>
  `Text('a').keyframeAnimator({ initialValue: 0, ${options} }, (content, x) => content.offset({ x }), ${keyframes})`;

test.each([
  ['keyframes of plain data that loop', 'timeline-chunk', twice(sliding('', TRACK))],
  [
    'keyframes of plain data that are triggered',
    'timeline-chunk',
    twice(sliding('trigger: isOn.value', TRACK), 'isOn.value = true'),
  ],
  ['a sheet', 'sheet-node', twice(`Text('a').sheet({ isPresented: isOn }, () => Text('b'))`, 'isOn.value = true')],
])('a manual clock waits for the code of %s', async (_what, chunk, body) => {
  for (const plugins of [[], [app.kinetree()]]) {
    const { result, fetched } = await run('', body, plugins);
    expect(fetched).toContain(chunk);
    expect(result[0]).toEqual(result[1]);
    expect(new Set(result[0]).size).toBe(4);
  }
});

test('a sheet that is open from the start is there once the stage has loaded, on the real clock too', async () => {
  const { result } = await run(
    '',
    `const content = Text('a').sheet({ isPresented: state(true) }, () => Text('b'));
    const stage = show(content, 'real');
    await stage.whenLoaded();
    return [digest(stage), digest(show(content)), digest(show(Text('a')))];`,
  );
  expect(result[0]).toBe(result[1]);
  expect(result[0]).not.toBe(result[2]);
});

test('keyframes and shapes bring their code, so a page with them sends for none', async () => {
  const { result, fetched } = await run(
    'Circle, MoveKeyframe, ZStack',
    `const dots = Array.from({ length: 400 }, (_, at) => Circle().frame({ width: 5, height: 5 }).position({ x: 9 * (at % 20), y: at / 3 }));
    const stage = show(VStack(${sliding('', '() => [MoveKeyframe(30)]')}.accessibilityIdentifier('a'), ZStack(dots).onTapGesture(() => {})));
    const atOnce = digest(stage);
    stage.tap({ x: 50, y: 50 });
    await new Promise((resolve) => setTimeout(resolve, 300));
    await stage.advance(1);
    return [atOnce, digest(stage)];`,
  );
  expect(fetched).toEqual([]);
  expect(result[0]).toBe(result[1]);
});

test('a few labels send for nothing', async () => {
  const body = `await show(VStack(Text('a'), Text('b').scaleEffect(2))).advance(1); await new Promise((resolve) => setTimeout(resolve, 200));`;
  expect((await run('', body)).fetched).toEqual([]);
});

test('a crowd of text alone draws and takes taps before and after its shortcuts come', async () => {
  const body = `const taps = [];
    const labels = Array.from({ length: 600 }, (_, at) => Text('x').onTapGesture(() => taps.push(at)).position({ x: 20 * (at % 30), y: 20 * Math.floor(at / 30) }));
    const shift = state(0);
    const stage = show(view(() => ZStack(labels).offset({ x: shift.value }))());
    const look = () => (stage.tap({ x: 40, y: 20 }), digest(stage));
    const before = look();
    await new Promise((resolve) => setTimeout(resolve, 500));
    for (const x of [1, 2, 0]) { shift.value = x; await stage.advance(0.1); }
    return { isSame: look() === before, taps };`;
  for (const plugins of [[], [app.kinetree()]]) {
    const { result, fetched } = await run('ZStack', body, plugins);
    expect(fetched.sort()).toEqual(['crowds-chunk', 'shortcuts-chunk']);
    expect(result).toEqual({ isSame: true, taps: [32, 32] });
  }
});

const FILLED = `Text('a').frame({ width: 120, height: 80 }).background('fill')`;

test.each([
  ['a rounded clip', `${FILLED}.cornerRadius(30)`, [true, false, true, false]],
  [
    'one in a right-to-left layout',
    `${FILLED}.cornerRadius(30).environment(EnvironmentValues.layoutDirection, 'rightToLeft')`,
    [true, false, true, false],
  ],
  ['glass', `Text('').frame({ width: 120, height: 80 }).glassEffect()`, [true, false, true, false]],
  [
    'a border',
    `Text('').frame({ width: 120, height: 80 }).border('primary', { width: 4 })`,
    [false, true, false, false],
  ],
  [
    'a shadow of underlined text',
    `Text('Shadow').underline().shadow({ radius: 3, y: 2 })`,
    [true, false, false, false],
  ],
])('%s draws and takes taps the same before and after shapes have brought their code', async (_what, make, hits) => {
  // The box is from (40, 60) to (160, 140): its middle, its corner, inside the corner's curve, and beside it.
  const body = `const look = () => {
      let taps = 0;
      const stage = show(${make}.onTapGesture(() => taps++));
      const hits = [[100, 100], [42, 62], [56, 76], [38, 100]].map(([x, y]) => ((taps = 0), stage.tap({ x, y }), taps > 0));
      return { hits, picture: digest(stage) };
    };
    const before = look();
    Circle();
    return [before, look()];`;
  const { result } = await run('Circle, EnvironmentValues', body);
  expect(result[0].hits).toEqual(hits);
  expect(result[0]).toEqual(result[1]);
});

test('a shape that only clips is measured as itself from the first frame', async () => {
  const body = `let taps = 0;
    const wedge = Path().move({ x: 0, y: 0 }).addLine({ x: 120, y: 0 }).addLine({ x: 0, y: 80 });
    const stage = show(${FILLED}.clipShape(wedge).onTapGesture(() => taps++));
    return [{ x: 50, y: 70 }, { x: 150, y: 130 }].map((point) => (stage.tap(point), taps));`;
  expect((await run('Path', body)).result).toEqual([1, 1]);
});

const press = (key: string) =>
  `document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key: '${key}', cancelable: true }))`;

test('a view that only a modifier makes operable takes keys once the stage has loaded, though focused before', async () => {
  const body = `let count = 0;
    const stage = show(Text('a').accessibilityAction(() => count++));
    document.querySelector('[role=button]').focus();
    await stage.whenLoaded();
    ${press('Enter')};
    return count;`;
  for (const plugins of [[], [app.kinetree()]])
    expect(await run('', body, plugins)).toEqual({ result: 1, fetched: ['page-input-chunk'] });
});

const wheel = (more = '') => `const canvas = document.querySelector('canvas');
  const { x, y } = canvas.getBoundingClientRect();
  const isUsed = !canvas.dispatchEvent(new WheelEvent('wheel', { clientX: x + 100, clientY: y + 100, deltaY: 20, cancelable: true, ${more} }))`;

test.each([
  ['Button', `Button('a', () => {})`, `document.querySelector('[role=button]').focus(); const isUsed = !${press(' ')}`],
  [
    'TextField',
    `TextField('a', { text: state('') })`,
    `stage.key('Tab'); await stage.advance(0); const isUsed = document.activeElement.localName === 'input'`,
  ],
  ['ScrollView', `ScrollView(Text('a').frame({ width: 200, height: 900 }))`, wheel()],
  ['MagnifyGesture', `${FILLED}.gesture(MagnifyGesture())`, wheel('ctrlKey: true')],
])("a page with only a %s hears the page's events at once, and sends for nothing", async (name, make, act) => {
  const body = `const stage = show(${make}); ${act}; await stage.whenLoaded(); return isUsed;`;
  expect(await run(name, body)).toEqual({ result: true, fetched: [] });
});

test.each([
  ['equal shadows', `Text('Shadow').shadow({ radius: 2, x: 0.37 * at, y: 0.21 * at })`, 8],
  ['a run of small boxes', `Text('').frame({ width: 5, height: 5 }).border('primary', { width: 0.7 })`, 150],
])('a capture of %s does not change when the shortcuts have been sent for and come', async (_what, make, count) => {
  const body = `const views = Array.from({ length: ${count} }, (_, at) => ${make}.position({ x: 40 + 6 * (at % 20), y: 20 + (at * 160) / ${count} }));
    const stage = show(ZStack(views).scaleEffect(1.03));
    const before = digest(stage);
    await new Promise((resolve) => setTimeout(resolve, 500));
    return [before, digest(stage)];`;
  const { result, fetched } = await run('ZStack', body);
  expect(fetched).toContain('shortcuts-chunk');
  expect(result[0]).toBe(result[1]);
});
