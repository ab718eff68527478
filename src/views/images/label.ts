import { check, checkOptions, isPlainObject } from '../../errors/check.js';
import { either, string } from '../../errors/rules.js';
import type { IconNode } from '../../images/icon-art.js';
import { IconBox } from '../../images/icon-box.js';
import { viewRule } from '../arguments.js';
import { HStack } from '../containers/stacks.js';
import { Text } from '../text/text.js';
import { View } from '../view.js';
import { Icon, iconRule } from './icon.js';

/** A title after an icon, which is a lucide icon (bare, or as `systemImage`) or any view, such as an `Image`. */
export function Label(title: string | View, icon: IconNode | View | { systemImage: IconNode }): View {
  check('Label', 'the title', title, either(string, viewRule));
  const given = isPlainObject(icon)
    ? checkOptions('Label', icon as { systemImage: IconNode }, { systemImage: iconRule }, ['systemImage']).systemImage
    : (check('Label', 'the icon', icon, either(iconRule, viewRule)) as IconNode | View);
  const symbol = given instanceof View ? given : Icon(given);
  let core = symbol;
  while (core.content instanceof View) core = core.content;
  // An icon sits beside the first line of a title that wraps. Other views have no baseline, and are centred.
  const alignment = core.kind === IconBox ? 'firstTextBaseline' : 'center';
  return HStack({ alignment }, symbol, typeof title === 'string' ? Text(title) : title);
}
