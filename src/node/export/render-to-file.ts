import { availableParallelism } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { check } from '../../errors/check.js';
import { fail } from '../../errors/fail.js';
import { either, rule } from '../../errors/rules.js';
import { isScene, type Scene } from '../../scenes/scene.js';
import { viewRule } from '../../views/arguments.js';
import type { View } from '../../views/view.js';
import { forkRenderer } from '../scene-file/fork-renderer.js';
import { writeThroughDraft } from './draft.js';
import type { Frames } from './formats/format.js';
import { FORMATS } from './formats/index.js';
import { CALL, readJob } from './job.js';
import type { RenderOptions, RenderResult } from './options.js';
import { fileNameOf } from './output-name.js';
import { frameCount } from './plan.js';
import { Pool, workersFor } from './pool.js';
import { openRenderer } from './renderer.js';

const isPath = (value: unknown): value is string | URL =>
  (typeof value === 'string' && value !== '') || value instanceof URL;
const pathRule = rule('a path', isPath);
const absolute = (path: string | URL): string => (typeof path === 'string' ? resolve(path) : fileURLToPath(path));

async function* withProgress(frames: Frames, total: number, report: RenderOptions['onProgress']): Frames {
  let done = 0;
  for await (const bytes of frames) {
    yield bytes;
    report?.({ done: ++done, total });
  }
}

/**
 * Renders a view, a scene, or the path of a TypeScript or JavaScript file that exports one. The output's name picks the
 * format: `.png`, `.jpg`, `.webp` or `.svg`, with `%04d` for a sequence, or `.apng`, `.gif`, `.mp4` or `.webm`.
 * A failure leaves the old files intact.
 */
export async function renderToFile(
  source: View | Scene | string | URL,
  output: string | URL,
  options: RenderOptions = {},
): Promise<RenderResult> {
  check(CALL, 'the source', source, either(viewRule, rule('a scene', isScene), pathRule));
  const pattern = absolute(check(CALL, 'the output', output, pathRule));
  const job = readJob(pattern, options);
  const path = job.kind === 'sequence' ? pattern : join(dirname(pattern), fileNameOf(basename(pattern), 0));
  if (!isPath(source) && (options.export !== undefined || (options.workers ?? 1) > 1))
    fail(CALL, 'export and workers need a scene file', 'Pass its path in place of the view or scene');
  options.signal?.throwIfAborted();

  const stopper = new AbortController();
  const stop = (): void => stopper.abort();
  const open = isPath(source)
    ? () => forkRenderer(absolute(source), options.export ?? 'default', job, stopper.signal)
    : () => openRenderer(source, { ...job, stage: { ...job.stage, signal: stopper.signal } });
  const pool = new Pool(open, stopper.signal);
  options.signal?.addEventListener('abort', stop);
  try {
    const plan = await pool.plan();
    const workers = options.workers ?? (isPath(source) ? workersFor(plan, availableParallelism()) : 1);
    const frames = withProgress(pool.frames(plan, workers), frameCount(plan), options.onProgress);
    await writeThroughDraft(path, async (draft) => {
      await FORMATS[job.format].write(
        frames,
        join(draft, basename(job.kind === 'animation' ? path : pattern)),
        plan,
        stopper.signal,
      );
      stopper.signal.throwIfAborted();
    });
    return { path, frames: frameCount(plan) };
  } catch (error) {
    options.signal?.throwIfAborted();
    throw error;
  } finally {
    options.signal?.removeEventListener('abort', stop);
    stop();
    await pool.closed;
  }
}
