import { rect } from '../geometry/rect.js';
import { type Sides, toInsets } from '../layout/edges.js';
import { reportChange } from '../tree/lifecycle-nodes.js';
import { sameValue } from '../tree/same-value.js';
import type { ScrollGeometry } from './scroll-settings.js';
import type { Scroller } from './scroller.js';

function geometryOf({ axes, options, runtime, child }: Scroller, safeArea: Sides): ScrollGeometry {
  const insets = options.margins.map((margin, side) => margin + safeArea[side]);
  const [top, leading, bottom, trailing] = insets;
  const [x, y] = axes.map((axis, index) => axis.positionAt(runtime.time) - (index ? top : leading));
  const [width, height] = axes.map(({ page }) => page);
  const bounds = rect(x, y, width + leading + trailing, height + top + bottom);
  return {
    contentOffset: { x, y },
    contentSize: { width: child.size.width, height: child.size.height },
    contentInsets: toInsets(insets),
    containerSize: { width, height },
    visibleRect: bounds,
    bounds,
  };
}

/** Runs the `onScrollGeometryChange` actions whose values have changed. `reported` holds each one's last value. */
export function reportGeometry(scroll: Scroller, safeArea: Sides, reported: { value: unknown }[]): void {
  const { runtime, options } = scroll;
  reported.length = Math.min(reported.length, options.watchers.length);
  options.watchers.forEach(({ read, action }, at) => {
    const latest = runtime.guard(scroll, () => ({ value: read(geometryOf(scroll, safeArea)) }));
    const last = reported[at];
    if (!latest || sameValue(latest, last)) return;
    reported[at] = latest;
    runtime.defer(scroll, 'onScrollGeometryChange', () => reportChange(action, (last ?? latest).value, latest.value));
  });
}
