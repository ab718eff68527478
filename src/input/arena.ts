import { distance, mix, type Point } from '../geometry/point.js';
import type { Box } from '../layout/box.js';
import { isEnabledKey } from '../layout/settings.js';

/** A pointer that is down, in the stage's coordinates. */
export interface Contact {
  readonly id: number;
  readonly start: Point;
  point: Point;
  readonly isTouch: boolean;
  /** Stands for a pair of fingers mirrored about the view's centre, so that a mouse can pinch and turn. */
  readonly isMirrored: boolean;
}

/** Follows one contact on behalf of one gesture. */
export interface Tracker {
  move?(): void;
  up?(): void;
  cancel?(): void;
  /** Whether it would take a move in this direction away from the page. */
  wants?(direction: Point): boolean;
}

/** A tracker's place in an arena. */
export interface Entry {
  readonly box: Box;
  /** It neither cancels others nor is cancelled by them. */
  readonly isSimultaneous: boolean;
  tracker?: Tracker;
  /** Set by a tap or a press, which a drag further out must not cut short while the pointer is still near. */
  isPress?: boolean;
  /** Whether it can follow the pointer the way it has gone. A scroll view further in that is at its end then yields. */
  hasRoom?(): boolean;
}

/** How far a pointer may stray and still count as a tap, and how far it must go to count as a drag. */
export const SLOP = 10;

/** The gestures that compete for one contact, innermost first. The first to claim it wins. */
export class Arena {
  readonly entries: Entry[] = [];
  /** Set by a multiple tap that is still counting. Taps further out hand it their action, to run if it fails. */
  postpone: ((action: () => void) => void) | null = null;
  /** True while the pointer is at a point between two events. Gestures may be decided there, but report no value. */
  isPassing = false;
  /** True once the pointer has lifted or been taken away. */
  isOver = false;

  constructor(readonly contact: Contact) {}

  /** While gestures still compete, the pointer goes there in short steps, so that the winner does not depend on its speed. */
  moveTo(point: Point): void {
    const { contact, entries } = this;
    const from = contact.point;
    const length = distance(from, point);
    this.isPassing = true;
    for (let gone = 0.25; gone < length; gone += 0.25 + gone / 100) {
      if (!entries.some((a) => entries.some((b) => this.competes(a, b)))) break;
      contact.point = { x: mix(from.x, point.x, gone / length), y: mix(from.y, point.y, gone / length) };
      this.dispatch('move');
    }
    this.isPassing = false;
    contact.point = point;
    this.dispatch('move');
  }

  /** Calls each tracker that is still in when its turn comes. */
  dispatch(event: 'move' | 'up' | 'cancel'): void {
    this.isOver = event !== 'move';
    for (const entry of [...this.entries]) {
      if (!this.entries.includes(entry)) continue;
      const { box, tracker } = entry;
      if (box.isDestroyed || !box.env.get(isEnabledKey)) {
        this.drop(entry);
        continue;
      }
      // A tracker that has heard the end must not be cancelled by a later claim.
      if (event !== 'move') this.entries.splice(this.entries.indexOf(entry), 1);
      box.runtime.handle(box, () => tracker?.[event]?.());
    }
  }

  claim(winner: Entry): void {
    for (const entry of this.entries.filter((other) => this.competes(winner, other))) this.drop(entry);
  }

  drop(entry: Entry): void {
    const index = this.entries.indexOf(entry);
    if (index < 0) return;
    this.entries.splice(index, 1);
    entry.box.runtime.handle(entry.box, () => entry.tracker?.cancel?.());
  }

  competes(a: Entry, b: Entry): boolean {
    return a.box !== b.box && !a.isSimultaneous && !b.isSimultaneous;
  }
}
