import { check, checkOptions, isPlainObject } from '../../errors/check.js';
import { anything, boolean, callback } from '../../errors/rules.js';
import type { Size } from '../../geometry/point.js';
import { CanvasBox, type CanvasProps } from '../../graphics/canvas-box.js';
import { initialState } from '../../graphics/recording.js';
import { bringShortcuts } from '../../layout/bring-shortcuts.js';
import type { ColorSource } from '../../styles/color-source.js';
import { checkChildren } from '../../tree/element.js';
import { closureOrOption, colorModeRule } from '../arguments.js';
import { Color } from '../styles/color.js';
import { type Content, View } from '../view.js';
import { GraphicsContext } from './graphics-context.js';

/** The type that the host's context has for a property, without naming types that only a DOM library declares. */
type Native<Name extends string> = CanvasRenderingContext2D extends Record<Name, infer Type> ? Type : string;

/** The host's 2D context. It also takes a `Color` wherever it takes a CSS colour. */
export interface CanvasContext extends CanvasRenderingContext2D {
  get fillStyle(): Native<'fillStyle'>;
  set fillStyle(style: Native<'fillStyle'> | ColorSource);
  get strokeStyle(): Native<'strokeStyle'>;
  set strokeStyle(style: Native<'strokeStyle'> | ColorSource);
  get shadowColor(): string;
  set shadowColor(color: string | ColorSource);
}

/** What a `Canvas` takes beside its function. */
export interface CanvasOptions {
  /** Views for `graphics.resolveSymbol`, each with a `.tag`. They are live, and animate as any others. */
  symbols?: Content | (() => Content);
  /** Draws on black rather than on nothing. */
  opaque?: boolean;
  /** Colours always blend as sRGB has them, which is `'nonLinear'`. */
  colorMode?: 'nonLinear';
  /** Allows a frame to be shown late. None is. */
  rendersAsynchronously?: boolean;
}

type Draw = (context: CanvasContext, size: Size, graphics: GraphicsContext) => void;

type Symbols = Content[] | [() => Content];

const RULES = { symbols: anything, opaque: boolean, colorMode: colorModeRule, rendersAsynchronously: boolean };

const run: CanvasProps['run'] = ({ draw }, context, size, recording, views) =>
  (draw as Draw)(context, size, new GraphicsContext(recording, views, initialState({ x: 0, y: 0, ...size })));

/** Draws with a raw 2D context, with a `GraphicsContext`, or with both: in points, and clipped to the view. */
export function Canvas(options: CanvasOptions, draw: Draw, ...symbols: Symbols): View;
export function Canvas(draw: Draw, options: CanvasOptions): View;
export function Canvas(draw: Draw, ...symbols: Symbols): View;
export function Canvas(draw: (context: CanvasContext, size: Size, graphics: GraphicsContext) => void): View;
export function Canvas(...parts: unknown[]): View {
  const at = parts.slice(0, 2).findIndex(isPlainObject);
  const options = checkOptions('Canvas', (at < 0 ? {} : parts.splice(at, 1)[0]) as CanvasOptions, RULES);
  const [draw, next, ...more] = parts;
  // A number there is the index that `map` or `ForEach` adds.
  const trailing = parts.length < 2 || typeof next === 'number' ? undefined : more.length > 0 ? [next, ...more] : next;
  const symbols = closureOrOption('Canvas', 'the symbols', trailing as CanvasOptions['symbols'], options.symbols);
  const { opaque } = options;
  const props = { draw: check('Canvas', 'the drawing function', draw as Draw, callback), run };
  bringShortcuts();
  const canvas = new View(
    CanvasBox,
    props,
    checkChildren('Canvas', typeof symbols === 'function' ? symbols() : symbols),
  );
  return opaque === undefined ? canvas : canvas.background(opaque ? Color.black : Color.clear);
}
