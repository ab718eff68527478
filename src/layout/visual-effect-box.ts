import { check } from '../errors/check.js';
import { rule } from '../errors/rules.js';
import { type Reader, type Source, track, unsubscribe } from '../state/state.js';
import { type Element, sameIdentity } from '../tree/element.js';
import { instantiate } from '../tree/reconcile.js';
import type { Box } from './box.js';
import { EffectBox } from './effect-box.js';
import { type GeometryProxy, isOutdated, proxyFor, type Readings } from './geometry-proxy.js';
import { ModifierBox } from './modifier-box.js';
import type { Observer } from './pipeline.js';

/** Stands for a view that is already built, its props, under the effects that are written round it. */
export class EffectsSlot extends ModifierBox<Box> {
  static override readonly role = 'member';

  protected override updateContent(): void {
    this.adopt(this.props);
  }
}

const effectsRule = rule(
  'the content with drawing effects only, such as offset, scaleEffect, blur or opacity',
  (value) => {
    let link = value as Element | undefined;
    while (link?.kind === EffectBox || link?.kind?.prototype instanceof EffectBox) link = link.content as Element;
    return link?.kind === EffectsSlot;
  },
);

/** Once its content has been placed, puts effects round it that are made from its geometry. */
export class VisualEffectBox
  extends ModifierBox<(content: Box, proxy: GeometryProxy) => Element>
  implements Observer, Reader
{
  sources: Source[] | null = null;
  private readings: Readings | undefined;
  /** The view inside the effects. Until there are any, that is its `child`. */
  private content: Box | undefined;

  override get declared(): Box {
    const { content = this.child } = this;
    return content.wrapper === this ? content.declared : this;
  }

  protected override update(): void {
    this.pipeline.observers.add(this);
    if (!this.placed) return;
    const { content = this.child } = this;
    this.readings = new Map();
    const make = (): Element => this.props(content, proxyFor(this, this.readings));
    const effects = this.runtime.attempt(this, () =>
      check('visualEffect', 'the result', track(this, make), effectsRule),
    );
    if (!effects) return;
    if (this.content && sameIdentity(this.child.element, effects)) {
      this.child.receive(effects);
      return;
    }
    if (this.content) this.child.destroy();
    this.content = content;
    // Other effects may open other spaces, in which the old frames mean nothing.
    content.forgetFrames();
    this.adopt(instantiate(effects, this, this.env) as Box);
    this.children = [content.owner === this ? content : null, this.child];
    this.markNeedsLayout();
    this.markItemsChanged();
  }

  protected override updateContent(): void {
    if (!this.content) super.updateContent();
    else if (this.element.content) this.content.receive(this.element.content as Element);
  }

  observe(): void {
    if (this.placed && !this.isDirty && isOutdated(this.readings)) this.runtime.departures.refresh(this);
  }

  protected override release(): void {
    super.release();
    unsubscribe(this);
    this.pipeline.observers.delete(this);
  }
}
