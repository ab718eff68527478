import { Binding, state, Transaction, withTransaction } from 'kinetree';
import { expect, test } from 'vitest';

test('toggle flips a state or a binding, and refuses what is no boolean', () => {
  const isOn = state(false);
  isOn.animation().toggle();
  expect(isOn.value).toBe(true);
  expect(() => state(1).toggle()).toThrow('state.toggle: the value is 1. Pass true or false.');
});

test('a constant binding ignores writes', () => {
  const isOn = Binding.constant(true);
  isOn.toggle();
  expect(isOn.value).toBe(true);
});

test('a subscriber hears the value at once, then each change as it is made, until it stops', () => {
  const count = state(1);
  const heard = [];
  const { subscribe } = count;
  expect(count.subscribe).toBe(subscribe);
  const stop = subscribe((value) => heard.push(value));
  for (const value of [2, 2, 3]) count.value = value;
  expect(heard).toEqual([1, 2, 3]);
  stop();
  count.value = 4;
  expect(heard).toEqual([1, 2, 3]);
});

test("a binding's subscriber follows whichever states it reads, and only changes of its own value", () => {
  const [isLeft, left, right] = [state(true), state({ n: 1 }), state({ n: 5 })];
  const heard = [];
  Binding({ get: () => (isLeft.value ? left : right).value.n, set: () => {} }).subscribe((n) => heard.push(n));
  left.value = { n: 1 };
  right.value = { n: 6 };
  isLeft.toggle();
  left.value = { n: 2 };
  right.value = { n: 7 };
  expect(heard).toEqual([1, 6, 7]);
});

test('subscribers may write and throw without costing the others their news', () => {
  const count = state(0);
  const heard = [];
  count.subscribe((value) => {
    if (value === 1) throw new Error('one');
    if (value > 5) count.value = 5;
  });
  count.subscribe((value) => heard.push(value));
  expect(() => Object.assign(count, { value: 1 })).toThrow('one');
  count.value = 9;
  expect(heard).toEqual([0, 1, 5]);
});

test('a transaction can be made, changed and used', () => {
  const transaction = Transaction({ animation: null });
  transaction.disablesAnimations = true;
  expect(transaction).toEqual({ animation: null, disablesAnimations: true, tracksVelocity: false });
  expect(withTransaction(transaction, () => 7)).toBe(7);
});
