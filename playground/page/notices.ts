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

/**
 * Copies text, or shows it for copying by hand where the browser forbids that. WebKit takes only a write that starts
 * within the click, so text that is still being made goes to the clipboard as a promise.
 */
export async function copy(text: string | Promise<string>, what: string): Promise<void> {
  try {
    if (typeof text === 'string' || typeof ClipboardItem === 'undefined')
      await navigator.clipboard.writeText(typeof text === 'string' ? text : await text);
    else {
      const blob = text.then((made) => new Blob([made], { type: 'text/plain' }));
      await Promise.all([blob, navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })])]);
    }
    toast(`${what} copied`);
  } catch {
    prompt(`${what} to copy:`, await text);
  }
}
