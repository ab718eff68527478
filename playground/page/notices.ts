import { TriangleAlert, X } from 'lucide';
import { iconButton } from './controls/buttons.js';
import { h, icon } from './dom.js';

const TOAST_MILLISECONDS = 2200;

const alerts = h('div', { role: 'alert' });
const toasts = h('div', { role: 'status' });
let timer: ReturnType<typeof setTimeout> | undefined;

export const notices: HTMLElement = h('div', { class: 'notices' }, alerts, toasts);

/** Shows a message until it is dismissed, or replaced by another or by none. */
export function alertUser(message: string | undefined): void {
  const close = iconButton('Dismiss', X, () => alerts.replaceChildren());
  alerts.replaceChildren(message ? h('p', { class: 'notice' }, icon(TriangleAlert), message, close) : '');
}

export function toast(message: string): void {
  toasts.replaceChildren(h('p', { class: 'notice toast' }, message));
  clearTimeout(timer);
  timer = setTimeout(() => toasts.replaceChildren(), TOAST_MILLISECONDS);
}

/** Copies text, or shows it for copying by hand where the browser forbids that. */
export async function copy(text: string, what: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    toast(`${what} copied`);
  } catch {
    prompt(`${what} to copy:`, text);
  }
}
