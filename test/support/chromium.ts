import { type Browser, chromium } from 'playwright-core';
import { findProgram } from './engines/program.js';

const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** Starts the Chromium named by `CHROMIUM`, or the one on the PATH. */
export function launchChromium(extraFlags: string[] = []): Promise<Browser> {
  const executablePath = findProgram('CHROMIUM', 'chromium', 'chromium-browser', 'google-chrome');
  return chromium.launch({ executablePath, args: [...FLAGS, ...extraFlags] });
}
