// The parts of Node with which a scene finds and reads the files beside it.
import { Buffer } from 'buffer';
import * as paths from 'pathe';
import { type Disk, pathOf, urlOf } from './disk.js';

type Exports = Record<string, unknown>;

function fileSystem(disk: Disk): Exports {
  const readFileSync = (place: string | URL, options?: string | { encoding?: string }): unknown => {
    const bytes = Buffer.from(disk.read(place).buffer);
    const encoding = typeof options === 'string' ? options : options?.encoding;
    return encoding ? bytes.toString(encoding as BufferEncoding) : bytes;
  };
  const promises = {
    readFile: async (...parts: Parameters<typeof readFileSync>) => readFileSync(...parts),
    readdir: async (place: string | URL) => disk.list(place),
  };
  return { readFileSync, promises, readdirSync: disk.list.bind(disk), existsSync: disk.has.bind(disk) };
}

/** A module that can be imported. What it lacks says so when it is called. */
export function partial(name: string, exports: Exports = {}): Exports {
  const lacking = (key: string) => (): never => {
    // The compiler calls a default export through its `call`.
    const what = key === 'call' ? `'${name}'` : `${key} from '${name}'`;
    throw new Error(`${what} exists only in Node. Keep it out of the code that the scene runs.`);
  };
  const module: Exports = new Proxy(exports, {
    get(_, key): unknown {
      if (key === 'default') return module;
      if (key === '__esModule') return true;
      return key in exports || typeof key === 'symbol' || key === 'then' ? Reflect.get(exports, key) : lacking(key);
    },
  });
  return module;
}

const processOn = (disk: Disk): Exports => ({
  env: {},
  argv: [],
  versions: {},
  browser: true,
  cwd: () => disk.cwd,
});

/** What Node gives every module, besides its own names. */
export const nodeGlobals = (disk: Disk): Exports => ({ Buffer, process: processOn(disk), global: globalThis });

/** `name` is without its `node:`. `require` is the importer's. */
export function nodeModule(name: string, disk: Disk, require: unknown): Exports {
  const resolve = disk.resolve.bind(disk);
  const path = { ...paths, resolve };
  const modules = new Map<string, unknown>([
    ['buffer', { Buffer }],
    ['fs', fileSystem(disk)],
    ['fs/promises', fileSystem(disk).promises],
    ['path', { ...path, posix: path }],
    ['url', { URL, URLSearchParams, fileURLToPath: pathOf, pathToFileURL: (one: string) => urlOf(resolve(one)) }],
    ['module', { createRequire: () => require }],
    ['process', processOn(disk)],
  ]);
  return partial(`node:${name}`, modules.get(name) as Exports | undefined);
}
