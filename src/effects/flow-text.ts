import { check, checkOptions } from '../errors/check.js';
import { refuseExtra } from '../errors/extra.js';
import { positive, string } from '../errors/rules.js';
import { Color, Font, GeometryReader, HStack, Text, type View } from '../index.js';
import { endlessSlide } from './endless-slide.js';
import { fontRule, viewRule } from './rules.js';

/** What flows through `FlowText`, and how fast. */
export interface FlowTextOptions {
  /** A resizable image or any other view. It is offered the text's size, and its left edge should match its right. */
  picture: View;
  /** The system font, bold, at 45 points by default. */
  font?: Font;
  /** In widths of the text each second: 0.1 by default. */
  speed?: number;
}

/** Edges that merely touch leave a faint line between pixels, so one copy reaches this far under the next. */
const OVERLAP = 1;

/** Text through whose letters a picture scrolls to the left without end. */
export function FlowText(text: string, options: FlowTextOptions, ...extra: []): View {
  refuseExtra('FlowText', extra);
  check('FlowText', 'the text', text, string);
  checkOptions('FlowText', options, { picture: viewRule, font: fontRule, speed: positive }, ['picture']);
  const { picture, font = Font.system({ size: 45, weight: 'bold' }), speed = 0.1 } = options;
  const letters = Text(text).font(font);
  const strip = GeometryReader(({ size: { width, height } }) => {
    const copy = picture.frame({ width: width + OVERLAP, height }).clipped();
    return HStack({ spacing: -OVERLAP }, copy, copy).modifier(
      endlessSlide({ from: 0, to: -width, duration: 1 / speed }),
    );
  });
  return letters
    .foregroundStyle(Color.clear)
    .overlay(
      strip.clipped().mask(letters.foregroundStyle(Color.black)).allowsHitTesting(false).accessibilityHidden(true),
    );
}
