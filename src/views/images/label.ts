import { check, checkOptions, isPlainObject } from '../../errors/check.js';
import { refuseExtra } from '../../errors/extra.js';
import { either, string } from '../../errors/rules.js';
import type { IconNode } from '../../images/icon-art.js';
import { IconBox } from '../../images/icon-box.js';
import { useEnvironment } from '../../tree/hooks.js';
import { withUnseen } from '../accessibility/unseen.js';
import { viewRule } from '../arguments.js';
import { view } from '../component.js';
import { Group } from '../containers/groups.js';
import { HStack } from '../containers/stacks.js';
import { type LabelConfiguration, labelStyleKey } from '../styles/control-styles.js';
import { Text } from '../text/text.js';
import { type Content, View } from '../view.js';
import { Icon, iconRule } from './icon.js';

const LabelView = /* @__PURE__ */ view(function Label({ title, icon }: LabelConfiguration): Content {
  const style = useEnvironment(labelStyleKey);
  // A style may dress up `Label(configuration)`, which must not take the same style again.
  if (typeof style === 'function') return Group(style({ title, icon })).labelStyle('automatic');
  if (style === 'titleOnly') return title;
  if (style === 'iconOnly') return withUnseen(icon, title);
  let core = icon;
  while (core.content instanceof View) core = core.content;
  // An icon sits beside the first line of a title that wraps. Other views have no baseline, and are centred.
  return HStack({ alignment: core.kind === IconBox ? 'firstTextBaseline' : 'center' }, icon, title);
});

/** A title after an icon, which is a lucide icon (bare, or as `systemImage`) or any view, such as an `Image`. */
export function Label(options: { title: View; icon: View }): View;
export function Label(title: string | View, icon: IconNode | View | { systemImage: IconNode } | { icon: View }): View;
export function Label(title: string | View | LabelConfiguration, icon?: IconNode | View | object, ...extra: []): View {
  refuseExtra('Label', extra);
  if (isPlainObject(title))
    return LabelView(
      checkOptions('Label', title as LabelConfiguration, { title: viewRule, icon: viewRule }, ['title', 'icon']),
    );
  check('Label', 'the title', title, either(string, viewRule));
  const options = isPlainObject(icon) && checkOptions('Label', icon, { systemImage: iconRule, icon: viewRule });
  const given = check(
    'Label',
    'the icon',
    options ? (options.systemImage ?? options.icon) : icon,
    either(iconRule, viewRule),
  );
  return LabelView({
    title: typeof title === 'string' ? Text(title) : (title as View),
    icon: given instanceof View ? given : Icon(given as IconNode),
  });
}
