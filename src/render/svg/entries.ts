import { containsRect, outset, type Rect, union, ZERO_RECT } from '../../geometry/rect.js';
import type { SvgDocument } from './document.js';
import { type Tag, tag } from './markup.js';

/** One thing on a layer, in the file's coordinates. Its clips stay outside it, since a clip's group would stop a blend. */
export interface Entry {
  readonly tag: Tag;
  readonly bounds: Rect;
  /** The ids of clip paths, outermost first. */
  readonly clips: readonly string[];
  /** A value of `mix-blend-mode`. */
  readonly blend?: string;
  /** Whether it hides all that lies behind its bounds. */
  readonly isOpaque?: boolean;
  /** Given if it shows blurred backdrops: how many, those behind them included, and itself without any. */
  readonly frost?: { readonly count: number; without(): Tag };
  /** Given if simpler entries have the same opacity everywhere. */
  readonly cover?: readonly Entry[];
  /** A mask that all the entries before it are seen through. */
  readonly hole?: string;
}

/** The elements that show entries. Neighbours under the same clips share their groups. */
export function assemble(entries: readonly Entry[]): Tag[] {
  let whole: Tag[] = [];
  let open: { clip: string; children: Tag[] }[] = [];
  for (const entry of entries) {
    const { clips, blend, hole } = entry;
    if (hole) whole = [tag('g', { mask: hole }, whole)];
    if (hole || blend) open = [];
    const firstNew = open.findIndex(({ clip }, depth) => clip !== clips[depth]);
    if (firstNew >= 0) open.length = firstNew;
    const within = (attributes: Tag['attributes'], parent: Tag[]): Tag[] => {
      parent.push(tag('g', attributes));
      return parent[parent.length - 1].children;
    };
    let parent = blend ? within({ style: `mix-blend-mode:${blend}` }, whole) : (open.at(-1)?.children ?? whole);
    for (const clip of clips.slice(open.length)) {
      parent = within({ 'clip-path': `url(#${clip})` }, parent);
      if (!blend) open.push({ clip, children: parent });
    }
    parent.push(entry.tag);
  }
  return whole;
}

/** The index of the last entry that hides all of a region; -1 if none is known to. */
export const groundIn = (entries: readonly Entry[], region: Rect): number =>
  entries.findLastIndex(({ isOpaque, bounds }) => isOpaque && containsRect(outset(bounds, 1e-6), region));

/** An entry's picture again, with its backdrops only if it has no more than so many. */
export function echo(document: SvgDocument, entry: Entry, mostFrost: number): Entry {
  const { frost } = entry;
  return frost && frost.count > mostFrost
    ? { ...entry, tag: frost.without(), frost: undefined, hole: undefined }
    : { ...entry, tag: document.use(entry.tag), hole: undefined };
}

export const frostIn = (entries: readonly Entry[]): number =>
  entries.reduce((sum, { frost }) => sum + (frost?.count ?? 0), 0);

/** Several entries as one, which blend only with each other. */
export function merge(document: SvgDocument, entries: readonly Entry[], wrap: (content: Tag[]) => Tag): Entry {
  const group = (parts: readonly Entry[]): Tag => {
    const content = assemble(parts);
    return wrap(parts.some(({ blend }) => blend) ? [tag('g', { style: 'isolation:isolate' }, content)] : content);
  };
  const count = frostIn(entries);
  const without = (): Tag => group(entries.map((entry) => echo(document, entry, 0)));
  return {
    tag: group(entries),
    bounds: entries.reduce((all, { bounds }) => union(all, bounds), ZERO_RECT),
    clips: [],
    frost: count > 0 ? { count, without } : undefined,
  };
}
