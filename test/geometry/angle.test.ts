import { Angle } from 'kinetree';
import { expect, test } from 'vitest';

test('an angle is made by a label or by a static member, and is an instance either way', () => {
  for (const angle of [Angle({ degrees: 180 }), Angle({ radians: Math.PI }), Angle.degrees(180), new Angle(Math.PI)]) {
    expect([angle.radians, angle.degrees]).toEqual([Math.PI, 180]);
    expect(angle).toBeInstanceOf(Angle);
    expect(angle.constructor).toBe(Angle);
  }
  expect(Angle()).toEqual(Angle.zero);
  expect({ radians: 1 }).not.toBeInstanceOf(Angle);
});

test('an angle needs one label', () => {
  expect(() => Angle(90)).toThrow('Angle: the options are 90. Pass an object such as { degrees, radians }.');
  expect(() => Angle({ degrees: 1, radians: 1 })).toThrow('both degrees and radians');
});
