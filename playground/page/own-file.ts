// The page's side of `kinetree play`: the user's files as they are on the disk, and the writing of them.
import type { Change } from '../../src/cli/play-save.js';
import type { Surroundings } from '../model/protocol.js';
import { object, optional, record, text } from '../model/read.js';
import { readStageChoices } from '../model/sketch.js';
import { Cell } from './cell.js';
import type { Opened } from './state.js';

const files = record(text());
const readOwnFile = object({
  ...{ name: text(), path: text(), entry: text(), source: text(), imports: files },
  ...{ packages: files, resolved: record(files), assets: files, aliases: files, cwd: text() },
  stage: optional(readStageChoices),
});

export const ownFile = new Cell<Opened | undefined>(undefined);
export const fileRoute: string | undefined =
  document.querySelector<HTMLMetaElement>('meta[name="kinetree-file"]')?.content;

/** The server takes a write only with this. It never goes to the scene's frame. */
let key = '';
let downloads = new Map<string, Promise<Uint8Array<ArrayBuffer> | undefined>>();

const download = (address: string): Promise<Uint8Array<ArrayBuffer> | undefined> =>
  fetch(address)
    .then(async (response) => (response.ok ? new Uint8Array(await response.arrayBuffer()) : undefined))
    .catch(() => undefined);

/** One that cannot be had is left out, and the scene's error names it. */
async function loadAssets(addresses: Readonly<Record<string, string>>): Promise<Surroundings['assets']> {
  downloads = new Map(
    Object.values(addresses).map((address) => [address, downloads.get(address) ?? download(address)]),
  );
  const loads = Object.entries(addresses).map(async ([path, address]) => [path, await downloads.get(address)]);
  return Object.fromEntries((await Promise.all(loads)).filter(([, bytes]) => bytes));
}

export function followOwnFile(): void {
  if (!fileRoute) return;
  const events = new EventSource(fileRoute);
  let latest = '';
  events.addEventListener('key', ({ data }) => {
    key = data;
  });
  events.onmessage = async ({ data }): Promise<void> => {
    if (data === latest) return;
    latest = data;
    const { name, path, entry, source, imports, stage = {}, ...rest } = readOwnFile(JSON.parse(data), 'file');
    const surroundings = { ...rest, stage, assets: await loadAssets(rest.assets) };
    if (data !== latest) return;
    ownFile.value = {
      name,
      origin: 'file',
      key: `file:${path}`,
      entry,
      files: { ...imports, [entry]: source },
      surroundings,
    };
  };
}

/** Has the server write all of the changes or none. It throws the server's reason for a refusal. */
export async function writeFiles(changes: readonly Change[]): Promise<void> {
  const headers = { 'content-type': 'application/json', 'kinetree-key': key };
  const response = await fetch('save', { method: 'POST', headers, body: JSON.stringify(changes) }).catch(() => {
    throw new Error('kinetree play has stopped, so nothing was written. Start it again: your changes are kept here.');
  });
  if (!response.ok) throw new Error(await response.text());
  // The server will say the same in a moment, and the scene must not show the old values until then.
  const file = ownFile.value as Opened;
  ownFile.value = {
    ...file,
    files: { ...file.files, ...Object.fromEntries(changes.map(({ path, after }) => [path, after])) },
  };
}
