import { fail } from '../errors/fail.js';
import { cssColor } from '../paint/rgba.js';
import type { Context } from '../render/canvas/backend.js';
import { noteSource } from '../render/canvas/foreign.js';
import { type PaintSource, Style } from '../styles/style.js';
import type { EnvironmentReader } from '../tree/environment.js';

/** Whoever has been lent a context for the time being. */
interface Borrower {
  readonly environment: EnvironmentReader;
  /** Runs before anything that draws, clips, reads pixels or starts a path. */
  readonly willDraw?: () => void;
}

type Methods = Record<string, (...parts: unknown[]) => unknown>;

const COLORS = ['fillStyle', 'strokeStyle', 'shadowColor'];
const GRADIENTS = ['createLinearGradient', 'createRadialGradient', 'createConicGradient'];
const DRAWING =
  'beginPath fill stroke clip fillRect strokeRect clearRect fillText strokeText drawImage getImageData putImageData';

let borrower: Borrower | undefined;
const taught = new WeakSet<Context>();
const watched = new WeakSet<Context>();

function toCss(name: string, value: unknown): unknown {
  const style = typeof value === 'object' && (value as PaintSource | null)?.style;
  if (!(style instanceof Style && borrower)) return value;
  const paint = style.resolve(borrower.environment);
  return paint.kind === 'color'
    ? cssColor(paint.color)
    : fail('Canvas', `${name} was given a paint that is not a colour`, 'Draw with graphics.fill(path, paint)');
}

/** A canvas ignores an object that is set as a colour, and goes on in black. */
function teachColors(context: Context): void {
  const inherited: object = Object.getPrototypeOf(context);
  for (const name of COLORS) {
    Object.defineProperty(context, name, {
      configurable: true,
      get: () => Reflect.get(inherited, name, context),
      set: (value) => Reflect.set(inherited, name, toCss(name, value), context),
    });
  }
  for (const name of GRADIENTS) {
    override(context, name, (create, parts) => {
      const gradient = create(...parts) as CanvasGradient;
      override(gradient, 'addColorStop', (add, [offset, color]) => add(offset, toCss('addColorStop', color)));
      return gradient;
    });
  }
}

/** Replaces a method on this one object, if it has it. */
function override(target: object, name: string, call: (original: Methods[string], parts: unknown[]) => unknown): void {
  if (!(name in target)) return;
  const original = (target as Methods)[name].bind(target);
  const value = (...parts: unknown[]): unknown => call(original, parts);
  Object.defineProperty(target, name, { configurable: true, writable: true, value });
}

function watchSources(context: Context): void {
  for (const name of ['drawImage', 'createPattern']) {
    override(context, name, (original, parts) => {
      noteSource(parts[0] as HTMLImageElement);
      return original(...parts);
    });
  }
}

function watchDrawing(context: Context): void {
  for (const name of DRAWING.split(' ')) {
    override(context, name, (original, parts) => {
      borrower?.willDraw?.();
      return original(...parts);
    });
  }
}

/** Runs users' code with a context that takes a `Color` wherever it takes a CSS colour. */
export function lend(context: Context, to: Borrower, run: () => void): void {
  if (!taught.has(context)) {
    teachColors(context);
    watchSources(context);
    taught.add(context);
  }
  if (to.willDraw && !watched.has(context)) {
    watchDrawing(context);
    watched.add(context);
  }
  const outer = borrower;
  borrower = to;
  try {
    run();
  } finally {
    borrower = outer;
  }
}
