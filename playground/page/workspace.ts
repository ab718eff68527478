// Which scene is open, and where its edits are kept.
import { collectImports, type Files } from '../../src/cli/play-imports.js';
import { isLink, readLink, writeLink } from '../model/link.js';
import { object, record, text } from '../model/read.js';
import type { Sketch } from '../model/sketch.js';
import { Cell, watch } from './cell.js';
import { FIRST_SCENE, GALLERY_FILES, SCENE_NAMES } from './gallery.js';
import { alertUser } from './notices.js';
import { type Opened, work } from './state.js';
import { load, loadDraft, store } from './storage.js';

/** Browsers limit how often a page may rewrite its address. */
const ADDRESS_DELAY = 350;

const readOwnFile = object({ name: text(), path: text(), source: text(), imports: record(text()) });

/** The file that `kinetree play` was given, as it is on the disk. */
export const ownFile = new Cell<Opened | undefined>(undefined);
const fileRoute = document.querySelector<HTMLMetaElement>('meta[name="kinetree-file"]')?.content;

const galleryScene = (name: string): Opened => ({
  name,
  origin: 'gallery',
  key: `scene:${name}`,
  source: GALLERY_FILES[`${name}.ts`],
  imports: GALLERY_FILES,
});

/** The modules that the source reaches as it now stands. */
export function currentImports({ name, imports }: Opened, source: string): Files {
  return collectImports(`${name}.ts`, source, (path) => (Object.hasOwn(imports, path) ? imports[path] : undefined));
}

/** All that someone else needs to see the same thing. */
export function currentSketch(opened: Opened): Sketch {
  const sketch = { scene: opened.name, tunings: work.tunings.value };
  const source = work.source.value;
  const imports = currentImports(opened, source);
  const files = Object.entries({ ...imports, [`${opened.name}.ts`]: source });
  return files.every(([path, text]) => GALLERY_FILES[path] === text) ? sketch : { ...sketch, source, imports };
}

function open(opened: Opened, sketch?: Partial<Sketch>): void {
  work.opened.value = opened;
  work.source.value = sketch?.source ?? opened.source;
  work.tunings.value = sketch?.tunings ?? {};
}

function openOwnFile(file: Opened): void {
  const draft = loadDraft(file.key);
  // An edit made in the page lasts until the file itself changes.
  open(file, load(`${file.key}:base`) === file.source ? draft : { tunings: draft?.tunings });
}

function openDefault(): void {
  if (!fileRoute) open(galleryScene(FIRST_SCENE), loadDraft(`scene:${FIRST_SCENE}`));
  else if (ownFile.value) openOwnFile(ownFile.value);
}

async function openAddress(): Promise<void> {
  const fragment = location.hash.slice(1);
  const refuse = (problem: string): void => {
    alertUser(problem);
    openDefault();
  };
  alertUser(undefined);
  if (fragment === '') return openDefault();
  if (SCENE_NAMES.includes(fragment)) return open(galleryScene(fragment), loadDraft(`scene:${fragment}`));
  if (!isLink(fragment)) return refuse('This address names no scene of the gallery, and is not a whole link.');
  const result = await readLink(fragment);
  if (fragment !== location.hash.slice(1)) return;
  if ('problem' in result) return refuse(result.problem);
  const { scene: name, source, imports } = result.sketch;
  const original = SCENE_NAMES.includes(name) ? galleryScene(name).source : source;
  if (original === undefined) return refuse(`This link is for the scene “${name}”, which this gallery does not have.`);
  open(
    { name, origin: 'link', key: `link:${fragment}`, source: original, imports: { ...GALLERY_FILES, ...imports } },
    result.sketch,
  );
}

let addressTimer: ReturnType<typeof setTimeout> | undefined;

/** A link's edits go into its own address, so that opening a link never overwrites a draft. */
function save(): void {
  clearTimeout(addressTimer);
  const opened = work.opened.value;
  if (!opened) return;
  if (opened.origin === 'link') {
    const { hash } = location;
    const rewrite = (link: string): unknown => location.hash === hash && history.replaceState(null, '', `#${link}`);
    addressTimer = setTimeout(
      () => writeLink(currentSketch(opened)).then(rewrite, (error: Error) => alertUser(error.message)),
      ADDRESS_DELAY,
    );
    return;
  }
  const source = work.source.value === opened.source ? undefined : work.source.value;
  const tunings = work.tunings.value;
  const isChanged = source !== undefined || Object.keys(tunings).length > 0;
  if (opened.origin === 'file') store(`${opened.key}:base`, source === undefined ? undefined : opened.source);
  if (!store(opened.key, isChanged ? JSON.stringify({ scene: opened.name, tunings, source }) : undefined))
    alertUser('This browser will not save your edits. Copy a link to keep them.');
}

function followOwnFile(route: string): void {
  const events = new EventSource(route);
  events.onmessage = ({ data }): void => {
    const { path, ...scene } = readOwnFile(JSON.parse(data), 'file');
    ownFile.setIfDifferent({ ...scene, origin: 'file', key: `file:${path}` });
  };
  watch([ownFile], () => {
    const origin = work.opened.value?.origin ?? 'file';
    if (ownFile.value && origin === 'file') openOwnFile(ownFile.value);
  });
}

export async function startWorkspace(): Promise<void> {
  watch([work.opened, work.source, work.tunings], save);
  addEventListener('hashchange', openAddress);
  await openAddress();
  if (fileRoute) followOwnFile(fileRoute);
}
