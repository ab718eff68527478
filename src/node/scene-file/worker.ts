// The program of the process that runs a scene file.
import { Color } from '../../views/styles/color.js';
import { openRenderer, type Renderer } from '../export/renderer.js';
import { loadScene } from './load-scene.js';
import { locateError } from './locate-error.js';
import type { Opening, Reply, Request } from './messages.js';
import { seedRandom } from './seed-random.js';

let sceneFile = '';
let renderer: Renderer;

// A reply can only fail to go if the parent has ended, and then so does this process.
const reply = (message: Reply): unknown => process.send?.(message, () => {});

function replyWithFailure(error: unknown): void {
  reply({ failure: { message: locateError(error, sceneFile), stack: (error as Error | undefined)?.stack } });
}

async function open({ file, exportName, job, background }: Opening): Promise<Renderer> {
  sceneFile = file;
  seedRandom(-1);
  const source = await loadScene(file, exportName);
  const stage = { ...job.stage, background: background === undefined ? undefined : Color(background) };
  // A seed for each frame keeps the numbers drawn while capturing one from shifting those of the next.
  return openRenderer(source, { ...job, stage }, seedRandom);
}

async function answer(request: Request): Promise<void> {
  if (typeof request !== 'number') renderer = await open(request);
  reply({ result: typeof request === 'number' ? await renderer.render(request) : renderer.plan });
}

// The user's line may lie far below the library's own frames.
Error.stackTraceLimit = 100;
process.on('message', (request: Request) => answer(request).catch(replyWithFailure));
process.on('uncaughtException', replyWithFailure);
process.on('disconnect', () => process.exit());
