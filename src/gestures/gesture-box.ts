import type { Point } from '../geometry/point.js';
import { Arena } from '../input/arena.js';
import { type Responder, Router } from '../input/router.js';
import { ModifierBox } from '../layout/modifier-box.js';
import type { GesturePart } from './recognizer.js';
import { Session } from './session.js';

/** A box that the router must look for. */
export class ResponderBox<Props> extends ModifierBox<Props> {
  protected override update(): void {
    this.pipeline.service(Router).responders.add(this);
  }

  protected override release(): void {
    super.release();
    this.pipeline.service(Router).responders.delete(this);
  }
}

export interface GestureProps {
  readonly parts: readonly GesturePart[];
  readonly priority: 'normal' | 'high' | 'simultaneous';
}

export class GestureBox extends ResponderBox<GestureProps> implements Responder {
  private readonly memories: Record<string, unknown>[] = [];

  get isHighPriority(): boolean {
    return this.props.priority === 'high';
  }

  enter(arena: Arena): void {
    for (const [index, { recognizer, options }] of this.props.parts.entries()) {
      const session = this.session(index, arena);
      session.tracker = recognizer.begin(session, options as never);
      if (session.tracker) arena.entries.push(session);
    }
  }

  zoomBy(factor: number, point: Point): boolean {
    const index = this.props.parts.findIndex(({ recognizer }) => recognizer.zoomBy);
    const arena = new Arena({ id: -1, start: point, point, isTouch: false, isMirrored: false });
    this.props.parts[index]?.recognizer.zoomBy?.(this.session(index, arena), factor, point);
    return index >= 0;
  }

  private session(index: number, arena: Arena): Session {
    this.memories[index] ??= {};
    return new Session(
      this,
      arena,
      this.props.priority === 'simultaneous',
      this.memories[index],
      () => this.props.parts[index],
    );
  }
}
