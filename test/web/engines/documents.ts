import { expect, test } from 'vitest';
import type { OpenPage } from '../../support/engines/index.js';
import { run, until } from '../page.js';
import { brandText, MONO, MONO_WIDTH } from './fonts.js';

const FRAME = `<iframe style="border:0;position:fixed;left:0;top:0;width:400px;height:300px"
  srcdoc="<body style=margin:0><canvas style=width:50%;height:100px></canvas>"></iframe>`;
const INNER = `window.inner = frames[0].document; window.canvas = inner.querySelector('canvas');`;

export function testDocuments(open: OpenPage): void {
  test("a canvas in an iframe has the registered fonts, and its own document's", async () => {
    const page = await open(FRAME);
    const widths = await run(
      page,
      `${INNER}
      const measure = async () => {
        const stage = mount(canvas, ${brandText()});
        await stage.whenLoaded();
        const { width } = stage.frameOf('text');
        stage.dispose();
        return Math.round(width);
      };
      const style = inner.head.appendChild(inner.createElement('style'));
      style.textContent = '@font-face { font-family: Brand; src: url(${MONO}?delay=50) }';
      const own = await measure();
      style.remove();
      const none = await measure();
      await registerFont('Brand', '${MONO}');
      return [own, none < 80, await measure()]`,
    );
    expect(widths).toEqual([MONO_WIDTH, true, MONO_WIDTH]);
  });

  test("it takes its frames, media queries and size from the iframe's window, and is typed into there", async () => {
    const page = await open(FRAME);
    await run(
      page,
      `${INNER}
      window.rawFrame = requestAnimationFrame.bind(window);
      for (const name of ['requestAnimationFrame', 'matchMedia', 'ResizeObserver', 'IntersectionObserver'])
        window[name] = function () { throw new Error(name + ' of the outer window') };
      window.text = state('');
      window.x = state(0);
      const Moving = view(() => TextField('Name', { text }).accessibilityIdentifier('field').offset({ x: x.value }));
      window.stage = mount(canvas, Moving());
      withAnimation(Animation.linear({ duration: 0.1 }), () => { x.value = 20; });
      document.querySelector('iframe').style.width = '600px'`,
    );
    await until(page, `stage.width === 300 && stage.frameOf('field').x === 20`);
    await page.click(100, 50);
    await page.press('h', 'i');
    expect(await page.evaluate('[text.value, inner.activeElement.ariaLabel]')).toEqual(['hi', 'Name']);
  });

  test('a mounted canvas can be moved to another document', async () => {
    const page = await open(`${FRAME}<canvas></canvas>`);
    await run(
      page,
      `await registerFont('Brand', '${MONO}');
      window.stage = mount(canvas, Button({ action: () => log.push('go') }, ${brandText()}));
      frames[0].document.body.replaceChildren(canvas)`,
    );
    await until(page, `frames[0].document.querySelector('[role=button]')`);
    await page.click(150, 75);
    await run(page, `canvas.style.width = '200px'`);
    await until(page, 'stage.width === 200');
    const facts = `[log, Math.round(stage.frameOf('text').width), document.querySelectorAll('[role]').length]`;
    expect(await page.evaluate(facts)).toEqual([['go'], MONO_WIDTH, 0]);
  });

  test.each([
    ['in a closed shadow root', `host.attachShadow({ mode: 'closed' }).append(canvas)`],
    [
      'in a named slot',
      `host.attachShadow({ mode: 'open' }).innerHTML = '<slot name=art></slot>'; canvas.slot = 'art'`,
    ],
  ])('a canvas %s takes clicks, Tab and typing', async (_, arrange) => {
    const page = await open('<div id=host><canvas></canvas></div>');
    await run(
      page,
      `${arrange};
      window.text = state('ac');
      mount(canvas, HStack(TextField('Name', { text }), Button('Go', () => log.push(text.value))))`,
    );
    await page.click(100, 75);
    await page.press('ArrowLeft', 'b', 'Tab', 'Enter');
    expect(await page.evaluate('log')).toEqual(['abc']);
  });
}
