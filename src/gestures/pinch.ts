import { Angle } from '../geometry/angle.js';
import { distance, type Point } from '../geometry/point.js';
import type { Tracker } from '../input/arena.js';
import { Arena } from '../input/arena.js';
import { type Appointment, cancel } from '../state/timetable.js';
import type { Recognizer } from './recognizer.js';
import type { Session } from './session.js';

/** Where a gesture of two fingers began: in the view's coordinates, and as a unit point. */
export interface PinchStart {
  readonly startLocation: Point;
  readonly startAnchor: Point;
}

/** The state of a pinch. A magnification of 1 is the size at its start. */
export interface MagnifyValue extends PinchStart {
  readonly magnification: number;
}

/** The state of a turn. A positive rotation is clockwise. */
export interface RotateValue extends PinchStart {
  readonly rotation: Angle;
}

interface Pair {
  readonly start: PinchStart;
  readonly span: number;
  heading: number;
  scale: number;
  turn: number;
  hasBegun: boolean;
}

interface PinchKind {
  hasBegun(pair: Pair): boolean;
  valueOf(pair: Pair): unknown;
}

function startAt({ box }: Session, startLocation: Point): PinchStart {
  return {
    startLocation,
    startAnchor: { x: startLocation.x / (box.size.width || 1), y: startLocation.y / (box.size.height || 1) },
  };
}

function beginPinch(session: Session, kind: PinchKind): Tracker | undefined {
  const memory = session.memory as { fingers?: Session[]; pair?: Pair; toLocal?: (point: Point) => Point };
  const fingers = memory.fingers ?? [];
  if (fingers.length >= 2) return undefined;
  memory.fingers = [...fingers, session];
  if (fingers.length === 0) memory.toLocal = session.coordinatesOf();

  const points = (): Point[] => {
    const held = (memory.fingers ?? []).map(({ arena }) => memory.toLocal?.(arena.contact.point) as Point);
    const { width, height } = session.box.size;
    return held.length === 1 && session.arena.contact.isMirrored
      ? [{ x: width - held[0].x, y: height - held[0].y }, held[0]]
      : held;
  };
  const finish = (event: 'ended' | 'cancelled'): void => {
    const { pair } = memory;
    memory.fingers = memory.fingers?.filter((finger) => finger !== session);
    memory.pair = undefined;
    if (pair?.hasBegun) session.emit(event, kind.valueOf(pair));
    else if (!session.memory.zoom) session.emit('failed');
  };
  return {
    move(): void {
      const [a, b] = points();
      if (!b || distance(a, b) === 0) return;
      const heading = Math.atan2(b.y - a.y, b.x - a.x);
      const middle = { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 };
      memory.pair ??= {
        start: startAt(session, middle),
        span: distance(a, b),
        heading,
        scale: 1,
        turn: 0,
        hasBegun: false,
      };
      const { pair } = memory;
      // Adding up the short way round lets a turn go past half a circle.
      pair.turn += Math.atan2(Math.sin(heading - pair.heading), Math.cos(heading - pair.heading));
      pair.heading = heading;
      pair.scale = distance(a, b) / pair.span;
      pair.hasBegun ||= kind.hasBegun(pair);
      if (!pair.hasBegun) return;
      for (const finger of memory.fingers ?? []) finger.claim();
      if (!session.arena.isPassing) session.emit('changed', kind.valueOf(pair));
    },
    up: () => finish('ended'),
    cancel: () => finish('cancelled'),
    wants: () => points().length === 2,
  };
}

/** A trackpad's pinch has no end event, so it ends after this long a silence. */
const ZOOM_SILENCE = 0.15;

export const MAGNIFY: Recognizer<number> = {
  begin: (session, least) =>
    beginPinch(session, {
      hasBegun: ({ scale }) => Math.abs(scale - 1) >= least,
      valueOf: ({ start, scale }): MagnifyValue => ({ ...start, magnification: scale }),
    }),
  zoomBy(run, factor, point): void {
    // No pointer is down, so its arena is over from the start.
    const arena = new Arena({ id: -1, start: point, point, isTouch: false, isMirrored: false });
    arena.isOver = true;
    const session = run.session(arena);
    const memory = session.memory as { zoom?: MagnifyValue; silence?: Appointment };
    const before = memory.zoom ?? { ...startAt(session, session.coordinatesOf()(point)), magnification: 1 };
    const value = { ...before, magnification: before.magnification * factor };
    memory.zoom = value;
    cancel(memory.silence ?? null);
    memory.silence = session.box.runtime.at(session.time + ZOOM_SILENCE, () => {
      memory.zoom = undefined;
      session.emit('ended', value);
    });
    session.emit('changed', value);
  },
};

export const ROTATE: Recognizer<number> = {
  begin: (session, least) =>
    beginPinch(session, {
      hasBegun: ({ turn }) => Math.abs(turn) >= least,
      valueOf: ({ start, turn }): RotateValue => ({ ...start, rotation: Angle.radians(turn) }),
    }),
};
