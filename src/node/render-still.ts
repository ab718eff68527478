import { nonNegative, type Rule } from '../errors/rules.js';
import type { Scene } from '../scenes/scene.js';
import type { Bytes } from '../stage/stage.js';
import type { View } from '../views/view.js';
import { capture } from './capture.js';
import type { HeadlessEngine } from './clock/headless-engine.js';
import { type NodeStageOptions, openStage } from './create-stage.js';
import { encodeJPEG, encodeWebP, qualityRule } from './photo.js';
import { captureSVG } from './svg.js';

/** The options of a single picture. */
export interface StillOptions extends NodeStageOptions {
  /** In seconds. 0 by default. */
  time?: number;
}

/** The options of a JPEG or a WebP. */
export interface PhotoOptions extends StillOptions {
  /** From 1 to 100: 90 by default. At 100 a WebP is lossless. */
  quality?: number;
}

async function renderStill<Result>(
  call: string,
  source: View | Scene,
  options: StillOptions,
  encode: (stage: HeadlessEngine) => Promise<Result>,
  rules?: Record<string, Rule>,
): Promise<Result> {
  const stage = await openStage(call, source, options, { time: nonNegative, ...rules });
  try {
    const { time = 0 } = options;
    stage.expectPicturesUntil(time);
    await stage.advance(time);
    return await encode(stage);
  } finally {
    stage.dispose();
  }
}

function renderPhoto(
  call: string,
  source: View | Scene,
  options: PhotoOptions,
  pack: typeof encodeJPEG,
): Promise<Bytes> {
  const encode = async (stage: HeadlessEngine): Promise<Bytes> => pack(await capture(call, stage), options, call);
  return renderStill(call, source, options, encode, { quality: qualityRule });
}

/** Renders a view or a scene at a time, 0 by default, to the bytes of a PNG file. */
export function renderToPNG(source: View | Scene, options: StillOptions = {}): Promise<Bytes> {
  return renderStill('renderToPNG', source, options, (stage) => stage.toPNG());
}

/** Like `renderToPNG`, for the text of an SVG file. It needs no font, and no other file. */
export function renderToSVG(source: View | Scene, options: StillOptions = {}): Promise<string> {
  return renderStill('renderToSVG', source, options, (stage) => captureSVG('renderToSVG', stage));
}

/** Like `renderToPNG`, for a JPEG file. What is transparent is white, or black in the dark scheme. */
export function renderToJPEG(source: View | Scene, options: PhotoOptions = {}): Promise<Bytes> {
  return renderPhoto('renderToJPEG', source, options, encodeJPEG);
}

/** Like `renderToPNG`, for a WebP file. */
export function renderToWebP(source: View | Scene, options: PhotoOptions = {}): Promise<Bytes> {
  return renderPhoto('renderToWebP', source, options, encodeWebP);
}
