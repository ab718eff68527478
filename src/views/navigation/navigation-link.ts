import { isPlainObject } from '../../errors/check.js';
import { fail } from '../../errors/fail.js';
import { anything, callback, either } from '../../errors/rules.js';
import { type State, stateRule } from '../../state/state.js';
import { useEnvironment } from '../../tree/hooks.js';
import { sameValue } from '../../tree/same-value.js';
import { viewRule, watchedRule } from '../arguments.js';
import { view } from '../component.js';
import { Spacer } from '../containers/spacer.js';
import { HStack } from '../containers/stacks.js';
import { Button } from '../controls/button.js';
import { type LabelOption, labelledArguments } from '../controls/control.js';
import { isInListKey } from '../scrolling/is-in-list.js';
import { Rectangle } from '../shapes/built-in.js';
import type { ButtonConfiguration } from '../styles/control-styles.js';
import type { Content, View } from '../view.js';
import { chevron } from './chevron.js';
import { Presenter, useDestination, usePage } from './destinations.js';

/** Give it as a function to build it only when it is shown. */
type Destination = View | (() => Content);

const destinationRule = /* @__PURE__ */ either(viewRule, callback);

interface DestinationOptions {
  destination: Destination;
  /** @deprecated As in SwiftUI. Use `.navigationDestination({ isPresented })`. */
  isActive?: State<boolean>;
  /** @deprecated As in SwiftUI. Use a value and a path. The link is active while `selection` holds its tag. */
  tag?: unknown;
  /** @deprecated See `tag`. */
  selection?: State<unknown>;
}

type LinkOptions = Partial<DestinationOptions> & { value?: unknown };

/** A link in a list fills its row, out into the row's padding. */
const listRow = ({ label, isPressed }: ButtonConfiguration): View =>
  HStack(label, Spacer(), chevron(5, 2).foregroundStyle('tertiary'))
    .opacity(isPressed ? 0.3 : 1)
    .contentShape(Rectangle().inset(-11));

const LinkView = /* @__PURE__ */ view(function NavigationLink({
  destination,
  value,
  isActive,
  selection = isActive,
  tag = true,
  label,
}: LinkOptions & { label: Content[] }): Content {
  const page = usePage('NavigationLink');
  const live = useDestination();
  live.write(destination);
  const select = (next: unknown): void => void Object.assign(selection as State<unknown>, { value: next });
  const action = (): void => (selection ? select(tag) : page.push(destination ? live : value));
  const button = Button({ action }, label).disabled(!destination && (value === null || value === undefined));
  return [
    useEnvironment(isInListKey) ? button.buttonStyle(listRow) : button,
    selection &&
      Presenter({
        content: destination,
        isActive: sameValue(selection.value, tag),
        onPop: () => select(isActive ? false : null),
      }),
  ];
});

/** A button that adds a value to the stack's path, for a `navigationDestination` to show. With null it is disabled. */
export function NavigationLink(title: string, options: { value: unknown }): View;
export function NavigationLink(options: { value: unknown } & LabelOption, ...label: Content[]): View;
/** A button that pushes a page, which follows the destination for as long as the link is there. */
export function NavigationLink(title: string, options: DestinationOptions): View;
export function NavigationLink(destination: Destination, options: { label: Content }): View;
export function NavigationLink(destination: Destination, ...label: Content[]): View;
export function NavigationLink(title: string, destination: Destination): View;
export function NavigationLink(options: DestinationOptions & LabelOption, ...label: Content[]): View;
export function NavigationLink(...parts: unknown[]): View {
  const call = 'NavigationLink';
  const [first, second] = parts;
  // In Swift the destination may be the trailing closure, after a title or before a label.
  if (typeof first === 'string' && destinationRule.accepts(second)) parts[1] = { destination: second };
  else if (destinationRule.accepts(first)) {
    const given = isPlainObject(second) ? second : undefined;
    parts.splice(0, given ? 2 : 1, { ...given, destination: first });
  }
  const bound = { destination: destinationRule, isActive: stateRule, tag: anything, selection: stateRule };
  const hasValue = parts.some((part) => isPlainObject(part) && 'value' in part);
  const [options, label] = hasValue
    ? labelledArguments<LinkOptions>(call, parts, { value: watchedRule })
    : labelledArguments<LinkOptions>(call, parts, bound, ['destination']);
  if ('tag' in options !== 'selection' in options) fail(call, 'only one of tag and selection is given', 'Pass both');
  return LinkView({ ...options, label });
}
