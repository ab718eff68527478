import { clamp } from '../../geometry/point.js';
import {
  area,
  intersection,
  outset,
  type Rect,
  rect,
  roundOut,
  translate,
  union,
  ZERO_RECT,
} from '../../geometry/rect.js';
import {
  compose,
  IDENTITY,
  invert,
  type Transform,
  transformPoint,
  transformRect,
  translation,
} from '../../geometry/transform.js';
import type { Keepable } from '../painter.js';
import { LEAST_WORK_TO_KEEP } from '../painter.js';
import { KeptPicture } from './kept-picture.js';
import type { TargetPainter } from './target.js';

/** The pictures of a stage may hold this many times its pixels, within these limits. */
const STAGES_WORTH = 4;
const LEAST_BUDGET = 8 << 20;
const MOST_BUDGET = 32 << 20;
const IDLE_FRAMES = 60;
/** How far past the screen tiles are kept, in pixels, and for how many frames of the present motion they are made. */
const MARGIN = 96;
const FRAMES_AHEAD = 8;
/** The share of the screen that one frame may make into tiles. Fresh memory is slow, so all at once would be a hitch. */
const SHARE_A_FRAME = 1 / 4;
const NOWHERE = rect(Number.NaN, Number.NaN, 0, 0);
/** Shown larger or smaller than this, a picture is visibly soft or grainy. */
const MOST_GROWTH = 1.15;
const MOST_SHRINKAGE = 0.7;
/** At this many pixels a frame, nobody sees that a picture is put on the nearest whole one. That keeps it sharp. */
const BRISK = 2;
/** Pixels a microsecond, for copying a picture and for resampling it. Both allow for the making of its tiles. */
const COPY_RATE = 800;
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
  /** Whether its pictures have proved unfaithful. */
  isLoose = false;
  /** From the picture's pixels to the screen's in that frame; null if the content is drawn itself. */
  toScreen: Transform | null = null;
}

const isShift = ({ a, b, c, d }: Transform): boolean =>
  Math.abs(a - 1) + Math.abs(b) + Math.abs(c) + Math.abs(d - 1) < 1e-7;
const offGrid = ({ tx, ty }: Transform): number => Math.abs(tx - Math.round(tx)) + Math.abs(ty - Math.round(ty));
const between = (from: Transform, to: Transform): Transform => compose(to, invert(from) ?? from);

const repeated = (step: Transform, times: number): Transform =>
  times > 1 ? compose(step, repeated(step, times - 1)) : step;

/** Whether a picture still looks right under a transform. It must not be mirrored, which upright tiles cannot be. */
function isGentle({ a, b, c, d }: Transform): boolean {
  const stretches = b === 0 && c === 0 ? [a, d] : [Math.hypot(a, b), Math.hypot(c, d)];
  return stretches.every((by) => by >= MOST_SHRINKAGE && by <= MOST_GROWTH);
}

/** Decides which content of one stage is shown from a kept picture, and holds the pictures within a budget. */
export class Keeper {
  private readonly histories = new WeakMap<Keepable, History>();
  private readonly holders = new Set<History>();
  private frame = 0;
  private screen: Rect = ZERO_RECT;
  /** How many more pixels this frame may make into tiles. */
  private allowance = 0;

  beginFrame(screen: Rect): void {
    this.frame++;
    this.screen = screen;
    this.allowance = SHARE_A_FRAME * area(screen);
    this.dropIdle(IDLE_FRAMES);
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
    // A picture that is not faithful must not be the last thing shown, nor be made again while nothing moves.
    if (history.picture?.isFaithful === false) history.isLoose = true;
    Object.assign(history, { frame: this.frame, matrix, hasMoved, wasUnderWay: isUnderWay, toScreen: null });

    const shown = intersection(transformRect(matrix, bounds), this.screen);
    const changes = content.takeChanges();
    const changed = changes?.reduce((sum, change) => sum + area(intersection(transformRect(matrix, change), shown)), 0);
    const isMostlyNew = !isFirst && !((changed ?? Infinity) <= area(shown) / 2);
    // At rest a change would be painted twice, in the picture and from it.
    if (
      isMostlyNew ||
      (history.isLoose && !movesOn) ||
      (changed && !hasMoved && !isFirst) ||
      (painter.opacity < 1 && !content.isOneLayer)
    ) {
      this.drop(history);
      return;
    }
    history.picture?.invalidate(changes ?? []);

    const copies = (transform: Transform): boolean =>
      isShift(transform) && (offGrid(transform) < 1e-3 || (movesOn && isBrisk));
    const fits = (transform: Transform): boolean => copies(transform) || (movesOn && isGentle(transform));
    const pays = (transform: Transform): boolean => {
      const rate = copies(transform) || painter.workspace.mode === 'gpu' ? COPY_RATE : RESAMPLE_RATE;
      return !(history.workAPixel * area(shown) < LEAST_WORK_TO_KEEP + area(shown) / rate);
    };
    let toScreen = history.picture && between(history.picture.matrix, matrix);
    if (!toScreen || !(history.picture?.gutter ? fits : copies)(toScreen)) {
      this.drop(history);
      // A new picture must serve a few more steps like the last.

      if (!(isFirst || isRepeat || movesOn) || !fits(repeated(step, 4)) || !pays(step)) return;
      const scrolls = hasMoved && isShift(step) && step.tx === 0 && copies(step) && !isUnderWay;
      const column = roundOut(intersection(outset(transformRect(matrix, bounds), 1), this.screen));
      history.picture = new KeptPicture(content, matrix, scrolls && column.width > 0 ? column : undefined);
      this.holders.add(history);
      toScreen = IDENTITY;
      if (isFirst) this.allowance = Infinity;
    } else if (!pays(toScreen)) return;
    history.toScreen = copies(toScreen) ? translation(Math.round(toScreen.tx), Math.round(toScreen.ty)) : toScreen;
    if (history.isLoose || !isShift(toScreen) || offGrid(toScreen) >= 1e-3) content.repaintSoon();
    if (hasMoved) this.follow(history.picture as KeptPicture, toScreen, step, painter);
  }

  /** Returns false, having drawn nothing, if the content must be drawn itself. `region` is in the screen's pixels. */
  private drawPicture(history: History, painter: TargetPainter, region: Rect): boolean {
    const { picture, toScreen } = history;
    const fromScreen = toScreen && invert(toScreen);
    if (!picture || !fromScreen) return false;
    const isCopy = isShift(toScreen) && offGrid(toScreen) === 0;
    const needed = outset(transformRect(fromScreen, region), isCopy ? 0 : 1);
    picture.mend(needed);
    const before = picture.pixels;
    const isCovered = picture.cover(needed, painter, Math.min(this.allowance, this.roomLeft()));
    this.allowance -= picture.pixels - before;
    if (painter.workspace.dependsOnBehind) this.drop(history);
    if (!isCovered || !history.picture) return false;
    picture.draw(needed, painter, compose(translation(-painter.phase.x, -painter.phase.y), toScreen), isCopy);
    painter.workspace.work += area(region) / (isCopy ? COPY_RATE : RESAMPLE_RATE);
    return true;
  }

  /** Drops the tiles that have moved out of sight, and makes a few of those that soon will be in it. */
  private follow(picture: KeptPicture, toScreen: Transform, step: Transform, painter: TargetPainter): void {
    const { screen } = this;
    const seenUnder = (transform: Transform): Rect => transformRect(invert(transform) ?? transform, screen);
    const soon = seenUnder(compose(repeated(step, FRAMES_AHEAD), toScreen));
    picture.trimTo(outset(union(seenUnder(toScreen), soon), MARGIN));
    // Only what lies within a margin of the part being painted is worth making early.
    const painted = translate(outset(painter.area, MARGIN), painter.phase.x, painter.phase.y);
    const wanted = intersection(soon, transformRect(invert(toScreen) ?? toScreen, painted));
    if (picture.pixels > 0) picture.cover(wanted, painter, Math.min(area(screen) / 24, this.roomLeft()));
  }

  /** When there is none, it drops the pictures that the last frame did not show. Any other would only be made again. */
  private roomLeft(): number {
    const budget = clamp(STAGES_WORTH * area(this.screen), LEAST_BUDGET, MOST_BUDGET);
    let used = 0;
    for (const { picture } of this.holders) used += picture?.pixels ?? 0;
    if (used >= budget) this.dropIdle(1);
    return budget - used;
  }

  private dropIdle(frames: number): void {
    for (const history of this.holders) if (history.frame < this.frame - frames) this.drop(history);
  }

  private drop(history: History): void {
    history.picture?.trimTo(NOWHERE);
    history.picture = history.toScreen = null;
    this.holders.delete(history);
  }
}
