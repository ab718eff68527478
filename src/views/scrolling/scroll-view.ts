import { check, checkOptions } from '../../errors/check.js';
import { describe, fail } from '../../errors/fail.js';
import { boolean, callback, either, listOf } from '../../errors/rules.js';
import { type UnitPoint, unitPoint, unitPointRule } from '../../geometry/unit-point.js';
import type { Observer, Pipeline } from '../../layout/pipeline.js';
import type { Axis } from '../../layout/proposal.js';
import { axisRule } from '../../layout/proposal.js';
import { locate } from '../../lazy/locate.js';
import { SCROLL, ScrollBox } from '../../scrolling/scroll-box.js';
import { ScrollGoal } from '../../scrolling/scroll-goal.js';
import { requestCommit } from '../../state/scheduler.js';
import { BodyNode } from '../../tree/body-node.js';
import type { Children } from '../../tree/element.js';
import { ForEachNode } from '../../tree/for-each-node.js';
import { IdNode } from '../../tree/id-node.js';
import type { Node } from '../../tree/node.js';
import { idRule, splitArguments } from '../arguments.js';
import { VStack } from '../containers/stacks.js';
import type { Content } from '../view.js';
import { View } from '../view.js';

interface ScrollOptions {
  /** Whether a bar shows the position while the user scrolls. True by default. */
  showsIndicators?: boolean;
}

/** Scrolls its content by wheel, drag and keyboard: vertically by default. Several children form a VStack. */
export function ScrollView(...content: Content[]): View;
export function ScrollView(axes: Axis | readonly Axis[], ...content: Content[]): View;
export function ScrollView(options: ScrollOptions, ...content: Content[]): View;
export function ScrollView(axes: Axis | readonly Axis[], options: ScrollOptions, ...content: Content[]): View;
export function ScrollView(...parts: unknown[]): View {
  const [first] = [parts[0]].flat();
  const axes = [typeof first === 'string' && first ? parts.shift() : 'vertical'].flat();
  check('ScrollView', 'the axis', axes.length === 1 ? axes[0] : axes, either(axisRule, listOf(axisRule)));
  const [{ showsIndicators = true }, content] = splitArguments<ScrollOptions>('ScrollView', parts, {
    showsIndicators: boolean,
  });
  return new View(
    ScrollBox,
    { horizontal: axes.includes('horizontal'), vertical: axes.includes('vertical'), showsIndicators },
    VStack(...content),
    SCROLL,
  ).clipped();
}

/** Scrolls the scroll views inside a `ScrollViewReader`. */
export interface ScrollViewProxy {
  /**
   * Scrolls to the view with this `.id`, or this `ForEach` id, so that its anchor meets the viewport's.
   * Without an anchor it scrolls as little as it can. Inside `withAnimation` it animates.
   */
  scrollTo(id: unknown, options?: { anchor?: UnitPoint }): void;
}

class ReaderNode extends BodyNode<(proxy: ScrollViewProxy) => Content> implements Observer {
  private requests: { id: unknown; anchor?: UnitPoint }[] = [];

  private readonly proxy: ScrollViewProxy = {
    scrollTo: (id, options = {}) => {
      check('scrollTo', 'the id', id, idRule);
      this.requests.push({ id, ...checkOptions('scrollTo', options, { anchor: unitPointRule }) });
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
    this.pipeline.observeAgain();
    for (const { id, anchor } of this.requests.splice(0)) {
      const found: Node[] = [];
      this.walk((node) => {
        if (
          node instanceof IdNode
            ? Object.is(node.element.subkind, id)
            : node instanceof ForEachNode && node.ids.includes(id)
        )
          found.push(node);
      });
      let scroll: Node | null | undefined = found[0];
      while (scroll && !(scroll instanceof ScrollBox)) scroll = scroll.owner;
      if (!scroll)
        fail(
          'scrollTo',
          `no view in a ScrollView has the id ${describe(id)}`,
          'Pass a ForEach id, or give the view an .id()',
        );
      const box = scroll;
      const { x = null, y = null } = anchor ? unitPoint(anchor) : {};
      box.seek(new ScrollGoal(() => locate(found[0], id, box), [x, y]));
    }
  }
}

/** Gives its content a proxy that scrolls to a view by its id. */
export function ScrollViewReader(content: (proxy: ScrollViewProxy) => Content): View {
  return new View(ReaderNode, check('ScrollViewReader', 'the content', content, callback));
}
