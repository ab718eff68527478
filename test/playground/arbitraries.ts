import fc from 'fast-check';

const between = (min: number, max: number) => fc.integer({ min: min * 1000, max: max * 1000 }).map((n) => n / 1000);
const kind = (name: string, fields = {}, optional = {}) =>
  fc.record(
    { kind: fc.constant(name), ...fields, ...optional },
    { requiredKeys: ['kind', ...Object.keys(fields)] as never, noNullPrototype: true },
  );

const curve = fc.oneof(
  kind('bezier', { x1: between(0, 1), y1: between(-2, 2), x2: between(0, 1), y2: between(-2, 2) }),
  kind('bezier', { x1: fc.constant(0.42), y1: fc.constant(0), x2: fc.constant(1), y2: fc.constant(1) }),
  kind('circular', { name: fc.constantFrom('circularEaseIn', 'circularEaseOutIn') }),
);

const spring = fc.oneof(
  kind('perceptual', {
    duration: between(0.01, 3),
    bounce: fc.oneof(between(-0.9, 1), fc.constantFrom(0, 0.15, 0.3)),
    mass: between(0.1, 9),
  }),
  kind('physical', { mass: between(0.1, 9), stiffness: between(1, 900), damping: between(0, 90) }),
);

const base = fc.oneof(
  kind('curve', { curve, duration: between(0, 3) }),
  kind('spring', { spring, blendDuration: fc.constantFrom(0, 0.25) }),
  kind('interpolatingSpring', { spring, initialVelocity: between(-9, 9) }),
);

const modifier = fc.oneof(
  kind('delay', { seconds: between(0, 2) }),
  kind('speed', { speed: between(0.1, 4) }),
  kind('repeat', { autoreverses: fc.boolean() }, { count: fc.integer({ min: 1, max: 5 }) }),
  kind('logicallyComplete', { after: between(0, 2) }),
);

export const animationTuning = kind('animation', { base, modifiers: fc.array(modifier, { maxLength: 3 }) });

const to = fc.tuple(between(-99, 99));
const duration = between(0, 2);
const keyframe = fc.oneof(
  kind('linear', { to, duration }, { curve }),
  kind('cubic', { to, duration }, { startVelocity: to, endVelocity: to }),
  kind('spring', { to, duration }, { spring, startVelocity: to }),
  kind('move', { to }),
);

/** Three tracks: `size`, an angle nested under `pose`, and a point's one field under a key that needs quotes. */
export const keyframesTuning = fc
  .tuple(...[0, 1, 2].map(() => fc.array(keyframe, { minLength: 1, maxLength: 3 })))
  .map(([a, b, c]) => ({
    kind: 'keyframes',
    tracks: [
      { path: ['size'], type: 'number', fields: [], keyframes: a },
      { path: ['pose', 'turn'], type: 'angle', fields: [], keyframes: b },
      { path: ['top left'], type: 'object', fields: ['x'], keyframes: c },
    ],
  }));

const text = fc.string({ unit: 'binary' });

export const sketch = fc.record(
  {
    scene: text,
    tunings: fc.dictionary(
      text,
      fc.oneof(kind('number', { value: between(-1e6, 1e6) }), animationTuning, keyframesTuning),
      { maxKeys: 3 },
    ),
    source: text,
    imports: fc.dictionary(fc.oneof(text, fc.constant('__proto__')), text, { maxKeys: 3 }),
  },
  { requiredKeys: ['scene', 'tunings'] },
);
