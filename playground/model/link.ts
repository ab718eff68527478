import { readSketch, type Sketch } from './sketch.js';

const VERSION = 2;
const FIRST_FIELDS = ['scene', 'tunings', 'source', 'imports'];
/** The name of a tuning that `tunable` did not give: a file, and a place in it. */
const SITE_KEY = /\.[cm]?[jt]sx?#/i;
/** The most JSON that a link may inflate to. */
export const MOST_BYTES = 1024 * 1024;
/** Deflate expands up to a thousandfold, so it is fed in small pieces to stop soon after the limit. */
const PIECE = 1024;

/** A link's sketch, or a sentence for the user that says why there is none. */
export type LinkResult = { sketch: Sketch } | { problem: string };

/** Whether the part of an address after `#` is a link, as opposed to a scene's name. */
export const isLink = (fragment: string): boolean => /^v\d+(?:\.|$)/.test(fragment);

export function toBase64Url(bytes: Uint8Array): string {
  const binary = Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

export const fromBase64Url = (text: string): Uint8Array<ArrayBuffer> =>
  Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (letter) => letter.charCodeAt(0));

/** The text, or null if it is larger than a link may be. */
async function inflate(bytes: Uint8Array<ArrayBuffer>): Promise<string | null> {
  let fed = 0;
  const pieces = new ReadableStream<BufferSource>({
    pull(controller): void {
      if (fed >= bytes.length) controller.close();
      else controller.enqueue(bytes.subarray(fed, fed + PIECE));
      fed += PIECE;
    },
  });
  const reader = pieces.pipeThrough(new DecompressionStream('deflate')).getReader();
  const decoder = new TextDecoder('utf-8', { fatal: true });
  let [text, size] = ['', 0];
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    size += next.value.length;
    if (size > MOST_BYTES) return reader.cancel().then(() => null);
    text += decoder.decode(next.value, { stream: true });
  }
  return text + decoder.decode();
}

/** The oldest version that can say it all, so that older playgrounds open what they can and refuse the rest. */
function versionFor(sketch: Sketch): number {
  const hasNewField = Object.entries(sketch).some(([key, value]) => value !== undefined && !FIRST_FIELDS.includes(key));
  return hasNewField || Object.keys(sketch.tunings).some((name) => SITE_KEY.test(name)) ? 2 : 1;
}

/** The part of a link after `#`. */
export async function writeLink(sketch: Sketch): Promise<string> {
  const json = new Blob([JSON.stringify(sketch)]);
  if (json.size > MOST_BYTES) throw new Error('This scene is over 1 MB, which is too large for a link.');
  const deflated = new Response(json.stream().pipeThrough(new CompressionStream('deflate')));
  return `v${versionFor(sketch)}.${toBase64Url(new Uint8Array(await deflated.arrayBuffer()))}`;
}

/** Reads the part of a link after `#`. It never throws. */
export async function readLink(fragment: string): Promise<LinkResult> {
  const [, version, payload] = /^v(\d{1,9})\.(.*)$/s.exec(fragment) ?? [];
  if (Number(version) > VERSION)
    return { problem: `This link has format ${version}, from a newer Kinetree. Open it in a newer playground.` };
  const damaged = { problem: 'This link is damaged, perhaps cut short when it was copied. Ask for it again.' };
  if (!(Number(version) >= 1)) return damaged;
  try {
    const json = await inflate(fromBase64Url(payload));
    if (json === null) return { problem: 'This link holds over 1 MB, which is more than a link may.' };
    return { sketch: readSketch(JSON.parse(json), 'link') };
  } catch {
    return damaged;
  }
}
