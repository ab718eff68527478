import {
  Animation,
  Button,
  Color,
  DragGesture,
  LongPressGesture,
  MagnifyGesture,
  ScrollView,
  Slider,
  state,
  TapGesture,
  VStack,
  view,
  withAnimation,
} from 'kinetree';
import { describe, expect, test } from 'vitest';
import type { Engine } from '../../src/stage/engine.js';
import { at, drag, recorder } from '../input/drive.js';
import { stageOf } from '../support/stages.js';

const MIDDLE = at(50, 50);
const dress = (content, gesture, isDisabled = false) => content.gesture(gesture).disabled(isDisabled);

describe.each([
  ['removed', (stage) => stage.setView(Color.blue)],
  ['removed under an animation', (stage) => withAnimation(Animation.linear(), () => stage.setView(Color.blue))],
  ['disabled', (stage, gesture) => stage.setView(dress(Color.red, gesture, true))],
  ['given no gesture', (stage) => stage.setView(dress(Color.red, null))],
  ['given another gesture', (stage) => stage.setView(dress(Color.red, TapGesture().onEnded(expect.unreachable)))],
  ['disposed of', (stage) => stage.dispose()],
])('when its view is %s', (_, change) => {
  test.each([
    ['a drag', () => DragGesture(), (stage) => drag(stage, [10, 50], [90, 50], { holds: true })],
    ['a pinch', () => MagnifyGesture(), (stage) => drag(stage, [60, 50], [90, 50], { holds: true, altKey: true })],
    ['a sequence between its stages', () => TapGesture().sequenced({ before: DragGesture() }), (s) => s.tap(MIDDLE)],
  ])('%s is cancelled once, without another event', async (_, make, begin) => {
    const [log, note] = recorder();
    const gesture = make().onEnded(note('ended')).onCancelled(note('cancelled'));
    const stage = await stageOf(dress(Color.red, gesture));
    await begin(stage);
    change(stage, gesture);
    if (!stage.isDisposed) await stage.advance(1);
    expect(log).toEqual(['cancelled']);
    if (!stage.isDisposed) stage.pointer('up', MIDDLE);
    expect(log).toEqual(['cancelled']);
  });

  test("a trackpad's pinch ends once, and a long press is let go without firing", async () => {
    const [log, note] = recorder();
    const press = LongPressGesture().onChanged((isPressing) => log.push(isPressing));
    const gesture = press.onEnded(note('long')).simultaneously(MagnifyGesture().onEnded(note('zoomed')));
    const stage = await stageOf(dress(Color.red, gesture));
    stage.pointer('down', MIDDLE);
    (stage as Engine).router.zoom(MIDDLE, 2);
    change(stage, gesture);
    if (!stage.isDisposed) await stage.advance(1);
    expect(log.toSorted()).toEqual([false, true, 'zoomed']);
  });
});

test('a drag whose own change removes its view still ends', async () => {
  const [log, note] = recorder();
  const isShown = state(true);
  const gesture = DragGesture()
    .onChanged(() => isShown.toggle())
    .onEnded(note('ended'));
  await drag(await stageOf(view(() => isShown.value && Color.red.gesture(gesture))()), [10, 50], [90, 50]);
  expect([log, isShown.value]).toEqual([['ended'], false]);
});

test('a slider that goes stops editing, a hover ends, and a button does not fire', async () => {
  const [log, note] = recorder();
  const add = (value) => log.push(value);
  for (const control of [
    Slider({ value: state(0), onEditingChanged: add }),
    Color.red.onHover(add),
    Button({ action: note('fired') }, Color.red),
  ]) {
    const stage = await stageOf(control);
    stage.pointer('down', MIDDLE);
    stage.setView(Color.blue);
    await stage.advance(0);
  }
  expect(log).toEqual([true, false, true, false]);
});

describe.each([1, 7, 60])('with events %i points apart', (step) => {
  async function follow(content, path) {
    const stage = await stageOf(content, { width: 200, height: 200 });
    stage.pointer('down', at(...path[0]), { kind: 'touch' });
    for (let leg = 1; leg < path.length; leg++) {
      const [[x, y], [toX, toY]] = path.slice(leg - 1);
      const count = Math.ceil(Math.hypot(toX - x, toY - y) / step);
      for (let done = 1; done <= count; done++) {
        const point = at(x + ((toX - x) * done) / count, y + ((toY - y) * done) / count);
        stage.pointer('move', point, { kind: 'touch' });
      }
    }
    return stage;
  }
  const winners = new Set();
  const dragOf = (minimumDistance, name) => DragGesture({ minimumDistance }).onChanged(() => winners.add(name));
  const won = () => [[...winners], winners.clear()][0];
  const tall = (content) => ScrollView(content.frame({ height: 900 }).accessibilityIdentifier('content'));

  test('the gesture whose distance is passed first wins, wherever it is', async () => {
    await follow(VStack(Color.red.gesture(dragOf(30, 'inner'))).gesture(dragOf(25, 'outer')), [
      [9, 9],
      [69, 9],
    ]);
    expect(won()).toEqual(['outer']);
    await follow(Color.red.gesture(dragOf(5, 'inner')).highPriorityGesture(dragOf(9, 'outer')), [
      [9, 9],
      [69, 9],
    ]);
    expect(won()).toEqual(['inner']);
  });

  test('a list scrolls or leaves the pointer to its row by the way the first 10 points went', async () => {
    const list = tall(Color.red.gesture(dragOf(20, 'row')));
    expect(
      (
        await follow(list, [
          [100, 150],
          [100, 90],
        ])
      ).frameOf('content').y,
    ).toBe(-60);
    expect(won()).toEqual([]);
    expect(
      (
        await follow(list, [
          [100, 150],
          [109, 150],
          [109, 90],
        ])
      ).frameOf('content').y,
    ).toBe(0);
    expect(won()).toEqual(['row']);
  });

  test('a pinch round a scroll view begins before that scrolls', async () => {
    const stage = await follow(tall(Color.red).gesture(MagnifyGesture().onChanged(() => winners.add('pinch'))), [
      [9, 99],
    ]);
    stage.pointer('down', at(9, 150), { id: 1, kind: 'touch' });
    stage.pointer('move', at(9, 99 - step), { kind: 'touch' });
    expect([won(), stage.frameOf('content').y]).toEqual([['pinch'], 0]);
  });
});
