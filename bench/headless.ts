import { createCanvas, DOMMatrix, Image, Path2D } from '@napi-rs/canvas';
import { createStage } from 'kinetree/node';
import Konva from 'konva';
import { FRAME } from './player.js';
import { figure, median, printTable } from './report.js';
import { itemsOf, SCATTERS } from './scatter/items.js';
import { scatter } from './scatter/kinetree.js';
import { konvaScene } from './scatter/konva.js';

const { cards } = SCATTERS;

/** Konva ships adapters for other canvas packages only. This is the same few lines for the one Kinetree uses. */
function giveKonvaSkia(): void {
  Object.assign(globalThis, { DOMMatrix, Path2D });
  Object.assign(Konva.Util, {
    createCanvasElement: () => Object.assign(createCanvas(1, 1), { style: {} }),
    createImageElement: () => new Image(),
  });
}

async function framesPerSecond(render: (time: number) => unknown): Promise<number> {
  await render(FRAME);
  const start = performance.now();
  for (let frame = 2; frame < cards.frames + 2; frame++) await render(frame * FRAME);
  return (1000 * cards.frames) / (performance.now() - start);
}

export async function headless(rounds: number): Promise<void> {
  giveKonvaSkia();
  const items = itemsOf(cards);
  const [ours, theirs]: number[][] = [[], []];
  for (let round = 0; round < rounds; round++) {
    const { root, setOff } = scatter(cards, items);
    const stage = await createStage(root, { width: cards.width, height: cards.height });
    setOff();
    ours.push(await framesPerSecond(() => stage.advance(FRAME).then(() => stage.toPNG())));
    stage.dispose();
    const { layer, move } = konvaScene(undefined, cards, items);
    theirs.push(
      await framesPerSecond((time) => {
        move(time);
        return layer.toDataURL({ pixelRatio: 1 });
      }),
    );
    layer.getStage().destroy();
  }
  const row = [figure(median(ours)), figure(median(theirs)), figure(median(ours) / median(theirs))];
  printTable('Cards to PNG on Skia, frames a second', ['Kinetree', 'Konva', 'ratio'], [row]);
}
