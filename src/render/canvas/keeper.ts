import { clamp } from '../../geometry/point.js';
import {
  area,
  containsRect,
  intersection,
  isEmpty,
  outset,
  type Rect,
  roundOut,
  translate,
  union,
  ZERO_RECT,
} from '../../geometry/rect.js';
import {
  compose,
  invert,
  type Transform,
  transformPoint,
  transformRect,
  translation,
} from '../../geometry/transform.js';
import type { Keepable } from '../painter.js';
import { LEAST_WORK_TO_KEEP } from '../still.js';
import { KeptPicture } from './kept-picture.js';
import type { TargetPainter } from './target.js';

/** The pictures of a stage may hold this many times its pixels, within these limits. */
const STAGES_WORTH = 4;
const LEAST_BUDGET = 8 << 20;
const MOST_BUDGET = 32 << 20;
const IDLE_FRAMES = 60;
const LONGEST_SIDE = 8192;
/** How far past the screen a picture has room, in pixels. */
const MARGIN = 160;
/** Shown larger or smaller than this, a picture is visibly soft or grainy. */
const MOST_GROWTH = 1.15;
const MOST_SHRINKAGE = 0.7;
/** At this many pixels a frame, nobody sees that a picture is put on the nearest whole one. That keeps it sharp. */
const BRISK = 2;
/** Pixels a microsecond, for copying a picture and for resampling it. */
const COPY_RATE = 2500;
const RESAMPLE_RATE = 300;

/** What is known of one content from frame to frame. */
class History {
  picture: KeptPicture | null = null;
  /** What a pixel of it costs to draw, in microseconds. It is 0 if it cannot be kept, and NaN until it is measured. */
  workAPixel = Number.NaN;
  /** The last frame that showed it, and under what matrix to the screen's pixels. */
  frame = -1;
  matrix: Transform | null = null;
  hasMoved = false;
  wasUnderWay = false;
  /** From the picture's pixels to the screen's in that frame; null if the content is drawn itself. */
  toScreen: Transform | null = null;
}

const isShift = ({ a, b, c, d }: Transform): boolean =>
  Math.abs(a - 1) + Math.abs(b) + Math.abs(c) + Math.abs(d - 1) < 1e-7;
const offGrid = ({ tx, ty }: Transform): number => Math.abs(tx - Math.round(tx)) + Math.abs(ty - Math.round(ty));
const between = (from: Transform, to: Transform): Transform => compose(to, invert(from) ?? from);

/** How much a transform stretches each axis. */
function stretches({ a, b, c, d }: Transform): number[] {
  return [Math.hypot(a, b), Math.hypot(c, d)];
}

/** Decides which content of one stage is shown from a kept picture, and holds the pictures within a budget. */
export class Keeper {
  private readonly histories = new WeakMap<Keepable, History>();
  private readonly holders = new Set<History>();
  private frame = 0;
  private screen: Rect = ZERO_RECT;

  beginFrame(screen: Rect): void {
    this.frame++;
    this.screen = screen;
    for (const history of this.holders) if (history.frame < this.frame - IDLE_FRAMES) this.drop(history);
  }

  clear(): void {
    for (const history of this.holders) this.drop(history);
  }

  draw(painter: TargetPainter, content: Keepable): void {
    const { workspace, phase } = painter;
    const region = painter.pixelsUnder(content.bounds, 1);
    if (region.width === 0) return;
    const history = this.histories.get(content) ?? new History();
    this.histories.set(content, history);
    const { work, dependsOnBehind } = workspace;
    workspace.dependsOnBehind = 0;
    if (history.frame !== this.frame)
      this.plan(history, content, compose(translation(phase.x, phase.y), painter.matrix), painter);
    if (!this.drawPicture(history, painter, translate(region, phase.x, phase.y))) {
      content.drawContent(painter);
      const spent = workspace.work - work;
      if (workspace.dependsOnBehind) history.workAPixel = 0;
      else if (spent > LEAST_WORK_TO_KEEP || !(history.workAPixel > 0)) history.workAPixel = spent / area(region);
    }
    workspace.dependsOnBehind |= dependsOnBehind;
  }

  /** Decides once a frame how the content is shown, so that all the repainted regions agree. */
  private plan(history: History, content: Keepable, matrix: Transform, painter: TargetPainter): void {
    const { isUnderWay, bounds } = content;
    const isFirst = history.matrix === null && content.isSurelyCostly;
    const isRepeat = history.frame > 0 && history.frame === this.frame - 1;
    const step = between(history.matrix ?? matrix, matrix);
    const corner = transformPoint(history.matrix ?? matrix, bounds);
    const moved = transformPoint(step, corner);
    const hasMoved = !isShift(step) || Math.abs(step.tx) + Math.abs(step.ty) > 1e-6;
    // An animation says when it arrives. Motion by other means is known only by going on, and ends unannounced.
    const movesOn = hasMoved && (isUnderWay || (isRepeat && history.hasMoved && !history.wasUnderWay));
    const isBrisk = Math.hypot(moved.x - corner.x, moved.y - corner.y) >= BRISK;
    if (history.wasUnderWay && !isUnderWay && history.picture?.hasMovingText) this.drop(history);
    Object.assign(history, { frame: this.frame, matrix, hasMoved, wasUnderWay: isUnderWay, toScreen: null });

    const shown = intersection(transformRect(matrix, bounds), this.screen);
    const changes = content.takeChanges();
    const changed = changes?.reduce((sum, change) => sum + area(intersection(transformRect(matrix, change), shown)), 0);
    const isMostlyNew = !isFirst && !((changed ?? Infinity) <= area(shown) / 2);
    // At rest a change would be painted twice, in the picture and from it.
    if (isMostlyNew || (changed && !hasMoved && !isFirst) || (painter.opacity < 1 && !content.isOneLayer)) {
      this.drop(history);
      return;
    }
    history.picture?.mend(changes ?? []);

    const copies = (transform: Transform): boolean =>
      isShift(transform) && (offGrid(transform) < 1e-3 || (movesOn && isBrisk));
    const fits = (transform: Transform): boolean =>
      copies(transform) || (movesOn && stretches(transform).every((by) => by >= MOST_SHRINKAGE && by <= MOST_GROWTH));
    const pays = (transform: Transform): boolean => {
      const rate = copies(transform) || painter.workspace.mode === 'gpu' ? COPY_RATE : RESAMPLE_RATE;
      return !(history.workAPixel * area(shown) < LEAST_WORK_TO_KEEP + area(shown) / rate);
    };
    let toScreen = history.picture && between(history.picture.matrix, matrix);
    if (!toScreen || !fits(toScreen)) {
      this.drop(history);
      // A new picture must serve a few more steps like the last.
      const ahead = compose(step, compose(step, step));
      if (!(isFirst || isRepeat || movesOn) || !fits(ahead) || !pays(step)) return;
      history.picture = new KeptPicture(content, matrix);
      this.holders.add(history);
      toScreen = translation(0, 0);
    } else if (!pays(toScreen)) return;
    history.toScreen = copies(toScreen) ? translation(Math.round(toScreen.tx), Math.round(toScreen.ty)) : toScreen;
    if (!isShift(toScreen) || offGrid(toScreen) >= 1e-3) content.repaintSoon();
  }

  /** Returns false, having drawn nothing, if the content must be drawn itself. `region` is in the screen's pixels. */
  private drawPicture(history: History, painter: TargetPainter, region: Rect): boolean {
    const { picture, toScreen } = history;
    const fromScreen = toScreen && invert(toScreen);
    if (!picture || !fromScreen) return false;
    const isCopy = isShift(toScreen) && offGrid(toScreen) === 0;
    const reach = (part: Rect): Rect => roundOut(outset(transformRect(fromScreen, part), isCopy ? 0 : 1));
    const ink = roundOut(outset(transformRect(picture.matrix, picture.content.bounds), 2));
    const needed = intersection(reach(region), ink);
    if (isEmpty(needed)) return true;
    if (!containsRect(picture.window, needed)) {
      // Content that overflows the screen, as a lazy list does, may grow as it moves.
      const room = containsRect(reach(this.screen), ink) ? ink : outset(ink, MARGIN);
      const window = intersection(outset(union(reach(this.screen), needed), MARGIN), room);
      if (!this.makeRoom(history, window)) {
        this.drop(history);
        return false;
      }
      picture.moveTo(window, painter);
    }
    picture.cover(needed);
    if (painter.workspace.dependsOnBehind) {
      this.drop(history);
      return false;
    }
    const { x, y, width, height } = needed;
    const { layer, window } = picture;
    painter.prepare(compose(translation(-painter.phase.x, -painter.phase.y), toScreen));
    painter.useSmoothing(!isCopy);
    painter.context.drawImage(
      (layer as TargetPainter).surface.canvas,
      x - window.x,
      y - window.y,
      width,
      height,
      x,
      y,
      width,
      height,
    );
    painter.workspace.work += area(needed) / (isCopy ? COPY_RATE : RESAMPLE_RATE);
    return true;
  }

  /** Drops pictures that the last frame did not show. Dropping any other would only have it made again. */
  private makeRoom(wanting: History, window: Rect): boolean {
    let free = clamp(STAGES_WORTH * area(this.screen), LEAST_BUDGET, MOST_BUDGET) - area(window);
    const others = [...this.holders].filter((history) => history !== wanting);
    const sizeOf = ({ picture }: History): number => area(picture?.window ?? ZERO_RECT);
    for (const history of others) free -= sizeOf(history);
    for (const history of others) {
      if (free >= 0 || history.frame >= this.frame - 1) continue;
      free += sizeOf(history);
      this.drop(history);
    }
    return free >= 0 && Math.max(window.width, window.height) <= LONGEST_SIDE;
  }

  private drop(history: History): void {
    history.picture?.close();
    history.picture = history.toScreen = null;
    this.holders.delete(history);
  }
}
