import { check, checkOptions } from '../../errors/check.js';
import { fail } from '../../errors/fail.js';
import { boolean, callback, either, oneOf, orNull, type Rule, string } from '../../errors/rules.js';
import { type Declaration, DeclarationNode } from '../../navigation/declaration-node.js';
import { type State, stateRule } from '../../state/state.js';
import { checkChildren } from '../../tree/element.js';
import { viewRule } from '../arguments.js';
import { SheetHolder } from '../presentation/sheet-holder.js';
import type { SheetProps } from '../presentation/sheet-node.js';
import type { Text } from '../text/text.js';
import type { Content, View } from '../view.js';

/** A large title lies under the bar and an inline one in it. `'automatic'` is as on the page beneath, or large. */
type TitleDisplayMode = 'automatic' | 'inline' | 'large';

const titleRule = either(string, viewRule);
const modeRule = oneOf('automatic', 'inline', 'large');

/** Gives the page of a `NavigationStack` that this view is on a title. */
export function navigationTitle(this: View, title: string | Text): View {
  return this.wrap(DeclarationNode, { title: check('navigationTitle', 'the title', title, titleRule) });
}

/**
 * Gives the page a title, and says how it is shown.
 * @deprecated As in SwiftUI. Use `navigationTitle` and `navigationBarTitleDisplayMode`.
 */
export function navigationBarTitle(
  this: View,
  title: string | Text,
  options: { displayMode?: TitleDisplayMode } = {},
): View {
  return this.wrap(DeclarationNode, {
    title: check('navigationBarTitle', 'the title', title, titleRule),
    ...checkOptions('navigationBarTitle', options, { displayMode: modeRule }),
  });
}

/** Says how the page's title is shown. */
export function navigationBarTitleDisplayMode(this: View, mode: TitleDisplayMode): View {
  return this.wrap(DeclarationNode, {
    displayMode: check('navigationBarTitleDisplayMode', 'the mode', mode, modeRule),
  });
}

/** With true, the page has no bar: neither a title nor a Back button. */
export function navigationBarHidden(this: View, isHidden: boolean): View {
  return this.wrap(DeclarationNode, { hidesBar: check('navigationBarHidden', 'the switch', isHidden, boolean) });
}

/** Takes the Back button off the page, and stops Escape from leaving it. */
export function navigationBarBackButtonHidden(this: View, isHidden = true): View {
  return this.wrap(DeclarationNode, {
    hidesBack: check('navigationBarBackButtonHidden', 'the switch', isHidden, boolean),
  });
}

/** Reads `(options, content)`. Exactly one of the options named in `triggers` says when the content is shown. */
function presentation(
  call: string,
  parts: unknown[],
  triggers: Record<string, Rule>,
  more?: Record<string, Rule>,
): [object, () => Content] {
  const [options, ...content] = parts as [Record<string, unknown>, ...Content[]];
  checkOptions(call, options, { ...triggers, ...more });
  const names = Object.keys(triggers);
  const given = names.filter((name) => options[name] !== undefined);
  if (given.length !== 1) fail(call, `${given.length} of ${names.join(', ')} are given`, 'Pass one of them');
  if (content.length === 0) fail(call, 'there is no content', 'Pass a function that builds it');
  const [first] = content as unknown[];
  if (typeof first !== 'function') return [options, () => checkChildren(call, content)];
  return [options, first as () => Content];
}

const TRIGGERS = { isPresented: stateRule, item: stateRule };

/** Builds the pages for the strings in the stack's path. */
export function navigationDestination(
  this: View,
  options: { for: StringConstructor },
  page: (value: string) => Content,
): View;
/** Likewise for numbers. */
export function navigationDestination(
  this: View,
  options: { for: NumberConstructor },
  page: (value: number) => Content,
): View;
/** Likewise for plain objects. */
export function navigationDestination<Value>(
  this: View,
  options: { for: ObjectConstructor },
  page: (value: Value) => Content,
): View;
/** Likewise for the instances of a class, or for the values that a function accepts. */
export function navigationDestination<Value>(
  this: View,
  options: {
    for:
      | (abstract new (
          ...parts: never[]
        ) => Value)
      | ((value: unknown) => value is Value)
      | ((value: never) => boolean);
  },
  page: (value: Value) => Content,
): View;
/** Pushes a page while a state is true. Going back sets it to false. */
export function navigationDestination(
  this: View,
  options: { isPresented: State<boolean> },
  page: Content | (() => Content),
): View;
/** Pushes a page while a state holds an item. Going back sets it to null. */
export function navigationDestination<Item>(
  this: View,
  options: { item: State<Item | null> },
  page: (item: NonNullable<Item>) => Content,
): View;
export function navigationDestination(this: View, ...parts: unknown[]): View {
  const [options, destination] = presentation('navigationDestination', parts, { for: callback, ...TRIGGERS });
  return this.wrap<Declaration>(DeclarationNode, { ...options, destination });
}

function presented(view: View, call: string, parts: unknown[], isFull: boolean): View {
  const [options, content] = presentation(call, parts, TRIGGERS, { onDismiss: orNull(callback) });
  return view.wrap<SheetProps>(SheetHolder, { ...options, content, isFull });
}

interface DismissOption {
  /** Runs once the content has gone. */
  onDismiss?: (() => void) | null;
}

/** Slides a card up over the whole stage while a state is true. A drag down, Escape or a tap above it sets that to false. */
export function sheet(
  this: View,
  options: { isPresented: State<boolean> } & DismissOption,
  ...content: Content[] | [() => Content]
): View;
/** The same while a state holds an item. Dismissing it sets that to null. */
export function sheet<Item>(
  this: View,
  options: { item: State<Item | null> } & DismissOption,
  content: (item: NonNullable<Item>) => Content,
): View;
export function sheet(this: View, ...parts: unknown[]): View {
  return presented(this, 'sheet', parts, false);
}

/** A sheet that covers all of the stage, and that only your own code dismisses. */
export function fullScreenCover(
  this: View,
  options: { isPresented: State<boolean> } & DismissOption,
  ...content: Content[] | [() => Content]
): View;
/** The same while a state holds an item. */
export function fullScreenCover<Item>(
  this: View,
  options: { item: State<Item | null> } & DismissOption,
  content: (item: NonNullable<Item>) => Content,
): View;
export function fullScreenCover(this: View, ...parts: unknown[]): View {
  return presented(this, 'fullScreenCover', parts, true);
}
