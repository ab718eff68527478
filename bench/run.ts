import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import type { Browser } from 'playwright-core';
import { launchChromium } from '../test/support/chromium.js';
import { race, WORKLOAD_NAMES } from './race.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '3' }, scale: { type: 'string', default: '1' } },
});
const [rounds, scale] = [Number(values.rounds), Number(values.scale)];
const workloads = positionals.filter((name) => WORKLOAD_NAMES.includes(name));

const BENCHMARKS: Record<string, (browser: Browser) => Promise<void>> = {
  race: (browser) => race(browser, workloads.length > 0 ? workloads : WORKLOAD_NAMES, rounds, scale),
  scaling: async (browser) => (await import('./scaling.js')).scaling(browser, rounds),
  gallery: async (browser) => (await import('./gallery.js')).gallery(browser, rounds),
  headless: async () => (await import('./headless.js')).headless(rounds),
};
const BY_DEFAULT = Object.keys(BENCHMARKS);
for (const host of ['skia', 'node-canvas', 'chromium'] as const) {
  BENCHMARKS[`soak-${host}`] = async (browser) => (await import('./soak.js')).soak(browser, host);
}

function refuse(problem: string): never {
  console.error(`${problem}

Usage: npm run bench -- [BENCHMARK…] [WORKLOAD…] [--rounds N] [--scale N]
Benchmarks: ${Object.keys(BENCHMARKS).join(', ')}
Workloads of the race: ${WORKLOAD_NAMES.join(', ')}`);
  process.exit(2);
}

const asked = new Set(positionals.map((name) => (workloads.includes(name) ? 'race' : name)));
const names = asked.size > 0 ? [...asked] : scale === 1 ? BY_DEFAULT : ['race'];
for (const name of names) {
  if (!Object.hasOwn(BENCHMARKS, name)) refuse(`There is no benchmark or workload named ${name}.`);
  if (scale !== 1 && name !== 'race') refuse(`--scale is for the race, and ${name} has a scale of its own.`);
}
for (const [option, value] of Object.entries(values)) {
  if (!/^[1-9]\d*$/.test(value)) refuse(`--${option} must be a whole number from 1, not ${value}.`);
}

const browser = await launchChromium();
try {
  console.log(
    `${cpus().length} × ${cpus()[0].model}, Node ${process.version}, Chromium ${browser.version()}; medians of ${rounds}`,
  );
  for (const name of names) await BENCHMARKS[name](browser);
} finally {
  await browser.close();
}
