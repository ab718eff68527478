import { announceFont } from './font-events.js';

/** Code with Unicode's tables, which most pages never need. When it arrives, stages lay out again, as for a late font. */
export class LateModule<Module> {
  private module: Module | undefined;
  private loading: Promise<void> | undefined;

  constructor(private readonly fetch: () => Promise<Module>) {}

  load(): Promise<void> {
    if (!this.loading) {
      this.loading = this.fetch().then((module) => {
        this.module = module;
      });
      announceFont(this.loading);
    }
    return this.loading;
  }

  /** Undefined until it has arrived. The first call sends for it. */
  get(): Module | undefined {
    // The second promise lets a failed download show, once, as an unhandled rejection.
    if (!this.loading) void this.load().then();
    return this.module;
  }
}
