import { closeSync, ftruncateSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import type { Project } from './play-project.js';
import { decodeText, encodeLike } from './play-text.js';

/** One file's text as the page last saw it, and as it is to be. */
export interface Change {
  readonly path: string;
  readonly before: string;
  readonly after: string;
}

/** A request that is turned down, with its HTTP status and a sentence for the user. */
export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

interface Write {
  readonly path: string;
  readonly file: string;
  readonly before: Buffer;
  readonly after: Buffer;
}

const isChange = (data: unknown): data is Change =>
  ['path', 'before', 'after'].every((key) => typeof Object(data)[key] === 'string');

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

/** Writing in place keeps a file's links, owner and mode, and can never make a new file. */
function overwrite(file: string, bytes: Buffer): void {
  const handle = openSync(file, 'r+');
  try {
    writeFileSync(handle, bytes);
    ftruncateSync(handle, bytes.length);
  } finally {
    closeSync(handle);
  }
}

function writeAll(writes: readonly Write[]): void {
  for (const [index, { path, file, after }] of writes.entries()) {
    try {
      overwrite(file, after);
    } catch (error) {
      for (const done of writes.slice(0, index + 1))
        if (!readFileSync(done.file).equals(done.before)) overwrite(done.file, done.before);
      throw new Refusal(409, `${path} cannot be written (${codeOf(error)}), so nothing was. Check its permissions.`);
    }
  }
}

/** Writes changes into a scene's own source files: all of them, or none. */
export class Saver {
  /** A save may remove the import of another file that it changes, and must still be undone whole. */
  private readonly written = new Map<string, string>();

  constructor(private readonly readProject: () => Project | undefined) {}

  save(changes: unknown): void {
    if (!Array.isArray(changes) || !changes.every(isChange)) throw new Refusal(400, 'This is not a list of changes.');
    const project = this.readProject();
    if (!project) throw new Refusal(409, "The scene's file has been moved or deleted, so nothing was written.");
    const writes = changes.map((change) => this.prepare(change, project));
    if (new Set(writes.map(({ file }) => file)).size < writes.length)
      throw new Refusal(400, 'Two of the changes are to one file, so nothing was written.');
    writeAll(writes);
    for (const { path, file } of writes) this.written.set(path, file);
  }

  private prepare({ path, before, after }: Change, { sources }: Project): Write {
    const file = sources.get(path) ?? this.written.get(path);
    if (!file) throw new Refusal(403, `${path} is not one of the scene's own source files, so nothing was written.`);
    const bytes = readFileSync(file);
    if (decodeText(bytes) !== before)
      throw new Refusal(409, `${path} has changed on disk, so nothing was written. Your changes are still here.`);
    if (!encodeLike(bytes, before).equals(bytes))
      throw new Refusal(409, `${path} is not UTF-8 or UTF-16, so nothing was written. Save it as UTF-8 first.`);
    return { path, file, before: bytes, after: encodeLike(bytes, after) };
  }
}
