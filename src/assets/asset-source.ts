import { fail } from '../errors/fail.js';
import { type Rule, rule } from '../errors/rules.js';
import { readDataURL } from './data-url.js';
import { download } from './download.js';

/** In seconds. A render in Node waits for its loads, while a page goes on without them. */
const LONGEST_SILENCE = 20;

/** Where a file comes from: a URL (`data:` too), a path, or its bytes. */
export type AssetSource = string | URL | ArrayBuffer | ArrayBufferView;

/** A source in the form that compares equal when it names the same file. */
export type Asset = Exclude<AssetSource, URL>;

// Tags, unlike instanceof, also recognise values from another frame or test sandbox.
const isA = (tag: string, value: unknown): boolean => Object.prototype.toString.call(value) === `[object ${tag}]`;

export const assetRule: Rule = /* @__PURE__ */ rule(
  'a URL, a path or the bytes of a file',
  (value) =>
    (typeof value === 'string' && value !== '') ||
    ArrayBuffer.isView(value) ||
    isA('URL', value) ||
    isA('ArrayBuffer', value),
);

export const toAsset = (source: AssetSource): Asset => (isA('URL', source) ? String(source) : (source as Asset));

/** What error messages call it. */
export function nameOf(asset: Asset): string {
  if (typeof asset !== 'string') return `the file of ${asset.byteLength} bytes`;
  return `'${asset.startsWith('data:') && asset.length > 60 ? `${asset.slice(0, 59)}…` : asset}'`;
}

async function bytesAt(address: string, signal?: AbortSignal): Promise<Uint8Array> {
  if (/^data:/i.test(address)) return readDataURL(address);
  // Asking for the module, rather than importing it, leaves nothing for a page's bundler to resolve.
  const files = globalThis.process?.getBuiltinModule?.('fs');
  if (files && !/^(https?|blob):/i.test(address))
    return files.promises.readFile(/^file:/i.test(address) ? new URL(address) : address, { signal });
  return download(address, signal, files ? LONGEST_SILENCE : undefined);
}

/** A path is relative to the working folder in Node, and to the page elsewhere. Bytes are copied at once. */
export async function readAsset(call: string, asset: Asset, signal?: AbortSignal): Promise<Uint8Array> {
  let bytes: Uint8Array;
  if (typeof asset === 'string') {
    bytes = await bytesAt(asset, signal).catch((cause: Error) =>
      fail(call, `${nameOf(asset)} could not be read (${cause.message})`, 'Check the path or the URL', cause),
    );
  } else if (ArrayBuffer.isView(asset))
    bytes = new Uint8Array(asset.buffer, asset.byteOffset, asset.byteLength).slice();
  else bytes = new Uint8Array(asset).slice();
  return bytes.length > 0 ? bytes : fail(call, `${nameOf(asset)} is empty`, 'Pass a complete file');
}
