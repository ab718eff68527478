import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { useEngine } from '../support/engines/index.js';
import { showInPage } from '../support/hosts.js';
import { interPath } from '../support/inter.js';
import { pixelAt } from '../support/stages.js';
import { bytesOf, sample } from './samples.js';
import { testPictures } from './suite.js';

const other = createServer((_, response) =>
  response.writeHead(200, { 'content-type': 'image/png' }).end(bytesOf('png')),
);
beforeAll(() => once(other.listen(0, '127.0.0.1'), 'listening'));
afterAll(() => void other.close().closeAllConnections());

/** Makes a stage of 100 × 100, and a picture from another origin. */
const withForeign = () => `(async () => {
  window.picture = Object.assign(new Image(), { src: 'http://127.0.0.1:${other.address().port}/quadrants.png' });
  await picture.decode();
  window.reported = [];
  // On a GPU no effect is worked out in software.
  document.querySelector('canvas').getContext('2d', { willReadFrequently: true });
  window.stage = K.mount(document.querySelector('canvas'), K.Color.clear,
    { width: 100, height: 100, clock: 'manual', onError: ({ message }) => reported.push(message) });
  window.photo = K.Canvas((context) => context.drawImage(picture, 0, 0, 100, 100));
  window.tilted = (view) => view.rotation3DEffect(K.Angle.degrees(30), { axis: { y: 1 } });
  window.show = async (view) => { stage.setView(view); await stage.advance(0.1); };
})()`;

describe.each(['Chromium', 'Firefox', 'WebKit'])('%s', (engine) => {
  const open = useEngine(engine);
  // WebKitGTK's decoder ignores the turns that an AVIF file asks for.
  testPictures(
    showInPage(open, `K.registerFont('Inter', '/${interPath(400)}')`),
    ['webp', 'avif', 'ico'],
    '/',
    engine !== 'WebKit',
  );

  // Only a screenshot shows an unreadable canvas, and WebKitGTK's driver never answers a request for one.
  const expectShown = async (page, x, y, color) => {
    if (engine !== 'WebKit') expect(pixelAt(await page.look(), x, y)).toEqual(color);
  };

  test('a foreign picture shows, and breaks neither its neighbours nor later frames', async () => {
    const page = await open();
    await page.evaluate(withForeign());
    await page.evaluate(
      `show(K.HStack({ spacing: 0 }, photo.compositingGroup().opacity(0.99), tilted(K.Color('#00f'))))`,
    );
    await expectShown(page, 20, 20, [255, expect.closeTo(0, -1), expect.closeTo(0, -1), 255]);
    await expectShown(page, 75, 50, [0, 0, 255, 255]);
    await page.evaluate(`show(K.Color('#0f0').overlay(K.Color('#808080').blendMode('plusDarker')))`);
    await expectShown(page, 50, 50, [0, 128, 0, 255]);
    expect(await page.evaluate('[reported, stage.pixels().data[1]]')).toEqual([[], 128]);
  });

  test('a capture or an effect that cannot read a foreign picture names it, and the remedy', async () => {
    const page = await open();
    await page.evaluate(withForeign());
    const naming = (what) => expect.stringMatching(`${what} cannot read 'http://127.*quadrants.png'.*crossOrigin`);
    expect(await page.evaluate('show(photo).then(() => stage.toPNG()).catch(String)')).toEqual(naming('a capture'));
    await page.evaluate(`show(tilted(photo)).then(() => show(K.ZStack(K.Color('#00f'), tilted(photo))))`);
    expect(await page.evaluate('reported')).toEqual([naming('software')]);
    await expectShown(page, 1, 1, [0, 0, 255, 255]);
  });

  test('an SVG with a foreignObject leaves the stage readable', async () => {
    const svg = `<svg width="240" height="80"><foreignObject width="240" height="80">
      <div xmlns="http://www.w3.org/1999/xhtml" style="height: 80px; background: #0f0"/></foreignObject></svg>`;
    const [{ pixels }] = await showInPage(open)((K, text) => K.Image(new TextEncoder().encode(text)), [svg]);
    expect(pixelAt(pixels, 9, 9)).toEqual([0, 255, 0, 255]);
  });

  test("under default-src 'self', files and data: pictures load with no violation, and SVG bytes say what they need", async () => {
    const strict = `document.head.append(Object.assign(document.createElement('meta'),
      { httpEquiv: 'Content-Security-Policy', content: "default-src 'self' 'unsafe-eval'" }),
      addEventListener('securitypolicyviolation', ({ blockedURI }) => window.isExpected || errors.push(blockedURI)) ?? '')`;
    const show = showInPage(open, strict);
    const png = `data:image/png;base64,${bytesOf('png').toString('base64')}`;
    const shown = await show((K, source) => K.Image(source).resizable(), [`/${sample('svg')}`, png]);
    expect(shown.map(({ pixels }) => pixelAt(pixels, 200, 9))).toEqual(shown.map(() => [0, 255, 0, 255]));
    const inline = (K) => {
      window.isExpected = true;
      return K.Image(new TextEncoder().encode('<svg/>'));
    };
    await expect(show(inline)).rejects.toThrow('needs data: in the img-src');
  });
});
