import { checkOptions } from '../errors/check.js';
import { refuseExtra } from '../errors/extra.js';
import { boolean, fraction, nonNegative, positive } from '../errors/rules.js';
import {
  Capsule,
  Color,
  If,
  Path,
  shape,
  TimelineView,
  useClock,
  useState,
  type View,
  view,
  ZStack,
} from '../index.js';
import { colorRule } from './rules.js';

/** The look and pace of `ScrimLoader`. Times are seconds. */
export interface ScrimLoaderOptions {
  /** False shows the resting track, and true starts from the beginning. True by default. */
  active?: boolean;
  /** 80 by default. */
  width?: number;
  /** 4 by default. */
  height?: number;
  /** The bar's colour: `Color.primary` by default. */
  color?: Color;
  /** `Color.gray` by default. */
  trackColor?: Color;
  /** The track's opacity between pulses and after them: 0.25 by default. */
  restOpacity?: number;
  /** How long the track pulses before the bar starts: 2 by default. */
  pulseDuration?: number;
  /** How long a pulse takes each way: 0.5 by default. */
  rampDuration?: number;
  /** How long the bar takes to fill, and to empty: 0.25 by default. */
  sweepDuration?: number;
  /** The pause after each sweep: 0.25 by default. */
  restDuration?: number;
}

const RULES = {
  active: boolean,
  width: positive,
  height: positive,
  color: colorRule,
  trackColor: colorRule,
  restOpacity: fraction,
  pulseDuration: nonNegative,
  rampDuration: positive,
  sweepDuration: positive,
  restDuration: nonNegative,
};

/** The part of a rectangle between two fractions of its width. */
const Span = shape((rect, { from, to }: { from: number; to: number }) =>
  Path().addRect({ ...rect, x: rect.x + from * rect.width, width: (to - from) * rect.width }),
);

function loaderAt(elapsed: number, options: ScrimLoaderOptions): View {
  const { color = Color.primary, trackColor = Color.gray, restOpacity = 0.25 } = options;
  const { pulseDuration = 2, rampDuration = 0.5, sweepDuration = 0.25, restDuration = 0.25 } = options;
  const isPulsing = elapsed < pulseDuration;
  const pulse = isPulsing ? 1 - Math.abs(((elapsed / rampDuration) % 2) - 1) : 0;
  const sweeps = isPulsing ? 0 : ((elapsed - pulseDuration) % (2 * sweepDuration + restDuration)) / sweepDuration;
  return ZStack(
    Capsule()
      .fill(trackColor)
      .opacity(restOpacity + (1 - restOpacity) * pulse),
    sweeps > 0 &&
      sweeps < 2 &&
      Capsule()
        .fill(color)
        .clipShape(Span({ from: Math.max(0, sweeps - 1), to: Math.min(1, sweeps) })),
  );
}

const Running = view((options: ScrimLoaderOptions) => {
  const start = useState(useClock().time).value;
  return TimelineView('animation', ({ time }) => loaderAt(time - start, options));
});

/** A thin track that pulses for a while, and is then swept by a bar for as long as it is active. */
export function ScrimLoader(options: ScrimLoaderOptions = {}, ...extra: []): View {
  refuseExtra('ScrimLoader', extra);
  const { active = true, width = 80, height = 4 } = checkOptions('ScrimLoader', options, RULES);
  return ZStack(
    If(
      active,
      () => Running(options),
      () => loaderAt(0, options),
    ),
  ).frame({ width, height });
}
