import type { Point, Size } from '../geometry/point.js';
import type { Rect } from '../geometry/rect.js';
import type { UnitPoint } from '../geometry/unit-point.js';
import type { Edge, EdgeInsets, Sides } from '../layout/edges.js';
import type { Axis } from '../layout/proposal.js';
import type { State } from '../state/state.js';
import { EnvironmentKey } from '../tree/environment.js';

/** A scroll view's position and sizes. Horizontal positions count from the leading side. */
export interface ScrollGeometry {
  /** The corner of `visibleRect`. At rest at the start, it is the leading insets, negated. */
  readonly contentOffset: Point;
  readonly contentSize: Size;
  /** The content margins and the safe area's insets. */
  readonly contentInsets: Required<EdgeInsets>;
  /** The viewport, less those insets. */
  readonly containerSize: Size;
  /** The viewport, in the content's coordinates. */
  readonly visibleRect: Rect;
  /** The same as `visibleRect`. */
  readonly bounds: Rect;
}

/** Where a scroll would come to rest. A behaviour may move the rectangle, or replace it. */
export interface ScrollTarget {
  rect: { x: number; y: number; width: number; height: number };
}

/** What a behaviour knows of the scroll that is ending. */
export interface ScrollTargetBehaviorContext {
  /** Where the scroll began. */
  readonly originalTarget: ScrollTarget;
  /** In points a second. */
  readonly velocity: { readonly dx: number; readonly dy: number };
  readonly contentSize: Size;
  readonly containerSize: Size;
  readonly axes: readonly Axis[];
}

/** How far one flick may go: one container, one view, or any distance. `'automatic'` limits narrow carousels. */
export type ScrollLimitBehavior = 'automatic' | 'always' | 'alwaysByFew' | 'alwaysByOne' | 'never';

/** Where scrolling comes to rest: on a page, on a view, or where a function of your own says. */
export type ScrollBehavior =
  | 'paging'
  | 'viewAligned'
  | { readonly limitBehavior: ScrollLimitBehavior; readonly anchor?: UnitPoint | null }
  | { updateTarget(target: ScrollTarget, context: ScrollTargetBehaviorContext): void };

/** What a scroll position names: a view, an edge, or distances from the start. */
export interface Place {
  readonly id?: unknown;
  readonly anchor?: UnitPoint | null;
  readonly edge?: Edge;
  readonly x?: number;
  readonly y?: number;
  readonly isByUser?: boolean;
}

export interface GeometryWatcher {
  read(geometry: ScrollGeometry): unknown;
  action(oldValue: unknown, newValue: unknown): unknown;
}

/** What one scroll modifier asks for. */
export interface ScrollSetting {
  readonly isDisabled?: boolean;
  readonly isClipDisabled?: boolean;
  readonly indicators?: string;
  readonly bounce?: string;
  /** The axes that `indicators` or `bounce` is for. */
  readonly axes?: Axis | readonly Axis[];
  readonly behavior?: ScrollBehavior;
  /** The state of an id, or of a `whole` ScrollPosition. */
  readonly position?: {
    readonly id?: State<unknown>;
    readonly whole?: State<{ readonly place: State<Place> }>;
    readonly anchor?: UnitPoint | null;
  };
  readonly anchor?: UnitPoint | null;
  /** Null for a side that it leaves alone. */
  readonly margins?: Sides<number | null>;
  /** The role that `anchor` is for, or the placement that `margins` is for. */
  readonly for?: string;
  readonly watcher?: GeometryWatcher;
}

/** The settings of all the scroll modifiers round a view, outermost first. */
export const scrollSettingsKey = new EnvironmentKey<readonly ScrollSetting[]>([]);
