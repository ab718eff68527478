import { checkOptions } from '../errors/check.js';
import { refuseExtra } from '../errors/extra.js';
import { positive } from '../errors/rules.js';
import {
  Animation,
  Circle,
  Color,
  LinearGradient,
  type Shape,
  type ShapeStyle,
  useState,
  type View,
  view,
  withAnimation,
} from '../index.js';
import { shapeRule, styleRule } from './rules.js';

/** The look and pace of `FillClear`. */
export interface FillClearOptions {
  /** The outline to draw: a circle by default. */
  shape?: Shape;
  /** The stroke's paint: a diagonal from blue to red by default. */
  style?: ShapeStyle;
  /** The stroke's width: 4 by default. */
  lineWidth?: number;
  /** The seconds that filling takes, and clearing too: 1.5 by default. */
  duration?: number;
}

const Loop = view(({ shape = Circle(), style, lineWidth = 4, duration = 1.5 }: FillClearOptions) => {
  const start = useState(0);
  const end = useState(0);
  const step = (): void => {
    const isFull = start.value === 0 && end.value === 1;
    if (!isFull) [start.value, end.value] = [0, 0];
    withAnimation(Animation.linear({ duration }), () => {
      (isFull ? start : end).value = 1;
    });
  };
  return shape
    .trim({ from: start.value, to: end.value })
    .stroke(
      style ??
        LinearGradient({ colors: [Color.blue, Color.red], startPoint: 'topLeading', endPoint: 'bottomTrailing' }),
      { lineWidth, lineCap: 'round', lineJoin: 'round' },
    )
    .onAppear(step)
    .onTimer({ every: duration }, step);
});

/** Draws a shape's outline from start to end, then rubs it out the same way, for ever. It fills the space offered. */
export function FillClear(options: FillClearOptions = {}, ...extra: []): View {
  refuseExtra('FillClear', extra);
  checkOptions('FillClear', options, { shape: shapeRule, style: styleRule, lineWidth: positive, duration: positive });
  return Loop(options).id(options.duration ?? 1.5);
}
