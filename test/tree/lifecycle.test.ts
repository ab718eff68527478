import { Color, Group, state, useClock, VStack, view } from 'kinetree';
import { expect, test, vi } from 'vitest';
import { stageOf } from '../support/stages.js';

test('onAppear has run when the stage is handed over, and onDisappear runs on removal and on dispose', async () => {
  const log: string[] = [];
  const shows = state(true);
  const logged = (name: string) =>
    Color.red.onAppear(() => log.push(`+${name}`)).onDisappear(() => log.push(`-${name}`));
  const stage = await stageOf(view(() => VStack(shows.value && logged('a'), logged('b')))());
  expect(log).toEqual(['+a', '+b']);
  shows.value = false;
  await stage.advance(0);
  stage.dispose();
  expect(log).toEqual(['+a', '+b', '-a', '-b']);
});

test('onChange hears the old and the new value, and with initial also the first', async () => {
  const [plain, initial] = [vi.fn(), vi.fn()];
  const point = state({ x: 1 });
  const stage = await stageOf(
    view(() => Group().onChange(point.value, plain).onChange(point.value.x, { initial: true }, initial))(),
  );
  for (const x of [1, 2]) {
    point.value = { x };
    await stage.advance(0);
  }
  expect(plain.mock.calls).toEqual([[{ x: 1 }, { x: 2 }]]);
  expect(initial.mock.calls).toEqual([
    [1, 1],
    [1, 2],
  ]);
});

test('an onChange action of one parameter hears the new value', async () => {
  const [count, seen] = [state(1), []];
  const stage = await stageOf(view(() => Group().onChange(count.value, (value) => seen.push(value)))());
  count.value = 2;
  await stage.advance(0);
  expect(seen).toEqual([2]);
});

test('timers, delays and tasks happen at their exact times and in order, within one long step', async () => {
  const log: [string, number][] = [];
  const Timed = view(() => {
    const clock = useClock();
    const note = (what: string) => () => void log.push([what, clock.time]);
    return Color.red
      .onTimer({ every: 0.4 }, note('timer'))
      .onAppear(() => clock.after(0.5, note('after')))
      .task(async ({ sleep }) => {
        await sleep(0.3);
        note('task')();
        await Promise.all([sleep(0.1), sleep(0.35)]);
        note('task')();
      });
  });
  const stage = await stageOf(Timed());
  await stage.advance(1);
  expect(log).toEqual([
    ['task', 0.3],
    ['timer', 0.4],
    ['after', 0.5],
    ['task', 0.65],
    ['timer', 0.8],
  ]);
});

test('a timer does not drift, and uses the latest closure', async () => {
  const count = state(0);
  const times: number[] = [];
  const Counting = view(() => {
    const seen = count.value;
    return Color.red.onTimer({ every: 0.1 }, (time) => {
      times.push(time);
      count.value = seen + 1;
    });
  });
  const stage = await stageOf(Counting());
  await stage.advance(100);
  expect([count.value, times.at(-1)]).toEqual([1000, 100]);
});

test('all that a view has booked is cancelled with it', async () => {
  const shows = state(true);
  const [late, aborted] = [vi.fn(), vi.fn()];
  const Timed = view(() => {
    const { after } = useClock();
    return Color.red
      .onTimer({ every: 1 }, late)
      .onAppear(() => after(1, late))
      .task(async ({ sleep, signal }) => {
        signal.addEventListener('abort', aborted);
        await sleep(1);
        late();
      });
  });
  const stage = await stageOf(view(() => shows.value && Timed())());
  await stage.advance(0.5);
  shows.value = false;
  await stage.advance(5);
  expect([late.mock.calls.length, aborted.mock.calls.length]).toEqual([0, 1]);
});

test('a delay can be cancelled, and a new id restarts a task', async () => {
  const id = state('a');
  const finished: string[] = [];
  const Timed = view(() => {
    const clock = useClock();
    const own = id.value;
    return Color.red
      .onAppear(() => clock.after(1, () => finished.push('cancelled'))())
      .task({ id: own }, async ({ sleep }) => {
        await sleep(1);
        finished.push(`${own} at ${clock.time}`);
      });
  });
  const stage = await stageOf(Timed());
  await stage.advance(0.5);
  id.value = 'b';
  await stage.advance(2);
  expect(finished).toEqual(['b at 1.5']);
});
