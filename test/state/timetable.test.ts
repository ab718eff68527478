import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cancel, Timetable } from '../../src/state/timetable.js';

test('appointments come out by time, then in the order they were made, without the cancelled ones', () => {
  const booking = fc.record({ due: fc.integer({ min: 0, max: 20 }), isCancelled: fc.boolean() });
  fc.assert(
    fc.property(fc.array(booking, { maxLength: 300, size: 'max' }), (bookings) => {
      const timetable = new Timetable();
      const fired: number[] = [];
      for (const [index, { due, isCancelled }] of bookings.entries()) {
        const appointment = timetable.add(due, () => fired.push(index));
        if (isCancelled) cancel(appointment);
      }
      while (timetable.nextDue < Infinity) timetable.take().action?.();
      const kept = [...bookings.keys()].filter((index) => !bookings[index].isCancelled);
      expect(fired).toEqual(kept.sort((a, b) => bookings[a].due - bookings[b].due));
    }),
    { seed: 1 },
  );
});
