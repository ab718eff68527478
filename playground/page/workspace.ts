// Which scene is open, and where its edits are kept.
import { reachedFrom } from '../../src/cli/play-imports.js';
import { isLink, readLink, writeLink } from '../model/link.js';
import { NO_SURROUNDINGS, pack, unpack } from '../model/packing.js';
import type { Sketch } from '../model/sketch.js';
import type { Tunings } from '../model/tuning.js';
import { watch } from './cell.js';
import { FIRST_SCENE, GALLERY_FILES, SCENE_NAMES } from './gallery.js';
import { alertUser } from './notices.js';
import { fileRoute, followOwnFile, ownFile } from './own-file.js';
import { conflicts, currentFiles, type Edit, type Opened, setEdit, work } from './state.js';
import { load, loadDraft, loadImportEdits, store } from './storage.js';

/** Browsers limit how often a page may rewrite its address. */
const ADDRESS_DELAY = 350;

const galleryScene = (name: string): Opened => ({
  name,
  origin: 'gallery',
  key: `scene:${name}`,
  entry: `${name}.ts`,
  files: GALLERY_FILES,
  surroundings: NO_SURROUNDINGS,
});

/** All that someone else needs to see the same thing, or as much of it as a link can hold. */
export function currentSketch(opened: Opened): Sketch {
  const { name, entry, surroundings } = opened;
  const sketch = { scene: name, tunings: work.tunings.value };
  const files = reachedFrom(entry, currentFiles(opened), surroundings.resolved);
  const { [entry]: source, ...imports } = files;
  const isStock = Object.entries(files).every(([path, text]) => GALLERY_FILES[path] === text);
  return pack(
    isStock ? sketch : { ...sketch, source, imports, entry: entry === `${name}.ts` ? undefined : entry },
    surroundings,
  );
}

function open(opened: Opened, edits: Readonly<Record<string, Edit>>, tunings: Tunings): void {
  work.opened.value = opened;
  work.edits.value = {};
  work.tunings.value = tunings;
  for (const [path, edit] of Object.entries(edits)) setEdit(path, edit);
}

function openWithDraft(opened: Opened): void {
  const { key, entry, files, origin } = opened;
  const draft = loadDraft(key);
  const own =
    draft?.source === undefined ? {} : { [entry]: { base: load(`${key}:base`) ?? files[entry], text: draft.source } };
  const edits = Object.entries({ ...loadImportEdits(key), ...own });
  // The gallery changes only with a new release, and then the user's edit stands.
  const based = edits.map(([path, edit]) => [
    path,
    origin === 'file' ? edit : { ...edit, base: files[path] ?? edit.base },
  ]);
  open(opened, Object.fromEntries(based), draft?.tunings ?? {});
}

function openDefault(): void {
  if (!fileRoute) openWithDraft(galleryScene(FIRST_SCENE));
  else if (ownFile.value) openWithDraft(ownFile.value);
}

async function openAddress(): Promise<void> {
  const fragment = location.hash.slice(1);
  const refuse = (problem: string): void => {
    alertUser(problem);
    openDefault();
  };
  alertUser(undefined);
  if (fragment === '') return openDefault();
  if (SCENE_NAMES.includes(fragment)) return openWithDraft(galleryScene(fragment));
  if (!isLink(fragment)) return refuse('This address names no scene of the gallery, and is not a whole link.');
  const result = await readLink(fragment);
  if (fragment !== location.hash.slice(1)) return;
  if ('problem' in result) return refuse(result.problem);
  const { scene: name, source, imports, tunings, missing, entry = `${name}.ts` } = result.sketch;
  const original = SCENE_NAMES.includes(name) && entry === `${name}.ts` ? GALLERY_FILES[entry] : source;
  if (original === undefined) return refuse(`This link is for the scene “${name}”, which this gallery does not have.`);
  const files = { ...GALLERY_FILES, ...imports, [entry]: original };
  const edits = { [entry]: { base: original, text: source ?? original } };
  open(
    { name, origin: 'link', key: `link:${fragment}`, entry, files, surroundings: unpack(result.sketch) },
    edits,
    tunings,
  );
  if (missing) alertUser(`This link could not carry ${missing.join(', ')}. Ask its sender for the project.`);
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
  const { [opened.entry]: own, ...others } = work.edits.value;
  const tunings = work.tunings.value;
  const isChanged = own !== undefined || Object.keys(tunings).length > 0;
  const stored = [
    store(`${opened.key}:base`, opened.origin === 'file' ? own?.base : undefined),
    store(opened.key, isChanged ? JSON.stringify({ scene: opened.name, tunings, source: own?.text }) : undefined),
    store(`${opened.key}:imports`, Object.keys(others).length > 0 ? JSON.stringify(others) : undefined, 2),
  ];
  if (stored.includes(false)) alertUser('This browser will not save your edits. Copy a link to keep them.');
}

/** A save in another program reloads the scene. An edit made here outlasts it, until the user chooses between them. */
function reopenOwnFile(): void {
  const [file, opened] = [ownFile.value, work.opened.value];
  if (!file || (opened && opened.origin !== 'file')) return;
  const before = opened ? conflicts() : [];
  if (opened?.key === file.key) open(file, work.edits.value, work.tunings.value);
  else openWithDraft(file);
  const fresh = conflicts().filter((path) => !before.includes(path));
  if (fresh.length > 0)
    alertUser(`${fresh.join(', ')} changed on disk, and is edited here too. Choose one under Source.`);
}

export async function startWorkspace(): Promise<void> {
  watch([work.opened, work.edits, work.tunings], save);
  addEventListener('hashchange', openAddress);
  await openAddress();
  watch([ownFile], reopenOwnFile);
  followOwnFile();
}
