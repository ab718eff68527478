import { spawn } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { describe, fail } from '../errors/fail.js';
import { MODULE_EXTENSION } from './play-imports.js';
import { type PlayServer, type StageChoices, servePlayground } from './play-server.js';
import { readRenderArguments } from './render-arguments.js';
import { UsageError } from './usage-error.js';

const CALL = 'kinetree play';
/** A fixed port keeps the page's origin, and so its saved edits, from one run to the next. */
const DEFAULT_PORT = 5183;
const USAGE = `Usage: kinetree play <file> [options]

Opens the scene or view that a file exports in the playground, and reloads it on save.

  --export <name>         the export to play (default: the default export)
  --width <points>        the stage's width (default: the scene's; a plain view needs one)
  --height <points>       the stage's height (likewise)
  --duration <seconds>    the timeline's length (default: the scene's, or 5)
  --background <colour>   any CSS colour (default: the scene's)
  --port <n>              the port on 127.0.0.1 (default: ${DEFAULT_PORT}, or a free one; 0 takes a free one)
  --no-open               do not open a browser
  -h, --help              show this text`;
const TEXT = { type: 'string' } as const;
const STAGE_FLAGS = { export: TEXT, width: TEXT, height: TEXT, duration: TEXT, background: TEXT };

interface Arguments {
  files: string[];
  port?: string;
  opens: boolean;
  wantsHelp: boolean;
  stageFlags: Partial<Record<keyof StageChoices, string>>;
}

function misuse(problem: string, remedy: string): never {
  throw new UsageError(`${CALL}: ${problem}. ${remedy}.`);
}

function readArguments(args: string[]): Arguments {
  try {
    const { positionals, values } = parseArgs({
      args,
      allowPositionals: true,
      options: { ...STAGE_FLAGS, port: TEXT, 'no-open': { type: 'boolean' }, help: { type: 'boolean', short: 'h' } },
    });
    const { port, 'no-open': staysShut, help = false, ...stageFlags } = values;
    return { files: positionals, port, opens: !staysShut, wantsHelp: help, stageFlags };
  } catch (error) {
    return misuse((error as Error).message.split(/\.\s/)[0], 'See kinetree play --help for the options');
  }
}

/** These flags are `kinetree render`'s, so it checks them. A colour goes to the page as it was typed. */
function readStage(flags: Arguments['stageFlags']): StageChoices {
  const words = Object.entries(flags).map(([name, text]) => `--${name}=${text}`);
  const {
    export: name,
    width,
    height,
    duration,
  } = readRenderArguments(['scene.ts', '-o', 'out.png', ...words]).options;
  return { export: name, width, height, duration, background: flags.background };
}

async function listen(file: string, site: string, stage: StageChoices, port?: number): Promise<PlayServer> {
  try {
    return await servePlayground({ file, site, stage, port: port ?? DEFAULT_PORT });
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (syscall !== 'listen') throw error;
    if (port === undefined) return listen(file, site, stage, 0);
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
  const { files, port, opens, wantsHelp, stageFlags } = readArguments(args);
  if (wantsHelp) return console.log(USAGE);
  const [file] = files;
  if (files.length !== 1) misuse(`${files.length} files are given`, 'Pass one, as in kinetree play my-scene.ts');
  if (!statSync(file, { throwIfNoEntry: false })?.isFile())
    fail(CALL, `there is no file ${describe(file)}`, "Pass the path of a scene's file");
  if (!MODULE_EXTENSION.test(file) || /\.json$/i.test(file))
    fail(CALL, `${describe(file)} is not a module`, 'Pass a .ts, .mts, .js or .mjs file that exports a scene');
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) < 65536))
    misuse(`--port is ${describe(port)}`, 'Pass a whole number from 0 to 65535');
  const stage = readStage(stageFlags);
  const site = join(dirname(fileURLToPath(import.meta.url)), '../playground');
  if (!existsSync(join(site, 'index.html'))) fail(CALL, `the playground is not in ${site}`, 'Run npm run build');

  const { url } = await listen(file, site, stage, port === undefined ? undefined : Number(port));
  console.log(`Playing ${file} at ${url}\nIt reloads when you save. Press Ctrl+C to stop.`);
  if (opens && process.stdout.isTTY) openBrowser(url);
}
