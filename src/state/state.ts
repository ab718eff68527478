import { check, checkOptions } from '../errors/check.js';
import { checkCopy } from '../errors/copies.js';
import { refuseExtra } from '../errors/extra.js';
import { describe, fail } from '../errors/fail.js';
import { boolean, callback, instanceOf, type Rule } from '../errors/rules.js';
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

/** The subscriptions whose states have been written, and which have not looked yet. */
const stale = new Set<() => void>();

/** Tells every subscriber, even if one throws. */
function notify(): void {
  for (const look of stale) {
    stale.delete(look);
    try {
      look();
    } finally {
      notify();
    }
  }
}

function follow<Value>(followed: State<Value>, listener: (value: Value) => void): () => void {
  check('state.subscribe', 'the listener', listener, callback);
  const reader: Reader = { sources: null, markDirty: () => void stale.add(look) };
  const read = (): Value => track(reader, () => followed.value);
  const look = (): void => {
    const before = known;
    known = read();
    if (!Object.is(before, known)) listener(known);
  };
  let known = read();
  listener(known);
  return () => {
    stale.delete(look);
    unsubscribe(reader);
  };
}

type Subscribe<Value> = (listener: (value: Value) => void) => () => void;

const subscribers = new WeakMap<object, unknown>();

/** A value that views follow: a body that reads `.value` runs again when it changes. Pass it down to bind. */
export abstract class State<Value> {
  /** Read it in a body to follow it. Set it anywhere but in a body. */
  abstract get value(): Value;
  abstract set value(next: Value);

  /** A binding to the same value whose writes are animated. */
  animation(animation: Animation | null = Animation.default, ...extra: []): State<Value> {
    refuseExtra('state.animation', extra);
    check('state.animation', 'the animation', animation, optionalAnimationRule);
    return new DerivedState(
      () => this.value,
      (next) => withAnimation(animation, () => void Object.assign(this, { value: next })),
    );
  }

  /** Flips a state that holds true or false. */
  toggle(this: State<boolean>): void {
    this.value = !check('state.toggle', 'the value', this.value, boolean);
  }

  /**
   * For code outside the views: calls the listener with the value, now and on each change, and returns a function that
   * stops. It is bound and stays the same, as React's `useSyncExternalStore` wants, and makes the state a Svelte store.
   */
  get subscribe(): Subscribe<Value> {
    if (!subscribers.has(this)) subscribers.set(this, (listener: (value: Value) => void) => follow(this, listener));
    return subscribers.get(this) as Subscribe<Value>;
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
    else checkCopy('state.value');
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
    checkCopy('state.value');
    if (Object.is(next, this.current)) return;
    this.current = next;
    if (this.readers instanceof Set) for (const reader of this.readers) reader.markDirty();
    else this.readers?.markDirty();
    if (stale.size > 0) notify();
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

function derive<Value>(access: { get: () => Value; set: (next: Value) => void }): State<Value> {
  checkOptions('Binding', access, { get: callback, set: callback }, ['get', 'set']);
  return new DerivedState(access.get, access.set);
}

const bindings = {
  /** A binding that always has this value, and ignores writes. */
  constant: <Value>(value: Value): State<Value> => derive({ get: () => value, set: () => {} }),
};

/** A state that reads and writes through two functions, such as one field of another state. */
export const Binding: typeof derive & typeof bindings = /* @__PURE__ */ Object.assign(derive, bindings);
