import { type Message, type Request, readMessage } from '../model/protocol.js';
import { h } from './dom.js';

/** A frame that misses this many pings in a row, a second apart, counts as stuck. */
const MOST_MISSED_PINGS = 10;
/** A new frame would join a stuck one's process, which the browser takes this many milliseconds to end. */
const PROCESS_EXIT = 2500;

// A scene may show images and fonts from the web. It may load no other code, and no other page.
const POLICY = `default-src 'none'; script-src 'unsafe-inline' 'unsafe-eval'; style-src 'unsafe-inline'; img-src data: blob: https:; font-src data: blob: https:; connect-src data: blob: https:`;

// The document exists only as `srcdoc`, so there is no address at which it could be opened without its sandbox.
const DOCUMENT = `<!doctype html><html lang="en"><meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>Scene</title>
<style>
  html, body { margin: 0; height: 100%; overflow: clip; touch-action: none; user-select: none; -webkit-user-select: none }
  canvas { position: absolute; left: 0; top: 0; pointer-events: none }
  .waiting { visibility: hidden }
</style>
<body><script>
  onmessage = ({ source, data, ports }) => {
    if (source !== parent) return;
    onmessage = null;
    window.port = ports[0];
    (0, eval)(data);
  };
</script>`;

const texts = new Map<string, Promise<string>>();

/** One of the site's own scripts. The page fetches it, since a frame without an origin could not. */
export function fetchScript(name: string): Promise<string> {
  const text =
    texts.get(name) ??
    fetch(name).then((response) => (response.ok ? response.text() : Promise.reject(new Error(response.statusText))));
  texts.set(name, text);
  text.catch(() => texts.delete(name));
  return text;
}

export interface SandboxEvents {
  onMessage(message: Message): void;
  /** The frame is of no more use. */
  onFailure(reason: string): void;
}

/** A frame with no origin, in which a scene's code can run without reach into the page. */
export class Sandbox {
  readonly element = h('iframe', { sandbox: 'allow-scripts', title: 'Scene', srcdoc: DOCUMENT });
  private readonly port: MessagePort;
  private timer: ReturnType<typeof setInterval> | undefined;
  private missedPings = 0;
  private isClosed = false;

  constructor(private readonly events: SandboxEvents) {
    const { port1, port2 } = new MessageChannel();
    this.port = port1;
    port1.onmessage = ({ data }): void => this.receive(data);
    const loaded = new Promise((done) => this.element.addEventListener('load', done, { once: true }));
    Promise.all([fetchScript('frame.js'), loaded]).then(
      ([script]) => this.start(script, port2),
      () => this.fail('The playground could not load frame.js. Reload the page.'),
    );
  }

  /** Requests that are sent before the frame has started wait in the channel. */
  send(request: Request): void {
    this.port.postMessage(request);
  }

  close(): void {
    this.isClosed = true;
    clearInterval(this.timer);
    this.port.close();
    this.element.remove();
  }

  private start(script: string, port: MessagePort): void {
    if (this.isClosed) return;
    this.element.contentWindow?.postMessage(script, '*', [port]);
    this.element.addEventListener('load', () => this.fail('The scene left its page, and was stopped.'));
    this.timer = setInterval(() => {
      if (this.missedPings++ < MOST_MISSED_PINGS) this.send({ kind: 'ping' });
      else this.fail('The scene stopped answering, and was stopped.', PROCESS_EXIT);
    }, 1000);
  }

  private receive(data: unknown): void {
    let message: Message;
    try {
      message = readMessage(data, 'its message');
    } catch (error) {
      this.fail(`The scene was stopped, because ${(error as Error).message}.`);
      return;
    }
    this.missedPings = 0;
    this.events.onMessage(message);
  }

  private fail(reason: string, delay = 0): void {
    if (this.isClosed) return;
    this.close();
    this.timer = setTimeout(() => this.events.onFailure(reason), delay);
  }
}
