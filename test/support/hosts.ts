import type { Pixels, Rect } from 'kinetree';
import * as K from 'kinetree';
import type { BackendName } from 'kinetree/node';
import type { OpenPage } from './engines/index.js';
import { stageOf } from './stages.js';

export interface Shown {
  pixels: Pixels;
  /** The view's frame. */
  frame: Rect;
}

/** Makes a view from the library and some JSON. It names nothing outside itself, so that a page can run it. */
type Build = (library: typeof K, input: never) => unknown;

interface Options {
  width?: number;
  height?: number;
  scale?: number;
  /** How far the clock is moved on first. */
  time?: number;
}

/** Shows a view for each input on a stage of its own, alike in Node and in a page. It rejects with a stage's error. */
export type Show = (build: Build, inputs?: unknown[], options?: Options) => Promise<Shown[]>;

export const showInNode =
  (backend: BackendName): Show =>
  async (build, inputs = [null], { time = 0, ...options } = {}) => {
    const all = [];
    for (const input of inputs) {
      const view = (await build(K, input as never)).accessibilityIdentifier('shown');
      const stage = await stageOf(view, { width: 240, height: 80, backend, ...options });
      await stage.advance(time);
      all.push({ pixels: stage.pixels(), frame: stage.frameOf('shown') });
    }
    return all;
  };

const IN_PAGE = `async (build, inputs, { time = 0, ...options }) => {
  const all = [];
  for (const input of inputs) {
    const view = (await build(K, input)).accessibilityIdentifier('shown');
    const failures = [];
    const onError = (error) => failures.push(error.message);
    const stage = K.mount(document.createElement('canvas'), view,
      { width: 240, height: 80, scale: 1, clock: 'manual', onError, ...options });
    await stage.whenLoaded();
    await stage.advance(time);
    const { width, height, data } = stage.pixels();
    const frame = { ...stage.frameOf('shown') };
    stage.dispose();
    if (failures[0]) return failures[0];
    all.push({ width, height, frame, text: btoa(Array.from(data, (byte) => String.fromCharCode(byte)).join('')) });
  }
  return all;
}`;

/** `prepare` is an expression that each new page awaits. */
export function showInPage(open: OpenPage, prepare = 'null'): Show {
  return async (build, inputs = [null], options = {}) => {
    const page = await open();
    await page.evaluate(`Promise.resolve(${prepare}).then(() => null)`);
    const all = await page.evaluate<string | []>(
      `(${IN_PAGE})(${build}, ${JSON.stringify(inputs)}, ${JSON.stringify(options)})`,
    );
    if (typeof all === 'string') throw new Error(all);
    return all.map(({ width, height, frame, text }) => ({
      pixels: { width, height, data: new Uint8ClampedArray(Buffer.from(text, 'base64')) },
      frame,
    }));
  };
}
