import type { Animation } from '../motion/animation.js';

/** What a state change carries down the tree. */
export interface Transaction {
  /** Animates whatever the change alters; null for no animation. */
  animation: Animation | null;
  /** Switches off `.animation` modifiers. The transaction's own animation still runs. */
  disablesAnimations: boolean;
  /** Records how fast values change, for a later spring to inherit. Gestures set it. */
  tracksVelocity: boolean;
}

/** When an animation counts as complete: at its logical end, or once it and its interruptions have fully ended. */
export type CompletionCriteria = 'logicallyComplete' | 'removed';

/** Runs its action once, when the last hold is released. Whoever makes it has the first hold. */
export class Completion {
  private holds = 1;

  constructor(
    readonly criteria: CompletionCriteria,
    private readonly action: () => void,
  ) {}

  hold(): void {
    this.holds++;
  }

  release(): void {
    if (--this.holds === 0) this.action();
  }
}

/** A transaction on its way through the tree, with the completions that wait for it. */
export interface Update extends Readonly<Transaction> {
  readonly completions: readonly Completion[];
}

export const PLAIN_UPDATE: Update = {
  animation: null,
  disablesAnimations: false,
  tracksVelocity: false,
  completions: [],
};
