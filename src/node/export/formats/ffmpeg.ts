import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fail } from '../../../errors/fail.js';
import { CALL } from '../job.js';
import type { Frames } from './format.js';

const KEPT_LOG = 2000;

/** Runs the `ffmpeg` on the PATH, with no shell, and feeds it frames no faster than it takes them. */
export async function runFFmpeg(args: readonly string[], frames: Frames, signal: AbortSignal): Promise<void> {
  const ffmpeg = spawn('ffmpeg', ['-v', 'error', ...args], { stdio: ['pipe', 'ignore', 'pipe'] });
  await once(ffmpeg, 'spawn').catch((cause: NodeJS.ErrnoException) =>
    fail(
      CALL,
      `MP4 and WebM need ffmpeg, and ${cause.code === 'ENOENT' ? 'none is on the PATH' : `it cannot be run (${cause.code})`}`,
      'Install it (apt install ffmpeg, brew install ffmpeg or winget install ffmpeg), or write .gif or .apng',
      cause,
    ),
  );
  const closed = once(ffmpeg, 'close');
  const kill = (): boolean => ffmpeg.kill('SIGKILL');
  let log = '';
  let tookAll = true;
  ffmpeg.stderr.setEncoding('utf8').on('data', (text: string) => {
    log = (log + text).slice(-KEPT_LOG);
  });
  ffmpeg.stdin.on('error', () => {
    tookAll = false;
  });
  signal.addEventListener('abort', kill);
  try {
    for await (const bytes of frames) {
      tookAll &&= await new Promise((resolve) => ffmpeg.stdin.write(bytes, (error) => resolve(!error)));
      if (!tookAll) break;
    }
    ffmpeg.stdin.end();
    const [code, killer] = await closed;
    if (code !== 0 || !tookAll)
      fail(
        CALL,
        `ffmpeg stopped with ${killer ?? `code ${code}`}: ${log.trim().replace(/\.$/, '') || 'it gave no reason'}`,
        'Check that it has libx264 and libvpx-vp9, or write .gif or .apng',
      );
  } finally {
    signal.removeEventListener('abort', kill);
    kill();
    await closed;
  }
}
