import {
  Angle,
  Animation,
  Button,
  Color,
  DragGesture,
  ForEach,
  GridItem,
  Group,
  LazyVGrid,
  LazyVStack,
  List,
  ProgressView,
  ScrollView,
  Section,
  state,
  TextField,
  Transition,
  useState,
  view,
  withAnimation,
} from 'kinetree';
import { describe, expect, test } from 'vitest';
import { at, drag, range, recorder } from '../input/drive.js';
import { cell, cells, isBuilt, MIDDLE, play, topOf } from '../scrolling/rig.js';
import { boxOf, pixelAt, stageOf } from '../support/stages.js';

const column = (...content) => ScrollView(LazyVStack({ spacing: 0 }, ...content));
const LINEAR = Animation.linear({ duration: 1 });

describe('every child is lazy', () => {
  const FEEDS = {
    'a stack': (rows, spinner) => column(rows, spinner),
    'a list': (rows, spinner) => List(rows, spinner),
    'a grid': (rows, spinner) => ScrollView(LazyVGrid({ columns: [GridItem(), GridItem()] }, rows, spinner)),
    'a footer': (rows, spinner) => column(Section({ footer: spinner }, rows)),
    'a group in a view': (rows, spinner) => column(view(() => Group(rows, spinner).padding(1))()),
  };

  test.each(Object.entries(FEEDS))('a spinner at the end of %s appears each time it is reached', async (_, make) => {
    const count = state(30);
    const spinner = ProgressView().onAppear(() => {
      count.value += 30;
    });
    const stage = await stageOf(view(() => make(cells(count.value), spinner))());
    expect([count.value, stage.isIdle]).toEqual([30, true]);
    for (const expected of [60, 90, 120]) {
      stage.scroll(MIDDLE, { y: 1e6 });
      await stage.advance(0.1);
      expect(count.value).toBe(expected);
    }
    await stage.advance(1);
    expect(stage.isIdle).toBe(true);
  });

  test('an array of views builds only those near the viewport', async () => {
    const appeared = [];
    const stage = await stageOf(column(range(500).map((id) => cell(id).onAppear(() => appeared.push(id)))));
    expect(appeared).toEqual(range(7));
    stage.scroll(MIDDLE, { y: 20 * 300 });
    expect([topOf(stage, 300), isBuilt(stage, 100)]).toEqual([0, false]);
  });

  test('a static child keeps its state while it is away, but disappears and stops its task', async () => {
    const [log, note] = recorder();
    const Counter = view(() => {
      const taps = useState(0);
      return cell('counter', 20 + taps.value)
        .onTapGesture(() => taps.value++)
        .onAppear(note('appear'))
        .onDisappear(note('disappear'))
        .task(({ signal }) => signal.addEventListener('abort', note('abort')));
    });
    const stage = await stageOf(column(Counter(), cells(100)));
    stage.tap(at(50, 10));
    for (const y of [500, -500]) {
      stage.scroll(MIDDLE, { y });
      await stage.advance(0);
    }
    expect(log.toSorted()).toEqual(['abort', 'appear', 'appear', 'disappear']);
    expect(boxOf(stage, 'counter')).toEqual([0, 0, 100, 21]);
  });
});

describe('transitions', () => {
  async function listOf(count) {
    const ids = state(range(count));
    const stage = await stageOf(
      view(() => column(ForEach(ids.value, (id) => cell(id).transition(Transition.slide))))(),
    );
    stage.scroll(MIDDLE, { y: 200 });
    const edit = async (next) => {
      withAnimation(LINEAR, () => {
        ids.value = next;
      });
      await stage.advance(0.5);
    };
    return { stage, edit };
  }

  test('rows that a removal brings into the window glide from where they were', async () => {
    const { stage, edit } = await listOf(100);
    await edit(range(100).toSpliced(11, 6));
    expect([17, 18, 20].map((id) => boxOf(stage, String(id)))).toEqual([80, 100, 140].map((y) => [0, y, 100, 20]));
  });

  test('rows that an insertion pushes out glide away, and only the new ones slide in', async () => {
    const { stage, edit } = await listOf(100);
    await edit(range(100).toSpliced(11, 0, 'a', 'b', 'c', 'd', 'e', 'f'));
    expect([boxOf(stage, '11'), boxOf(stage, 'a')]).toEqual([
      [0, 80, 100, 20],
      [-50, 20, 100, 20],
    ]);
    await stage.advance(0.6);
    expect(isBuilt(stage, 11)).toBe(false);
  });

  test("a transition's own animation does not play for a row that is scrolled to", async () => {
    const row = (id) => cell(id).transition(Transition.opacity.animation(LINEAR));
    const stage = await stageOf(column(ForEach(100, row)));
    stage.scroll(MIDDLE, { y: 1000 });
    expect(pixelAt(stage.pixels(), 50, 50)[3]).toBe(255);
  });
});

describe('a row in use', () => {
  test('stays while it is dragged, hears the end, and then goes', async () => {
    const [log, note] = recorder();
    const row = (id) => cell(id).gesture(DragGesture({ minimumDistance: 2 }).onEnded(note(`ended ${id}`)));
    const stage = await stageOf(column(ForEach(500, row)));
    await drag(stage, [10, 30], [60, 30], { holds: true });
    stage.scroll(MIDDLE, { y: 3000 });
    expect([topOf(stage, 1), topOf(stage, 150), isBuilt(stage, 2)]).toEqual([-2980, 0, false]);
    stage.pointer('up', at(60, 30));
    await stage.advance(0.1);
    expect([log, isBuilt(stage, 1)]).toEqual([['ended 1'], false]);
  });

  test('stays while it has the focus, and takes what is typed', async () => {
    const texts = range(200).map(() => state(''));
    const row = (id) => TextField('', { text: texts[id] }).frame({ height: 40 }).accessibilityIdentifier(String(id));
    const stage = await stageOf(column(ForEach(200, row)));
    stage.tap(at(50, 60));
    stage.scroll(MIDDLE, { y: 3000 });
    stage.type('hello');
    expect(texts[1].value).toBe('hello');
    stage.tap(at(50, 20));
    stage.scroll(MIDDLE, { y: 1 });
    expect(isBuilt(stage, 1)).toBe(false);
  });

  test('Tab goes on through rows that were not built', async () => {
    const [log, note] = recorder();
    const stage = await stageOf(column(ForEach(100, (id) => Button({ action: note(`${id}`) }, cell(id, 60)))));
    for (const _ of range(21)) stage.key('Tab');
    stage.key('Enter');
    expect([log, topOf(stage, 19)]).toEqual([['19'], 40]);
  });
});

describe('the window allows for', () => {
  const stack = LazyVStack({ spacing: 0 }, cells(1000));
  const isFilled = (stage) => [2, 50, 97].every((y) => pixelAt(stage.pixels(), 50, y)[3] > 150);

  test.each([
    ['a scale', stack.scaleEffect(0.25, { anchor: 'top' })],
    ['a flip', stack.scaleEffect({ x: 1, y: -1 })],
    ['a half turn', stack.rotationEffect(Angle.degrees(180))],
    ['an offset', stack.offset({ y: -700 })],
  ])('%s inside the scroll view', async (_, content) => {
    const stage = await stageOf(ScrollView(content));
    expect(isFilled(stage)).toBe(true);
    stage.scroll(MIDDLE, { y: 777 });
    expect(isFilled(stage)).toBe(true);
    expect(range(1000).filter((id) => isBuilt(stage, id)).length).toBeLessThan(35);
  });

  test('a scale that is animating', async () => {
    const scale = state(0.2);
    const stage = await stageOf(view(() => ScrollView(stack.scaleEffect(scale.value, { anchor: 'top' })))());
    withAnimation(LINEAR, () => {
      scale.value = 1;
    });
    await play(stage, 0.2);
    expect(isFilled(stage)).toBe(true);
  });

  test('the safe area that the scroll view runs beneath', async () => {
    const stage = await stageOf(ScrollView(stack), { safeAreaInsets: { top: 40, bottom: 40 } });
    expect([topOf(stage, 0), pixelAt(stage.pixels(), 50, 20)[3]]).toEqual([40, 0]);
    stage.scroll(MIDDLE, { y: 1000 });
    expect([topOf(stage, 50), isFilled(stage)]).toEqual([40, true]);
    stage.scroll(MIDDLE, { y: 1e6 });
    expect(topOf(stage, 999)).toBe(40);
  });

  test('a scroll view that does not clip', async () => {
    const stage = await stageOf(ScrollView(stack).scrollClipDisabled().frame({ height: 10 }));
    stage.scroll(MIDDLE, { y: 1000 });
    expect(isFilled(stage)).toBe(true);
  });
});

test('a grid in a row holds still on the way back up', async () => {
  const photos = (month) =>
    ForEach(10, (day) => Color.blue.frame({ height: 31 }).accessibilityIdentifier(`${month * 10 + day}`));
  const months = ForEach(8, (month) => [
    cell(`m${month}`, 13),
    LazyVGrid({ columns: [GridItem(), GridItem()] }, photos(month)),
  ]);
  const stage = await stageOf(ScrollView(LazyVStack(months)));
  stage.scroll(MIDDLE, { y: 1e6 });
  for (const _ of range(60)) {
    const id = range(80).find((one) => isBuilt(stage, one) && topOf(stage, one) > 0);
    const before = topOf(stage, id);
    stage.scroll(MIDDLE, { y: -23 });
    expect(topOf(stage, id)).toBe(before + 23);
  }
});

test('uneven rows that are upside down follow the wheel exactly', async () => {
  const rows = ForEach(300, (id) => cell(id, 10 + ((id * 37) % 50)));
  const stage = await stageOf(ScrollView(LazyVStack({ spacing: 0 }, rows).scaleEffect({ x: 1, y: -1 })));
  let id = 299;
  for (const _ of range(40)) {
    while (topOf(stage, id) < 30) id--;
    const before = topOf(stage, id);
    stage.scroll(MIDDLE, { y: 23 });
    expect(topOf(stage, id)).toBe(before - 23);
  }
});
