import { spawn } from 'node:child_process';
import { expect } from 'vitest';
import { outcomeOf } from '../cli/command.js';

// A user's shell has none of the settings that npm, git hooks and Vitest hand to this process.
const inherited =
  /^(CI|GITHUB_ACTIONS|NODE_ENV|NODE_PATH|VITEST.*|GIT_.*|npm_(package|lifecycle)_.*|npm_config_local_prefix)$/;
const shell = Object.fromEntries(Object.entries(process.env).filter(([name]) => !inherited.test(name)));
const npmSettings = { npm_config_prefer_offline: 'true', npm_config_audit: 'false', npm_config_fund: 'false' };

export async function run(cwd: string, line: string, extra: string[] = [], env = {}) {
  const [program, ...args] = line.split(' ');
  const options = { cwd, env: { ...shell, ...npmSettings, NO_COLOR: '1', ...env } };
  const { code, stdout, stderr } = await outcomeOf(spawn(program, [...args, ...extra], options));
  return { code, output: stdout + stderr };
}

export async function succeed(cwd: string, line: string, ...extra: string[]): Promise<string> {
  const { code, output } = await run(cwd, line, extra);
  expect(code, output).toBe(0);
  return output;
}
