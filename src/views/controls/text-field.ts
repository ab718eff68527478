import { type PageField, TextEntry } from '../../dom/text-entry.js';
import { check, checkOptions } from '../../errors/check.js';
import { refuseExtra } from '../../errors/extra.js';
import { callback, string } from '../../errors/rules.js';
import { SemanticsTree } from '../../input/semantics.js';
import type { Box } from '../../layout/box.js';
import type { Pipeline } from '../../layout/pipeline.js';
import { type State, stateRule } from '../../state/state.js';
import { graphemeEnds } from '../../text/boundaries.js';
import { inheritedFont } from '../../text/text-environment.js';
import { Typesetter } from '../../text/typesetter.js';
import { runningBody } from '../../tree/body-node.js';
import { useState } from '../../tree/hooks.js';
import { ContentTransition } from '../animation/content-transition.js';
import { view } from '../component.js';
import { ZStack } from '../containers/stacks.js';
import { Rectangle } from '../shapes/built-in.js';
import { Text } from '../text/text.js';
import type { View } from '../view.js';
import { useControl } from './control.js';

/** A text field's state, and what it tells. */
export interface TextFieldOptions {
  text: State<string>;
  /** Runs on Enter. */
  onSubmit?: () => void;
  /** Follows the keyboard focus. Set it to true to give the field the focus, and to false to take it away. */
  isFocused?: State<boolean>;
}

const TextFieldView = /* @__PURE__ */ view(function TextField({
  title,
  text,
  onSubmit,
  isFocused,
}: TextFieldOptions & { title: string }): View {
  const node = runningBody('TextField');
  const pipeline = node.runtime as Pipeline;
  const font = pipeline.service(Typesetter).set(inheritedFont(node));
  const scrolled = useState(0);
  const ownBox = (): Box => node.children[0]?.children[0] as Box;
  const tree = pipeline.service(SemanticsTree);
  const followState = (wantsFocus: boolean | undefined): void => {
    const box = ownBox();
    if (!isFocused || wantsFocus === (tree.focused === box)) return;
    if (!wantsFocus) tree.focus(null, false);
    else if (tree.list().some((one) => one.box === box && one.onKey)) {
      tree.focus(box, false);
      tree.isFocusAsked = true;
    } else isFocused.value = false;
  };
  const scroll = (distance: number, within = text.value): void => {
    const width = font.width(within) + font.spec.spacing * within.length;
    scrolled.value = Math.min(distance, Math.max(0, width - ownBox().size.width + 1));
  };
  const edit = (next: string, distance: number): void => {
    text.value = next.replace(/[\r\n]/g, '');
    scroll(distance, next);
  };

  const shown = check('TextField', 'the text', text.value, string);
  const line = ZStack(
    { alignment: 'leading' },
    Text(title)
      .foregroundStyle('tertiary')
      .opacity(shown ? 0 : 1),
    Text(shown).textCase(null).contentTransition(ContentTransition.identity),
  );
  const body = line
    .fixedSize()
    .offset({ x: shown ? -scrolled.value : 0 })
    .frame({ minWidth: 0, idealWidth: 200, maxWidth: Infinity, alignment: 'leading' })
    .clipped()
    .contentShape(Rectangle())
    .onTapGesture(() => tree.focused === ownBox() || tree.focus(ownBox(), false));
  const field: PageField = { Entry: TextEntry, text: shown, font, edit, scroll };
  return useControl(body, {
    role: 'textbox',
    label: title,
    field,
    onFocus(hasFocus): void {
      if (isFocused) isFocused.value = hasFocus;
      if (!hasFocus) scrolled.value = 0;
    },
    onKey(key): unknown {
      if (key === 'Enter') return Promise.resolve(onSubmit?.());
      if (key === 'Backspace') edit(text.value.slice(0, graphemeEnds(text.value).at(-2) ?? 0), Infinity);
      return key !== 'Escape';
    },
  }).onChange(isFocused?.value, { initial: true }, followState);
});

/** One line of editable text. In a page a real input backs it, so selection, paste and IME work. The title is its placeholder. */
export function TextField(title: string, options: TextFieldOptions, ...extra: []): View {
  refuseExtra('TextField', extra);
  check('TextField', 'the title', title, string);
  return TextFieldView({
    title,
    ...checkOptions('TextField', options, { text: stateRule, onSubmit: callback, isFocused: stateRule }, ['text']),
  });
}
