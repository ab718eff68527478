import { mkdir, mkdtemp, readdir, rename, rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { fail } from '../../errors/fail.js';
import { CALL } from './job.js';

function failToWrite(path: string, cause: unknown): never {
  const { code } = cause as NodeJS.ErrnoException;
  const reason = code === 'EISDIR' ? 'it is a folder' : code;
  return fail(CALL, `${path} cannot be written (${reason})`, 'Choose another output, or make room for this one', cause);
}

/**
 * Has `write` fill a hidden folder beside the output, and moves its files into place only once all are whole.
 * Being on the same file system, each replaces its old self in one step.
 */
export async function writeThroughDraft(output: string, write: (folder: string) => Promise<void>): Promise<void> {
  const folder = dirname(output);
  const draft = await mkdir(folder, { recursive: true })
    .then(() => mkdtemp(join(folder, '.kinetree-')))
    .catch((cause) => failToWrite(output, cause));
  try {
    await write(draft);
    for (const name of await readdir(draft)) {
      const path = join(folder, name);
      await rename(join(draft, name), path).catch((cause) => failToWrite(path, cause));
    }
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}
