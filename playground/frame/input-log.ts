import type { Point } from 'kinetree';
import type { Engine } from '../../src/stage/engine.js';
import type { PointerOptions } from '../../src/stage/stage.js';
import { MOST_SPANS, type Span } from '../model/protocol.js';

export type Input =
  | { kind: 'pointer'; phase: 'down' | 'move' | 'up' | 'cancel'; point: Point; options: PointerOptions }
  | { kind: 'hover'; point: Point | null }
  | { kind: 'scroll'; point: Point; delta: Point }
  | { kind: 'zoom'; point: Point; factor: number }
  | { kind: 'key'; key: string }
  | { kind: 'text'; text: string; scrolled: number }
  /** `index` is a place in the stage's list of meaningful views, or -1. */
  | { kind: 'focus'; index: number; isVisible: boolean };

/** Events closer together than this show as one span on the timeline. */
const SPAN_GAP = 0.2;

/** Gives a stage one input. Live and replayed input both come through here, which is why they agree. */
export function dispatch(engine: Engine, input: Input): void {
  const { router, semantics } = engine;
  if (input.kind === 'pointer') engine.pointer(input.phase, input.point, input.options);
  else if (input.kind === 'scroll') engine.scroll(input.point, input.delta);
  else if (input.kind === 'key') engine.key(input.key);
  else
    engine.input('input', () => {
      if (input.kind === 'hover') router.hover(input.point);
      else if (input.kind === 'zoom') router.zoom(input.point, input.factor);
      else if (input.kind === 'focus') semantics.focus(semantics.list()[input.index]?.box ?? null, input.isVisible);
      else {
        const field = semantics.list().find(({ box }) => box === semantics.focused)?.field;
        engine.pipeline.handle(semantics.focused, () => field?.edit(input.text, input.scrolled));
      }
    });
}

/** Passing over a scene, or leaving it, is recorded but is not meant as an act. */
export const isDeliberate = (input: Input): boolean =>
  input.kind !== 'hover' && !(input.kind === 'focus' && input.index < 0);

/** What the user has done to the scene, in order of stage time. */
export class InputLog {
  entries: { readonly time: number; readonly input: Input }[] = [];

  /** When the user took over from the scene's script. */
  get takeover(): number {
    return this.entries.find(({ input }) => isDeliberate(input))?.time ?? Infinity;
  }

  get spans(): Span[] {
    const spans: { start: number; end: number }[] = [];
    for (const { time, input } of this.entries) {
      if (!isDeliberate(input)) continue;
      const last = spans.at(-1);
      const continues = input.kind === 'pointer' && input.phase !== 'down';
      if (last && (continues || time - last.end < SPAN_GAP || spans.length === MOST_SPANS)) last.end = time;
      else spans.push({ start: time, end: time });
    }
    return spans;
  }

  /** Adds an input, and forgets what was recorded after it. An idle input never costs a deliberate one. */
  record(time: number, input: Input): void {
    const later = this.entries.splice(this.entries.findLastIndex((entry) => entry.time <= time) + 1);
    if (!isDeliberate(input) && later.some((entry) => isDeliberate(entry.input))) {
      this.entries = this.entries.concat(later);
      return;
    }
    // A press whose release has just been forgotten would otherwise stay down for ever.
    const seen = new Set<number | undefined>();
    for (const { input: old } of later) {
      if (old.kind !== 'pointer' || seen.has(old.options.id)) continue;
      seen.add(old.options.id);
      if (old.phase !== 'down') this.entries.push({ time, input: { ...old, phase: 'cancel' } });
    }
    this.entries.push({ time, input });
  }
}
