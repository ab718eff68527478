import { spawn } from 'node:child_process';
import { expect, onTestFinished } from 'vitest';
import { outcomeOf } from '../cli/command.js';

// A user's shell has none of the settings that npm, git hooks and Vitest hand to this process.
const inherited =
  /^(CI|GITHUB_ACTIONS|NODE_ENV|NODE_PATH|VITEST.*|GIT_.*|npm_(package|lifecycle)_.*|npm_config_local_prefix)$/;
const shell = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
const npmSettings = { npm_config_prefer_offline: 'true', npm_config_audit: 'false', npm_config_fund: 'false' };

function start(cwd: string, line: string, extra: string[], env = {}) {
  const [program, ...args] = line.split(' ');
  return spawn(program, [...args, ...extra], { cwd, env: { ...shell, ...npmSettings, NO_COLOR: '1', ...env } });
}

export async function run(cwd: string, line: string, extra: string[] = [], env = {}) {
  const { code, stdout, stderr } = await outcomeOf(start(cwd, line, extra, env));
  return { code, output: stdout + stderr };
}

export async function succeed(cwd: string, line: string, ...extra: string[]): Promise<string> {
  const { code, output } = await run(cwd, line, extra);
  expect(code, output).toBe(0);
  return output;
}

/** Runs an `npx` command until the test ends, and gives the address that it prints. */
export function serve(cwd: string, line: string): Promise<string> {
  // Without npx in between, the server itself gets the signal to stop.
  const server = start(cwd, line.replace('npx ', 'node node_modules/.bin/'), []);
  onTestFinished(() => void server.kill());
  return new Promise((resolve, reject) => {
    server.stdout.on('data', (text) => {
      const address = /http\S+/.exec(text);
      if (address) resolve(address[0]);
    });
    outcomeOf(server).then(({ stderr }) => reject(new Error(`${line} ended: ${stderr}`)), reject);
  });
}
