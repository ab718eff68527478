/** Compiles with `declaration` on only if every type that these calls give can be imported. */
export const LIBRARY = `import * as K from 'kinetree';
import { shimmer } from 'kinetree/effects';
import { createStage, renderToFile } from 'kinetree/node';

export const views = [
  K.Circle(), K.Circle().fill(), K.Path(), K.Path().offsetBy({}), K.Circle().path({ x: 0, y: 0, width: 1, height: 1 }),
  K.Text('a').bold(), K.Image('a.png').resizable(), K.Icon([]).resizable(),
] as const;
export const paints = [K.Color.red, K.Color('red').gradient, K.Color.red.resolve(), K.Material.thin] as const;
export const motion = [
  K.Animation.default.delay(1), K.Spring.bouncy(), K.UnitCurve.easeIn, K.LinearKeyframe(1, { duration: 1 }),
  K.Transition.opacity, K.Transition.slide.combined(K.Transition.scale()), K.ContentTransition.opacity,
] as const;
export const definitions = [
  K.view(({ n }: { n: number }) => K.Text(n)), K.shape(() => K.Path()), shimmer(), K.HorizontalAlignment(() => 0),
  K.layout({ sizeThatFits: () => ({ width: 1, height: 1 }), placeSubviews() {} }), K.TapGesture(), K.DragGesture(),
] as const;
export const middles = [
  K.shape((rect: K.CGRect) => K.Path().move(rect.center)), K.GeometryReader((proxy) => K.Text(K.CGRect(proxy.frame('global')).midY)),
  K.layout({ sizeThatFits: () => K.CGSize.zero, placeSubviews: (bounds: K.CGRect, _, [first]) => first.place(bounds.center) }),
] as const;
export const results = [createStage(K.Circle()), renderToFile(K.Circle(), 'a.png')] as const;`;

const MISTAKES = [
  "K.VStack('text')",
  'K.VStack(K.Spacer)',
  "K.VStack({ alignment: 'top' })",
  'K.VStack({ spaceing: 4 })',
  'K.LazyVGrid({ columns: [80] })',
  'K.TimelineView(1, () => text)',
  "K.Toggle('Sound', { isOn: true })",
  'K.view(({ n }: { n: number }) => K.Text(n))()',
  'text.environment({ defaultValue: 1 }, 1)',
  'text.font(12)',
  'text.rotationEffect(45)',
  'text.clipShape(text)',
  'text.shadow({ radius: 1, color: K.Material.thin })',
  'text.transition(K.Transition.scale)',
  "text.contentTransition('opacity')",
  'text.animation(K.Animation.bouncy, { value: 1 })',
  "text.matchedGeometryEffect({ id: 1, in: 'cards' })",
  'text.modifier(K.modifier((content) => content))',
];

/** Compiles only if each mistake is refused. */
export const REFUSED = `import * as K from 'kinetree';
const text = K.Text('a');
${MISTAKES.map((line) => `// @ts-expect-error\n${line};`).join('\n')}`;

export const PAGE = `import { Canvas, mount } from 'kinetree';
mount(document.createElement('canvas'), Canvas((context, size) => context.fillRect(0, 0, size.width, 1)));
// @ts-expect-error
mount(document.createElement('div'), Canvas(() => {}));`;

export const SERVER = `import 'kinetree/node';
// @ts-expect-error The package must not bring the DOM's globals with it.
document.title;`;
