// Fits what a scene needs besides its source into a link.
import { fromBase64Url, MOST_BYTES, toBase64Url } from './link.js';
import type { Surroundings } from './protocol.js';
import type { Sketch } from './sketch.js';

export const NO_SURROUNDINGS: Surroundings = {
  packages: {},
  resolved: {},
  assets: {},
  aliases: {},
  cwd: '',
  stage: {},
};

interface Item {
  readonly name: string;
  readonly size: number;
  pack(): Pick<Sketch, 'packages' | 'assets'>;
}

const sizeOf = (data: unknown): number => new Blob([JSON.stringify(data)]).size;
const unlessEmpty = <Data extends object>(data: Data): Data | undefined =>
  JSON.stringify(data) === '{}' ? undefined : data;

/** The package that a module is part of, or for a linked one its folder. */
const packageOf = (path: string): string =>
  /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? path.replace(/\/[^/]*$/, '');

/** Adds whole files and packages, smallest first, and names those that do not fit in `missing`. */
export function pack(sketch: Sketch, { packages, resolved, assets, aliases, cwd, stage }: Surroundings): Sketch {
  const modules = Object.entries(packages);
  const items: Item[] = Object.entries(assets).map(([name, bytes]) => ({
    name,
    size: sizeOf(name) + Math.ceil((bytes.length * 4) / 3) + 4,
    pack: () => ({ assets: { [name]: toBase64Url(bytes) } }),
  }));
  // Every playground has the icons.
  for (const name of new Set(modules.map(([path]) => packageOf(path)).filter((one) => one !== 'lucide'))) {
    const own = Object.fromEntries(modules.filter(([path]) => packageOf(path) === name));
    items.push({ name, size: sizeOf(own), pack: () => ({ packages: own }) });
  }
  const ownResolved = Object.entries(resolved).filter(([path]) => packageOf(path) !== 'lucide');
  let packed: Sketch = {
    ...sketch,
    resolved: unlessEmpty(Object.fromEntries(ownResolved)),
    aliases: unlessEmpty(aliases),
    cwd: (Object.keys(assets).length > 0 && cwd) || undefined,
    stage: unlessEmpty(stage),
  };
  let room = MOST_BYTES - sizeOf({ ...packed, packages: {}, assets: {}, missing: items.map(({ name }) => name) });
  for (const item of items.sort((a, b) => a.size - b.size)) {
    room -= item.size;
    const added = room < 0 ? {} : item.pack();
    packed = {
      ...packed,
      packages: unlessEmpty({ ...packed.packages, ...added.packages }),
      assets: unlessEmpty({ ...packed.assets, ...added.assets }),
      missing: room < 0 ? [...(packed.missing ?? []), item.name] : undefined,
    };
  }
  return packed;
}

export function unpack(sketch: Sketch): Surroundings {
  const { packages = {}, resolved = {}, assets = {}, aliases = {}, cwd = '', stage = {} } = sketch;
  const files = Object.entries(assets).map(([path, text]) => [path, fromBase64Url(text)]);
  return { packages, resolved, assets: Object.fromEntries(files), aliases, cwd, stage };
}
