import { h } from '../dom.js';
import type { Control } from './control.js';

/** A row of choices, of which one is pressed. */
export function segmented(
  label: string,
  choices: readonly string[],
  onChoose: (choice: string) => void,
  style = 'segmented',
  titleOf = (choice: string): string => choice,
): Control<string | undefined> {
  const buttons = choices.map((choice) =>
    h('button', { type: 'button', onclick: () => onChoose(choice) }, titleOf(choice)),
  );
  return {
    element: h('div', { class: style, role: 'group', 'aria-label': label }, ...buttons),
    show(chosen): void {
      for (const [index, button] of buttons.entries()) button.ariaPressed = String(choices[index] === chosen);
    },
  };
}
