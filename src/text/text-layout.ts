import type { Point, Size } from '../geometry/point.js';
import type { Proposal } from '../layout/proposal.js';
import { type Run, type StyledText, widthOf } from './styled-text.js';
import type { SetFont } from './typesetter.js';
import { type LineRange, type TruncationMode, truncate, wrap } from './wrap.js';

/** How the lines of a text line up with each other. */
export type TextAlignment = 'leading' | 'center' | 'trailing';

export interface ParagraphStyle {
  readonly lineLimit: number | null;
  readonly lineSpacing: number;
  readonly alignment: TextAlignment;
  readonly truncation: TruncationMode;
}

/** A run at the left end of its baseline. */
export interface PlacedRun extends Run, Point {}

export interface TextLayout extends Size {
  readonly runs: readonly PlacedRun[];
  readonly firstBaseline: number;
  readonly lastBaseline: number;
}

interface Line {
  readonly range: LineRange;
  readonly baseline: number;
  readonly bottom: number;
  runs: Run[];
}

const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
const SHARE = { leading: 0, center: 0.5, trailing: 1 };

/** A paragraph takes the direction of its first letter. Each run is drawn whole, so the backend orders and joins it. */
function inVisualOrder(styled: StyledText, { range, runs }: Line): Run[] {
  const letter = /\p{L}/u.exec(styled.text.slice(range.paragraphStart, range.paragraphEnd))?.[0] ?? '';
  const isRightToLeft = RIGHT_TO_LEFT.test(letter);
  const goesAgainst = ({ text }: Run): boolean =>
    RIGHT_TO_LEFT.test(text) ? !isRightToLeft : isRightToLeft && /[\p{L}\d]/u.test(text);
  // Neighbouring runs that go against the paragraph's direction are turned round together.
  const ordered: Run[] = [];
  let against = 0;
  for (const run of runs) {
    against = goesAgainst(run) ? against + 1 : 0;
    ordered.splice(ordered.length - Math.max(0, against - 1), 0, run);
  }
  return isRightToLeft ? ordered.reverse().map((run) => ({ ...run, text: `\u202b${run.text}\u202c` })) : ordered;
}

function stackLines(styled: StyledText, width: number, height: number, style: ParagraphStyle): Line[] {
  const lines: Line[] = [];
  for (const range of wrap(styled, width)) {
    const runs = styled.runs(range.start, range.end);
    const fonts = runs.length > 0 ? runs.map(({ font }) => font) : [styled.spans[styled.spanAt(range.start)].font];
    const most = (part: (font: SetFont) => number): number =>
      fonts.reduce((a, font) => Math.max(a, part(font)), -Infinity);
    const above = lines.at(-1);
    const baseline =
      (above ? above.bottom + most((font) => font.leading) + style.lineSpacing : 0) + most((font) => font.ascent);
    const bottom = baseline + most((font) => font.descent);
    if (above && (lines.length === style.lineLimit || bottom > height + 1e-3)) {
      above.runs = truncate(styled, above.range, width, style.truncation);
      break;
    }
    lines.push({ range, runs, baseline, bottom });
  }
  return lines;
}

/** Sets text in the size proposed. Its size and baselines fall on pixels, at `scale` to the point. */
export function layOutText(styled: StyledText, proposal: Proposal, style: ParagraphStyle, scale: number): TextLayout {
  const roundUp = (length: number): number => Math.max(0, Math.ceil(length * scale - 1e-3) / scale);
  const room = Math.max(0, proposal.width ?? Infinity);
  // Stacks ask every text for its least width. Breaking it into single letters to find the answer, 0, is wasted work.
  const lines =
    room > 0 ? stackLines(styled, room, proposal.height ?? Infinity, style) : stackLines(styled, Infinity, 0, style);
  const width = Math.min(room, roundUp(lines.reduce((widest, { runs }) => Math.max(widest, widthOf(runs)), 0)));
  const baselines = lines.map(({ baseline }) => Math.round(baseline * scale) / scale);
  const runs = (room > 0 ? lines : []).flatMap((line, index) => {
    let x = (width - widthOf(line.runs)) * SHARE[style.alignment];
    return inVisualOrder(styled, line).map((run) => {
      x += run.width;
      return { ...run, x: x - run.width + run.inset, y: baselines[index] };
    });
  });
  const last = lines.length - 1;
  return {
    width,
    height: roundUp(lines[last].bottom),
    runs,
    firstBaseline: baselines[0],
    lastBaseline: baselines[last],
  };
}
