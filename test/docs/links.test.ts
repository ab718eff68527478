import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { FENCE, isPicture, linksOf, PAGES, root } from './pages.js';

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(text: string): string[] {
  const slugs = [...text.replace(FENCE, '').matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
  return slugs.map((slug, index) => {
    const earlier = slugs.slice(0, index).filter((other) => other === slug).length;
    return earlier ? `${slug}-${earlier}` : slug;
  });
}

function brokenLinks({ path, text }: { path: string; text: string }): string[] {
  const ownAnchors = anchorsOf(text);
  return linksOf(text).filter((link) => {
    const [file, anchor] = link.split('#');
    if (!file) return !ownAnchors.includes(anchor);
    const target = join(root, dirname(path), decodeURIComponent(file));
    if (!existsSync(target)) return true;
    return anchor && file.endsWith('.md') && !anchorsOf(readFileSync(target, 'utf8')).includes(anchor);
  });
}

test.each(PAGES)('the files, images and headings that $path links to exist', (page) => {
  expect(brokenLinks(page)).toEqual([]);
});

test('the check finds a missing file, image and heading, and passes over code and other sites', () => {
  const text = `# A title
[a](#a-title) [b](basics.md#state) [c](https://example.com) \`[d](code)\`
[e](gone.md) ![f](gone.png) <img src="gone.gif"> [g](#gone) [h](basics.md#gone)`;
  const broken = ['gone.md', 'gone.png', 'gone.gif', '#gone', 'basics.md#gone'];
  expect(brokenLinks({ path: 'docs/new.md', text })).toEqual(broken);
});

test('the README lists every page of the manual', () => {
  const [readme] = PAGES;
  const rows = readme.text.replace(/ +\|/g, ' |');
  const unlisted = PAGES.filter(({ path }) => path.startsWith('docs/') && !rows.includes(`](${path}) |`));
  expect(unlisted.map(({ path }) => path)).toEqual([]);
});

test('every picture of the manual is shown on a page', () => {
  const shown = PAGES.flatMap(({ path, text }) => linksOf(text).map((link) => join(root, dirname(path), link)));
  const pictures = readdirSync(join(root, 'docs/images'), { recursive: true, encoding: 'utf8' }).filter(isPicture);
  expect(pictures.filter((name) => !shown.includes(join(root, 'docs/images', name)))).toEqual([]);
});
