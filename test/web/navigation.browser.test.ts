import { expect, test } from 'vitest';
import { useBrowser } from '../support/browser.js';
import { fingersOn, run, until } from './page.js';

const open = useBrowser();
const html = '<main><canvas width=240 height=300></canvas></main><button id=after>After</button>';
const FOCUSED = 'document.activeElement.ariaLabel || document.activeElement.id';

const snapshotOf = async (page) =>
  (await page.locator('main').ariaSnapshot())
    .split('\n')
    .slice(1)
    .map((line) => line.slice(4));

/** On a busy machine the mirror follows in slices. */
const expectTree = (page) => expect.poll(() => snapshotOf(page), { timeout: 10_000 });

/** Presses keys, and gives the name of what has the focus after each. */
async function focusAfter(page, ...keys: string[]) {
  const names = [];
  for (const key of keys) {
    await page.keyboard.press(key);
    names.push(await page.evaluate(FOCUSED));
  }
  return names;
}

test('hints, values and traits reach the accessibility tree, and keys work an adjustable view', async () => {
  const page = await open({ html });
  await run(
    page,
    `const stars = state(2);
    mount(canvas, view(() => VStack(
      Text('Review').accessibilityAddTraits('isHeader'),
      Circle().accessibilityLabel('Rating').accessibilityValue(stars.value + ' stars').accessibilityHint('Rates the film')
        .accessibilityAdjustableAction((direction) => { stars.value += direction === 'increment' ? 1 : -1; }),
      Circle().onTapGesture(() => log.push('tap')).accessibilityLabel('Like').accessibilityAddTraits(['isButton', 'isSelected']),
      HStack(Text('Ada'), Text('online')).accessibilityElement({ children: 'combine' }),
    ))())`,
  );
  await expectTree(page).toEqual([
    'heading "Review" [level=2]',
    'slider "Rating"',
    'button "Like" [pressed]',
    'text: Ada, online',
  ]);
  expect(await focusAfter(page, 'Tab', 'ArrowUp', 'Tab', 'Space')).toEqual(['Rating', 'Rating', 'Like', 'Like']);
  await page.getByRole('button', { name: 'Like' }).dispatchEvent('click');
  expect(await page.evaluate('log')).toEqual(['tap', 'tap']);
  const { nodes } = await (await page.context().newCDPSession(page)).send('Accessibility.getFullAXTree');
  const slider = nodes.find(({ role }) => role?.value === 'slider');
  expect(slider.description.value).toBe('Rates the film');
  await expect.poll(() => page.getByRole('slider').getAttribute('aria-valuetext')).toBe('3 stars');
});

test('a page is pushed and left by keyboard and by a screen reader, and the focus follows', async () => {
  const page = await open({ html });
  await run(
    page,
    `const albums = List(NavigationLink('Blue', { value: 'Blue' }), NavigationLink('Red', { value: 'Red' }));
    mount(canvas, NavigationStack(albums.navigationTitle('Albums')
      .navigationDestination({ for: String }, (name) => Button('Play', () => {}).navigationTitle(name + ' album'))))`,
  );
  expect(await focusAfter(page, 'Tab', 'Tab', 'Enter')).toEqual(['Blue', 'Red', 'Red album']);
  await expectTree(page).toEqual([
    'group "Red album"',
    'button "Back"',
    'heading "Red album" [level=2]',
    'button "Play"',
  ]);
  expect(await focusAfter(page, 'Tab', 'Tab', 'Escape')).toEqual(['Back', 'Play', 'Red']);
  await page.getByRole('button', { name: 'Blue' }).dispatchEvent('click');
  expect(await page.evaluate(FOCUSED)).toBe('Blue album');
  await page.getByRole('button', { name: 'Back' }).dispatchEvent('click');
  await expectTree(page).toEqual(['group "Albums"', 'heading "Albums" [level=2]', 'button "Blue"', 'button "Red"']);
});

test('a sheet takes the focus and gives it back, and closes by Escape, by its Close button and by a finger', async () => {
  const page = await open({ html, hasTouch: true });
  await run(
    page,
    `window.isPresented = state(false);
    const form = VStack(Text('Profile'), TextField('Name', { text: state('') }));
    window.stage = mount(canvas, Button('Edit', () => isPresented.toggle()).sheet({ isPresented }, form))`,
  );
  expect(await focusAfter(page, 'Tab', 'Enter')).toEqual(['Edit', 'Profile']);
  await expectTree(page).toEqual(['button "Close"', 'dialog "Profile"', 'text: Profile', 'textbox "Name"']);
  expect(await focusAfter(page, 'Tab', 'Escape', 'Enter')).toEqual(['Name', 'Edit', 'Profile']);
  await page.getByRole('button', { name: 'Close' }).dispatchEvent('click');
  await expectTree(page).toEqual(['button "Edit"']);
  expect(await page.evaluate(FOCUSED)).toBe('Edit');
  await page.keyboard.press('Enter');
  await until(page, 'stage.isIdle');
  await (await fingersOn(page)).swipe([
    [
      [120, 40],
      [120, 260],
    ],
  ]);
  expect(await page.evaluate('isPresented.value')).toBe(false);
});
