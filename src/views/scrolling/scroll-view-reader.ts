import { check, checkOptions } from '../../errors/check.js';
import { refuseExtra } from '../../errors/extra.js';
import { callback, orNull } from '../../errors/rules.js';
import { type UnitPoint, unitPointRule } from '../../geometry/unit-point.js';
import type { Observer, Pipeline } from '../../layout/pipeline.js';
import { findInScrollViews, scrollTo } from '../../scrolling/scroll-to.js';
import { requestCommit } from '../../state/scheduler.js';
import { BodyNode } from '../../tree/body-node.js';
import type { Children } from '../../tree/element.js';
import { idRule } from '../arguments.js';
import { type Content, View } from '../view.js';

/** Scrolls the scroll views inside a `ScrollViewReader`. */
export interface ScrollViewProxy {
  /**
   * Scrolls to the view with this `.id`, or this `ForEach` id, so that its anchor meets the viewport's.
   * Without an anchor it scrolls as little as it can. Inside `withAnimation` it animates.
   */
  scrollTo(id: unknown, options?: { anchor?: UnitPoint | null }): void;
}

class ReaderNode extends BodyNode<(proxy: ScrollViewProxy) => Content> implements Observer {
  private readonly requests: { id: unknown; anchor?: UnitPoint | null }[] = [];

  private readonly proxy: ScrollViewProxy = {
    scrollTo: (id, options = {}) => {
      check('scrollTo', 'the id', id, idRule);
      this.requests.push({ id, ...checkOptions('scrollTo', options, { anchor: orNull(unitPointRule) }) });
      if (!this.isDestroyed) this.pipeline.observers.add(this);
      requestCommit(this.runtime);
    },
  };

  private get pipeline(): Pipeline {
    return this.runtime as Pipeline;
  }

  protected body(): Children {
    return this.props(this.proxy);
  }

  /** Waits for layout, so that a row added in the same transaction can be found. */
  observe(): void {
    this.pipeline.observers.delete(this);
    if (this.isDestroyed) return;
    for (const { id, anchor } of this.requests.splice(0)) scrollTo(findInScrollViews(this, id), anchor);
  }
}

/** Gives its content a proxy that scrolls to a view by its id. */
export function ScrollViewReader(content: (proxy: ScrollViewProxy) => Content, ...extra: []): View {
  refuseExtra('ScrollViewReader', extra);
  return new View(ReaderNode, check('ScrollViewReader', 'the content', content, callback));
}
