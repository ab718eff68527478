import { spawn } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { describe, fail } from '../errors/fail.js';
import { type PlayServer, servePlayground } from './play-server.js';
import { UsageError } from './usage-error.js';

const CALL = 'kinetree play';
/** A fixed port keeps the page's origin, and so its saved edits, from one run to the next. */
const DEFAULT_PORT = 5183;
const USAGE = `Usage: kinetree play <file> [options]

Opens a file whose default export is a scene in the playground, and reloads it on save.

  --port <n>   the port on 127.0.0.1 (default: ${DEFAULT_PORT}, or a free one; 0 takes a free one)
  --no-open    do not open a browser
  -h, --help   show this text`;

function misuse(problem: string, remedy: string): never {
  throw new UsageError(`${CALL}: ${problem}. ${remedy}.`);
}

function readArguments(args: string[]): { files: string[]; port?: string; opens: boolean; wantsHelp: boolean } {
  try {
    const { positionals, values } = parseArgs({
      args,
      allowPositionals: true,
      options: { port: { type: 'string' }, 'no-open': { type: 'boolean' }, help: { type: 'boolean', short: 'h' } },
    });
    return { files: positionals, port: values.port, opens: !values['no-open'], wantsHelp: values.help ?? false };
  } catch (error) {
    return misuse((error as Error).message.split(/\.\s/)[0], 'Use --port or --no-open');
  }
}

async function listen(file: string, site: string, port: number | undefined): Promise<PlayServer> {
  try {
    return await servePlayground({ file, site, port: port ?? DEFAULT_PORT });
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (syscall !== 'listen') throw error;
    if (port === undefined) return listen(file, site, 0);
    const problem = code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${code})`;
    return fail(CALL, `port ${port} ${problem}`, 'Pass another with --port, or 0 for any free one', error);
  }
}

function openBrowser(url: string): void {
  const openers: Record<string, string> = { darwin: 'open', win32: 'explorer' };
  spawn(openers[process.platform] ?? 'xdg-open', [url], { stdio: 'ignore', detached: true })
    .on('error', () => console.log('No browser could be started: open the address yourself.'))
    .unref();
}

/** Runs `kinetree play`. It resolves once the server listens, and the server then keeps the process alive. */
export async function play(args: string[]): Promise<void> {
  const { files, port, opens, wantsHelp } = readArguments(args);
  if (wantsHelp) return console.log(USAGE);
  const [file] = files;
  if (files.length !== 1) misuse(`${files.length} files are given`, 'Pass one, as in kinetree play my-scene.ts');
  if (!statSync(file, { throwIfNoEntry: false })?.isFile())
    fail(CALL, `there is no file ${describe(file)}`, "Pass the path of a scene's file");
  if (!/\.m?[jt]s$/.test(file))
    fail(CALL, `${describe(file)} is not a module`, 'Pass a .ts, .mts, .js or .mjs file that exports a scene');
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) < 65536))
    misuse(`--port is ${describe(port)}`, 'Pass a whole number from 0 to 65535');
  const site = join(dirname(fileURLToPath(import.meta.url)), '../playground');
  if (!existsSync(join(site, 'index.html'))) fail(CALL, `the playground is not in ${site}`, 'Run npm run build');

  const { url } = await listen(file, site, port === undefined ? undefined : Number(port));
  console.log(`Playing ${file} at ${url}\nIt reloads when you save. Press Ctrl+C to stop.`);
  if (opens && process.stdout.isTTY) openBrowser(url);
}
