import { wordFor } from '../../input/words.js';
import type { Declaration } from '../../navigation/declaration-node.js';
import type { Page } from '../../navigation/navigator.js';
import { runningBody } from '../../tree/body-node.js';
import { view } from '../component.js';
import { Spacer } from '../containers/spacer.js';
import { HStack } from '../containers/stacks.js';
import { Button } from '../controls/button.js';
import { Text } from '../text/text.js';
import type { Content, View } from '../view.js';
import { chevron } from './chevron.js';

const BAR_HEIGHT = 44;
const LARGE_TITLE_HEIGHT = 52;

/** What a page's views have declared. Where several say the same thing, the innermost or latest wins. */
const settingsOf = (page: Page): Declaration => Object.assign({}, ...page.declared.read().map(([, one]) => one));

const backButton = (page: Page, word: string): View =>
  Button(
    { action: page.dismiss },
    HStack({ spacing: 7 }, chevron(8, 2.5).scaleEffect({ x: -1, y: 1 }), Text(word)).padding(12),
  ).buttonStyle('automatic');

/** The Back button and the title of the last of these pages. The first page has no bar unless it has a title. */
export const NavigationBar = /* @__PURE__ */ view(function NavigationBar({
  pages,
}: {
  pages: readonly Page[];
}): Content {
  const settings = pages.map(settingsOf);
  const { title = '', hidesBar, hidesBack } = settings[pages.length - 1];
  if (hidesBar || (pages.length === 1 && !title)) return null;
  const mode = settings.findLast(({ displayMode }) => displayMode && displayMode !== 'automatic')?.displayMode;
  const word = wordFor(runningBody('NavigationStack'), 'back');
  const back = pages.length > 1 && !hidesBack ? backButton(pages[pages.length - 1], word) : null;
  const heading =
    title &&
    (typeof title === 'string' ? Text(title) : (title as View)).lineLimit(1).accessibilityAddTraits('isHeader');
  // An unseen second button keeps an inline title in the middle, and clear of the first.
  const row =
    heading && mode === 'inline'
      ? HStack(
          { spacing: 0 },
          back?.fixedSize(),
          heading.font('headline').frame({ maxWidth: Infinity }),
          back?.fixedSize().hidden(),
        )
      : HStack({ spacing: 0 }, back, Spacer({ minLength: 0 }));
  return [
    back ? row : row.frame({ height: BAR_HEIGHT }),
    heading &&
      mode !== 'inline' &&
      heading
        .font('largeTitle')
        .bold()
        .padding('horizontal', 16)
        .frame({ maxWidth: Infinity, height: LARGE_TITLE_HEIGHT, alignment: 'leading' }),
  ];
});
