import * as kinetree from 'kinetree';
import * as effects from 'kinetree/effects';
import { labelling } from './labels.js';
import { partial } from './node-modules.js';
import type { Tuner } from './tuner.js';

/** The library's entry points, as one program sees them. */
export class Library {
  readonly entries: ReadonlyMap<string, unknown>;
  /** Each take runs the modules again, and the document must not gain a font each time. */
  private readonly fonts = new Map<string, Promise<void>>();

  constructor(tuner: Tuner, nameHere: () => string | undefined) {
    const registerFont: typeof kinetree.registerFont = (family, source, options) => {
      const key = JSON.stringify([family, Object(source).byteLength ?? String(source), options]);
      const load = this.fonts.get(key) ?? kinetree.registerFont(family, source, options);
      this.fonts.set(key, load);
      return load.then();
    };
    const KeyframeTimeline: typeof kinetree.KeyframeTimeline = (options, keyframes) => {
      const timeline = kinetree.KeyframeTimeline(options, keyframes);
      tuner.noteKeyframes(keyframes, options.initialValue);
      return timeline;
    };
    this.entries = new Map([
      ['kinetree', labelling({ ...kinetree, registerFont, KeyframeTimeline }, nameHere)],
      ['kinetree/effects', labelling(effects, nameHere)],
      ['kinetree/node', partial('kinetree/node')],
    ]);
  }

  /** A stage in Node waits for its fonts, awaited or not. */
  async whenFontsLoaded(): Promise<void> {
    await Promise.all(this.fonts.values());
  }
}
