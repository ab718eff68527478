import { bringPageInput } from '../../dom/bring-page-input.js';
import { PullBox } from '../../gestures/pull-box.js';
import { focusContainer, rememberFocus } from '../../input/page-focus.js';
import { activatedBy, type Semantics, SemanticsTree } from '../../input/semantics.js';
import { SemanticsBox } from '../../input/semantics-box.js';
import { wordFor } from '../../input/words.js';
import { toGuide, toGuides } from '../../layout/alignment.js';
import type { Box } from '../../layout/box.js';
import { SizeContainerBox } from '../../layout/container-relative-box.js';
import { StackBox } from '../../layout/containers/stack-box.js';
import type { Pipeline } from '../../layout/pipeline.js';
import { Animation } from '../../motion/animation.js';
import { dismissKey, pageKey } from '../../navigation/declaration-node.js';
import { LayerBox, rootOf } from '../../navigation/layer-box.js';
import { rgbaFromHex } from '../../paint/rgba.js';
import { RECTANGLE } from '../../shapes/figure.js';
import { ShapeBox } from '../../shapes/shape-box.js';
import { type State, state } from '../../state/state.js';
import type { Update } from '../../state/transaction.js';
import { withAnimation } from '../../state/with-animation.js';
import { colorStyle, type Style } from '../../styles/style.js';
import { BodyNode, ClosureNode } from '../../tree/body-node.js';
import type { Children } from '../../tree/element.js';
import type { Environment, Scope } from '../../tree/environment.js';
import { isCoveredKey } from '../../tree/lifecycle-nodes.js';
import { reconcileChildren } from '../../tree/reconcile.js';
import { TransitionValue } from '../animation/transition-value.js';
import { isInListKey } from '../scrolling/is-in-list.js';
import type { Content, View } from '../view.js';

export interface SheetProps {
  readonly isPresented?: State<boolean>;
  readonly item?: State<unknown>;
  readonly onDismiss?: (() => void) | null;
  /** It covers the whole stage, and offers no way out of its own. */
  readonly isFull: boolean;
  content(item: unknown): Content;
}

const CARD = colorStyle(rgbaFromHex(0xffffff), rgbaFromHex(0x1c1c1e));
const COVER = colorStyle(rgbaFromHex(0xffffff), rgbaFromHex(0));
const SHADE = colorStyle(rgbaFromHex(0, 0.2), rgbaFromHex(0, 0.5));
/** The card and the shade reach this far past the safe area, so that no edge of theirs shows. */
const BEYOND = 300;
const DURATION = 0.4;
/** A drag dismisses if this many seconds more at its last speed would take it past half the height. */
const COAST = 0.25;

/** Shows a card over the stage for as long as its state says. It adds nothing to its own container. */
export class SheetNode extends BodyNode<SheetProps> implements Scope {
  private readonly pulled = state(0);
  private inner: Environment | undefined;
  /** What tells the present card from another item's. Undefined while there is none. */
  private shown: unknown;
  private changedIn = -1;
  /** How fast the card was thrown away, in heights a second. */
  private thrown = 0;
  private restoreFocus: (() => boolean) | undefined;

  private get layer(): LayerBox {
    return this.children[0] as LayerBox;
  }

  private get height(): number {
    return rootOf(this).size.height || 1;
  }

  private readonly dismiss = (): void => {
    const { isPresented, item } = this.props;
    if (item) item.value = null;
    if (isPresented) isPresented.value = false;
  };

  private readonly pull = (distance: number, speed?: number): void => {
    const { pulled, height } = this;
    const spring = speed === undefined ? null : Animation.smooth({ duration: DURATION });
    if (speed !== undefined && distance + COAST * speed > height / 2) {
      this.thrown = Math.max(0, speed) / height;
      withAnimation(null, this.dismiss);
    }
    // A binding may refuse to be dismissed. A card that is leaving does not see this.
    withAnimation(spring, () => Object.assign(pulled, { value: spring ? 0 : Math.max(0, distance) }));
    this.thrown = 0;
  };

  private readonly describe = (inner: Semantics[], box: Box): Semantics[] => {
    const onKey = (key: string): boolean => {
      const closes = key === 'Escape' && !this.props.isFull;
      if (closes) this.dismiss();
      return closes;
    };
    const label = (inner.find(({ role }) => role === 'heading') ?? inner.find((one) => one.label))?.label ?? '';
    return [
      { box, role: 'dialog', label, modal: this, skipsTab: true, onKey },
      ...inner.map((one) => ({ ...one, modal: one.modal ?? this })),
    ];
  };

  /** A sheet comes and goes with an animation of its own, whatever that of the change. */
  resolve(): Update {
    const outer = this.env.scope.resolve();
    if (this.changedIn !== this.runtime.commitCount) return outer;
    const animation = Animation.interpolatingSpring({ duration: DURATION, initialVelocity: this.thrown });
    return outer.disablesAnimations ? outer : { ...outer, animation };
  }

  protected body(): Children {
    const { isPresented, item, content, onDismiss, isFull } = this.props;
    const value = item ? (item.value ?? undefined) : isPresented?.value || undefined;
    const id = typeof value === 'object' ? ((value as { id?: unknown }).id ?? true) : value;
    if (id !== this.shown) this.changedIn = this.runtime.commitCount;
    this.shown = id;
    const make = (this.element as View).make;
    if (id === undefined) return this.inner && make(LayerBox, toGuides());

    const fill = (style: Style): View => make(ShapeBox, { figure: RECTANGLE, style });
    const column = { axis: 'vertical', guide: toGuide('center', 'horizontal'), spacing: undefined } as const;
    const page = make(
      StackBox,
      column,
      make(ClosureNode, () => content(value)),
    )
      .frame({ minWidth: 0, maxWidth: Infinity, minHeight: 0, maxHeight: Infinity })
      .wrap(SizeContainerBox, null)
      .wrap(SemanticsBox, this.describe);
    const shade = fill(SHADE).padding(-BEYOND);
    const [back, front] = isFull
      ? [shade, page.background(fill(COVER).ignoresSafeArea())]
      : [this.closing(shade), this.card(page, fill(CARD))];
    const slide = new TransitionValue((card, phase, reduction) =>
      reduction
        ? card.opacity(Number(phase === 'identity'))
        : card.offset({ y: phase === 'identity' ? 0 : this.height }),
    );
    const presented = front
      .zIndex(1)
      .transition(slide)
      .onDisappear(() => this.isDestroyed || onDismiss?.());
    return make(LayerBox, toGuides(), [back, presented.id(id)]);
  }

  /** The shade as a way out. It clears as the card is pulled down. */
  private closing(shade: View): View {
    const pulled = this.pulled.value;
    const label = wordFor(this, 'close');
    return shade
      .opacity(pulled ? 1 - pulled / this.height : 1)
      .onTapGesture(this.dismiss)
      .wrap(SemanticsBox, (_, box) => [
        { box, role: 'button', label, modal: this, skipsTab: true, onKey: activatedBy(this.dismiss) },
      ]);
  }

  private card(page: View, paper: View): View {
    return page
      .padding({ bottom: BEYOND })
      .background(paper)
      .cornerRadius(10)
      .padding({ top: 10, bottom: -BEYOND })
      .offset({ y: this.pulled.value })
      .wrap(PullBox, this.pull);
  }

  protected override show(content: Children): void {
    if (!content) return;
    this.inner ??= this.env
      .scoped(this)
      .with(dismissKey, this.dismiss)
      .with(pageKey, null)
      .with(isCoveredKey, false)
      .with(isInListKey, false);
    reconcileChildren(this, content, this.inner);
    if (this.changedIn !== this.runtime.commitCount) return;
    if (this.shown !== undefined) this.layer.raise();
    this.moveFocus();
  }

  /** If the stage has the focus, that goes into the card, and back to where it was. */
  private moveFocus(): void {
    const tree = (this.runtime as Pipeline).service(SemanticsTree);
    bringPageInput();
    const restore = this.restoreFocus;
    const isOpen = this.shown !== undefined;
    this.restoreFocus = isOpen ? (restore ?? rememberFocus(tree)) : undefined;
    if (tree.focused)
      this.runtime.defer(this, 'sheet', () =>
        isOpen ? focusContainer(tree, this) : restore?.() || tree.focus(null, false),
      );
  }

  override membersChanged(): void {}
}
