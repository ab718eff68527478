import { join } from 'node:path';
import { CALL, type Job } from '../export/job.js';
import type { Plan } from '../export/plan.js';
import type { Renderer } from '../export/renderer.js';
import { failForPackage, findPackageFile } from '../packages.js';
import type { Reply, Request } from './messages.js';

/** The worker is the installed one, also when this code has been bundled. */
function workerPath(): string {
  try {
    return join(findPackageFile('kinetree/package.json'), '../dist/node/scene-file/worker.js');
  } catch (cause) {
    return failForPackage(CALL, 'a scene file is run by the installed library, which is missing', 'kinetree', cause);
  }
}

/**
 * Runs a scene file in a process of its own. Its modules start afresh, so no state is left from another run, and it can
 * be stopped even in an endless loop.
 */
export async function forkRenderer(file: string, exportName: string, job: Job, signal: AbortSignal): Promise<Renderer> {
  // Next's bundler would try to bundle what an imported `fork` starts.
  const worker = process.getBuiltinModule('child_process').fork(workerPath(), {
    serialization: 'advanced',
    execArgv: [],
    stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
  });
  const waiting: { resolve(result: unknown): void; reject(error: Error): void }[] = [];
  let failure: Error | undefined;
  const failAll = (error: Error): void => {
    failure ??= error;
    for (const { reject } of waiting.splice(0)) reject(failure);
  };
  const ended = new Promise<void>((resolve) => {
    worker.on('error', (error) => resolve(failAll(error)));
    worker.on('close', (code, killer) => {
      const problem = `the process that ran ${file} ended early, with ${killer ?? `code ${code}`}`;
      resolve(failAll(new Error(`${CALL}: ${problem}. Check that the scene neither exits nor uses up the memory.`)));
    });
  });
  worker.on('message', (reply: Reply) => {
    if ('failure' in reply) failAll(Object.assign(new Error(), reply.failure));
    else waiting.shift()?.resolve(reply.result);
  });
  const ask = <Result>(request: Request): Promise<Result> =>
    new Promise((resolve, reject) => {
      if (failure) return reject(failure);
      waiting.push({ resolve, reject });
      // A message can only fail to go if the worker has ended, and 'close' says why.
      worker.send(request, () => {});
    });
  const close = (): Promise<void> => {
    worker.kill('SIGKILL');
    return ended;
  };
  signal.addEventListener('abort', close, { once: true });

  const { background: color, ...stage } = job.stage;
  const background = color?.style[stage.colorScheme ?? 'light'].css;
  try {
    const plan = await ask<Plan>({ file, exportName, job: { ...job, stage }, background });
    return { plan, render: ask, close };
  } catch (error) {
    await close();
    throw error;
  }
}
