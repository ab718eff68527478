import 'kinetree/testing';
import {
  Button,
  Color,
  List,
  NavigationLink,
  NavigationStack,
  state,
  Text,
  Toggle,
  useDismiss,
  useState,
  VStack,
  view,
} from 'kinetree';
import { expect, test } from 'vitest';
import { at, recorder } from '../../input/drive.js';
import { stageOf } from '../../support/stages.js';

const SIZE = { width: 200, height: 200 };
const Detail = view(() => Button({ action: useDismiss() }, Color.red).accessibilityIdentifier('detail'));

test('a link slides its page in while the covered one moves 30%, and dismiss brings it back with its state', async () => {
  const Root = view(() => {
    const appearances = useState(0);
    return NavigationLink({ destination: Detail() }, Color.blue)
      .accessibilityIdentifier(`root ${appearances.value}`)
      .onAppear(() => appearances.value++);
  });
  const stage = await stageOf(NavigationStack(Root()), SIZE);
  stage.tap(at(100, 100));
  await stage.advance(0.1);
  const turn = (0.1 * 2 * Math.PI) / 0.35;
  const left = (1 + turn) * Math.exp(-turn);
  expect(stage.frameOf('detail').x).toBeCloseTo(200 * left, 0);
  expect(stage.frameOf('root 1').x).toBeCloseTo(-60 * (1 - left), 0);
  await stage.advance(2);
  stage.tap(at(100, 100));
  await stage.advance(2);
  expect(stage.frameOf('root 2').x).toBe(0);
  expect(() => stage.frameOf('detail')).toThrow('no view has the identifier');
});

test('a destination function runs only when shown, a covered page takes no keys, and Back goes back', async () => {
  const [log, note] = recorder();
  const destination = () => {
    log.push('built');
    return Text('Detail');
  };
  const stage = await stageOf(
    NavigationStack(VStack(NavigationLink('Go', { destination }), Button('Root', note('root')))),
    SIZE,
  );
  expect(log).toEqual([]);
  for (const key of ['Tab', 'Enter', 'Enter', 'Tab', 'Enter']) stage.key(key);
  await stage.advance(2);
  for (const key of ['Tab', 'Enter']) stage.key(key);
  expect(log).toEqual(['built', 'root']);
});

test('a link in a list is a whole row with a chevron', async () => {
  const rows = List(
    NavigationLink('General', { destination: Detail() }),
    Toggle('Sound', { isOn: state(true) }),
    Text('Version 1'),
  );
  const stage = await stageOf(NavigationStack(rows), { ...SIZE, background: Color.white });
  await expect(stage).toMatchGolden({ name: 'list' });
  stage.tap(at(150, 3));
  await stage.advance(0.15);
  await expect(stage).toMatchGolden({ name: 'pushing' });
  expect(stage.frameOf('detail').x).toBeLessThan(100);
});

test('a link outside a stack says so', async () => {
  await expect(stageOf(NavigationLink('Go', { destination: Detail() }))).rejects.toThrow('there is no NavigationStack');
});
