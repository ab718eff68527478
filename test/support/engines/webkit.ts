import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { vi } from 'vitest';
import { findProgram } from './program.js';
import type { Tab } from './tab.js';

const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Escape: '\uE00C',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowRight: '\uE014',
};

/** The compositor stays on, since without it a screenshot never comes. */
const WITHOUT_GPU = { WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1' };

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** WebKitGTK's MiniBrowser, over classic WebDriver. It has no headless mode, so it gets a display of its own. */
export async function openWebKit(): Promise<Tab> {
  const [xvfb, webDriver] = [findProgram('XVFB', 'Xvfb'), findProgram('WEBKIT_DRIVER', 'WebKitWebDriver')];
  const port = await freePort();
  const screen = spawn(xvfb, ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1280x900x24'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [display] = await once(screen.stdout, 'data');
  const driver = spawn(webDriver, ['--host=127.0.0.1', `--port=${port}`], {
    stdio: 'ignore',
    env: { ...process.env, ...WITHOUT_GPU, DISPLAY: `:${Number.parseInt(display, 10)}` },
  });
  const stop = () => [driver, screen].map((child) => child.kill());
  const call = async (method: string, path: string, body?: unknown) => {
    const { value } = await (
      await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) })
    ).json();
    if (value?.error) throw new Error(`${value.error}: ${value.message}`);
    return value;
  };
  const { sessionId } = await vi
    .waitFor(() => call('GET', '/status'), 30_000)
    .then(() => call('POST', '/session', { capabilities: { alwaysMatch: { timeouts: { script: 100_000 } } } }))
    .catch((error) => {
      stop();
      throw error;
    });
  const session = `/session/${sessionId}`;
  const act = (type: string, action: object, id = type) =>
    call('POST', `${session}/actions`, { actions: [{ type, id, actions: [action] }] });
  let [pointer, wheels] = [{ x: 0, y: 0 }, 0];
  return {
    goto: (url) => call('POST', `${session}/url`, { url }),
    evaluate: (expression) =>
      call('POST', `${session}/execute/sync`, { script: 'return (0, eval)(arguments[0])', args: [expression] }),
    move(x, y) {
      pointer = { x: Math.round(x), y: Math.round(y) };
      return act('pointer', { type: 'pointerMove', ...pointer });
    },
    down: () => act('pointer', { type: 'pointerDown', button: 0 }),
    up: () => act('pointer', { type: 'pointerUp', button: 0 }),
    // The driver takes a wheel's distances as positions, so each turn needs a new wheel.
    wheel: (deltaY) => act('wheel', { type: 'scroll', ...pointer, deltaX: 0, deltaY }, `wheel ${wheels++}`),
    keyDown: (key) => act('key', { type: 'keyDown', value: KEYS[key] ?? key }),
    keyUp: (key) => act('key', { type: 'keyUp', value: KEYS[key] ?? key }),
    screenshot: async () => Buffer.from(await call('GET', `${session}/screenshot`), 'base64'),
    close: () => call('DELETE', session).finally(stop),
  };
}
