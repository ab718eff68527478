import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { launchChromium } from '../test/support/chromium.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '5' } },
});
const rounds = Number(values.rounds);
const browser = await launchChromium();

const BENCHMARKS: Record<string, () => Promise<void>> = {
  race: async () => (await import('./race.js')).race(browser, rounds),
  scaling: async () => (await import('./scaling.js')).scaling(browser, rounds),
  gallery: async () => (await import('./gallery.js')).gallery(browser, rounds),
  headless: async () => (await import('./headless.js')).headless(rounds),
};
const BY_DEFAULT = Object.keys(BENCHMARKS);
for (const host of ['skia', 'node-canvas', 'chromium'] as const) {
  BENCHMARKS[`soak-${host}`] = async () => (await import('./soak.js')).soak(browser, host);
}

try {
  const names = positionals.length > 0 ? positionals : BY_DEFAULT;
  if (!names.every((name) => Object.hasOwn(BENCHMARKS, name)) || !(Number.isInteger(rounds) && rounds > 0)) {
    throw new Error(`Usage: npm run bench -- [${Object.keys(BENCHMARKS).join('] [')}] [--rounds N]`);
  }
  console.log(
    `${cpus().length} × ${cpus()[0].model}, Node ${process.version}, Chromium ${browser.version()}; medians of ${rounds}`,
  );
  for (const name of names) await BENCHMARKS[name]();
} finally {
  await browser.close();
}
