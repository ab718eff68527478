import { check, checkOptions } from '../../errors/check.js';
import { finite, nonNegative, notNaN, positive } from '../../errors/rules.js';
import { type Alignment, alignmentRule } from '../../layout/alignment.js';
import { Value } from '../../tree/same-value.js';

/** The gap to the next item, 8 by default, and how cells sit in this one. */
export interface GridItemOptions {
  spacing?: number;
  alignment?: Alignment;
}

const RULES = { spacing: finite, alignment: alignmentRule };

/** A column of a LazyVGrid, or a row of a LazyHGrid. */
export class GridItem extends Value {
  declare private readonly isGridItem: true;

  private constructor(
    /** @internal */
    readonly sizing: 'fixed' | 'flexible' | 'adaptive',
    /** @internal */
    readonly options: GridItemOptions & { minimum?: number; maximum?: number },
  ) {
    super();
  }

  /** One track of this size. */
  static fixed(size: number, options: GridItemOptions = {}): GridItem {
    check('GridItem.fixed', 'the size', size, nonNegative);
    return new GridItem('fixed', { ...checkOptions('GridItem.fixed', options, RULES), minimum: size, maximum: size });
  }

  /** One track that takes its share of the room, within limits. The default minimum is 10. */
  static flexible(options: GridItemOptions & { minimum?: number; maximum?: number } = {}): GridItem {
    return new GridItem(
      'flexible',
      checkOptions('GridItem.flexible', options, { ...RULES, minimum: nonNegative, maximum: notNaN }),
    );
  }

  /** As many tracks of at least `minimum` as fit in its share of the room. */
  static adaptive(options: GridItemOptions & { minimum: number; maximum?: number }): GridItem {
    return new GridItem(
      'adaptive',
      checkOptions('GridItem.adaptive', options, { ...RULES, minimum: positive, maximum: notNaN }, ['minimum']),
    );
  }
}
