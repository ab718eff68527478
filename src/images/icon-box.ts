import type { Size } from '../geometry/point.js';
import { type Rect, rect } from '../geometry/rect.js';
import { BASELINE_BIT } from '../layout/alignment.js';
import { DrawingBox } from '../layout/drawing-box.js';
import type { Proposal } from '../layout/proposal.js';
import { PLAIN_TRAITS, type Traits } from '../layout/traits.js';
import type { Drawable } from '../render/painter.js';
import { type AnimatedPaint, assignPaint, shownPaint } from '../styles/animated-paint.js';
import { redactionBar, redactionKey } from '../styles/redaction.js';
import { FOREGROUND } from '../styles/style.js';
import { inheritedFont, textKey } from '../text/text-environment.js';
import { SYSTEM_METRICS } from '../text/typesetter.js';
import { Pieces } from '../transitions/pieces.js';
import { sameValue } from '../tree/same-value.js';
import { artOf, type IconNode } from './icon-art.js';
import { prepareIcon } from './icon-drawing.js';
import { withVariants } from './icon-variant.js';
import { SymbolPlayer } from './symbol-player.js';
import { symbolEffectsKey, symbolVariantsKey } from './symbol-settings.js';

export interface IconProps {
  readonly icon: IconNode;
  /** Left out, it follows `.symbolVariant`. */
  readonly isFilled?: boolean;
  readonly isResizable: boolean;
}

/** A square as tall as a line of the system font, with the same baseline, which centres it on the capitals. */
export class IconBox extends DrawingBox<IconProps> {
  private look = { size: 0, fontSize: 0, weight: 0, variants: '', isRedacted: false, pieces: '' };
  private player: SymbolPlayer | undefined;
  private paint!: AnimatedPaint;
  private shownKey = '';
  private readonly pieces: Pieces = new Pieces(this);

  protected override update(previous: IconProps | undefined): void {
    const { size: fontSize, weight } = inheritedFont(this);
    const size = fontSize * (this.read(textKey).imageScale ?? 1);
    this.paint = assignPaint(this.paint, this, FOREGROUND.resolve(this));
    this.pieces.readEnvironment();
    const effects = this.read(symbolEffectsKey);
    if (effects.length > 0) this.player ??= new SymbolPlayer(this);
    this.player?.take(effects);
    const look = {
      size,
      fontSize,
      weight,
      variants: this.read(symbolVariantsKey),
      isRedacted: this.read(redactionKey),
      pieces: this.pieces.transition.pieces,
    };
    if (previous !== this.props || !sameValue(look, this.look)) this.markNeedsLayout();
    this.look = look;
    this.shownValueChanged();
  }

  protected override sizeThatFits({ width, height }: Proposal): Size {
    const { scale } = this.pipeline;
    const side = Math.ceil((SYSTEM_METRICS[0] + SYSTEM_METRICS[1]) * this.look.size * scale - 1e-3) / scale;
    return this.props.isResizable ? { width: width ?? side, height: height ?? side } : { width: side, height: side };
  }

  protected override computeTraits(): Traits {
    return this.props.isResizable ? PLAIN_TRAITS : { ...PLAIN_TRAITS, guides: BASELINE_BIT };
  }

  protected override explicitGuide(): number {
    const { size, fontSize } = this.look;
    const [ascent, descent] = SYSTEM_METRICS;
    // Under `imageScale` it grows about its middle.
    return this.pipeline.snap(ascent * fontSize + ((ascent + descent) * (size - fontSize)) / 2);
  }

  override placeContent(): void {
    const { width, height } = this.modelFrame as Rect;
    const { weight, isRedacted, pieces } = this.look;
    const variants = this.look.variants.split('.');
    const { icon, isFilled = variants.includes('fill'), isResizable } = this.props;
    const art = withVariants(artOf(icon), variants);
    const key = [art.key, isFilled, weight, isRedacted, pieces === 'whole' && !isResizable && width].join();
    // A scrolled or moved icon keeps its outlines, and with them whatever the rasteriser has cached.
    if (this.shownKey === `${key},${width},${height}`) return;
    this.shownKey = `${key},${width},${height}`;
    const drawIn = isRedacted ? redactionBar : prepareIcon(art, { width, height }, weight, isFilled);
    const draw = ({ x, y }: { x: number; y: number }): Drawable =>
      drawIn(rect(x - width / 2, y - height / 2, width, height), shownPaint(this.paint));
    this.pieces.set([{ key, x: 0, y: 0, size: Math.max(1e-3, Math.min(width, height)), draw }]);
  }

  protected draw(frame: Rect): Drawable {
    const icon = this.pieces.draw(frame);
    return this.player?.apply(icon, frame) ?? icon;
  }
}
