import type { Engine } from '../../src/stage/engine.js';
import type { Input } from './input-log.js';

/** Tab and the function keys stay the browser's. */
const CONTROL_KEY = /^(?:.|Enter|Escape|Backspace|Home|End|Arrow\w+|Page\w+)$/;

/** Catches the events of the stage's invisible controls on their way down, and turns them into inputs. */
export function listenToKeys(engine: () => Engine | undefined, send: (input: Input) => void): void {
  const intercept = <Type extends keyof WindowEventMap>(
    type: Type,
    read: (event: WindowEventMap[Type]) => Input | undefined,
  ): void => {
    const listener = (event: WindowEventMap[Type]): void => {
      const input = read(event);
      if (!input) return;
      event.stopPropagation();
      send(input);
    };
    addEventListener(type, listener, { capture: true });
  };
  const focused = (): unknown => engine()?.semantics.focused;

  intercept('keydown', (event) => {
    if (!focused() || event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return undefined;
    // An input edits its own text.
    if (event.target instanceof HTMLInputElement ? event.key !== 'Enter' : !CONTROL_KEY.test(event.key))
      return undefined;
    event.preventDefault();
    return { kind: 'key', key: event.key };
  });
  for (const type of ['input', 'scroll'] as const) {
    intercept(type, ({ target }) =>
      target instanceof HTMLInputElement && target.matches(':focus')
        ? { kind: 'text', text: target.value, scrolled: target.scrollLeft }
        : undefined,
    );
  }
  // Screen readers activate a control by clicking it.
  intercept('click', ({ target }) =>
    target instanceof HTMLElement && target.matches('[role=button], [role=switch]')
      ? { kind: 'key', key: 'Enter' }
      : undefined,
  );
  // Leaving for the page's controls must change the scene only if that can be recorded.
  intercept('blur', () =>
    focused() && !document.hasFocus() ? { kind: 'focus', index: -1, isVisible: false } : undefined,
  );

  // Within the frame the stage follows the browser's focus by itself, and only the outcome is recorded.
  let before: unknown;
  const noteFocus = (): void => {
    before = focused();
  };
  const sendFocus = (): void => {
    const semantics = engine()?.semantics;
    if (!semantics || semantics.focused === before || !document.hasFocus()) return;
    const index = semantics.list().findIndex(({ box }) => box === semantics.focused);
    send({ kind: 'focus', index, isVisible: document.querySelector(':focus-visible') !== null });
  };
  for (const type of ['focus', 'blur']) addEventListener(type, noteFocus, { capture: true });
  for (const type of ['focusin', 'focusout']) addEventListener(type, sendFocus);
}
