import type { Point, Size } from '../geometry/point.js';
import type { Rect } from '../geometry/rect.js';
import { pointIn, type UnitPoint, unitPoint } from '../geometry/unit-point.js';
import type { Box } from '../layout/box.js';
import { layoutRect } from '../layout/coordinates.js';
import type { Measurement } from '../layout/measurements.js';
import { ModifierBox } from '../layout/modifier-box.js';
import type { Observer, Pipeline } from '../layout/pipeline.js';
import { isRightToLeft } from '../layout/settings.js';
import { sameValue } from '../tree/same-value.js';
import { type Moment, pointFromStage, pointOnStage } from './matched-space.js';
import type { NamespaceValue } from './namespace-value.js';

type MatchedProperty = 'frame' | 'position' | 'size';

/** What a view takes from its source. The frame is both of the others. */
export type MatchedProperties = MatchedProperty | readonly MatchedProperty[];

interface MatchedProps {
  readonly id: unknown;
  readonly namespace: NamespaceValue;
  readonly properties: MatchedProperties;
  readonly anchor: UnitPoint;
  readonly isSource: boolean;
}

/** A shared frame: where its anchor is, and its size. As in SwiftUI, scales round the views move the one and leave the other. */
interface Target extends Point, Size {}

/** The views of one id, which share the frame of their source. */
class Match implements Observer {
  readonly members = new Set<MatchedBox>();
  private source: MatchedBox | undefined;
  /** Where a new source starts, for the one pass before it heads for its own frame. */
  private start: Target | null = null;

  observe(): void {
    const members = [...this.members].filter(({ placed }) => placed);
    const source = members.findLast((member) => member.props.isSource && !member.isLeaving);
    const previous = this.source;
    if (source && previous && source !== previous && source.isFromLatestCommit) {
      this.start = previous.shownTarget;
      source.pipeline.afterSettle.push(() => {
        this.start = null;
      });
    }
    this.source = source ?? (previous?.isDestroyed ? undefined : previous);
    source?.follow(this.start, 'start');
    if (this.start) return;
    for (const member of members) {
      const moment = member.isLeaving ? 'end' : 'follows';
      if (member !== source && (source || moment === 'follows'))
        member.follow(source?.ownTarget(moment) ?? null, moment);
    }
  }
}

class Matches {
  private readonly byNamespace = new WeakMap<NamespaceValue, Map<unknown, Match>>();

  constructor(private readonly pipeline: Pipeline) {}

  /** Returns the function that leaves again. */
  join(box: MatchedBox, { namespace, id }: MatchedProps): () => void {
    const byId = this.byNamespace.get(namespace) ?? new Map<unknown, Match>();
    const match = byId.get(id) ?? new Match();
    this.byNamespace.set(namespace, byId.set(id, match));
    this.pipeline.observers.add(match);
    match.members.add(box);
    return () => {
      match.members.delete(box);
      if (match.members.size > 0) return;
      byId.delete(id);
      this.pipeline.observers.delete(match);
    };
  }
}

/** Keeps its natural place in its parent, but lays its child out in the shared frame unless it is the source. */
export class MatchedBox extends ModifierBox<MatchedProps> {
  private leave: (() => void) | undefined;
  /** Relative to its own origin. */
  private target: Target | null = null;

  get isLeaving(): boolean {
    return this.runtime.departures.around(this.declared) !== undefined;
  }

  ownTarget(moment: Moment): Target {
    return this.targetFor(layoutRect(this), this, moment);
  }

  get shownTarget(): Target | null {
    const { frameOwner } = this;
    const frame = frameOwner.shownFrame;
    return frame && this.targetFor(frame, frameOwner, 'start');
  }

  private targetFor(frame: Rect, owner: Box, moment: Moment): Target {
    const { x, y } = pointOnStage(pointIn(frame, this.directed(this.props.anchor)), owner, this, moment);
    return { x, y, width: frame.width, height: frame.height };
  }

  private directed(anchor: UnitPoint): Point {
    const { x, y } = unitPoint(anchor);
    return { x: isRightToLeft(this) ? 1 - x : x, y };
  }

  follow(target: Target | null, moment: Moment): void {
    const relative = target && this.localised(target, moment);
    if (sameValue(relative, this.target)) return;
    this.target = relative;
    this.markNeedsLayout();
  }

  private localised(target: Target, moment: Moment): Target {
    const { x, y } = pointFromStage(target, this, moment);
    return { ...target, x: x - this.x, y: y - this.y };
  }

  protected override update(previous: MatchedProps | undefined): void {
    super.update(previous);
    if (previous?.namespace === this.props.namespace && Object.is(previous.id, this.props.id)) return;
    this.leave?.();
    this.leave = this.pipeline.service(Matches).join(this, this.props);
  }

  private takes(property: MatchedProperty): boolean {
    return [this.props.properties].flat().some((given) => given === property || given === 'frame');
  }

  override placeContent(): void {
    const { target, child } = this;
    if (target) {
      const { width, height } = target;
      const proposal = this.takes('size') ? { width, height } : (this.placed as Measurement).proposal;
      // A view that does not take the position keeps its top leading corner, whatever its anchor.
      const anchor = this.directed(this.takes('position') ? this.props.anchor : 'topLeading');
      const point = this.takes('position') ? target : pointIn({ x: 0, y: 0, ...this.size }, anchor);
      const own = pointIn({ x: 0, y: 0, ...child.measure(proposal) }, anchor);
      child.place(this.x + point.x - own.x, this.y + point.y - own.y, proposal);
    } else super.placeContent();
    this.frameOwner.trackFrame();
  }

  protected override release(): void {
    super.release();
    this.leave?.();
  }
}
