import { check, checkOptions, isPlainObject } from '../../errors/check.js';
import { refuseExtra } from '../../errors/extra.js';
import { finite, instanceOf, nonNegative, notNaN, orNull, type Rule } from '../../errors/rules.js';
import { type Alignment, alignmentRule } from '../../layout/alignment.js';
import { Value } from '../../tree/same-value.js';

/** The gap to the next item, 8 by default, and how cells sit in this one. */
export interface GridItemOptions {
  spacing?: number | null;
  alignment?: Alignment | null;
}

type Limited = GridItemOptions & { minimum?: number; maximum?: number };

const RULES = { spacing: orNull(finite), alignment: orNull(alignmentRule) };
const LIMITED_RULES = { ...RULES, minimum: nonNegative, maximum: notNaN };

class GridItemValue extends Value {
  declare private readonly isGridItem: true;

  /** @internal */
  constructor(
    /** @internal */
    readonly sizing: 'fixed' | 'flexible' | 'adaptive',
    /** @internal */
    readonly options: Limited,
  ) {
    super();
  }
}

/** A column of a LazyVGrid, or a row of a LazyHGrid. */
export interface GridItem extends GridItemValue {}

interface GridItemFactory {
  /** One flexible track. */
  (options?: GridItemOptions): GridItem;
  /** An item with another spacing or alignment, as in `GridItem(GridItem.fixed(40), { spacing: 2 })`. */
  (size: GridItem, options?: GridItemOptions): GridItem;
  readonly prototype: GridItem;
  /** One track of this size. */
  fixed(size: number, options?: GridItemOptions): GridItem;
  /** One track that takes its share of the room, within limits. The default minimum is 10. */
  flexible(options?: Limited): GridItem;
  /** As many tracks of at least `minimum` as fit in its share of the room. */
  adaptive(options: Limited & { minimum: number }): GridItem;
}

export const gridItemRule: Rule = instanceOf(GridItemValue, 'a GridItem');

const flexible = (options: Limited = {}, ...extra: []): GridItem => {
  refuseExtra('GridItem.flexible', extra);
  return new GridItemValue('flexible', checkOptions('GridItem.flexible', options, LIMITED_RULES));
};

const adaptive = (options: Limited, ...extra: []): GridItem => {
  refuseExtra('GridItem.adaptive', extra);
  return new GridItemValue('adaptive', checkOptions('GridItem.adaptive', options, LIMITED_RULES, ['minimum']));
};

function fixed(size: number, options: GridItemOptions = {}): GridItem {
  check('GridItem.fixed', 'the size', size, nonNegative);
  return new GridItemValue('fixed', {
    ...checkOptions('GridItem.fixed', options, RULES),
    minimum: size,
    maximum: size,
  });
}

function createItem(...parts: unknown[]): GridItem {
  const [size = flexible(), options = {}] = isPlainObject(parts[0]) ? [undefined, parts[0]] : parts;
  const { sizing, options: own } = check('GridItem', 'the size', size as GridItem, gridItemRule);
  return new GridItemValue(sizing, { ...own, ...checkOptions('GridItem', options as GridItemOptions, RULES) });
}

/** Makes the items of a lazy grid's `columns` or `rows`. */
export const GridItem: GridItemFactory = /* @__PURE__ */ ((): GridItemFactory =>
  Object.assign(createItem, { prototype: GridItemValue.prototype, fixed, flexible, adaptive }))();
