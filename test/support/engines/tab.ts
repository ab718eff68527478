/** A browser's one tab, with as much real input as all three drivers can give. */
export interface Tab {
  goto(url: string): Promise<unknown>;
  /** Awaits the expression's value, which must be JSON. */
  evaluate<Result = unknown>(expression: string): Promise<Result>;
  move(x: number, y: number): Promise<unknown>;
  down(): Promise<unknown>;
  up(): Promise<unknown>;
  wheel(deltaY: number): Promise<unknown>;
  /** Keys as `KeyboardEvent.key` names them. */
  keyDown(key: string): Promise<unknown>;
  keyUp(key: string): Promise<unknown>;
  /** A PNG of the viewport. */
  screenshot(): Promise<Uint8Array>;
  close(): Promise<unknown>;
}

/** A tab, or a page of Playwright's. */
export type Evaluator = Pick<Tab, 'evaluate'>;

export const VIEWPORT = { width: 800, height: 600 };
