import { ModifierBox } from '../layout/modifier-box.js';
import { scrollerOver } from './scroller.js';

/** Tells the scroll view round it that the children of this container are where scrolling stops. */
export class TargetLayoutBox extends ModifierBox<boolean> {
  protected override update(): void {
    scrollerOver(this)?.targetLayouts[this.props ? 'add' : 'delete'](this);
  }

  protected override release(): void {
    super.release();
    scrollerOver(this)?.targetLayouts.delete(this);
  }
}
