import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { HELP, RENDER_HELP } from './help.js';
import { UsageError } from './usage-error.js';

function version(): string {
  const manifest = join(dirname(fileURLToPath(import.meta.url)), '../../package.json');
  return JSON.parse(readFileSync(manifest, 'utf8')).version;
}

const isHelp = (word: string): boolean => word === '--help' || word === '-h';

/** Each command is loaded only when it runs, so that the others cost it nothing. */
async function dispatch([command, ...args]: string[]): Promise<number> {
  if (command === undefined) throw new UsageError('No command is given.');
  if (command === '--version' || command === '-v') console.log(version());
  else if (isHelp(command) || command === 'help') process.stdout.write(`${HELP}\n${RENDER_HELP}`);
  else if (command === 'render' && args.some(isHelp)) process.stdout.write(RENDER_HELP);
  else if (command === 'render') return (await import('./render.js')).render(args);
  else if (command === 'play') await (await import('./play.js')).play(args);
  else throw new UsageError(`There is no command '${command}'. Use render or play.`);
  return 0;
}

/** Runs a command line, and gives its exit code. */
export async function main(args: string[]): Promise<number> {
  try {
    return await dispatch(args);
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    console.error(message.startsWith('kinetree ') ? message : `kinetree: ${message.replace(/^renderToFile: /, '')}`);
    if (!(error instanceof UsageError)) return 1;
    console.error("Run 'kinetree --help' for the commands and their options.");
    return 2;
  }
}
