import {
  Color,
  ForEach,
  LazyVStack,
  List,
  NavigationLink,
  NavigationStack,
  ScrollView,
  state,
  Text,
  VStack,
  view,
} from 'kinetree';
import { describe, expect, test } from 'vitest';
import { at, readOut, tapOn } from '../../input/drive.js';
import { boxOf, stageOf } from '../../support/stages.js';

const SIZE = { width: 200, height: 300 };
const card = Color.red.accessibilityIdentifier('card');
const rows = ForEach(200, (index) => Text(`row ${index}`));

describe.each([
  ['a list', (...content) => List(...content)],
  ['a lazy stack', (...content) => ScrollView(LazyVStack({ spacing: 10 }, ...content))],
])('in %s', (_, lazy) => {
  test('a sheet adds no row, and shows from a child or from the rows as a whole', async () => {
    const next = Text('next').accessibilityIdentifier('next');
    const plain = boxOf(await stageOf(lazy(Text('first'), next, rows), SIZE), 'next');
    for (const content of [
      (sheet) => [sheet(Text('first')), next, rows],
      (sheet) => [Text('first'), next, sheet(rows)],
    ]) {
      const isPresented = state(false);
      const stage = await stageOf(lazy(...content((one) => one.sheet({ isPresented }, card))), SIZE);
      expect(boxOf(stage, 'next')).toEqual(plain);
      isPresented.value = true;
      await stage.advance(2);
      expect([boxOf(stage, 'next'), boxOf(stage, 'card')]).toEqual([plain, [0, 10, 200, 290]]);
    }
  });

  test('a title on the first child outlasts its scrolling away', async () => {
    const stage = await stageOf(NavigationStack(lazy(Text('first').navigationTitle('Title'), rows)), SIZE);
    stage.scroll(at(100, 200), { y: 3000 });
    await stage.advance(1);
    expect(readOut(stage)[0]).toBe('group: Title');
  });

  test('a link that is bound to a state pushes a live page, and hears of the return', async () => {
    const [isActive, count] = [state(false), state(0)];
    const Root = view(() =>
      lazy(
        NavigationLink('go', { destination: VStack(Text(count.value)), isActive }).accessibilityIdentifier('go'),
        rows,
      ),
    );
    const stage = await stageOf(NavigationStack(Root()), SIZE);
    tapOn(stage, 'go');
    await stage.advance(1);
    count.value = 7;
    await stage.advance(0);
    expect(readOut(stage).at(-1)).toBe('text: 7');
    stage.key('Escape');
    await stage.advance(1);
    expect(isActive.value).toBe(false);
  });

  test('the rows in sight disappear under a page, and the same ones appear again', async () => {
    const [path, shown] = [state([]), new Set()];
    const watched = ForEach(200, (index) =>
      Text(index)
        .onAppear(() => shown.add(index))
        .onDisappear(() => shown.delete(index)),
    );
    const stage = await stageOf(
      NavigationStack(
        { path },
        lazy(watched).navigationDestination({ for: Number }, () => card),
      ),
      SIZE,
    );
    const before = new Set(shown);
    path.value = [1];
    await stage.advance(2);
    expect([before.size > 5, shown.size]).toEqual([true, 0]);
    path.value = [];
    await stage.advance(2);
    expect(shown).toEqual(before);
  });
});
