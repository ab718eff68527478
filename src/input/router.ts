import type { Point } from '../geometry/point.js';
import type { Box } from '../layout/box.js';
import { isEnabledKey } from '../layout/settings.js';
import { Arena, type Contact } from './arena.js';

/** What a box may do about pointers over it. All points are the stage's. */
export interface Responder {
  /** Whether it goes before the gestures inside it. */
  readonly isHighPriority?: boolean;
  /** Whether the gestures inside it are switched off. */
  readonly masksContent?: boolean;
  /** Adds its entries to the arena of a pointer that has just gone down. */
  enter?(arena: Arena): void;
  hover?(isOver: boolean): void;
  /** Hears of every move of a pointer that is over it, after `hover`. */
  hoverAt?(point: Point): void;
  /** Returns what it left of the distance. */
  scrollBy?(delta: Point): Point;
  /** A trackpad's pinch. Returns whether it used it. */
  zoomBy?(factor: number, point: Point): boolean;
}

type Responding = Box & Responder;

/** Takes one stage's pointer events to the views under them. */
export class Router {
  /** The boxes that listen. With none, a pointer costs no hit test. */
  readonly responders = new Set<Responding>();
  root: Box | undefined;
  readonly arenas = new Map<number, Arena>();
  private hovered: Responding[] = [];

  /** The enabled boxes under a point, innermost first. */
  pathAt(point: Point): Box[] {
    const path: Box[] = [];
    const { root } = this;
    if (root && this.responders.size > 0) root.runtime.guard(null, () => root.hitTest(point, path));
    return path.filter((box) => box.env.get(isEnabledKey));
  }

  private respondersAt(point: Point): Responding[] {
    return this.pathAt(point).filter((box) => this.responders.has(box));
  }

  isFollowing(id: number): boolean {
    return (this.arenas.get(id)?.entries.length ?? 0) > 0;
  }

  down(contact: Contact): void {
    const { id, point } = contact;
    this.end(id, 'cancel');
    const arena = new Arena(contact);
    const path = this.respondersAt(point);
    path.splice(
      0,
      path.findLastIndex((box) => box.masksContent),
    );
    const first = path.filter((box) => box.isHighPriority).reverse();
    for (const box of new Set([...first, ...path])) box.runtime.handle(box, () => box.enter?.(arena));
    this.arenas.set(id, arena);
    // A gesture that needs no distance begins at once.
    arena.dispatch('move');
  }

  move(id: number, point: Point): void {
    const arena = this.arenas.get(id);
    if (!arena || (arena.contact.point.x === point.x && arena.contact.point.y === point.y)) return;
    arena.moveTo(point);
  }

  end(id: number, how: 'up' | 'cancel'): void {
    const arena = this.arenas.get(id);
    this.arenas.delete(id);
    arena?.dispatch(how);
  }

  /** Whether a gesture would take the pointers' present motion away from the page. */
  get wantsMotion(): boolean {
    return [...this.arenas.values()].some(({ entries, contact: { start, point } }) =>
      entries.some(({ tracker }) => tracker?.wants?.({ x: point.x - start.x, y: point.y - start.y })),
    );
  }

  /** Null when the pointer has left. */
  hover(point: Point | null): void {
    const before = this.hovered;
    const now = point ? this.respondersAt(point).filter((box) => box.hover) : [];
    this.hovered = now;
    for (const box of new Set([...before, ...now])) {
      const isOver = now.includes(box);
      if (isOver !== before.includes(box)) box.runtime.handle(box, () => box.hover?.(isOver));
      if (isOver && box.hoverAt) box.runtime.handle(box, () => box.hoverAt?.(point as Point));
    }
  }

  /** Lets go of a box that has gone. If the pointer was over it, it is so no more. */
  remove(box: Responding): void {
    this.responders.delete(box);
    if (!this.hovered.includes(box)) return;
    this.hovered = this.hovered.filter((other) => other !== box);
    box.runtime.defer(box, 'onHover', () => box.hover?.(false));
  }

  /** Scrolls the innermost view that can, and hands the rest outwards. Returns whether its main direction was used. */
  scroll(point: Point, delta: Point): boolean {
    const left = this.respondersAt(point).reduce((rest, box) => box.scrollBy?.(rest) ?? rest, delta);
    // A trackpad scrolls a little to the side too, which must not stop the page.
    return Math.abs(delta.x) > Math.abs(delta.y) ? left.x !== delta.x : left.y !== delta.y;
  }

  zoom(point: Point, factor: number): boolean {
    return this.respondersAt(point).some((box) => box.runtime.guard(box, () => box.zoomBy?.(factor, point)));
  }
}
