import { Circle, Text } from 'kinetree';
import { expect, test } from 'vitest';

const same = (content: unknown) => content;

test.each<[string, () => unknown, RegExp]>([
  ['a font', () => Text('a').font({ spec: 1 } as never), /font.*a Font/],
  [
    'a namespace',
    () => Circle().matchedGeometryEffect({ id: 1, in: { matchedBox: 1 } as never }),
    /matchedGeometryEffect.*a namespace from useNamespace/,
  ],
  [
    'a scroll configuration',
    () => Circle().scrollTransition({ topLeading: { distance: () => 0 } } as never, same as never),
    /scrollTransition.*a ScrollTransitionConfiguration/,
  ],
])('an object that only has the fields of %s is refused', (_, call, message) => {
  expect(call).toThrow(message);
});
