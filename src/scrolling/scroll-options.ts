import type { Point } from '../geometry/point.js';
import { unitPoint } from '../geometry/unit-point.js';
import type { Axis } from '../layout/proposal.js';
import type { GeometryWatcher, ScrollBehavior, ScrollSetting } from './scroll-settings.js';

/** The order of all that a scroll view keeps for each axis. */
export const AXES: readonly Axis[] = ['horizontal', 'vertical'];

const ANCHOR_ROLES = ['initialOffset', 'sizeChanges', 'alignment'] as const;

/** What the modifiers round one scroll view come to. The nearest wins, except that none can lift a `scrollDisabled`. */
export class ScrollOptions {
  isDisabled = false;
  isClipDisabled = false;
  readonly showsIndicators = [true, true];
  readonly alwaysBounces = [true, true];
  margins = [0, 0, 0, 0];
  indicatorMargins = [0, 0, 0, 0];
  behavior: ScrollBehavior | undefined;
  position: ScrollSetting['position'];
  readonly anchors: { [Role in (typeof ANCHOR_ROLES)[number]]?: Point | null } = {};
  readonly watchers: GeometryWatcher[] = [];

  /** The first `inherited` settings lie outside another scroll view, which has used up those that concern one alone. */
  constructor(settings: readonly ScrollSetting[], inherited: number) {
    settings.forEach((setting, at) => {
      this.takeShared(setting);
      if (at >= inherited) this.takeOwn(setting);
    });
  }

  private takeShared({ isDisabled = false, indicators, bounce, axes = AXES }: ScrollSetting): void {
    this.isDisabled ||= isDisabled;
    for (const axis of [axes].flat()) {
      const index = AXES.indexOf(axis);
      if (indicators) this.showsIndicators[index] = indicators === 'automatic' || indicators === 'visible';
      if (bounce) this.alwaysBounces[index] = bounce !== 'basedOnSize';
    }
  }

  private takeOwn({ isClipDisabled, behavior, position, anchor, margins, watcher, for: use }: ScrollSetting): void {
    this.isClipDisabled = isClipDisabled ?? this.isClipDisabled;
    this.behavior = behavior ?? this.behavior;
    this.position = position ?? this.position;
    if (watcher) this.watchers.push(watcher);
    if (anchor !== undefined)
      for (const role of ANCHOR_ROLES) if (!use || use === role) this.anchors[role] = anchor && unitPoint(anchor);
    if (!margins) return;
    const over = (outer: number[]): number[] => outer.map((margin, side) => margins[side] ?? margin);
    if (use !== 'scrollIndicators') this.margins = over(this.margins);
    if (use !== 'scrollContent') this.indicatorMargins = over(this.indicatorMargins);
  }
}
