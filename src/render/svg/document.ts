import CRC32 from 'crc-32';
import type { Rect } from '../../geometry/rect.js';
import { SurfacePool } from '../canvas/surface-pool.js';
import { Workspace } from '../canvas/workspace.js';
import type { SvgHost } from './host.js';
import { type Attributes, boxOf, ID_MARK, serialise, type Tag, tag } from './markup.js';

/** Shorter path data takes no more room than a reference to it. */
const SHORTEST_SHARED = 60;

/** What the painters of one file share: above all its definitions, each of which is written once. */
export class SvgDocument {
  readonly workspace: Workspace;
  /** The ids of pictures, by whatever they were made from and their size. */
  readonly pictures = new Map<object, Map<string, string>>();
  private readonly definitions: Tag[] = [];
  private readonly shared = new Map<string, string>();
  private readonly paths = new Map<string, Tag[]>();
  private ids = 0;

  constructor(
    readonly host: SvgHost,
    /** The pixels to a point of its bitmaps. */
    readonly scale: number,
  ) {
    this.workspace = new Workspace(new SurfacePool(host.backend), 'exact');
  }

  /** Adds a definition, unless an equal one is there, and returns its id. It must not change afterwards. */
  share(definition: Tag): string {
    const key = serialise(definition);
    const id = this.shared.get(key) ?? this.define(definition);
    this.shared.set(key, id);
    return id;
  }

  /** The value of a `mask` attribute, which shows as much as the content is light and opaque. */
  mask(region: Rect, content: Tag[]): string {
    return `url(#${this.define(tag('mask', { maskUnits: 'userSpaceOnUse', ...boxOf(region) }, content))})`;
  }

  /** Shows an element again. */
  use(original: Tag): Tag {
    return tag('use', { href: `#${this.idOf(original)}` });
  }

  path(d: string, attributes: Attributes): Tag {
    const path = tag('path', { ...attributes, d });
    if (d.length >= SHORTEST_SHARED && !this.paths.get(d)?.push(path)) this.paths.set(d, [path]);
    return path;
  }

  /** The text of the file. Its ids start with its checksum, so that several files can stand in one page. */
  finish(attributes: Attributes, content: Tag[]): string {
    for (const [d, paths] of this.paths) {
      if (paths.length === 1) continue;
      const href = `#${this.define(tag('path', { d }))}`;
      for (const path of paths) {
        path.name = 'use';
        Object.assign(path.attributes, { d: undefined, href });
      }
    }
    const definitions = this.definitions.length > 0 ? [tag('defs', {}, this.definitions)] : [];
    const text = serialise(
      tag('svg', { xmlns: 'http://www.w3.org/2000/svg', ...attributes }, [...definitions, ...content]),
    );
    return `${text.replaceAll(ID_MARK, `k${(CRC32.str(text) >>> 0).toString(36)}-`)}\n`;
  }

  private define(definition: Tag): string {
    this.definitions.push(definition);
    return this.idOf(definition);
  }

  private idOf({ attributes }: Tag): string {
    attributes.id ??= `${ID_MARK}${this.ids++}`;
    return attributes.id as string;
  }
}
