import type { Field } from '../input/semantics.js';
import { flush } from '../state/scheduler.js';
import { carryCaret } from './carry-caret.js';

/** How many milliseconds a binding has to answer an edit, before the edit counts as refused. */
const PATIENCE = 1000;

/**
 * Carries text between a real input and a field's binding, which may take an edit, change it, refuse it or answer late.
 * Writing to an input disturbs its caret and ends its IME, so that waits until the binding has had its say.
 */
export class TextExchange {
  /** The field's text when it was last read. */
  private known = '';
  /** The input's text when the two last spoke. */
  private sent = '';
  private unanswered = 0;
  /** Unknown until the binding first takes an edit. */
  private answersAtOnce: boolean | undefined;
  private isComposing = false;
  private timer: ReturnType<typeof setTimeout> | undefined;

  /** `handle` runs an event's work on the stage. */
  constructor(
    private readonly input: HTMLInputElement,
    private readonly field: () => Field,
    private readonly handle: (handler: () => unknown) => unknown,
  ) {
    for (const type of ['compositionstart', 'compositionend', 'input'])
      input.addEventListener(type, (event) => {
        if (type !== 'input') this.isComposing = type === 'compositionstart';
        handle(() => input.value !== this.sent && this.send((event as InputEvent).data));
      });
  }

  /** Writes the field's text to the input, if the time is right. Returns whether it did. */
  show(hasFocus: boolean): boolean {
    const { input } = this;
    this.isComposing &&= hasFocus;
    this.hearAnswer();
    const { value, selectionStart, selectionEnd, selectionDirection } = input;
    if (value === this.known || this.unanswered > 0 || this.isComposing) return false;
    input.value = this.known;
    this.sent = input.value;
    const [start, end] = [selectionStart, selectionEnd].map((at) => carryCaret(value, at ?? 0, input.value));
    // In WebKit, setting the selection would take the focus.
    if (hasFocus) input.setSelectionRange(start, end, selectionDirection ?? undefined);
    return true;
  }

  private send(inserted: string | null): void {
    const { value, selectionEnd } = this.input;
    this.hearAnswer();
    this.sent = value;
    const { known } = this;
    const after = value.slice(selectionEnd ?? 0);
    // Was the last edit refused, or is its answer late? Only a binding that refused it takes this one without it.
    const isInDoubt = this.answersAtOnce === undefined && this.unanswered > 0 && !this.isComposing;
    const isTaken =
      (isInDoubt && inserted && this.offer(known.slice(0, known.length - after.length) + inserted + after)) ||
      this.offer(value);
    if (isTaken) this.answersAtOnce = true;
    if (this.answersAtOnce) this.unanswered = 0;
    clearTimeout(this.timer);
    if (this.unanswered > 0) this.timer = setTimeout(() => this.handle(() => (this.unanswered = 0)), PATIENCE);
  }

  /** Returns whether the field's text changed there and then. */
  private offer(text: string): boolean {
    const { known } = this;
    this.field().edit(text, Math.abs(this.input.scrollLeft));
    flush();
    this.known = this.field().text;
    if (text !== known) this.unanswered++;
    return this.known !== known;
  }

  private hearAnswer(): void {
    const { text } = this.field();
    if (text === this.known) return;
    this.known = text;
    // A change that no edit asked for overrules an IME.
    if (this.unanswered === 0) this.isComposing &&= text === this.sent;
    else {
      this.answersAtOnce = false;
      this.unanswered = text === this.sent ? 0 : this.unanswered - 1;
    }
  }
}
