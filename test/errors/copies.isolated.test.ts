import { expect, test, vi } from 'vitest';

async function loadCopy() {
  vi.resetModules();
  return { ...(await import('kinetree')), ...(await import('kinetree/node')) };
}

const [one, other] = [await loadCopy(), await loadCopy()];
const SIZE = { width: 10, height: 10 };
const show = (body) => one.renderToPNG(one.view(body)(), SIZE);

const MIXTURES = {
  'a child': () => one.VStack(one.Text('a'), other.Text('b')),
  'a root': () => one.renderToPNG(other.Text('a'), SIZE),
  'a scene': () => one.renderToPNG(other.scene({ ...SIZE, duration: 1 }, () => other.Text('a'))),
  "a body's result": () => show(() => other.Text('a')),
  'a colour': () => one.Text('a').padding().foregroundStyle(other.Color.red),
  'a list of colours': () => one.LinearGradient({ colors: [other.Color.red], startPoint: 'top', endPoint: 'bottom' }),
  'an animation': () => one.withAnimation(other.Animation.default, () => {}),
  'a gesture': () => one.Text('a').gesture(other.TapGesture()),
  'a binding': () => one.Toggle('a', { isOn: other.state(true) }),
  'a hook': () => show(() => one.Text(other.useState(1).value)),
  'a state that a body reads': () => show(() => one.Text(other.state(1).value)),
  'a state that an animation writes': () => one.withAnimation(() => Object.assign(other.state(1), { value: 2 })),
};

test.each(Object.keys(MIXTURES))('%s from another copy gives an error that says so', async (name) => {
  await expect(async () => MIXTURES[name]()).rejects.toThrow(/two copies of Kinetree.*npm dedupe/is);
});

test('copies that keep apart both work, and other mistakes are not blamed on them', async () => {
  const count = other.state(0);
  await show(() => one.Text('a').onAppear(() => count.value++));
  await other.renderToPNG(other.view(() => other.Text(count.value))(), SIZE);
  expect(count.value).toBe(1);
  expect(() => one.Text('a').opacity('half')).toThrow(/^(?!.*copies)/s);
});
