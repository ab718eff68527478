import type { Pixels } from 'kinetree';
import type { Evaluator } from './engines/tab.js';

/** Evaluates an expression that gives pixels, or a promise of them, and brings them back to Node. */
export async function pixelsFrom(page: Evaluator, expression: string): Promise<Pixels> {
  const { width, height, text } = await page.evaluate<{ width: number; height: number; text: string }>(
    `Promise.resolve(${expression}).then(({ width, height, data }) => ({ width, height, text: new Uint8Array(data).toBase64() }))`,
  );
  return { width, height, data: new Uint8ClampedArray(Buffer.from(text, 'base64')) };
}
