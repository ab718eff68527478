import fc from 'fast-check';
import { expect, test } from 'vitest';
import { importsOf } from '../../src/cli/play-imports.js';
import { readRenderArguments } from '../../src/cli/render-arguments.js';
import { UsageError } from '../../src/cli/usage-error.js';

const SEEDED = { seed: 13, numRuns: 300 };
const number = fc.nat(100_000).map((hundredths) => hundredths / 100);

test('flags give their values back, in any order and with or without an equals sign', () => {
  const order = fc.shuffledSubarray([0, 1, 2, 3, 4], { minLength: 5 });
  const property = fc.property(
    number,
    fc.array(number, { minLength: 1 }),
    fc.nat(),
    fc.nat(),
    order,
    fc.boolean(),
    (width, times, first, last, order, joins) => {
      const flag = (name: string, value: unknown) => (joins ? [`--${name}=${value}`] : [`--${name}`, `${value}`]);
      const parts = [
        ['my scène.ts'],
        ['-o', 'out.png'],
        flag('width', width),
        flag('times', times),
        flag('frames', `${first}-${last}`),
      ];
      const options = { width, times, frames: { first, last } };
      expect(readRenderArguments(order.flatMap((index) => parts[index]))).toEqual({
        file: 'my scène.ts',
        output: 'out.png',
        options,
      });
    },
  );
  fc.assert(property, SEEDED);
});

test('any arguments are either read, with no NaN among them, or refused as a usage error', () => {
  const word = fc.oneof(
    fc.constantFrom('--width', '--frames', '--times', '--sheet', '--background', '--', '-1', '1-', '2', '--__proto__'),
    fc.string(),
  );
  const property = fc.property(fc.array(word, { maxLength: 4 }), (words) => {
    let read: unknown;
    try {
      read = readRenderArguments(['a.ts', '-o', 'a.png', ...words]).options;
    } catch (error) {
      expect(error).toBeInstanceOf(UsageError);
      return;
    }
    expect(JSON.stringify(read, (key, value) => (key === 'background' ? 0 : value))).not.toContain('null');
  });
  fc.assert(property, SEEDED);
});

test('imports are found in every form, and never in comments or templates', () => {
  const forms: [(path: string) => string, boolean][] = [
    [(path) => `import { a,\n b } from '${path}';`, true],
    [(path) => `export * from "${path}"`, true],
    [(path) => `import '${path}';`, true],
    [(path) => `const url = 'http://x'; await import('${path}');`, true],
    [(path) => `// import a from '${path}'`, false],
    [(path) => `/* it's\n import '${path}' */`, false],
    [(path) => `const text = \`import '${path}'\`;`, false],
  ];
  const line = fc.tuple(fc.constantFrom(...forms), fc.stringMatching(/^\.\/[a-zé /-]{1,12}$/));
  const property = fc.property(fc.array(line), fc.constantFrom('\n', '\r\n'), (lines, newline) => {
    const source = lines.map(([[write], path]) => write(path)).join(newline);
    expect(importsOf(source)).toEqual(lines.filter(([[, counts]]) => counts).map(([, path]) => path));
  });
  fc.assert(property, SEEDED);
});
