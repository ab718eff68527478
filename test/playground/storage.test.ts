import { afterEach, expect, test, vi } from 'vitest';
import { load, loadDraft, loadImportEdits } from '../../playground/page/storage.js';

/** What version 1 left in a browser. Never edit it. */
const STORED_BY_V1 = new Map([
  ['kinetree.playground.1:theme', 'dark'],
  ['kinetree.playground.1:scene:banner', '{"scene":"banner","tunings":{},"source":"export default 1;"}'],
]);

afterEach(() => vi.unstubAllGlobals());

test('what version 1 stored still opens', () => {
  vi.stubGlobal('localStorage', { getItem: (key) => STORED_BY_V1.get(key) ?? null });
  expect(load('theme')).toBe('dark');
  expect(loadDraft('scene:banner')).toEqual({ scene: 'banner', tunings: {}, source: 'export default 1;' });
  expect(loadDraft('scene:hero')).toBeUndefined();
});

test('what version 2 stored still opens', () => {
  const stored = { 'kinetree.playground.2:file:/a.ts:imports': '{"b.ts":{"base":"1","text":"2"}}' };
  vi.stubGlobal('localStorage', { getItem: (key) => stored[key] ?? null });
  expect(loadImportEdits('file:/a.ts')).toEqual({ 'b.ts': { base: '1', text: '2' } });
});
