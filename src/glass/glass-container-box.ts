import { ModifierBox } from '../layout/modifier-box.js';
import type { Observer } from '../layout/pipeline.js';
import { BLANK, type Item, Leaf } from '../render/item.js';
import type { Drawable } from '../render/painter.js';
import type { Update } from '../state/transaction.js';
import type { Animated } from '../tree/animated.js';
import type { Environment } from '../tree/environment.js';
import { sameValue } from '../tree/same-value.js';
import { Blob } from './blob.js';
import { Followers } from './followers.js';
import { type GlassBox, glassPanesKey } from './glass-box.js';
import { melt, toPane } from './melt.js';

const sameGlass = (a: GlassBox, b: GlassBox): boolean =>
  a === b || (a.id !== null && a.id.namespace === b.id?.namespace && Object.is(a.id.id, b.id.id));

/** Draws all the glass inside it behind its content. Its props are its spacing. */
export class GlassContainerBox extends ModifierBox<number> implements Observer {
  private readonly panes = new Set<GlassBox>();
  private readonly leaf = new Leaf();
  private blobs: Blob[] = [];
  private drawing: Drawable = BLANK;
  private drawnFrom: unknown;

  protected override get contentEnvironment(): Environment {
    return this.env.with(glassPanesKey, this.panes);
  }

  protected override update(): void {
    const { observers, display } = this.pipeline;
    observers.add(this);
    this.pipeline.service(Followers).boxes.add(this);
    display.backdrops.add(this.leaf);
    this.shownValueChanged();
  }

  observe(): void {
    const unmatched = new Set([...this.panes].filter((pane) => pane.placed && !this.runtime.departures.around(pane)));
    this.blobs = this.blobs.filter((blob) => !blob.isGone);
    const before = this.blobs.filter((blob) => !blob.isLeaving);
    const orphans = this.blobs.filter((blob) => blob.isLeaving || !unmatched.delete(blob.pane));
    const heirs = orphans.map((blob) =>
      [...unmatched].find((pane) => sameGlass(pane, blob.pane) && unmatched.delete(pane)),
    );
    // Buds go first, while their neighbours still have the forms that are on screen.
    for (const pane of unmatched) {
      const blob = new Blob(pane, this);
      if (!this.isFromLatestCommit) blob.budFrom(blob.nearest(before));
      this.blobs.push(blob);
    }
    for (const [index, heir] of heirs.entries()) if (heir) orphans[index].morphInto(heir);
    const lost = orphans.filter((blob, index) => !heirs[index] && !blob.isLeaving);
    const staying = this.blobs.filter((blob) => !blob.isLeaving && !lost.includes(blob));
    for (const blob of lost) blob.leaveInto(blob.nearest(staying));
  }

  override updateFor(attribute: Animated): Update {
    return this.blobs.find(({ progress }) => progress === attribute)?.update ?? super.updateFor(attribute);
  }

  override collectItems(items: Item[]): void {
    items.push(this.leaf);
    super.collectItems(items);
  }

  override prepare(): void {
    const panes = this.blobs.filter((blob) => !blob.isGone).map(({ form }) => toPane(form));
    if (sameValue(this.drawnFrom, [panes, this.props])) return;
    this.drawing = melt(panes, this.props);
    this.drawnFrom = [panes, this.props];
  }

  override present(): void {
    if (this.leaf.drawing !== this.drawing) this.leaf.show(this.drawing);
  }

  protected override release(): void {
    super.release();
    const { observers, display } = this.pipeline;
    observers.delete(this);
    this.pipeline.service(Followers).boxes.delete(this);
    display.backdrops.delete(this.leaf);
  }
}
