import {
  Animation,
  Button,
  Color,
  DragGesture,
  LongPressGesture,
  MagnifyGesture,
  RotateGesture,
  state,
  TapGesture,
  VStack,
  view,
  withAnimation,
} from 'kinetree';
import { describe, expect, test } from 'vitest';
import { at, drag, recorder } from '../input/drive.js';
import { stageOf } from '../support/stages.js';

const MIDDLE = at(50, 50);

describe('taps', () => {
  test('a tap may stray 10 points and no more', async () => {
    const [log, note] = recorder();
    const stage = await stageOf(Color.red.onTapGesture(note('tap')));
    await drag(stage, [50, 50], [61, 50]);
    expect(log).toEqual([]);
    await drag(stage, [50, 50], [60, 50]);
    expect(log).toEqual(['tap']);
  });

  test('a double tap needs both taps within 0.3 s', async () => {
    const [log, note] = recorder();
    const stage = await stageOf(Color.red.onTapGesture({ count: 2 }, note('double')));
    for (const pause of [0.31, 0.29]) {
      stage.tap(MIDDLE);
      await stage.advance(pause);
      expect(log).toEqual([]);
    }
    stage.tap(MIDDLE);
    expect(log).toEqual(['double']);
  });

  test.each([[1], [2], [3]])('of a triple, a double and a single tap, only the one for %i runs', async (count) => {
    const [log, note] = recorder();
    const stage = await stageOf(
      Color.red.onTapGesture({ count: 3 }, note('3')).onTapGesture({ count: 2 }, note('2')).onTapGesture(note('1')),
    );
    for (let tap = 0; tap < count; tap++) stage.tap(MIDDLE);
    await stage.advance(0.29);
    expect(log).toEqual(count === 3 ? ['3'] : []);
    await stage.advance(1);
    expect(log).toEqual([String(count)]);
  });

  test('a long press fires at 0.5 s and takes the place of the tap', async () => {
    const [log, note] = recorder();
    const onPressingChanged = (isPressing) => log.push(isPressing);
    const stage = await stageOf(
      Color.red.onTapGesture(note('tap')).onLongPressGesture({ onPressingChanged }, note('long')),
    );
    stage.pointer('down', MIDDLE);
    await stage.advance(0.499);
    expect(log).toEqual([true]);
    await stage.advance(0.001);
    stage.pointer('up', MIDDLE);
    expect(log.splice(0)).toEqual([true, false, 'long']);
    stage.tap(MIDDLE);
    await stage.advance(1);
    expect(log).toEqual([true, false, 'tap']);
  });

  test('a long press fails when the pointer strays', async () => {
    const [log, note] = recorder();
    const stage = await stageOf(Color.red.gesture(LongPressGesture({ maximumDistance: 4 }).onEnded(note('long'))));
    await drag(stage, [50, 50], [55, 50], { holds: true });
    await stage.advance(1);
    expect(log).toEqual([]);
  });
});

describe('a drag', () => {
  test('begins at 10 points, counts from touch-down and follows the pointer off the view', async () => {
    const [widths, ends] = [[], []];
    const gesture = DragGesture()
      .onChanged((value) => widths.push(value.translation.width))
      .onEnded((value) => ends.push(value));
    const stage = await stageOf(Color.red.frame({ width: 20, height: 20 }).gesture(gesture));
    await drag(stage, [45, 50], [85, 50]);
    expect(widths).toEqual([12, 16, 20, 24, 28, 32, 36, 40]);
    expect(ends).toEqual([
      {
        time: 0.1,
        startLocation: at(5, 10),
        location: at(45, 10),
        translation: { width: 40, height: 0 },
        velocity: { width: expect.closeTo(400), height: 0 },
        predictedEndLocation: at(expect.closeTo(145), 10),
        predictedEndTranslation: { width: expect.closeTo(140), height: 0 },
      },
    ]);
  });

  test.each([
    ['local', 5],
    ['global', 40],
  ])('in the %s space allows for a scale round it', async (coordinateSpace, x) => {
    const starts = [];
    const gesture = DragGesture({ coordinateSpace }).onEnded((value) => starts.push(value.startLocation.x));
    const stage = await stageOf(Color.red.frame({ width: 20, height: 20 }).gesture(gesture).scaleEffect(2));
    await drag(stage, [40, 50], [80, 50]);
    expect(starts).toEqual([x]);
  });

  test('that rests before it is let go has no velocity', async () => {
    const speeds = [];
    const stage = await stageOf(
      Color.red.gesture(DragGesture().onEnded(({ velocity }) => speeds.push(velocity.width))),
    );
    await drag(stage, [10, 50], [90, 50], { holds: true });
    await stage.advance(0.2);
    stage.pointer('up', at(90, 50));
    expect(speeds).toEqual([0]);
  });

  test('that is cancelled runs onCancelled, or onEnded if there is none', async () => {
    const [log, note] = recorder();
    const plain = DragGesture().onEnded(note('ended'));
    for (const gesture of [plain, plain.onCancelled(note('cancelled'))]) {
      const stage = await stageOf(Color.red.gesture(gesture));
      await drag(stage, [10, 50], [90, 50], { holds: true });
      stage.pointer('cancel', at(90, 50));
    }
    expect(log).toEqual(['ended', 'cancelled']);
  });

  test('hands its velocity to a spring that starts on release', async () => {
    const x = state(0);
    const gesture = DragGesture()
      .onChanged(({ translation }) => {
        x.value = translation.width;
      })
      .onEnded(() =>
        withAnimation(Animation.spring({ duration: 0.5, bounce: 0 }), () => {
          x.value = 0;
        }),
      );
    const Card = view(() => Color.red.accessibilityIdentifier('card').offset({ x: x.value }).gesture(gesture));
    const stage = await stageOf(Card());
    await drag(stage, [0, 50], [100, 50]);
    await stage.advance(0.05);
    // Critically damped from 100 at 1,000 a second: (x + (v + ωx)t)·e^(−ωt).
    const omega = (2 * Math.PI) / 0.5;
    expect(stage.frameOf('card').x).toBeCloseTo((100 + (1000 + omega * 100) * 0.05) * Math.exp(-omega * 0.05), 0);
  });
});

describe('two fingers', () => {
  const pinchable = (values) =>
    Color.red.gesture(
      MagnifyGesture()
        .onEnded(({ magnification, startAnchor }) => Object.assign(values, { magnification, startAnchor }))
        .simultaneously(
          RotateGesture().onEnded(({ rotation }) => Object.assign(values, { degrees: rotation.degrees })),
        ),
    );

  test('magnify and rotate at once, past half a turn', async () => {
    const values = {};
    const stage = await stageOf(pinchable(values));
    const second = { id: 1, kind: 'touch' } as const;
    stage.pointer('down', at(40, 50), { kind: 'touch' });
    stage.pointer('down', at(60, 50), second);
    for (const point of [at(40, 70), at(20, 50), at(40, 10)]) stage.pointer('move', point, second);
    stage.pointer('up', at(40, 10), second);
    expect(values).toEqual({ magnification: 2, startAnchor: at(0.5, 0.5), degrees: expect.closeTo(270) });
  });

  test('are stood in for by a mouse with Alt held', async () => {
    const values = {};
    const stage = await stageOf(pinchable(values));
    await drag(stage, [60, 50], [50, 80]);
    expect(values).toEqual({});
    await drag(stage, [60, 50], [50, 80], { altKey: true });
    expect(values).toMatchObject({ magnification: 3, degrees: expect.closeTo(90) });
  });
});

describe('competition', () => {
  test.each([
    ['gesture', ['inner']],
    ['highPriorityGesture', ['outer']],
    ['simultaneousGesture', ['inner', 'outer']],
  ])('an outer %s against an inner one', async (attach, expected) => {
    for (const [make, reach] of [
      [TapGesture, 50],
      [DragGesture, 90],
    ] as const) {
      const [log, note] = recorder();
      const stage = await stageOf(
        VStack(Color.red.gesture(make().onEnded(note('inner'))))[attach](make().onEnded(note('outer'))),
      );
      await drag(stage, [50, 50], [reach, 50]);
      expect(log).toEqual(expected);
    }
  });

  test('a button inside a drag of no distance gets a tap, and loses a drag', async () => {
    const [log, note] = recorder();
    const button = Button({ action: note('button') }, Color.red);
    const stage = await stageOf(button.gesture(DragGesture({ minimumDistance: 0 }).onEnded(note('drag'))));
    stage.tap(MIDDLE);
    await drag(stage, [50, 50], [70, 50]);
    expect(log).toEqual(['button', 'drag']);
  });

  test.each([
    ['disabled', (content) => content.disabled(true)],
    ['removed', () => Color.blue],
  ])('a view that is %s under the pointer does not fire', async (_, change) => {
    const [log, note] = recorder();
    const content = Color.red.onTapGesture(note('tap'));
    const stage = await stageOf(content.disabled(false));
    stage.pointer('down', MIDDLE);
    stage.setView(change(content));
    stage.pointer('up', MIDDLE);
    expect(log).toEqual([]);
  });
});

test('bad arguments name the call, the value and the remedy', () => {
  expect(() => DragGesture({ minimumDistance: -1 })).toThrow(
    'DragGesture: minimumDistance is -1. Pass a finite number',
  );
  expect(() => Color.red.gesture(DragGesture as never)).toThrow('Pass a gesture such as DragGesture()');
  expect(() => TapGesture({ count: 0 })).toThrow('TapGesture: count is 0');
});
