import { check, checkOptions } from '../errors/check.js';
import { describe, fail } from '../errors/fail.js';
import { callback, instanceOf, type Rule } from '../errors/rules.js';
import { Animation } from '../motion/animation.js';
import { isBuilding } from './scheduler.js';
import { optionalAnimationRule, withAnimation } from './with-animation.js';

/** Something that runs again when a state it read changes. */
export interface Reader {
  sources: Source[] | null;
  markDirty(): void;
}

export interface Source {
  /** Most states have one reader, which then needs no set. */
  readers: Reader | Set<Reader> | null;
}

let activeReader: Reader | null = null;

export function unsubscribe(reader: Reader): void {
  if (!reader.sources) return;
  for (const source of reader.sources) {
    if (source.readers instanceof Set) source.readers.delete(reader);
    else source.readers = null;
  }
  reader.sources = null;
}

/** Runs `read`, and makes `reader` depend on exactly the states it reads. */
export function track<Own extends Reader, Result>(reader: Own, read: (this: Own) => Result): Result {
  unsubscribe(reader);
  const outer = activeReader;
  activeReader = reader;
  try {
    return read.call(reader);
  } finally {
    activeReader = outer;
  }
}

function subscribe(reader: Reader, source: Source): void {
  const { readers } = source;
  if (readers === reader || (readers instanceof Set && readers.has(reader))) return;
  if (readers instanceof Set) readers.add(reader);
  else source.readers = readers ? new Set([readers, reader]) : reader;
  if (reader.sources) reader.sources.push(source);
  else reader.sources = [source];
}

/** A value that views follow: a body that reads `.value` runs again when it changes. Pass it down to bind. */
export abstract class State<Value> {
  /** Read it in a body to follow it. Set it anywhere but in a body. */
  abstract get value(): Value;
  abstract set value(next: Value);

  /** A binding to the same value whose writes are animated. */
  animation(animation: Animation | null = Animation.default): State<Value> {
    check('state.animation', 'the animation', animation, optionalAnimationRule);
    return new DerivedState(
      () => this.value,
      (next) => withAnimation(animation, () => void Object.assign(this, { value: next })),
    );
  }

  /** @internal Its name in error messages. */
  get [Symbol.toStringTag](): string {
    return 'State';
  }

  /** @internal A template or a sum that forgets `.value` would otherwise show "[object State]" or NaN. */
  [Symbol.toPrimitive](): never {
    return fail('State', 'it was used as a string or a number', 'Read its .value');
  }
}

class StoredState<Value> extends State<Value> implements Source {
  readers: Source['readers'] = null;

  constructor(private current: Value) {
    super();
  }

  get value(): Value {
    if (activeReader) subscribe(activeReader, this);
    return this.current;
  }

  set value(next: Value) {
    if (isBuilding()) {
      fail(
        'state.value',
        `it was set to ${describe(next)} inside a body`,
        'Write state in a handler such as onAppear, onChange or a gesture',
      );
    }
    if (Object.is(next, this.current)) return;
    this.current = next;
    if (this.readers instanceof Set) for (const reader of this.readers) reader.markDirty();
    else this.readers?.markDirty();
  }
}

class DerivedState<Value> extends State<Value> {
  constructor(
    private readonly read: () => Value,
    private readonly write: (next: Value) => void,
  ) {
    super();
  }

  get value(): Value {
    return this.read();
  }

  set value(next: Value) {
    this.write(next);
  }
}

export const stateRule: Rule = instanceOf(State, 'a State from useState(), state() or Binding(), not its .value');

/** A state that lives outside any view. Replace its value to change it: a mutated object goes unnoticed. */
export function state<Value>(initial: Value): State<Value> {
  return new StoredState(initial);
}

/** What a view takes to read and write a value of its owner's. Every state is one. */
export type Binding<Value> = State<Value>;

/** A state that reads and writes through two functions, such as one field of another state. */
export function Binding<Value>(access: { get: () => Value; set: (next: Value) => void }): State<Value> {
  checkOptions('Binding', access, { get: callback, set: callback }, ['get', 'set']);
  return new DerivedState(access.get, access.set);
}
