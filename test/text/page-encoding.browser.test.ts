import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { bundle } from '../support/bundle.js';

const open = useBrowser();

// A classic script, as webpack writes, is read in the encoding of a page that declares none.
test('the library loads and breaks lines when its script is read as Windows-1252', async () => {
  const code = await bundle("export * from 'kinetree'; export { plainLineEnds } from './src/text/plain-breaks.js';");
  const page = await open({ exports: 'export {};' });
  const ends = await page.evaluate(`(async () => {
    const misread = new TextDecoder('windows-1252').decode(new TextEncoder().encode(${JSON.stringify(code)}));
    const library = await import(URL.createObjectURL(new Blob([misread], { type: 'text/javascript' })));
    return library.plainLineEnds('one two-three');
  })()`);
  expect(ends).toEqual([4, 8, 13]);
});
