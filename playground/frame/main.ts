// The entry point of the sandboxed frame. The page's loader has left its end of the channel in `port`.
import inter from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?inline';
import { registerFont } from 'kinetree';
import { LOOP_GUARD, type Message, type Request } from '../model/protocol.js';
import { guardLoop } from './loop-guard.js';
import { Session } from './session.js';

declare const port: MessagePort;

if (origin !== 'null') throw new Error('Scenes run only in a sandboxed frame.');

Object.assign(globalThis, { [LOOP_GUARD]: guardLoop });

const send = (message: Message): void => port.postMessage(message);
const session = new Session((isTouched) => send({ kind: 'wake', isTouched }));

// A script that taps a text field must not take the keyboard from someone who is typing in the page.
const { focus } = HTMLElement.prototype;
HTMLElement.prototype.focus = function (options): void {
  if (document.hasFocus()) focus.call(this, options);
};

// Space plays and pauses even after a click on the scene, unless a control of the scene takes it.
addEventListener('keydown', ({ key, target }) => key === ' ' && target === document.body && send({ kind: 'space' }));
addEventListener('error', (event) => {
  event.preventDefault();
  session.reportStray(event.error ?? event.message);
});
addEventListener('unhandledrejection', (event) => {
  event.preventDefault();
  session.reportStray(event.reason);
});

async function answer(request: Request): Promise<void> {
  if (request.kind === 'show') send(await session.show(request));
  else if (request.kind === 'snapshot')
    send({ kind: 'snapshot', png: await session.snapshot().catch(() => undefined) });
  else session.clearInput();
}

// With Node's default font, a scene lays out here as it does in `kinetree render`, on any system.
const font = Uint8Array.from(atob(inter.split(',')[1]), (letter) => letter.charCodeAt(0));
let queue = registerFont('Inter', font, { weight: [100, 900], system: true }).catch(reportError);
port.onmessage = ({ data }: MessageEvent<Request>): void => {
  // A ping skips the queue, which tells a scene that waits for an image from one that is stuck in a loop.
  if (data.kind === 'ping') send({ kind: 'pong' });
  else queue = queue.then(() => answer(data)).catch(reportError);
};
