/**
 * Code that many pages never need, kept out of their first download. It arrives in one of two ways: a value that
 * users import has it at hand and brings it, or else the first that asks for it sends for a chunk of its own.
 */
export class LateModule<Code> {
  /** Undefined until it has arrived. */
  code: Code | undefined;
  /** Undefined unless a value has brought it. */
  brought: Code | undefined;
  private loading: Promise<void> | undefined;

  constructor(
    private readonly fetch: () => Promise<Code>,
    /** Told of the download as it starts. */
    private readonly announce?: (load: Promise<void>) => void,
  ) {}

  bring(code: Code): void {
    this.code = this.brought = code;
  }

  load(): Promise<void> {
    if (!this.loading) {
      this.loading = this.fetch().then((code) => {
        this.code = code;
      });
      this.announce?.(this.loading);
    }
    return this.loading;
  }

  /** The code, if it has arrived. If not, the first call sends for it. */
  get(): Code | undefined {
    // The second promise lets a failed download show, once, as an unhandled rejection.
    if (!this.code && !this.loading) void this.load().then();
    return this.code;
  }
}
