import { createHash } from 'node:crypto';

// These names are a stored format: users' goldens are found by them. docs/testing.md states the rules.
const LONGEST_SLUG = 60;
const PLAIN_NAME = /^[a-z0-9]+(-[a-z0-9]+)*$/;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)$/;

/** The slug is for people. The digest tells apart what the slug cannot, and its underscore is in no plain name. */
function slugAndDigest(text: string, identity: unknown): string {
  const slug = text
    .normalize('NFD')
    .replace(/[\u0300-\u036f]/g, '')
    .toLowerCase()
    .replace(/[^a-z0-9]+/g, '-')
    .replace(/^-/, '')
    .slice(0, LONGEST_SLUG)
    .replace(/-$/, '');
  return `${slug}_${createHash('sha256').update(JSON.stringify(identity)).digest('hex').slice(0, 10)}`;
}

/** The file of a golden that was given a name. */
export function fileNameOf(name: string): string {
  const isPlain = PLAIN_NAME.test(name) && name.length <= LONGEST_SLUG && !WINDOWS_DEVICE.test(name);
  return `${isPlain ? name : slugAndDigest(name, name)}.png`;
}

/**
 * The file of a golden that is named after its test. `twin` counts the file's tests with these titles, and `ordinal`
 * the test's unnamed goldens, both from 1.
 */
export function fileNameFromTest(titles: readonly string[], twin: number, ordinal: number): string {
  return `${slugAndDigest(titles.join(' '), [...titles, twin])}${ordinal > 1 ? `-${ordinal}` : ''}.png`;
}
