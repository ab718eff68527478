import { expect, test, vi } from 'vitest';
import type { EnginePage, OpenPage } from '../../support/engines/index.js';
import { PATIENT, run, until } from '../page.js';

/** A stage of 200 × 100, with a red mark round (150, 30). It logs where it is tapped. */
const MARKED = `mount(canvas, Color.blue.padding(-50).overlay(Color('#ff0000').frame({ width: 6, height: 6 }).position({ x: 150, y: 30 }))
  .onTapGesture(({ x, y }) => log.push([x, y])), { width: 200, height: 100 })`;

/** The style of the canvas's parent, and its own. */
const SETTINGS = [
  ['zoom:1.5', 'border:7px solid;padding:5px 20px'],
  ['zoom:2', 'zoom:0.75;width:300px;height:100px'],
  ['', 'width:600px;height:120px;object-fit:contain'],
  ['', 'width:300px;height:200px;object-fit:cover;object-position:right 10px top 20%'],
  ['', 'width:400px;height:300px;object-fit:none;object-position:30px 100%;padding:9px;box-sizing:border-box'],
  ['zoom:1.25', 'width:160px;height:300px;object-fit:scale-down;border:4px solid'],
  ['transform:rotate(25deg) scale(1.2,0.9);margin:150px;width:200px', 'border:10px solid;scale:-1 1'],
  ['perspective:400px;margin:80px;width:300px', 'transform:rotateY(35deg);width:300px;padding:12px'],
  ['direction:rtl;writing-mode:vertical-rl', 'border-left:30px solid;padding-top:20px'],
];

/** The middle of what is red on the screen. */
async function findMark(page: EnginePage): Promise<[number, number]> {
  const { width, data } = await page.look();
  let [x, y, size] = [0, 0, 0];
  for (let at = 0; at < data.length / 4; at++) {
    if (data[4 * at] < 128 || data[4 * at + 1] > 100) continue;
    x += (at % width) + 0.5;
    y += Math.floor(at / width) + 0.5;
    size++;
  }
  expect(size).toBeGreaterThan(0);
  return [Math.round(x / size), Math.round(y / size)];
}

/** Clicks on the mark, and expects the stage to hear of its middle. */
async function expectMarkHit(page: EnginePage, mark: [number, number], where: string): Promise<void> {
  await page.click(...mark);
  const [[x, y] = [0, 0]] = await page.evaluate<number[][]>('log.splice(0)');
  expect.soft(Math.hypot(x - 150, y - 30), `(${x}, ${y}) under ${where}`).toBeLessThan(2);
}

/** Gives the canvas the whole screen, which takes a real key. */
export async function enterFullScreen(page: EnginePage): Promise<void> {
  await run(page, `addEventListener('keydown', () => canvas.requestFullscreen(), { once: true })`);
  await page.press('f');
  await until(page, 'document.fullscreenElement && canvas.offsetWidth === innerWidth');
  await run(page, '');
}

export function testPointers(open: OpenPage): void {
  test('a click lands where things are drawn, under zoom, object-fit, borders, padding and transforms', async () => {
    const page = await open('<main><canvas></canvas></main>');
    for (const [outer, own] of SETTINGS) {
      await run(
        page,
        `window.stage?.dispose();
        canvas.parentNode.style.cssText = '${outer}';
        canvas.style.cssText = '${own}';
        window.stage = ${MARKED}`,
      );
      await expectMarkHit(page, await vi.waitFor(() => findMark(page), PATIENT), `${outer} and ${own}`);
    }
  });

  test('and in full screen, where the bars beside the picture take none', async () => {
    const page = await open();
    await run(page, MARKED);
    await enterFullScreen(page);
    await page.click(400, 5);
    // WebKit's screenshots show no canvas in full screen.
    const [width, height] = await page.evaluate<number[]>('[innerWidth, innerHeight]');
    await expectMarkHit(page, [0.75 * width, Math.round(height / 2 - 0.1 * width)], 'full screen');
    await run(page, 'await document.exitFullscreen()');
  });

  test('the mouse hovers, and drags out of the canvas', async () => {
    const page = await open();
    await page.move(500, 300);
    await run(
      page,
      `mount(canvas, Color.red.onHover((isOver) => log.push(isOver))
        .gesture(DragGesture().onEnded(({ translation }) => log.push([translation.width, translation.height]))))`,
    );
    await page.move(100, 50);
    await page.down();
    await page.move(150, 60);
    await page.move(400, 250);
    await page.up();
    await until(page, 'log.length === 3');
    expect(await page.evaluate('log')).toEqual([true, false, [300, 200]]);
  });

  test('a notch of the wheel with Ctrl is a small step, in pixels, lines or pages', async () => {
    const page = await open();
    const steps = await run<number[]>(
      page,
      `for (const [deltaMode, deltaY] of [[0, -120], [1, -3], [2, -1], [0, 120]]) {
        const stage = mount(canvas, Color.red.gesture(MagnifyGesture().onChanged((value) => log.push(value.magnification))));
        canvas.dispatchEvent(new WheelEvent('wheel', { deltaMode, deltaY, ctrlKey: true, clientX: 50, clientY: 50 }));
        stage.dispose();
      }
      return log`,
    );
    expect(steps.map((step) => step.toFixed(2))).toEqual(['1.27', '1.27', '1.27', '0.79']);
  });
}
