import { isEmpty, type Rect, sameRect, union, ZERO_RECT } from '../geometry/rect.js';
import { affect, type Effect, effectKey, NO_EFFECT } from './effect.js';
import { Group } from './group.js';
import { Item, Leaf, type Parent, type Report } from './item.js';
import type { Drawable, PaintedShape, Painter } from './painter.js';
import { LEAST_WORK_TO_KEEP } from './painter.js';
import { shortcuts } from './shortcuts/late.js';
import type { Still } from './still.js';

/** So many items are costly for certain, and can be kept from their first showing. */
const CROWD = 512;

function stillOf(content: Item, isSurelyCostly: boolean): Still | null {
  const code = shortcuts.get();
  return code ? new code.Still(content, isSurelyCostly) : null;
}

/** Items under an effect. Changing the effect touches none of them. */
export class EffectItem extends Item implements Parent {
  effect: Effect = NO_EFFECT;
  isUnderWay = false;
  /** One item is held directly, which spares most effects a group. */
  private content: Item | null = null;
  /** Stands for the content once that has proved costly. */
  private still: Still | null = null;

  get key(): string | null {
    return this.content && effectKey(this.effect, this.content);
  }

  get mayBlend(): boolean {
    return this.effect.isOutermost || this.content?.mayBlend === true;
  }

  get isOneLayer(): boolean {
    return this.effect.layers === 'merges' || (this.effect.layers === 'keeps' && this.content?.isOneLayer === true);
  }

  get parts(): readonly Drawable[] | undefined {
    const content: Drawable | null = this.content;
    return this.effect === NO_EFFECT && content ? (content.parts ?? [content]) : undefined;
  }

  get shape(): PaintedShape | undefined {
    const shape = (this.content as Drawable | null)?.shape;
    return shape && this.effect.carry(shape);
  }

  /** `isAnimating` says that an animation has made this effect, and will make another. */
  setEffect(effect: Effect, isAnimating = false): void {
    this.isUnderWay = isAnimating && effect.moves;
    if (effect === this.effect) return;
    this.effect = effect;
    this.invalidate();
  }

  setChildren(items: readonly Item[]): void {
    const held = this.content;
    const group = held instanceof Children ? held : items.length === 1 ? null : new Children();
    const content = group ?? items[0];
    if (content !== held || content.parent !== this) {
      if (held?.parent === this) held.parent = null;
      this.content = content;
      this.still = items.length >= CROWD ? stillOf(content, true) : null;
      content.attach(this);
      this.invalidate();
    }
    group?.setChildren(items);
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
    (this.still ?? content).refresh(report && this.reporterTo(report));
    if (effect.fillsBounds) {
      if (!sameRect(this.bounds, content.bounds)) report?.(union(this.bounds, content.bounds));
      return content.bounds;
    }
    return isEmpty(content.bounds) ? ZERO_RECT : effect.ink(content.bounds);
  }

  private reporterTo(report: Report): Report {
    return (region) => isEmpty(region) || report(this.effect.ink(region));
  }

  draw(painter: Painter): void {
    const { content, effect, still } = this;
    if (!content || isEmpty(this.bounds)) return;
    if (effect.reach === 'eachLeaf' && !(content instanceof Leaf)) {
      this.drawEachLeaf(painter);
      return;
    }
    const before = painter.work ?? 0;
    effect.draw(painter, still ?? content);
    const work = (painter.work ?? 0) - before;
    if (!still && work > LEAST_WORK_TO_KEEP && this.isWorthKeeping(work)) this.still = stillOf(content, false);
  }

  private drawEachLeaf(painter: Painter): void {
    this.forEachLeaf(painter.visible, (leaf) => leaf.draw(painter));
  }

  private isWorthKeeping(work: number): boolean {
    const { content, effect } = this;
    // Of a chain of moves and fades only the innermost keeps the content, so one picture serves whichever changes.
    if (content instanceof EffectItem && content.effect.reach === 'passes') return false;
    // A clip can often be spared by looking into its content, which a picture hides.
    return effect.reach === 'passes' || (effect.reach === 'flattens' && work > 5 * LEAST_WORK_TO_KEEP);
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

/** The group that an effect has made for itself. */
class Children extends Group {}
