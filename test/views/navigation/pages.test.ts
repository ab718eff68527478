import 'kinetree/testing';
import {
  Binding,
  Button,
  Color,
  EnvironmentValues,
  ForEach,
  GeometryReader,
  List,
  NavigationLink,
  NavigationStack,
  NavigationView,
  state,
  Text,
  useDismiss,
  useEnvironment,
  useState,
  VStack,
  view,
  withTransaction,
} from 'kinetree';
import { describe, expect, test } from 'vitest';
import { pageKey } from '../../../src/navigation/declaration-node.js';
import { at, focusOf, press, readOut, recorder, tapOn } from '../../input/drive.js';
import { boxOf, stageOf } from '../../support/stages.js';

const SIZE = { width: 240, height: 300, background: Color.white };
const BACK = at(30, 22);
const link = (title: string, options) => NavigationLink(title, options).accessibilityIdentifier(title);
const textsOf = (stage) => readOut(stage).flatMap((line) => /^text: (.*)/.exec(line)?.[1] ?? []);

describe('a path', () => {
  const numbered = (path) =>
    NavigationStack(
      { path },
      link('1', { value: 1 }).navigationDestination({ for: Number }, (number) =>
        VStack(
          Text(`page ${number}`).accessibilityIdentifier(`page ${number}`),
          link(`${number + 1}`, { value: number + 1 }),
        ),
      ),
    );

  test('follows links and Back, and the pages follow it', async () => {
    const path = state([]);
    const stage = await stageOf(numbered(path), SIZE);
    for (const id of ['1', '2']) {
      tapOn(stage, id);
      await stage.advance(1);
    }
    expect(path.value).toEqual([1, 2]);
    stage.tap(BACK);
    expect(path.value).toEqual([1]);
    path.value = [7, 8, 9];
    await stage.advance(1);
    expect(textsOf(stage)).toEqual(['page 9']);
    path.value = [];
    await stage.advance(2);
    expect([readOut(stage), stage.isIdle]).toEqual([['group: ', 'button: 1'], true]);
    expect(() => stage.frameOf('page 7')).toThrow();
  });

  test('that starts full, or changes with animations disabled, shows its page at once', async () => {
    const path = state([3]);
    const stage = await stageOf(numbered(path), SIZE);
    const centre = (id) => boxOf(stage, id)[0] + boxOf(stage, id)[2] / 2;
    expect(centre('page 3')).toBeCloseTo(120, -0.5);
    withTransaction({ disablesAnimations: true }, () => Object.assign(path, { value: [3, 5] }));
    expect(centre('page 5')).toBeCloseTo(120, -0.5);
  });

  test('keeps hold of no more after many visits than after one', async () => {
    const path = state([]);
    let root = null;
    const Root = view(() => {
      root = useEnvironment(pageKey);
      return Color.red.navigationDestination({ for: Number }, Text);
    });
    const stage = await stageOf(NavigationStack({ path }, Root()), SIZE);
    const counts = [];
    for (const value of [[1], [], [2], [], [3], []]) {
      path.value = value;
      await stage.advance(2);
      counts.push(root.declared.readers.size);
    }
    expect(counts[5]).toBe(counts[1]);
  });

  test('may hold a value twice', async () => {
    const path = state([]);
    const root = link('go', { value: 'a' }).navigationDestination({ for: String }, () => Text('a'));
    const stage = await stageOf(NavigationStack({ path }, root), SIZE);
    path.value = ['a', 'a'];
    await stage.advance(1);
    stage.tap(BACK);
    await stage.advance(1);
    expect([path.value, textsOf(stage)]).toEqual([['a'], ['a']]);
  });

  test('that refuses writes keeps its pages', async () => {
    const stage = await stageOf(numbered(Binding.constant([3])), SIZE);
    stage.tap(BACK);
    await stage.advance(1);
    expect(textsOf(stage)).toEqual(['page 3']);
  });

  test('finds each value its destination: by class, by type, by test, or declared late in the commit', async () => {
    class Album {}
    const path = state([]);
    const root = VStack(GeometryReader(() => Color.red.navigationDestination({ for: Boolean }, () => Text('late'))))
      .navigationDestination({ for: Album }, () => Text('album'))
      .navigationDestination({ for: (value) => value.kind === 'song' }, () => Text('song'))
      .navigationDestination({ for: String }, (text) => Text(text));
    path.value = [true];
    const stage = await stageOf(NavigationStack({ path }, root), SIZE);
    const shown = [...textsOf(stage)];
    for (const value of [new Album(), { kind: 'song' }, 'word']) {
      path.value = [value];
      await stage.advance(1);
      shown.push(...textsOf(stage));
    }
    expect(shown).toEqual(['late', 'album', 'song', 'word']);
    path.value = [5];
    await expect(stage.advance(1)).rejects.toThrow('there is no destination for 5');
  });

  test('a link to null is disabled', async () => {
    const path = state([]);
    tapOn(await stageOf(NavigationStack({ path }, link('go', { value: null })), SIZE), 'go');
    expect(path.value).toEqual([]);
  });
});

const PUSHES = {
  'a destination': (page) => link('go', { destination: page }),
  'a destination function': (page) => link('go', { destination: () => page }),
  'a destination after the title': (page) => link('go', page),
  'a destination before the label': (page) => NavigationLink(page, { label: Text('go') }).accessibilityIdentifier('go'),
  'a value': (page) => link('go', { value: 1 }).navigationDestination({ for: Number }, () => page),
  isActive: (page) => link('go', { destination: page, isActive: useState(false) }),
  'a tag': (page) => link('go', { destination: page, tag: 'a', selection: useState(null) }),
  isPresented(page) {
    const isPresented = useState(false);
    return Button('go', () => isPresented.toggle())
      .accessibilityIdentifier('go')
      .navigationDestination({ isPresented }, page);
  },
  'an item'(page) {
    const item = useState(null);
    return Button('go', () => Object.assign(item, { value: 0 }))
      .accessibilityIdentifier('go')
      .navigationDestination({ item }, () => page);
  },
};

test.each(Object.keys(PUSHES))('a page pushed by %s stays live, and can be left and pushed again', async (kind) => {
  const count = state(0);
  const Root = view(() => PUSHES[kind](Text(`count ${count.value}`)));
  const stage = await stageOf(NavigationStack(Root()), SIZE);
  for (const round of [1, 2]) {
    tapOn(stage, 'go');
    await stage.advance(1);
    count.value++;
    await stage.advance(0);
    expect(textsOf(stage)).toEqual([`count ${round}`]);
    stage.tap(BACK);
    await stage.advance(2);
    expect(readOut(stage)).toEqual(['group: ', 'button: go']);
  }
});

test('a page outlives the row that led to it', async () => {
  const names = state(['a', 'b']);
  const Root = view(() => List(ForEach(names.value, (name) => link(name, { destination: Text(`of ${name}`) }))));
  const stage = await stageOf(NavigationStack(Root()), SIZE);
  tapOn(stage, 'a');
  names.value = ['b'];
  await stage.advance(1);
  expect(textsOf(stage)).toEqual(['of a']);
});

describe('a covered page', () => {
  async function coveredStage() {
    const [log, note] = recorder();
    const path = state([]);
    const root = Text('Root')
      .onAppear(note('appear'))
      .onDisappear(note('disappear'))
      .task(async ({ sleep, signal }) => {
        signal.onabort = note('abort');
        for (;;) {
          await sleep(1);
          log.push('tick');
        }
      })
      .navigationDestination({ for: Number }, () => Color.red.accessibilityIdentifier('page'));
    const stage = await stageOf(NavigationStack({ path }, root), SIZE);
    log.length = 0;
    return { stage, log, path };
  }

  test('disappears and stops its tasks, and starts them again when it appears', async () => {
    const { stage, log, path } = await coveredStage();
    path.value = [1];
    await stage.advance(5);
    expect(log.splice(0).sort()).toEqual(['abort', 'disappear']);
    path.value = [];
    await stage.advance(2.5);
    expect(log).toEqual(['appear', 'tick', 'tick']);
  });

  test('does not disappear a second time when the stack goes', async () => {
    const { stage, log, path } = await coveredStage();
    path.value = [1];
    await stage.advance(1);
    stage.setView(Text('Gone'));
    await stage.advance(1);
    expect(log.filter((event) => event === 'disappear')).toHaveLength(1);
  });

  test('hears nothing of a push that is turned back, and the page never jumps', async () => {
    const { stage, log, path } = await coveredStage();
    for (const value of [[1], [], [1], []]) {
      const before = stage.time > 0 ? stage.frameOf('page').x : 240;
      path.value = value;
      await stage.advance(0);
      expect(stage.frameOf('page').x).toBeCloseTo(before, 3);
      await stage.advance(0.08);
    }
    await stage.advance(0.6);
    expect(log).toEqual([]);
  });
});

describe('the bar', () => {
  const pushed = (page, root = Color.blue) =>
    NavigationStack(
      { path: state([1]) },
      root.navigationDestination({ for: Number }, () => page.accessibilityIdentifier('page')),
    );
  const topOf = async (stack) => (await stageOf(stack, SIZE)).frameOf('page').y;

  test('holds an inline title, and a large one lies under it', async () => {
    const titled = Color.red.navigationTitle('Album');
    const bar = await topOf(pushed(Color.red));
    expect(bar).toBeCloseTo(44, -0.5);
    expect(await topOf(pushed(titled))).toBe(bar + 52);
    expect(await topOf(pushed(titled.navigationBarTitleDisplayMode('inline')))).toBe(bar);
    expect(await topOf(pushed(titled, Color.blue.navigationBarTitle('Root', { displayMode: 'inline' })))).toBe(bar);
    expect(await topOf(pushed(titled.navigationBarHidden(true)))).toBe(0);
    expect(await topOf(NavigationView(titled.accessibilityIdentifier('page')))).toBe(96);
  });

  test('shows each kind of title', async () => {
    const rows = List(Text('One'), Text('Two'));
    await expect(await stageOf(pushed(rows.navigationTitle('Album')), SIZE)).toMatchGolden({ name: 'large' });
    const inline = rows.navigationBarTitle(Text('A title that is too long'), { displayMode: 'inline' });
    await expect(await stageOf(pushed(inline), SIZE)).toMatchGolden({ name: 'inline' });
  });

  test('follows its title, names the page by it, and takes its words from the environment', async () => {
    const title = state('Eins');
    const Page = view(() => Color.red.navigationTitle(title.value));
    const stage = await stageOf(pushed(Page()).environment(EnvironmentValues.words, { back: 'Zurück' }), SIZE);
    title.value = 'Zwei';
    await stage.advance(0);
    expect(readOut(stage)).toEqual(['group: Zwei', 'button: Zurück', 'heading: Zwei']);
  });

  test('without a Back button, Escape does not leave the page, but its own button does', async () => {
    const Page = view(() => Button('Done', useDismiss()).navigationBarBackButtonHidden());
    const stage = await stageOf(pushed(Page()), SIZE);
    press(stage, 'Escape');
    expect(readOut(stage)).toEqual(['group: ', 'button: Done']);
    press(stage, 'Tab', 'Enter');
    expect(readOut(stage)).toEqual(['group: ']);
  });
});

test('the focus moves to a pushed page, and Escape brings it back to the link', async () => {
  const page = Button('Play', () => {}).navigationTitle('Album');
  const root = VStack(link('First', { destination: page }), link('Second', { destination: page }));
  const stage = await stageOf(NavigationStack(root), SIZE);
  press(stage, 'Tab', 'Tab', 'Enter');
  expect(focusOf(stage)).toBe('group: Album');
  press(stage, 'Tab', 'Tab');
  expect(focusOf(stage)).toBe('button: Play');
  press(stage, 'Escape');
  expect(focusOf(stage)).toBe('button: Second');
});

test('wrong calls say what to do', async () => {
  expect(() => Text('a').navigationDestination({}, () => null)).toThrow('0 of for, isPresented, item are given');
  expect(() => NavigationStack({ path: [] })).toThrow('Pass a State');
  await expect(stageOf(Text('a').navigationDestination({ for: String }, Text))).rejects.toThrow('no NavigationStack');
});
