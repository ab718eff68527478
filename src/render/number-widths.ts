/** Measures a string whole. */
type Measure = (text: string) => number;

/** Up to this many, measuring numbers whole is less work than measuring their parts. */
const FEW = 64;
/** The rounding of a backend's floats. */
const NOISE = 2e-4;
/** Longer text has more pieces that are new than it is worth. */
const LONGEST = 32;
/** Fonts look back past a digit to tell '0x1' from '10x1'. */
const HEX = /0x/i;
const SAMPLE = '-1,111,234.50% (907:86) 1/2 400000';

const digitAt = (text: string, index: number): number => {
  const digit = text.charCodeAt(index) - 48;
  return digit < 10 ? digit : -1;
};

/**
 * Adds up the widths of labels with numbers in them, in one typeface, since such labels seldom come twice. A label is
 * cut at each digit, which goes to both pieces: '$12.5' into '$1', '12' and '2.5'. The pieces do come again, and they
 * hold all the kerning.
 */
export class NumberWidths {
  private seen = 0;
  private addsUp: boolean | undefined;
  /** At 10a + b, how much the digit b adds after the digit a. */
  private readonly steps: number[] = [];

  constructor(private readonly measure: Measure) {}

  /** Undefined where measuring the text whole is better. A sum may differ from that by noise. */
  widthOf(text: string): number | undefined {
    if (text.length > LONGEST || !/\d/.test(text) || HEX.test(text) || this.seen++ < FEW) return undefined;
    // Some fonts have ligatures of digits, and some backends round each answer.
    this.addsUp ??= Math.abs(this.sum(SAMPLE) - this.measure(SAMPLE)) < NOISE;
    return this.addsUp ? this.sum(text) : undefined;
  }

  private sum(text: string): number {
    let width = 0;
    let cut = -1;
    for (let at = 0; at < text.length; at++) {
      const digit = digitAt(text, at);
      if (digit < 0) continue;
      if (cut < 0 || cut < at - 1) width += this.added(text, cut, at + 1);
      else {
        const pair = 10 * digitAt(text, cut) + digit;
        this.steps[pair] ??= this.added(text, cut, at + 1);
        width += this.steps[pair];
      }
      cut = at;
    }
    return cut < text.length - 1 ? width + this.added(text, cut, text.length) : width;
  }

  /** What the text up to `end` adds after the digit at `cut`, or from its start if there is none. */
  private added(text: string, cut: number, end: number): number {
    return cut < 0 ? this.measure(text.slice(0, end)) : this.measure(text.slice(cut, end)) - this.measure(text[cut]);
  }
}
