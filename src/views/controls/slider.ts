import { check, checkOptions } from '../../errors/check.js';
import { anything, callback, finite, positive, rule } from '../../errors/rules.js';
import { clamp } from '../../geometry/point.js';
import type { SlideValue } from '../../gestures/slide.js';
import { SLIDE } from '../../gestures/slide.js';
import { layoutDirectionKey } from '../../layout/settings.js';
import { type State, stateRule } from '../../state/state.js';
import { checkChildren } from '../../tree/element.js';
import { useEnvironment, useState } from '../../tree/hooks.js';
import { withUnseen } from '../accessibility/unseen.js';
import { viewRule } from '../arguments.js';
import { view } from '../component.js';
import { GeometryReader } from '../containers/geometry-reader.js';
import { HStack, ZStack } from '../containers/stacks.js';
import { Gesture } from '../gestures/gesture.js';
import { Capsule, Circle, Rectangle } from '../shapes/built-in.js';
import { Color } from '../styles/color.js';
import type { Content, View } from '../view.js';
import { type LabelOption, TRACK, useControl } from './control.js';

/** A slider's state, its range (0 to 1 by default) and its step. */
export interface SliderOptions {
  value: State<number>;
  in?: readonly [number, number];
  step?: number;
  /** Hears when a drag begins and ends. */
  onEditingChanged?: (isEditing: boolean) => void;
  /** Shown before the track. */
  minimumValueLabel?: View;
  /** Shown after it. */
  maximumValueLabel?: View;
}

const KNOB = 28;
const KEY_STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowDown: -1,
  ArrowRight: 1,
  ArrowUp: 1,
  PageDown: -4,
  PageUp: 4,
  Home: -Infinity,
  End: Infinity,
};

const SliderView = /* @__PURE__ */ view(function Slider({
  value,
  in: [low, high] = [0, 1],
  step,
  onEditingChanged,
  label,
}: SliderOptions & LabelOption): View {
  /** How far from the knob's centre it was picked up, while it is held. */
  const grip = useState<number | null>(null);
  const isMirrored = useEnvironment(layoutDirectionKey) === 'rightToLeft';
  const set = (wanted: number): void => {
    const within = clamp(wanted, low, high);
    const stepped = step
      ? low + Math.min(Math.round((within - low) / step), Math.floor((high - low) / step + 1e-9)) * step
      : within;
    // Twelve digits turn 0.30000000000000004 back into 0.3.
    value.value = Number(stepped.toPrecision(12));
  };
  const fraction = clamp((check('Slider', 'the value', value.value, finite) - low) / (high - low), 0, 1);

  const body = GeometryReader(({ size }) => {
    const travel = Math.max(1, size.width - KNOB);
    const center = KNOB / 2 + fraction * travel;
    const fromLeading = (x: number): number => (isMirrored ? size.width - x : x);
    const isOnKnob = (x: number): boolean => Math.abs(fromLeading(x) - center) <= KNOB / 2;
    const drag = SlideGesture(isOnKnob)
      .onChanged(({ start, x }) => {
        if (grip.value === null) {
          grip.value = isOnKnob(start) ? fromLeading(start) - center : 0;
          onEditingChanged?.(true);
        }
        set(low + ((fromLeading(x) - grip.value - KNOB / 2) / travel) * (high - low));
      })
      .onEnded(() => {
        grip.value = null;
        onEditingChanged?.(false);
      });
    return ZStack(
      { alignment: 'leading' },
      Capsule().fill(TRACK).frame({ height: 4 }),
      Capsule().fill('tint').frame({ width: center, height: 4 }),
      Circle()
        .fill(Color.white)
        .frame({ width: KNOB, height: KNOB })
        .shadow({ color: Color.black.opacity(0.25), radius: 2.5, y: 1.5 })
        .offset({ x: center - KNOB / 2 }),
    )
      .contentShape(Rectangle())
      .gesture(drag);
  });
  const sized = body.frame({ minWidth: KNOB, idealWidth: 200, maxWidth: Infinity, height: KNOB });
  return useControl(label ? withUnseen(sized, label) : sized, {
    role: 'slider',
    states: { valuenow: value.value, valuemin: low, valuemax: high },
    onKey(key): boolean {
      const sign = isMirrored && /Left|Right/.test(key) ? -1 : 1;
      if (Object.hasOwn(KEY_STEPS, key)) set(value.value + sign * KEY_STEPS[key] * (step ?? (high - low) / 20));
      return Object.hasOwn(KEY_STEPS, key);
    },
  });
});

/** Picks a number from a range, by drag or by the arrow keys. As on iOS, only screen readers get its label. */
export function Slider(options: SliderOptions, label: View): View;
export function Slider(options: SliderOptions & LabelOption): View;
export function Slider(options: SliderOptions & LabelOption, trailing?: unknown): View {
  const range = rule(
    '[low, high] with low below high',
    (value) => Array.isArray(value) && value.length === 2 && value.every(Number.isFinite) && value[0] < value[1],
  );
  const rules = {
    value: stateRule,
    in: range,
    step: positive,
    onEditingChanged: callback,
    label: anything,
    minimumValueLabel: viewRule,
    maximumValueLabel: viewRule,
  };
  const given = checkOptions('Slider', options, rules, ['value']);
  // `list.map(Slider)` passes an index, which is no label.
  const label = checkChildren(
    'Slider',
    typeof trailing === 'number' ? given.label : ((trailing as Content) ?? given.label),
  );
  const { minimumValueLabel: before, maximumValueLabel: after } = given;
  const slider = SliderView({ ...given, label });
  return before || after ? HStack(before, slider, after) : slider;
}

/** Begins at once, but a finger on the track must first tap or move along it: it may have come to scroll. */
export const SlideGesture = (isOnKnob: (x: number) => boolean): Gesture<SlideValue> => Gesture.of(SLIDE, isOnKnob);
