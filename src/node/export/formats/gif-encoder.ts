import { isEmpty, type Rect, rect, union } from '../../../geometry/rect.js';
import type { Plan } from '../plan.js';
import { averagePalette, channelsOf, countColors, extendPalette, indicesOf, MOST_ENTRIES } from './gif-palette.js';
import { gifenc } from './gifenc.js';
import { boundsWhere, changesOver, crop, ONE_PIXEL, type Words } from './patch.js';

const KEEP_PATCH = 1;
const CLEAR_PATCH = 2;
/** gifenc puts every frame at the corner. Its place follows the control block and one byte of the descriptor. */
const PLACE_AT = 9;

/** Encodes each frame as its difference from the one before. Frames are all opaque or clear in each pixel. */
export class GifEncoder {
  /** The file's own palette. Colours join it while it has room, which spares their frames a palette each. */
  private shared: readonly number[] = [0];
  /** What a player shows before the next frame is drawn. */
  private readonly shown: Words;
  /** The first frame, and the colours that its palette gave it. */
  private opening: { readonly exact: Words; readonly reduced: Words } | undefined;
  private frame: number;

  constructor(private readonly plan: Plan) {
    this.shown = new Uint32Array(plan.width * plan.height);
    this.frame = plan.first;
  }

  /** The shared palette, which is final only after the last frame. */
  get colorTable(): number[][] {
    return Array.from({ length: MOST_ENTRIES }, (_, index) => channelsOf(this.shared[index] ?? 0));
  }

  /** The bytes of a frame. `next` is left out for the last, which the first follows. */
  encode(colors: Words, next: Words = this.opening?.exact ?? colors): Uint8Array {
    const { plan, shown, opening } = this;
    // A pixel can turn clear only if the frame before it wipes its own rectangle.
    const vanishing = boundsWhere(plan, (at) => next[at] === 0 && colors[at] !== 0);
    const changed = opening ? boundsWhere(plan, (at) => colors[at] !== shown[at]) : rect(0, 0, plan.width, plan.height);
    const area = isEmpty(changed) && isEmpty(vanishing) ? ONE_PIXEL : union(changed, vanishing);
    const bytes = this.encodePatch(this.patchOf(colors, area), area, isEmpty(vanishing) ? KEEP_PATCH : CLEAR_PATCH);
    shown.set(colors);
    if (!isEmpty(vanishing))
      for (let y = area.y; y < area.y + area.height; y++)
        shown.fill(0, y * plan.width + area.x, y * plan.width + area.x + area.width);
    this.frame++;
    return bytes;
  }

  private patchOf(colors: Words, area: Rect): Words {
    const { opening, plan } = this;
    const patch = changesOver(crop(this.shown, plan.width, area), crop(colors, plan.width, area));
    if (!opening) return patch;
    // Background that is uncovered takes the colours that it had, or what moved over it would leave a trail.
    const [exact, reduced] = [crop(opening.exact, plan.width, area), crop(opening.reduced, plan.width, area)];
    return patch.map((color, at) => (color === exact[at] ? reduced[at] : color));
  }

  private encodePatch(patch: Words, area: Rect, dispose: number): Uint8Array {
    const isFirst = !this.opening;
    const counts = countColors(patch);
    const isNew = (color: number): boolean => !isFirst && !this.shared.includes(color);
    const shared = extendPalette(this.shared, counts, () => false) ?? extendPalette(this.shared, counts, isNew);
    const palette = shared ?? extendPalette([0], counts, isNew) ?? averagePalette(patch, counts);
    if (shared || isFirst) this.shared = palette.entries;
    const indices = indicesOf(patch, palette);
    this.opening ??= { exact: patch, reduced: patch.map((_, at) => palette.entries[indices[at]]) };

    // Delays are whole hundredths. Rounding the times, not the delays, keeps the error from adding up.
    const startOf = (frame: number): number => 10 * Math.round((100 * frame) / this.plan.fps);
    const encoder = gifenc().GIFEncoder({ auto: false });
    if (isFirst) encoder.writeHeader();
    encoder.writeFrame(indices, area.width, area.height, {
      palette: isFirst ? this.colorTable : shared ? undefined : palette.entries.map(channelsOf),
      colorDepth: Math.max(2, Math.ceil(Math.log2(palette.entries.length))),
      first: isFirst,
      delay: startOf(this.frame + 1) - startOf(this.frame),
      dispose,
      transparent: true,
      transparentIndex: 0,
    });
    const bytes = Buffer.from(encoder.bytes());
    if (!isFirst) bytes.writeUInt16LE(area.y, bytes.writeUInt16LE(area.x, PLACE_AT));
    return bytes;
  }
}
