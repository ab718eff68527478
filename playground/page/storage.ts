import { readSketch, type Sketch } from '../model/sketch.js';

/** The number is the format's version. */
const PREFIX = 'kinetree.playground.1:';

/** Storage may be turned off, or full. The playground then works, and forgets. */
export function load(key: string): string | undefined {
  try {
    return localStorage.getItem(PREFIX + key) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Returns whether it could. Without a value, the key is removed. */
export function store(key: string, value: string | undefined): boolean {
  try {
    if (value === undefined) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, value);
    return true;
  } catch {
    return value === undefined;
  }
}

export function loadDraft(key: string): Sketch | undefined {
  try {
    return readSketch(JSON.parse(load(key) ?? ''), 'draft');
  } catch {
    return undefined;
  }
}
