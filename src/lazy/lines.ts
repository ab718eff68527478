/** A line of cells that has been built and measured. */
export interface Line {
  readonly index: number;
  /** Whether a ForEach made it, so that it tells what the unbuilt lines are like. A header does not. */
  readonly isSample: boolean;
  length: number;
  /** The space after it. */
  gap: number;
}

/** Where the lines of a lazy container lie, when only some are measured and the rest are taken to be alike. */
export class Lines {
  /** From one estimated line to the next. */
  readonly pitch: number;
  private readonly starts: number[] = [];

  /** With `learnsPitch`, the samples' mean replaces the pitch. */
  constructor(
    private readonly built: readonly Line[],
    private readonly count: number,
    pitch: number,
    learnsPitch: boolean,
  ) {
    const samples = learnsPitch ? built.filter(({ isSample }) => isSample) : [];
    const total = samples.reduce((sum, { length, gap }) => sum + length + gap, 0);
    this.pitch = samples.length > 0 ? Math.max(1, total / samples.length) : pitch;
    for (const [at, { index }] of built.entries()) this.starts.push(this.startAfter(at - 1, index));
  }

  get length(): number {
    return this.count === 0 ? 0 : Math.max(0, this.startOf(this.count - 1) + this.lengthOf(this.count - 1));
  }

  startOf(index: number): number {
    const at = this.lastBuilt((line) => this.built[line].index <= index);
    return this.built[at]?.index === index ? this.starts[at] : this.startAfter(at, index);
  }

  lengthOf(index: number): number {
    const line =
      this.built[
        Math.max(
          0,
          this.lastBuilt((at) => this.built[at].index <= index),
        )
      ];
    return line?.index === index ? line.length : this.pitch - (line?.gap ?? 0);
  }

  /** The line at a position. Past either end, the lines are counted on as if there were more. */
  indexAt(position: number): number {
    const at = this.lastBuilt((line) => this.starts[line] <= position);
    const next = at < 0 ? 0 : this.built[at].index + 1;
    const past = position - this.startAfter(at, next);
    return at >= 0 && past < 0 ? next - 1 : next + Math.floor(past / this.pitch);
  }

  /** The start of a line, given the place in `built` of the last built line before it. */
  private startAfter(at: number, index: number): number {
    const line = this.built[at];
    return line ? this.starts[at] + line.length + line.gap + (index - line.index - 1) * this.pitch : index * this.pitch;
  }

  private lastBuilt(passes: (at: number) => boolean): number {
    let [low, high] = [-1, this.built.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (passes(middle)) low = middle;
      else high = middle;
    }
    return low;
  }
}
