import { constants } from 'node:os';
import { renderToFile } from '../node/index.js';
import { ProgressLine } from './progress.js';
import { readRenderArguments } from './render-arguments.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** `kinetree render`. It gives the exit code. */
export async function render(args: string[]): Promise<number> {
  const { file, output, options } = readRenderArguments(args);
  const progress = new ProgressLine(process.stderr);
  const stopper = new AbortController();
  const stop = (signal: NodeJS.Signals): void => stopper.abort(signal);
  for (const signal of SIGNALS) process.on(signal, stop);
  try {
    const { path, frames } = await renderToFile(file, output, {
      ...options,
      signal: stopper.signal,
      onProgress: (state) => progress.show(state),
    }).finally(() => progress.erase());
    console.log(`Wrote ${frames > 1 ? `${frames} frames to ` : ''}${path}`);
    return 0;
  } catch (error) {
    if (!stopper.signal.aborted) throw error;
    console.error('kinetree: stopped, and nothing was written.');
    return 128 + constants.signals[stopper.signal.reason as NodeJS.Signals];
  } finally {
    for (const signal of SIGNALS) process.off(signal, stop);
  }
}
