import { EMPTY_OUTLINE, type Outline, transformOutline } from '../geometry/outline.js';
import { parseOutline } from '../geometry/outline-parse.js';
import { compose, scaling, translation } from '../geometry/transform.js';
import { reachOf } from '../render/canvas/text.js';
import { useTypeface } from '../render/canvas/typeface.js';
import { cached } from '../render/keys.js';
import type { TextLine } from '../render/painter.js';
import type { SvgHost } from '../render/svg/host.js';
import { writeSVG } from '../render/svg/write-svg.js';
import { pixelBounds } from '../stage/screen.js';
import type { NodeBackend } from './backends.js';
import { checkHasArea } from './capture.js';
import type { HeadlessEngine } from './clock/headless-engine.js';
import { encodePNG } from './png.js';

/** The backend that measured a line also outlines it, so its shaping, fallback fonts and faked styles all carry over. */
function outlineOf(call: string, backend: NodeBackend, line: TextLine): Outline {
  const zoom = backend.textMagnification;
  const { x, y, width, height } = reachOf({ text: line.text, face: line.face, width: line.width, x: 0, y: 0 });
  const [left, top] = [Math.ceil(-x * zoom), Math.ceil(-y * zoom)];
  const svg = backend.recordSVG(Math.ceil(width * zoom) + 1, Math.ceil(height * zoom) + 1, (context) => {
    useTypeface(backend, context, line.face);
    context.fillText(line.text, left, top);
  });
  const data = Array.from(svg.matchAll(/<path[^>]* d="([^"]*)"/g), ([, one]) => one).join('');
  if (!data.trim()) return EMPTY_OUTLINE;
  return transformOutline(parseOutline(call, data), compose(scaling(1 / zoom, 1 / zoom), translation(-left, -top)));
}

function hostFor(call: string, backend: NodeBackend): SvgHost {
  const outlines = new Map<string, Outline>();
  return {
    backend,
    tracesColorGlyphs: backend.name === 'node-canvas',
    outlineOf: (line) =>
      cached(outlines, Infinity, `${backend.cssFont(line.face)} ${line.text}`, () => outlineOf(call, backend, line)),
    dataURL: (pixels) => `data:image/png;base64,${encodePNG(pixels).toString('base64')}`,
  };
}

/** The stage's picture as the text of an SVG file, once its images and fonts have arrived. */
export async function captureSVG(call: string, stage: HeadlessEngine): Promise<string> {
  await stage.whenLoaded();
  checkHasArea(call, stage);
  const { pipeline, screen } = stage;
  const host = hostFor(call, pipeline.backend as NodeBackend);
  const text = await stage.inTurn(() =>
    stage.painting(() => writeSVG(host, screen.frame, pixelBounds(screen.viewport))),
  );
  // This throws what users' code threw while it was painted.
  await stage.whenLoaded();
  return text;
}
