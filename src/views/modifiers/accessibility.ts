import { check, checkOptions } from '../../errors/check.js';
import { boolean, callback, listOf, oneOf, rule, string } from '../../errors/rules.js';
import { activatedBy, type Semantics } from '../../input/semantics.js';
import { SemanticsBox } from '../../input/semantics-box.js';
import { type AccessibilityTrait, TRAITS, withTraits } from '../../input/traits.js';
import type { Box } from '../../layout/box.js';
import { Identifiers } from '../../layout/identifiers.js';
import { ModifierBox } from '../../layout/modifier-box.js';
import { isEnabledKey } from '../../layout/settings.js';
import type { TextTree } from '../../text/spans.js';
import { TextBox } from '../../text/text-box.js';
import { ClosureNode } from '../../tree/body-node.js';
import { useEnvironment, useState } from '../../tree/hooks.js';
import { ringed } from '../accessibility/focus-ring.js';
import type { Text } from '../text/text.js';
import type { View } from '../view.js';

class IdentifierBox extends ModifierBox<string> {
  protected override update(previous: string | undefined): void {
    const identifiers = this.pipeline.service(Identifiers);
    if (previous !== undefined) identifiers.delete(previous, this);
    identifiers.add(this.props, this);
  }

  override placeContent(): void {
    super.placeContent();
    this.frameOwner.trackFrame();
  }

  protected override release(): void {
    super.release();
    this.pipeline.service(Identifiers).delete(this.props, this);
  }
}

/** Names the view for `stage.frameOf` and for scripts. It changes nothing in the layout. */
export function accessibilityIdentifier(this: View, id: string): View {
  return this.wrap(IdentifierBox, check('accessibilityIdentifier', 'the identifier', id, string));
}

/** With `isEnabled` false, the modifier changes nothing. */
interface Switch {
  isEnabled?: boolean;
}

type Describe = (inner: Semantics[], box: Box) => Semantics[];

function described(view: View, call: string, options: Switch, describe: Describe): View {
  const { isEnabled = true } = checkOptions(call, options, { isEnabled: boolean });
  return view.wrap(SemanticsBox, isEnabled ? describe : (inner) => inner);
}

const spokenRule = rule(
  'a string or a Text',
  (value) => typeof value === 'string' || (value as Text)?.kind === TextBox,
);

const plain = ({ text }: TextTree): string =>
  typeof text === 'string' ? text : (text as TextTree[]).map(plain).join('');

const spoken = (call: string, what: string, words: string | Text): string =>
  typeof check(call, what, words, spokenRule) === 'string'
    ? (words as string)
    : plain((words as Text).props as TextTree);

/** Whether the first of these stands for the view itself, and the others lie within it. */
const isOwn = ([first, second]: Semantics[], { unmodified }: Box): boolean =>
  first && (!second || first.box === unmodified || (first.role === 'group' && first.box.unmodified === unmodified));

/** Changes what stands for the view itself, or failing that each thing in it. Shapes alone count as an image. */
const changing =
  (change: (one: Semantics, box: Box) => Partial<Semantics>): Describe =>
  (inner, box) => {
    const all: Semantics[] = inner.length > 0 ? inner : [{ box, role: 'img', label: '' }];
    const count = isOwn(all, box) ? 1 : all.length;
    return all.map((one, index) => (index < count ? { ...one, ...change(one, box) } : one));
  };

/** `changing`, for a change that may let the view take keys. It then needs a ring, and must mind `.disabled`. */
const operable = (view: View, change: (one: Semantics, box: Box) => Partial<Semantics>): View =>
  view.make(ClosureNode, () => {
    const hasRing = useState(false);
    const isEnabled = useEnvironment(isEnabledKey);
    const showRing = (isFocused: boolean, isVisible: boolean): void => {
      hasRing.value = isFocused && isVisible;
    };
    return ringed(view, hasRing.value).wrap(
      SemanticsBox,
      changing((one, box) => ({
        onFocus: one.onFocus ?? showRing,
        ...change(one, box),
        ...(!isEnabled && { onKey: undefined }),
      })),
    );
  });

/** Sets what a screen reader calls the view. Shapes with a label count as an image. */
export function accessibilityLabel(this: View, label: string | Text, options: Switch = {}): View {
  const words = spoken('accessibilityLabel', 'the label', label);
  return described(this, 'accessibilityLabel', options, (inner, box) => {
    if (isOwn(inner, box)) return [{ ...inner[0], label: words }, ...inner.slice(1)];
    if (inner.some(({ onKey }) => onKey)) return [{ box, role: 'group', label: words }, ...inner];
    return [{ box, role: inner.length > 0 ? 'text' : 'img', label: words }];
  });
}

/** Sets what a screen reader says the view holds, such as "3 of 5 stars". */
export function accessibilityValue(this: View, value: string | Text, options: Switch = {}): View {
  const words = spoken('accessibilityValue', 'the value', value);
  return described(
    this,
    'accessibilityValue',
    options,
    changing(() => ({ value: words })),
  );
}

/** Sets what a screen reader says will happen if the view is used. */
export function accessibilityHint(this: View, hint: string | Text, options: Switch = {}): View {
  const description = spoken('accessibilityHint', 'the hint', hint);
  return described(
    this,
    'accessibilityHint',
    options,
    changing(({ states }) => ({ states: { ...states, description } })),
  );
}

/** With true, screen readers and the keyboard pass the view by. */
export function accessibilityHidden(this: View, isHidden: boolean, options: Switch = {}): View {
  check('accessibilityHidden', 'the switch', isHidden, boolean);
  return described(this, 'accessibilityHidden', options, (inner) => (isHidden ? [] : inner));
}

/**
 * Makes the view one thing to a screen reader. What is inside is left out (`'ignore'`, the default), read as its label
 * with the first control's action (`'combine'`), or listed after it (`'contain'`).
 */
export function accessibilityElement(this: View, options: { children?: 'ignore' | 'combine' | 'contain' } = {}): View {
  const { children } = checkOptions('accessibilityElement', options, {
    children: oneOf('ignore', 'combine', 'contain'),
  });
  return this.wrap(SemanticsBox, (inner, box): Semantics[] => {
    if (children === 'contain') return [{ box, role: 'group', label: '' }, ...inner];
    const parts = children === 'combine' ? inner : [];
    const control = parts.find(({ onKey, states }) => onKey || states?.disabled);
    const words = parts.flatMap((part) => [part.label, part !== control && part.value]);
    return [
      { role: 'text', ...control, box: control?.field ? control.box : box, label: words.filter(Boolean).join(', ') },
    ];
  });
}

type Traits = AccessibilityTrait | readonly AccessibilityTrait[];

function setTraits(view: View, call: string, traits: Traits, isAdded: boolean): View {
  const names = check(call, 'the list of traits', [traits].flat(), listOf(oneOf(...TRAITS)));
  return operable(view, (one, box) => withTraits(one, names, isAdded, box));
}

/** Says what kind of thing the view is. As a button or a link it takes the focus, and Enter or Space taps it. */
export function accessibilityAddTraits(this: View, traits: Traits): View {
  return setTraits(this, 'accessibilityAddTraits', traits, true);
}

/** Takes traits off the view. */
export function accessibilityRemoveTraits(this: View, traits: Traits): View {
  return setTraits(this, 'accessibilityRemoveTraits', traits, false);
}

/** Runs an action when a screen reader activates the view, or on Enter or Space. */
export function accessibilityAction(this: View, action: () => void): View {
  const activate = activatedBy(check('accessibilityAction', 'the action', action, callback));
  return operable(this, ({ role, onKey }) => ({
    role: onKey ? role : 'button',
    onKey: (key) => activate(key) || onKey?.(key),
  }));
}

/** Lets a screen reader's swipes, and the arrow keys, step the view's value. Say what that is with `accessibilityValue`. */
export function accessibilityAdjustableAction(
  this: View,
  action: (direction: 'increment' | 'decrement') => void,
): View {
  check('accessibilityAdjustableAction', 'the action', action, callback);
  return operable(this, ({ onKey }) => ({
    role: 'slider',
    onKey: (key) =>
      key.startsWith('Arrow')
        ? Promise.resolve(action(/Up|Right/.test(key) ? 'increment' : 'decrement'))
        : onKey?.(key),
  }));
}
