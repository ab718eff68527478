import { check, checkOptions, isPlainObject } from '../../errors/check.js';
import { refuseExtra } from '../../errors/extra.js';
import { boolean, type Rule, rule } from '../../errors/rules.js';
import { artOf, type IconNode } from '../../images/icon-art.js';
import { IconBox, type IconProps } from '../../images/icon-box.js';
import { bringShortcuts } from '../../layout/bring-shortcuts.js';
import { View } from '../view.js';

/** An icon. */
export class IconView extends View {
  /** Makes it take the size it is offered, rather than the font's. Follow it with `scaledToFit` to keep it square. */
  resizable(...extra: []): Icon {
    refuseExtra('resizable', extra);
    return new IconView(IconBox, { ...(this.props as IconProps), isResizable: true });
  }
}

/** A symbol that is sized and painted like text. */
export interface Icon extends IconView {}

export const iconRule: Rule = /* @__PURE__ */ rule(
  "an icon, as from import { Heart } from 'lucide'",
  (value) => Array.isArray(value) && value.every((part) => typeof part?.[0] === 'string' && isPlainObject(part[1])),
);

/** Shows a lucide icon in the size and weight of the font, and in the foreground style. `filled` makes it solid. */
export function Icon(icon: IconNode, options: { filled?: boolean } = {}): Icon {
  // Reading it here puts an error in its path data at the caller's line.
  artOf(check('Icon', 'the icon', icon, iconRule));
  const { filled } = checkOptions('Icon', options, { filled: boolean });
  bringShortcuts();
  return new IconView(IconBox, { icon, isFilled: filled, isResizable: false });
}
