import { clamp } from '../geometry/point.js';
import type { Box } from '../layout/box.js';
import { type Axis, oriented } from '../layout/proposal.js';
import { isRightToLeft } from '../layout/settings.js';
import type { Scroller } from '../scrolling/scroller.js';
import { rowOver } from './lazy-row.js';
import type { PinBox, Pinned } from './pin-box.js';
import type { Plan, PlannedList } from './plan.js';
import type { SectionPart } from './section-node.js';
import { spanWithin } from './visible-span.js';

/** How far a section's header or footer must move to stay between `top` and `bottom`, without leaving its section. */
function pinDistance(section: PlannedList, part: SectionPart, pinned: Pinned, top: number, bottom: number): number {
  const [header, footer] = [0, 2].map((slot) => section.rows.find(({ index }) => index === slot));
  if (part === 'header' && header) {
    const end = (pinned.footer && footer?.start) || section.end;
    return clamp(top - header.start.position, 0, end.position - header.end.position);
  }
  if (!footer) return 0;
  const start = (pinned.header && header?.end) || section.start;
  return clamp(bottom - footer.end.position, start.position - footer.start.position, 0);
}

/** Keeps a lazy container's headers and footers at the edges of the viewport. */
export class Pinning {
  private commit = -1;
  private position = 0;
  /** Whether the scroll position has changed in this commit. */
  private isScrolled = false;

  constructor(private readonly container: Box<{ readonly axis: Axis; readonly pinned: Pinned }>) {}

  move(pins: readonly PinBox[], plan: Plan, scroll: Scroller): void {
    const { container } = this;
    const { axis, pinned } = container.props;
    const { pipeline } = container;
    const position = scroll.axes[Number(axis === 'vertical')].positionAt(pipeline.time);
    if (this.commit !== pipeline.commitCount) this.isScrolled = position !== this.position;
    this.commit = pipeline.commitCount;
    this.position = position;
    const [top, bottom] = spanWithin(container, scroll, scroll.innerRect, axis, false);
    for (const pin of pins) {
      let row = rowOver(pin.declared);
      while (row?.outer?.part) row = row.outer;
      const section = row?.owner && plan.lists.get(row.owner);
      const exact =
        section && row?.part && pin.isPin ? pinDistance(section, row.part, pinned, top, bottom + plan.lastGap) : 0;
      const { width, height } = oriented(axis, exact, 0);
      // The view lies on whole pixels before the move, and must after it.
      const x = pipeline.snap(pin.x + (isRightToLeft(container) ? -width : width)) - pipeline.snap(pin.x);
      const y = pipeline.snap(pin.y + height) - pipeline.snap(pin.y);
      if (pin.moveTo(x, y, this.isScrolled)) pipeline.observeAgain();
    }
  }
}
