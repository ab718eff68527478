import {
  Color,
  EnvironmentValues,
  ForEach,
  type ScrollViewProxy,
  ScrollViewReader,
  type Stage,
  type View,
} from 'kinetree';
import { at } from '../input/drive.js';
import { stageOf } from '../support/stages.js';

export const MIDDLE = at(50, 50);

/** A red cell that `frameOf` finds by its id. */
export const cell = (id: unknown, size: number | object = 20): View =>
  Color.red.frame(typeof size === 'number' ? { height: size } : size).accessibilityIdentifier(String(id));

export const cells = (count: number, size?: number | object): View => ForEach(count, (id) => cell(id, size));

export const mirrored = (view: View): View => view.environment(EnvironmentValues.layoutDirection, 'rightToLeft');

export const topOf = (stage: Stage, id: unknown): number => stage.frameOf(String(id)).y + 0;
export const leftOf = (stage: Stage, id: unknown): number => stage.frameOf(String(id)).x + 0;

export function isBuilt(stage: Stage, id: unknown): boolean {
  try {
    return Boolean(stage.frameOf(String(id)));
  } catch {
    return false;
  }
}

/** Advances frame by frame, as a page does. */
export async function play(stage: Stage, seconds: number): Promise<void> {
  for (let frame = 0; frame < Math.round(seconds * 30); frame++) await stage.advance(1 / 30);
}

/** A stage whose content is inside a ScrollViewReader, and that reader's proxy. */
export async function reading(make: () => View, round = (reader: View) => reader) {
  const proxies: ScrollViewProxy[] = [];
  const reader = ScrollViewReader((proxy) => {
    proxies.push(proxy);
    return make();
  });
  const stage = await stageOf(round(reader));
  return { stage, proxy: proxies[0] };
}
