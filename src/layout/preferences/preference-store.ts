import { type Reader, type Source, track, unsubscribe } from '../../state/state.js';
import type { Box } from '../box.js';
import { FittingBox } from '../containers/fitting-box.js';
import { BackgroundBox } from '../containers/layer-boxes.js';
import { ModifierBox } from '../modifier-box.js';
import type { Pipeline } from '../pipeline.js';

/** What the store needs of a key. */
export interface Reducer {
  readonly defaultValue: unknown;
  reduce(value: unknown, nextValue: unknown): unknown;
}

/** Either a value that replaces the content's, or a function that makes one from the content's. */
export interface Writing {
  readonly value?: unknown;
  edit?(value: unknown, box: Box): unknown;
}

/** Sets the preference whose key is its subkind. */
export class WriterBox extends ModifierBox<Writing> implements Reader {
  sources: Source[] | null = null;

  private get writers(): Writers {
    return this.pipeline.service(PreferenceStore).writersOf(this.element.subkind as Reducer);
  }

  protected override update(): void {
    this.writers.add(this);
  }

  valueFor(inner: unknown): unknown {
    const { value, edit } = this.props;
    return edit ? this.runtime.attempt(this, () => track(this, () => edit(inner, this))) : value;
  }

  protected override release(): void {
    super.release();
    unsubscribe(this);
    this.writers.delete(this);
  }
}

/** A background comes before its content, and a view that does not fit is not there. A hidden view still counts. */
const partsOf = (box: Box): readonly Box[] =>
  box instanceof BackgroundBox || box instanceof FittingBox ? box.paintOrder : box.boxes;

/** A subtree's value, and the values of its parts that it was made from. It is empty if nothing there writes. */
interface Folded {
  readonly parts: readonly unknown[];
  readonly values: readonly unknown[];
}

/** The boxes that write one key. Only the paths up from them are ever walked. */
class Writers {
  private readonly boxes = new Set<WriterBox>();
  /** The writers and all the boxes above them; null once the tree may have changed. */
  private paths: Set<Box> | null = null;
  /** The boxes that have been folded since. */
  private readonly current = new Set<Box>();
  private readonly folded = new WeakMap<Box, Folded>();

  constructor(private readonly key: Reducer) {}

  add(box: WriterBox): void {
    this.boxes.add(box);
    this.folded.delete(box);
    this.forgetPaths();
  }

  delete(box: WriterBox): void {
    this.boxes.delete(box);
    this.forgetPaths();
  }

  forgetPaths(): void {
    this.paths = null;
    this.current.clear();
  }

  private findPaths(): Set<Box> {
    const paths = new Set<Box>();
    for (const writer of this.boxes)
      for (let at: Box | null = writer; at && !paths.has(at); at = at.parent) paths.add(at);
    return paths;
  }

  /** The subtree's value, if anything in it writes one. Users' functions run only where their input has changed. */
  fold(box: Box): readonly unknown[] {
    this.paths ??= this.findPaths();
    if (!this.paths.has(box)) return [];
    const known = this.folded.get(box);
    if (known && this.current.has(box)) return known.values;
    const parts = partsOf(box).flatMap((part) => this.fold(part));
    const isSame = known?.parts.length === parts.length && known.parts.every((part, at) => Object.is(part, parts[at]));
    const values = isSame ? known.values : this.combine(box, parts);
    this.folded.set(box, { parts, values });
    this.current.add(box);
    return values;
  }

  /** The fold starts from the first value, not from the default. */
  private combine(box: Box, parts: readonly unknown[]): readonly unknown[] {
    const { key } = this;
    if (this.boxes.has(box as WriterBox))
      return [(box as WriterBox).valueFor(parts.length > 0 ? parts[0] : key.defaultValue)];
    return parts.length > 1 ? [parts.reduce((value, next) => key.reduce(value, next))] : parts;
  }
}

/** The preferences of one stage. */
export class PreferenceStore {
  private readonly byKey = new WeakMap<Reducer, Writers>();
  private readonly seenAt = new WeakMap<Reducer, string>();

  constructor(private readonly pipeline: Pipeline) {}

  writersOf(key: Reducer): Writers {
    const writers = this.byKey.get(key) ?? new Writers(key);
    this.byKey.set(key, writers);
    return writers;
  }

  /** The value that rises out of a subtree, once it has been laid out. */
  valueIn(box: Box, key: Reducer): unknown {
    const writers = this.writersOf(key);
    const { commitCount, boxesMeasured } = this.pipeline;
    const moment = `${commitCount},${boxesMeasured}`;
    // Views cannot come, go or change places without something being measured.
    if (boxesMeasured > 0 && this.seenAt.get(key) !== moment) writers.forgetPaths();
    this.seenAt.set(key, moment);
    const values = writers.fold(box);
    return values.length > 0 ? values[0] : key.defaultValue;
  }
}
