import { expect, test } from 'vitest';
import type { OpenPage } from '../../support/engines/index.js';
import { run, until } from '../page.js';

export function testMirror(open: OpenPage): void {
  test('Tab, Enter, Space and the arrows work the controls, and the focus goes on into the page', async () => {
    const page = await open('<input id=before><canvas></canvas><input id=after>');
    await run(
      page,
      `window.isOn = state(false); window.value = state(0.5);
      mount(canvas, VStack(
        Text('Sound'), Button('Go', () => log.push('go')), Button('Off', () => {}).disabled(true),
        Toggle('Mute', { isOn }), Slider({ value, step: 0.1 }).accessibilityLabel('Volume'),
      ));
      before.focus()`,
    );
    await page.press('Tab', 'Enter', ' ', 'Tab', ' ', 'Tab', 'ArrowRight', 'Tab');
    const facts = `[log, document.querySelector('[role=switch]').ariaChecked,
      document.querySelector('[role=slider]').ariaValueNow, document.activeElement.id]`;
    expect(await page.evaluate(facts)).toEqual([['go', 'go'], 'true', '0.6', 'after']);
  });

  test('its elements lie over their views, in a group that has moved and under CSS zoom and transforms', async () => {
    const page = await open('<main style="zoom:1.5;margin:20px"><canvas style="translate:10px 0;border:4px solid">');
    await run(
      page,
      `window.x = state(0);
      const Row = view(() => HStack({ spacing: 0 }, ForEach(70, (id) => Color.red.frame({ width: 10, height: 10 }).accessibilityLabel('n' + id))));
      mount(canvas, view(() => Row().fixedSize().scaleEffect(2, { anchor: 'leading' }).offset({ x: x.value }).frame({ width: 300, alignment: 'leading' }))())`,
    );
    // In the page's pixels, from the canvas's corner.
    const isAt = (x: number) => `(() => {
      const [a, b] = [canvas, document.querySelector('[aria-label=n5]')].map((one) => one?.getBoundingClientRect());
      const unit = a.width / 308;
      return b && Math.hypot(b.x - a.x - unit * (4 + ${x}), b.y - a.y - unit * (4 + 65), b.width - unit * 20) < 1;
    })()`;
    await until(page, isAt(100));
    await run(page, 'x.value = -60');
    await until(page, isAt(40));
    expect(await page.evaluate(`document.querySelectorAll('[role=img]').length`)).toBe(70);
  });

  test('a sheet takes the focus and keeps Tab to itself, and Escape in its field closes it', async () => {
    const page = await open('<canvas width=300 height=400></canvas>');
    await run(
      page,
      `window.isPresented = state(false);
      mount(canvas, Button('Edit', () => isPresented.toggle()).frame({ maxWidth: Infinity, maxHeight: Infinity })
        .sheet({ isPresented }, () => TextField('Name', { text: state('') })))`,
    );
    await page.click(150, 200);
    await until(page, `document.activeElement.role === 'dialog' && !document.querySelector('[aria-label=Edit]')`);
    await page.press('Tab');
    expect(await page.evaluate('document.activeElement.ariaLabel')).toBe('Name');
    await page.press('Escape');
    await until(page, `!isPresented.value && document.activeElement.ariaLabel === 'Edit'`);
  });
}
