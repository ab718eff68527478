import { Color } from 'kinetree';
import { expect, test } from 'vitest';
import { at } from '../input/drive.js';
import { stageOf } from '../support/stages.js';

test.each([
  ['local', [at(5, 5), at(10, 15)]],
  ['global', [at(40, 40), at(50, 60)]],
])('a continuous hover tells each %s location, and its end once', async (coordinateSpace, [first, second]) => {
  const phases = [];
  const tile = Color.red
    .frame({ width: 20, height: 20 })
    .onContinuousHover({ coordinateSpace }, (phase) => phases.push(phase));
  const stage = await stageOf(tile.scaleEffect(2));
  for (const point of [at(5, 5), at(40, 40), at(50, 60), at(95, 95), at(99, 99)]) stage.pointer('move', point);
  stage.tap(at(50, 50));
  expect(phases).toEqual([
    { kind: 'active', location: first },
    { kind: 'active', location: second },
    { kind: 'ended', location: null },
  ]);
});
