import fc from 'fast-check';
import { Color, NavigationLink, NavigationStack, state, Text, VStack, view } from 'kinetree';
import { createStage } from 'kinetree/node';
import { expect, test } from 'vitest';
import { at, readOut } from '../../input/drive.js';

const move = fc.oneof(
  fc.record({ path: fc.array(fc.nat(2), { maxLength: 3 }) }),
  fc.record({ toggle: fc.constantFrom('detail', 'sheet') }),
  fc.record({ key: fc.constantFrom('Tab', 'Enter', 'Escape') }),
  fc.record({ event: fc.constantFrom('down', 'move', 'up', 'cancel'), y: fc.nat(199) }),
);
const journey = fc.array(fc.tuple(move, fc.constantFrom(0, 0.05, 0.3, 1)), { maxLength: 12 });

/** Plays a journey with each wait cut into so many frames, checks how it ends, and gives what was seen on the way. */
async function play(steps, frames: number) {
  const states = { path: state([]), detail: state(false), sheet: state(false) };
  const showing = [];
  const watched = (name, content) =>
    content
      .onAppear(() => showing.push(name))
      .onDisappear(() => expect(showing.splice(showing.indexOf(name), 1)).toEqual([name]));
  const page = (name) => watched(name, VStack(Text(name), NavigationLink({ value: 1 }, Color.blue)));
  const App = view(() =>
    NavigationStack(
      { path: states.path },
      page('root')
        .navigationDestination({ for: Number }, (number) => page(`page ${number}`))
        .navigationDestination({ isPresented: states.detail }, page('detail')),
    ).sheet({ isPresented: states.sheet }, watched('sheet', Color.red)),
  );
  const stage = await createStage(App(), { width: 60, height: 200 });
  const seen = [];
  try {
    for (const [{ path, toggle, key, event, y }, wait] of steps) {
      if (path) states.path.value = path;
      if (toggle) states[toggle].toggle();
      if (key) stage.key(key);
      if (event) stage.pointer(event, at(30, y));
      for (let frame = 0; frame < frames; frame++) await stage.advance(wait / frames);
      seen.push(readOut(stage), [...showing], Buffer.from(stage.pixels().data).toString('base64'));
    }
    stage.pointer('cancel', at(0, 0));
    await stage.advance(3);
    const last = states.path.value.at(-1);
    const top = last === undefined ? (states.detail.value ? 'detail' : 'root') : `page ${last}`;
    expect(showing.toSorted()).toEqual(states.sheet.value ? [top, 'sheet'] : [top]);
    expect(stage.isIdle).toBe(true);
  } finally {
    stage.dispose();
  }
  expect(showing).toEqual([]);
  return seen;
}

test('after any pushes, pops, sheets and drags only the top page has appeared, whatever the frame rate', async () => {
  const property = fc.asyncProperty(journey, async (steps) => {
    expect(await play(steps, 5)).toEqual(await play(steps, 1));
  });
  await fc.assert(property, { seed: 1, numRuns: 50 });
});
