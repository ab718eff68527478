import { finite, orNull, positive } from '../../errors/rules.js';
import { Angle } from '../../geometry/angle.js';
import { clamp } from '../../geometry/point.js';
import { SemanticsBox } from '../../input/semantics-box.js';
import { TimelineSchedule, TimelineView } from '../animation/timeline-view.js';
import { GeometryReader } from '../containers/geometry-reader.js';
import { VStack, ZStack } from '../containers/stacks.js';
import { Capsule } from '../shapes/built-in.js';
import type { Content, View } from '../view.js';
import { labelledArguments, TRACK } from './control.js';

const SPOKES = 8;

const spinner = (): View =>
  TimelineView(TimelineSchedule.periodic({ from: 0, by: 1 / SPOKES }), ({ time }) => {
    const spokes = Array.from({ length: SPOKES }, (_, spoke) =>
      Capsule()
        .fill('secondary')
        .frame({ width: 2.5, height: 6.5 })
        .offset({ y: -6.75 })
        .rotationEffect(Angle.degrees((360 * spoke) / SPOKES))
        .opacity(1 - ((Math.round(time * SPOKES) + SPOKES - spoke) % SPOKES) / (SPOKES + 2)),
    );
    return ZStack(spokes).frame({ width: 20, height: 20 });
  });

const bar = (fraction: number): View =>
  Capsule()
    .fill(TRACK)
    .overlay(
      GeometryReader(({ size }) =>
        Capsule()
          .fill('tint')
          .frame({ width: fraction * size.width }),
      ),
    )
    .frame({ idealWidth: 200, height: 4 });

/** How far a task has come, out of `total`: 1 by default. */
export interface ProgressOptions {
  value?: number | null;
  total?: number;
}

/** A bar that shows progress, or without a value, a spinner. */
export function ProgressView(title?: string, options?: ProgressOptions): View;
export function ProgressView(options: ProgressOptions, ...label: Content[]): View;
export function ProgressView(...parts: unknown[]): View {
  const [{ value = null, total = 1 }, label] = labelledArguments<ProgressOptions>('ProgressView', parts, {
    value: orNull(finite),
    total: positive,
  });
  const done = value === null ? undefined : clamp(value, 0, total);
  const body =
    done === undefined
      ? VStack({ spacing: 8 }, spinner(), label)
      : VStack({ alignment: 'leading', spacing: 4 }, label, bar(done / total));
  return body.wrap(SemanticsBox, (inner, box) => [
    {
      box,
      role: 'progressbar',
      label: inner.map((part) => part.label).join(' '),
      states: { valuenow: done, valuemin: 0, valuemax: total },
    },
  ]);
}
