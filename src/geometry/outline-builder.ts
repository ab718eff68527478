import { type Outline, type PathSink, traceOutline } from './outline.js';
import type { Point } from './point.js';

/** Collects path commands into outlines. With no current point, a line or curve starts at its first point. */
export class OutlineBuilder implements PathSink {
  private verbs = '';
  private lastVerb = '';
  private readonly coords: number[] = [];
  /** Where in `coords` the open subpath starts. */
  private subpathAt = 0;
  private built: Outline | null = null;

  /** Where the next line or curve starts: after a close, that is the start of the closed subpath. */
  get currentPoint(): Point | null {
    if (!this.lastVerb) return null;
    const at = this.lastVerb === 'Z' ? this.subpathAt : this.coords.length - 2;
    return { x: this.coords[at], y: this.coords[at + 1] };
  }

  moveTo(x: number, y: number): void {
    // A move that led nowhere is replaced, so that it cannot widen the bounds.
    if (this.lastVerb !== 'M') {
      this.subpathAt = this.coords.length;
      this.addVerb('M');
    }
    this.coords[this.subpathAt] = x;
    this.coords[this.subpathAt + 1] = y;
    this.built = null;
  }

  lineTo(x: number, y: number): void {
    if (this.lastVerb) {
      this.addVerb('L');
      this.coords.push(x, y);
    } else this.moveTo(x, y);
  }

  /** A subpath through these points. A chart's line has thousands, so they share one string of verbs. */
  polyline(points: readonly Point[]): void {
    if (points.length === 0) return;
    this.moveTo(points[0].x, points[0].y);
    if (points.length === 1) return;
    for (let at = 1; at < points.length; at++) this.coords.push(points[at].x, points[at].y);
    this.verbs += 'L'.repeat(points.length - 1);
    this.lastVerb = 'L';
  }

  quadraticCurveTo(controlX: number, controlY: number, x: number, y: number): void {
    if (!this.lastVerb) this.moveTo(controlX, controlY);
    this.addVerb('Q');
    this.coords.push(controlX, controlY, x, y);
  }

  bezierCurveTo(x1: number, y1: number, x2: number, y2: number, x: number, y: number): void {
    if (!this.lastVerb) this.moveTo(x1, y1);
    this.addVerb('C');
    this.coords.push(x1, y1, x2, y2, x, y);
  }

  closePath(): void {
    if (this.lastVerb && this.lastVerb !== 'Z') this.addVerb('Z');
  }

  append(outline: Outline): void {
    traceOutline(outline, this);
  }

  /** A snapshot that later commands leave alone. It is the same object until the next command. */
  build(): Outline {
    this.built ??= { verbs: this.verbs, coords: this.coords.slice() };
    return this.built;
  }

  private addVerb(verb: string): void {
    this.verbs += verb;
    this.lastVerb = verb;
    this.built = null;
  }
}
