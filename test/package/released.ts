/** Compiled against release 0.1.0, so it must compile against every later one. Add to it, and never edit it. */
export const PROGRAM_0_1_0 = `import * as K from 'kinetree';
import { createStage, renderToPNG } from 'kinetree/node';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const text = K.Text('a');

// What the library hands over as plain data can be replaced by the program's own.
interface Box { x: number; y: number; width: number; height: number }
declare const box: Box;
K.GeometryReader((proxy) => {
  let frame = proxy.frame('local');
  frame = box;
  return K.Text(frame.x);
});
K.shape((rect) => {
  rect = box;
  let bounds = K.Path().boundingRect;
  bounds = rect;
  return K.Path().addRect(bounds);
});
const row: K.LayoutDefinition<{ gap: number }> = {
  sizeThatFits: (proposal) => ({ width: proposal.width ?? 0, height: 0 }),
  placeSubviews(bounds, proposal, subviews) {
    bounds = box;
    for (const subview of subviews) subview.place(bounds, { proposal });
  },
};
row.placeSubviews(box, row.sizeThatFits({ width: 1, height: null }, [], { gap: 1 }), [], { gap: 1 });
K.layout<{ gap: number }>(row)({ gap: 1 }, text);
const turn: K.Angle = { radians: 1, degrees: 57 };
const transaction: K.Transaction = { animation: null, disablesAnimations: false, tracksVelocity: false };
K.withTransaction(transaction, () => text.rotationEffect(turn));
declare const raw: CanvasRenderingContext2D;
K.Canvas((context) => {
  context = raw;
  context.fill();
});

// Variables keep the types that they were inferred to have.
let line = K.Circle().stroke(K.Color.red, { lineWidth: 2 });
line = K.Circle().stroke({ lineWidth: 2 });
line = K.Circle().fill();
let shaded = K.Color.red.shadow({ radius: 1 });
shaded = text;
let both = K.DragGesture().simultaneously(K.MagnifyGesture());
both = K.DragGesture();
const either: K.Gesture<K.DragValue | K.MagnifyValue> = both.onChanged((value) => {
  if ('translation' in value) value.translation.width satisfies number;
  else value.magnification satisfies number;
});
K.LongPressGesture().simultaneously(K.TapGesture()).onEnded((value) => {
  if (typeof value !== 'boolean') value.location satisfies K.Point;
});
text.gesture(either);

// Functions are passed by name.
['red'].map(K.Color) satisfies K.Color[];
[1].map(K.Circle) satisfies K.Shape[];
[1].map(K.Angle.degrees) satisfies K.Angle[];
['M0 0'].map(K.Path) satisfies K.Path[];
[{ value: K.state(0) }].map(K.Slider) satisfies K.View[];
K.ForEach([{ id: 1 }], K.Rectangle);
K.ForEach([1, 2] as const, (item, index) => K.Text(item satisfies 1 | 2, index));
const makers: Record<string, (item: { id: number }) => K.View> = { dot: K.Circle, rule: K.Divider, none: K.EmptyView };
text.onChange(1, (before, after) => before + after).onAppear(() => makers);

// Types are read from functions, which shows their last overload.
type Method<Name extends keyof K.View> = K.View[Name] extends (...parts: infer Parts) => unknown ? Parts : never;
[K.Animation.default, { value: 1 }] satisfies Method<'animation'>;
[K.Color.red, { in: K.Circle() }] satisfies Method<'background'>;
[K.Color.red, { in: K.Circle() }] satisfies Method<'overlay'>;
[{ name: 'a' }] satisfies Method<'coordinateSpace'>;
[{ count: 2 }, () => {}] satisfies Method<'onTapGesture'>;
[{ lineWidth: 1 }] satisfies Parameters<K.Shape['stroke']>;
[{ action() {} }, text] satisfies Parameters<typeof K.Button>;
[{ destination: text }, text] satisfies Parameters<typeof K.NavigationLink>;
[text] satisfies Parameters<typeof K.NavigationStack>;
['M0 0'] satisfies Parameters<typeof K.Path>;

// What programs switch on gains no case.
true satisfies Same<K.TransitionPhase, 'willAppear' | 'identity' | 'didDisappear'>;
true satisfies Same<K.ScrollTransitionPhase, 'topLeading' | 'identity' | 'bottomTrailing'>;
true satisfies Same<K.AsyncImagePhase['kind'], 'empty' | 'success' | 'failure'>;
true satisfies Same<K.ButtonConfiguration['role'], 'destructive' | undefined>;
true satisfies Same<K.Keyframe<number>['kind'], 'linear' | 'cubic' | 'spring' | 'move'>;
true satisfies Same<K.ColorScheme, 'light' | 'dark'>;
true satisfies Same<K.Edge, 'top' | 'leading' | 'bottom' | 'trailing'>;

// What programs implement gains no required member.
K.Animation({ animate: (value) => value } satisfies K.CustomAnimation);
({ label: text, isPressed: false, role: undefined }) satisfies K.ButtonConfiguration;
({ width: 1, height: 1, duration: 1, script: [], view: text }) satisfies K.Scene;
const size = { width: 1, height: 1 };
export const fake: K.Stage = {
  ...size, time: 0, isIdle: true, stats: { bodies: 0, measured: 0, drawn: 0, paintedPixels: 0 },
  async advance() {}, async whenLoaded() {}, setView() {}, frameOf: () => box,
  pixels: () => ({ ...size, data: new Uint8ClampedArray(4) }), toPNG: async () => new Uint8Array(),
  tap() {}, pointer() {}, scroll() {}, key() {}, type() {}, dispose() {},
};
(await createStage(text)).toPNG() satisfies Promise<Uint8Array>;
renderToPNG(text, { time: 1 }) satisfies Promise<Uint8Array>;`;
