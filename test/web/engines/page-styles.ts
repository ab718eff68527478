import fc from 'fast-check';
import { expect, test } from 'vitest';
import { difference } from '../../support/difference.js';
import type { OpenPage } from '../../support/engines/index.js';
import { run } from '../page.js';

/** What any element may be given, the canvas too. */
const INHERITED = `direction:rtl; unicode-bidi:bidi-override; writing-mode:vertical-rl; text-orientation:upright;
  letter-spacing:3px; word-spacing:9px; line-height:4; text-indent:30px; text-align:right; white-space:pre;
  text-transform:uppercase; text-shadow:2px 2px red; -webkit-text-stroke:2px red; -webkit-text-fill-color:red; color:red;
  text-decoration:underline red; text-emphasis:dot red; -webkit-text-security:disc; font:italic 900 40px serif;
  font-variant:small-caps; font-variant-ligatures:none; font-variant-numeric:oldstyle-nums; font-kerning:none;
  font-feature-settings:"smcp"; font-variation-settings:"wght" 900; font-stretch:50%; font-size-adjust:0.9;
  font-synthesis:none; text-rendering:optimizeSpeed; -webkit-font-smoothing:none; caret-color:red; list-style:square inside`;
/** What a page means for its own boxes. */
const BOXES = `background:red; border:3px solid red; outline:3px solid red; box-shadow:0 0 9px 9px red; padding:9px;
  margin:40px; min-height:900px; display:list-item; position:static; opacity:1; backdrop-filter:invert(1); content:"!";
  appearance:auto; overflow:scroll; transition:all 9s`;

const rulesFor = (selectors: string[], declarations: string) =>
  selectors.flatMap((selector) => declarations.split(/;\s*/).map((one) => `${selector}{${one}!important}`));

const RULES = [
  ...rulesFor(['html', 'main', 'canvas', '*'], INHERITED),
  ...rulesFor(['div', 'input', 'canvas + *', 'div::before', 'div::after', '[role]'], BOXES),
];

const SHOW = `window.stage?.dispose();
  window.stage = mount(canvas, VStack(
    Text('Waffle office AV 1974'), Text('שלום, world!').italic(), Text('Faded words').blur({ radius: 1 }),
    Button('Save all', () => {}), TextField('Name', { text: state('Ada L') }),
    Canvas((context) => context.fillText('By hand, AV', 20, 15)).frame({ height: 20 }),
  ), { clock: 'manual' });
  await stage.whenLoaded();`;

export function testPageStyles(open: OpenPage): void {
  const html = `<style id=sheet></style><main><canvas style="position:fixed;left:0;top:0;width:240px;height:200px">`;

  test('a hostile style sheet changes no pixel of the stage or of the page', async () => {
    const page = await open(html);
    const lookUnder = async (rules: string[]) => {
      const capture = await run(
        page,
        `sheet.textContent = ${JSON.stringify(rules.join(''))}; ${SHOW}
        return stage.pixels().data.reduce((hash, level) => (hash * 31 + level) | 0, 0)`,
      );
      return { capture, screen: await page.look() };
    };
    const plain = await lookUnder([]);
    expect(plain.screen.data.filter((level) => level < 100).length).toBeGreaterThan(1000);
    await fc.assert(
      fc.asyncProperty(fc.shuffledSubarray(RULES, { minLength: 10, maxLength: 60 }), async (rules) => {
        const { capture, screen } = await lookUnder(rules);
        expect([capture, difference(screen, plain.screen).over]).toEqual([plain.capture, 0]);
      }),
      { numRuns: 8, examples: [[RULES]] },
    );
  });

  test("styles stay out when they come later, or when a framework rewrites the canvas's own", async () => {
    const page = await open(html);
    await run(page, SHOW);
    const plain = await page.look();
    await run(
      page,
      `document.dir = 'rtl';
      sheet.textContent = 'main { letter-spacing: 4px; word-spacing: 9px; font-kerning: none }';
      canvas.setAttribute('style', 'position:fixed;left:0;top:0;width:240px;height:200px');
      await null;
      canvas.dispatchEvent(new Event('contextrestored'))`,
    );
    expect(difference(await page.look(), plain).over).toBe(0);
  });
}
