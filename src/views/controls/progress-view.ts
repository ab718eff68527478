import { anything, finite, nonNegative, orNull } from '../../errors/rules.js';
import { Angle } from '../../geometry/angle.js';
import { clamp } from '../../geometry/point.js';
import { SemanticsBox } from '../../input/semantics-box.js';
import { checkChildren } from '../../tree/element.js';
import { useEnvironment } from '../../tree/hooks.js';
import { withUnseen } from '../accessibility/unseen.js';
import { TimelineSchedule, TimelineView } from '../animation/timeline-view.js';
import { view } from '../component.js';
import { GeometryReader } from '../containers/geometry-reader.js';
import { Group } from '../containers/groups.js';
import { VStack, ZStack } from '../containers/stacks.js';
import { Capsule } from '../shapes/built-in.js';
import { hidesLabelsKey, progressViewStyleKey } from '../styles/control-styles.js';
import type { Content, View } from '../view.js';
import { type LabelOption, labelledArguments, spokenLabel, TRACK } from './control.js';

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
  /** The same as `value`, so that a style can dress up `ProgressView(configuration)`. */
  fractionCompleted?: number | null;
  /** Shown under the bar. */
  currentValueLabel?: Content;
}

const Progress = /* @__PURE__ */ view(function ProgressView({
  fractionCompleted: given = null,
  value = given,
  total = 1,
  currentValueLabel,
  label,
}: ProgressOptions & { label: Content[] }): View {
  const style = useEnvironment(progressViewStyleKey);
  const hidesLabel = useEnvironment(hidesLabelsKey);
  const done = value === null ? undefined : clamp(value, 0, total);
  const fractionCompleted = done === undefined ? null : total && done / total;
  const shown = !hidesLabel && label;
  const caption = !hidesLabel && Group(currentValueLabel).font('caption').foregroundStyle('secondary');
  const body =
    typeof style === 'function'
      ? VStack(
          style({ fractionCompleted, label: Group(label), currentValueLabel: Group(currentValueLabel) }),
        ).progressViewStyle('automatic')
      : style === 'circular' || (style === 'automatic' && fractionCompleted === null)
        ? VStack({ spacing: 8 }, spinner(), shown, caption)
        : VStack({ alignment: 'leading', spacing: 4 }, shown, bar(fractionCompleted ?? 0), caption);
  return (hidesLabel ? withUnseen(body, label) : body).wrap(SemanticsBox, (inner, box) => [
    { box, role: 'progressbar', label: spokenLabel(inner), states: { valuenow: done, valuemin: 0, valuemax: total } },
  ]);
});

/** A bar that shows progress, or without a value, a spinner. `.progressViewStyle` sets its look. */
export function ProgressView(title?: string, options?: ProgressOptions): View;
export function ProgressView(label: View): View;
export function ProgressView(options: ProgressOptions & LabelOption, ...label: Content[]): View;
export function ProgressView(...parts: unknown[]): View {
  const rules = {
    value: orNull(finite),
    fractionCompleted: orNull(finite),
    total: nonNegative,
    currentValueLabel: anything,
  };
  const [options, label] = labelledArguments<ProgressOptions>('ProgressView', parts, rules);
  checkChildren('ProgressView', options.currentValueLabel);
  return Progress({ ...options, label });
}
