import { beforeAll, expect, test } from 'vitest';
import { API_REPORT, findShortNames } from '../../src/build/short-names.js';
import { shorten } from '../../src/build/shorten.js';
import { makeFolder, removeFolder, writeFiles } from '../support/folders.js';

/** Each of these names is a member of one class that nothing else sees, and has one other use that must keep it. */
const KEPT = {
  published: '',
  publishedKey: '',
  inString: `export const has = (one: object) => 'inString' in one;`,
  lineDashOffset: 'export const dash = (context: CanvasRenderingContext2D) => context.lineDashOffset;',
  once: 'addEventListener("load", () => {}, { once: true });',
  passive:
    'const loose = { passive: true }; addEventListener("load", () => {}, loose); export const a = loose.passive;',
  bezierCurveTo: `interface Sink { bezierCurveTo(...parts: number[]): void }
    export const trace = (sink: Sink) => sink.bezierCurveTo();`,
  onAny: 'export const parsed = JSON.parse("").onAny;',
  unpackedAny: 'export const { unpackedAny } = JSON.parse("");',
  inRecord: 'export const record: Record<string, number> = { inRecord: 1 };',
  inLooseRules: `const rules = { inLooseRules: 1 };
    declare function check(given: Record<string, number>): void;
    check(rules);`,
  inTable: `const table = { inTable: 1 };
    export const lookUp = (key: string) => (table as Record<string, number>)[key] ?? table.inTable;`,
  inMessage: `import type { Message } from './cli/message.js';
    export const message: Message = { inMessage: 1 };`,
  onElement: `import { Custom } from './element/custom.js';
    export const seen = new Custom().onElement;`,
  tagged: '/** @onlyWith tagged */ export function heavy() {}',
  active: '',
};

const FILES = {
  'tsconfig.build.json': JSON.stringify({
    compilerOptions: { strict: true, module: 'nodenext', lib: ['es2022', 'dom'], types: [] },
    include: ['src'],
  }),
  [API_REPORT]: "# Report\n\n```ts\nexport interface Stage { published(key: 'publishedKey'): void }\n```\n",
  'src/cli/message.ts': 'export interface Message { inMessage: number }',
  'src/element/custom.ts': 'export class Custom extends HTMLElement { onElement = 1 }',
  'src/kept.ts': `${Object.values(KEPT).join('\n')}
    ${Object.keys(KEPT)
      .map((name) => `export class With_${name} { ${name} = 1; get() { return this.${name}; } }`)
      .join('\n')}
    export class Called { connectedLater() {} }
    export const theirs = (one: { neverDefined: number }) => one.neverDefined;`,
  'src/own.ts': `
    export class Base<T> { inBase?: T; get() { return this.inBase; } }
    class Middle extends Base<number> {}
    export class Left extends Middle { constructor(private inLeft: number) { super(); this.inLeft++; } }
    export class Right extends Middle { inRight = 1; run() { this.inRight++; } }
    export class Probed { probed = 1; probedLater = 1; }
    export const isProbed = (value: unknown) => (value as Probed)?.probed;
    export function probeLater(value: unknown) { const maybe = value as Probed; return maybe.probedLater; }
    export class First { spreadFirst = 1 }
    export class Second { spreadSecond = 1 }
    const both = { ...new First(), ...new Second() };
    export const sum = both.spreadFirst + both.spreadSecond;
    interface Plain { inPlain: number; finish(): void }
    export const plain: Plain = { inPlain: 1, finish() {} };
    export const { inPlain } = plain;
    plain.finish();
    export const point = { e: 1 }.e;`,
};

let names: Record<string, string>;
beforeAll(() => {
  const folder = makeFolder();
  writeFiles(folder, FILES);
  names = findShortNames(folder);
  removeFolder(folder);
});

test('members of own classes and types are shortened, even one that the DOM has too', () => {
  for (const name of ['inBase', 'inLeft', 'inRight', 'inPlain', 'finish']) expect(names[name]).toMatch(/^\w\w?$/);
});

test.each([...Object.keys(KEPT), 'connectedLater', 'neverDefined'])('%s keeps its name', (name) => {
  expect(names).not.toHaveProperty(name);
});

test('no short name is one that the source has already', () => {
  expect(Object.values(names)).not.toContain('e');
});

test('members of classes that are not kin share a name', () => {
  expect(names.inLeft).toBe(names.inRight);
  expect(names.inBase).not.toBe(names.inLeft);
});

test.each(['inPlain', 'probed', 'probedLater', 'spreadFirst', 'spreadSecond'])(
  '%s, which may be on any object or be looked for there, shares with none',
  (name) => {
    expect(Object.keys(names).filter((other) => names[other] === names[name])).toEqual([name]);
  },
);

test.each([
  ['one.long + one?.long + long + one[long] + one["long"]', 'one.s + one?.s + long + one[long] + one["long"]'],
  ['({ long, long: long, [long]: 1, long() {} })', '({ s: long, s: long, [long]: 1, s() {} })'],
  [
    'const { long = 1, long: other } = one; ({ long } = one)',
    'const { s: long = 1, s: other } = one; ({ s: long } = one)',
  ],
  ['class A { static long = 1; get long() {} #long }', 'class A { static s = 1; get s() {} #long }'],
  ['/** é 😀 long */ one.constructor.long', '/** é 😀 long */ one.constructor.s'],
  ['import { long } from "a"; export { long }', 'import { long } from "a"; export { long }'],
])('only members are renamed in %s', (code, expected) => {
  expect(shorten(code, { long: 's' })).toBe(expected);
});
