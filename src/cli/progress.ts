import type { RenderProgress } from '../node/index.js';

const BAR_CELLS = 20;
const REDRAW_MILLISECONDS = 100;
const ERASE_LINE = '\r\x1b[K';

type Terminal = Pick<NodeJS.WriteStream, 'isTTY' | 'columns' | 'write'>;

function clockTime(seconds: number): string {
  const whole = Math.ceil(seconds);
  return `${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, '0')}`;
}

/** A line that shows a render's progress on a terminal. A pipe or a log gets nothing. */
export class ProgressLine {
  /** When the first frame came. The pace is taken from then on, so that loading the scene does not count. */
  private startedAt: number | undefined;
  private drawnAt: number | undefined;

  constructor(private readonly stream: Terminal) {}

  show({ done, total }: RenderProgress, now = performance.now()): void {
    this.startedAt ??= now;
    if (!this.stream.isTTY || done < 2 || now - (this.drawnAt ?? -Infinity) < REDRAW_MILLISECONDS) return;
    this.drawnAt = now;
    const left = ((now - this.startedAt) / 1000 / (done - 1)) * (total - done);
    const bar = '█'.repeat(Math.floor((BAR_CELLS * done) / total)).padEnd(BAR_CELLS, '░');
    const line = `${bar} ${done}/${total} frames, ${clockTime(left)} left`;
    // A line that wraps cannot be erased, so a narrow terminal loses the start of the bar.
    this.stream.write(ERASE_LINE + line.slice(1 - (this.stream.columns || 80)));
  }

  erase(): void {
    if (this.drawnAt !== undefined) this.stream.write(ERASE_LINE);
  }
}
