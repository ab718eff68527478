import { object, record, text } from '../model/read.js';
import { readSketch, type Sketch } from '../model/sketch.js';
import type { Edit } from './state.js';

/** A key starts with the version of the format that brought it. */
type Version = 1 | 2;

const fullKey = (key: string, version: Version): string => `kinetree.playground.${version}:${key}`;
const readEdits = record(object({ base: text(), text: text() }));

/** Storage may be turned off, or full. The playground then works, and forgets. */
export function load(key: string, version: Version = 1): string | undefined {
  try {
    return localStorage.getItem(fullKey(key, version)) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Returns whether it could. Without a value, the key is removed. */
export function store(key: string, value: string | undefined, version: Version = 1): boolean {
  try {
    if (value === undefined) localStorage.removeItem(fullKey(key, version));
    else localStorage.setItem(fullKey(key, version), value);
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

/** The edits of the modules that a scene imports. */
export function loadImportEdits(key: string): Readonly<Record<string, Edit>> {
  try {
    return readEdits(JSON.parse(load(`${key}:imports`, 2) ?? ''), 'edits');
  } catch {
    return {};
  }
}
