import type { Size } from '../geometry/point.js';
import { sameVector } from '../motion/vector.js';
import { EnvironmentKey } from '../tree/environment.js';
import type { Guide } from './alignment.js';
import type { Box } from './box.js';
import { layoutOrigin } from './coordinates.js';
import { type Sides, swapSides } from './edges.js';
import type { Placement } from './layout-node.js';
import { ModifierBox } from './modifier-box.js';
import type { Observer } from './pipeline.js';
import { type Proposal, reduced } from './proposal.js';
import { isRightToLeft } from './settings.js';

/** True where a safe area may lie round a view. It never changes for a node, so other scenes need no box for one. */
export const hasSafeAreaKey = new EnvironmentKey<boolean>(false);

/** A box that shapes the safe area of its `child`. */
export interface SafeAreaOwner {
  readonly child: Box;
  /** How far in from each of its own sides the safe area starts. Null hides the insets that lie further out. */
  readonly safeInsets: Sides<number | null>;
  /** True if scroll views do not run on beneath them. */
  readonly stopsScrolling?: boolean;
}

/** How far a box reaches up, left, down and right from the stage's corner. */
function reachOf(box: Box): number[] {
  const { x, y } = layoutOrigin(box);
  return [-y, -x, y + box.size.height, x + box.size.width];
}

/** How far a placed box could grow on each side, through the insets that it touches there. */
export function safeAreaOf(box: Box, isScrolling?: boolean): Sides {
  const own = reachOf(box);
  const grown = [...own];
  const isHidden: boolean[] = [];
  const slack = 0.501 / box.pipeline.scale;
  for (let inner = box; inner.parent; inner = inner.parent) {
    const owner: Box & Partial<SafeAreaOwner> = inner.parent;
    const insets = (owner.child === inner || !owner.parent) && owner.safeInsets;
    if (!insets || (isScrolling && owner.stopsScrolling)) continue;
    const outer = reachOf(owner);
    swapSides(insets, isRightToLeft(owner)).forEach((inset, side) => {
      const gap = outer[side] - grown[side];
      if (inset === null) isHidden[side] = true;
      else if (!isHidden[side] && inset > 0 && gap > 0 && gap < inset + slack) grown[side] = outer[side];
    });
  }
  return swapSides(
    grown.map((reach, side) => reach - own[side] || 0),
    isRightToLeft(box),
  );
}

/** Lays its child out over the insets that it touches, on the sides that its props name. Its parent sees no change. */
export class SafeAreaIgnoringBox extends ModifierBox<Sides<boolean>> implements Observer, SafeAreaOwner {
  /** How far it has grown its child. A scroll view inside insets its content by as much. */
  taken: Sides = [0, 0, 0, 0];

  override get frameOwner(): Box {
    return this;
  }

  get safeInsets(): Sides<number | null> {
    return this.props.map((isIgnored) => (isIgnored ? null : 0));
  }

  private get available(): Sides {
    return safeAreaOf(this).map((inset, side) => (this.props[side] ? inset : 0));
  }

  protected override update(): void {
    this.markNeedsLayout();
    this.pipeline.observers.add(this);
  }

  /** The insets may change while it stays where it is. */
  observe(): void {
    if (this.placed && !sameVector(this.available, this.taken)) this.markNeedsLayout();
  }

  override placeContent(): void {
    this.taken = this.available;
    super.placeContent();
  }

  protected override arrange(proposal: Proposal, _size: Size): readonly Placement[] {
    const [top, leading, bottom, trailing] = this.taken;
    return [{ box: this.child, x: -leading, y: -top, proposal: reduced(proposal, -leading - trailing, -top - bottom) }];
  }

  protected override explicitGuide(guide: Guide, proposal: Proposal): number | undefined {
    return this.child.explicit(guide, proposal);
  }

  protected override release(): void {
    super.release();
    this.pipeline.observers.delete(this);
  }
}
