import { isEmpty, type Rect, sameRect, union, ZERO_RECT } from '../geometry/rect.js';
import { affect, type Effect, effectKey, NO_EFFECT } from './effect.js';
import { Group } from './group.js';
import { Item, Leaf, type Parent, type Report } from './item.js';
import type { Drawable, Painter } from './painter.js';

/** Items under an effect. Changing the effect touches none of them. */
export class EffectItem extends Item implements Parent {
  effect: Effect = NO_EFFECT;
  private content: Item | null = null;
  private group: Group | null = null;

  get key(): string | null {
    return this.content && effectKey(this.effect, this.content);
  }

  get mayBlend(): boolean {
    return this.effect.isOutermost || this.content?.mayBlend === true;
  }

  setEffect(effect: Effect): void {
    if (effect === this.effect) return;
    this.effect = effect;
    this.invalidate();
  }

  /** One item is held directly, which spares most effects a group. */
  setChildren(items: readonly Item[]): void {
    if (items.length !== 1) this.group ??= new Group();
    const content = this.group ?? items[0];
    if (content !== this.content || content.parent !== this) {
      if (this.content?.parent === this) this.content.parent = null;
      this.content = content;
      content.attach(this);
      this.invalidate();
    }
    this.group?.setChildren(items);
  }

  childChanged(): void {
    this.enqueue();
  }

  locate(region: Rect): Rect {
    return this.effect.locate(region);
  }

  protected refreshContent(report: Report | null): Rect {
    const { content, effect } = this;
    if (!content) return ZERO_RECT;
    content.refresh(report && ((region) => isEmpty(region) || report(effect.ink(region))));
    if (effect.fillsBounds) {
      if (!sameRect(this.bounds, content.bounds)) report?.(union(this.bounds, content.bounds));
      return content.bounds;
    }
    return isEmpty(content.bounds) ? ZERO_RECT : effect.ink(content.bounds);
  }

  draw(painter: Painter): void {
    if (!this.content || isEmpty(this.bounds)) return;
    if (this.effect.reach === 'eachLeaf' && !(this.content instanceof Leaf))
      this.forEachLeaf(painter.visible, (leaf) => leaf.draw(painter));
    else this.effect.draw(painter, this.content);
  }

  override forEachLeaf(region: Rect, visit: (leaf: Drawable) => void): void {
    const { content, effect } = this;
    if (isEmpty(this.bounds)) return;
    if (effect.reach === 'flattens') visit(this);
    else content?.forEachLeaf(effect.source(region), (leaf) => visit(affect(effect, leaf)));
  }

  override countDrawings(region: Rect): number {
    return this.content?.countDrawings(this.effect.source(region)) ?? 0;
  }
}
