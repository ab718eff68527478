import { figure, h } from '../dom.js';
import type { Control } from './control.js';

interface FieldOptions {
  label: string;
  /** The limits of what may be typed. */
  least?: number;
  most?: number;
  step: number;
  digits?: number;
  onInput(value: number): void;
}

interface SliderOptions extends FieldOptions {
  /** The ends of the track. A typed value may lie beyond them. */
  min: number;
  max: number;
  unit?: string;
}

/** A typed number. One that is out of bounds is taken to the nearest bound, and text that is none is undone. */
export function numberField({ label, least = -1e9, most = 1e9, step, digits = 3, onInput }: FieldOptions): {
  element: HTMLInputElement;
  show(value: number, isPadded?: boolean): void;
} {
  const element = h('input', { type: 'number', class: 'field', step, 'aria-label': label });
  let shown = '';
  element.onchange = (): void => {
    const typed = element.valueAsNumber;
    element.value = shown;
    if (Number.isFinite(typed)) onInput(Math.max(least, Math.min(typed, most)));
  };
  return {
    element,
    show(value, isPadded): void {
      const text = isPadded ? value.toFixed(digits) : figure(value, digits);
      if (text !== shown) element.value = shown = text;
    },
  };
}

export function slider(options: SliderOptions): Control<number> {
  const { label, min, max, step, unit = '', onInput } = options;
  const range = h('input', { type: 'range', min, max, step, 'aria-label': label });
  range.oninput = (): void => onInput(range.valueAsNumber);
  const field = numberField({ least: min, ...options, label: `${label} value` });
  return {
    element: h(
      'div',
      { class: 'slider' },
      h('span', { title: label }, label),
      range,
      h('span', { class: 'unit', 'data-unit': unit }, field.element),
    ),
    show(value): void {
      range.valueAsNumber = value;
      range.style.setProperty('--at', `${(100 * (range.valueAsNumber - min)) / (max - min || 1)}%`);
      field.show(value);
    },
  };
}
