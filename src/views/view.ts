import { refusingExtra } from '../errors/extra.js';
import { modified } from '../layout/each-member-node.js';
import type { ColorSource } from '../styles/color-source.js';
import type { ShapeStyle } from '../styles/style.js';
import { Element, type Kind } from '../tree/element.js';
import * as modifiers from './modifiers/index.js';
import type { OffsetOptions } from './shapes/transform-arguments.js';

type Modifiers = typeof modifiers;

// Shapes, paints and text override these, which TypeScript allows only for what is declared as a method.
export interface View extends Modifiers {
  /** Draws the view moved, and leaves the layout as it is. */
  offset(options: OffsetOptions): View;
  /** Fades each leaf separately, so that overlapping children show through each other. See `compositingGroup`. */
  opacity(opacity: number): View;
  /** Sets the paint of the text, icons and unfilled shapes inside. */
  foregroundStyle(style: ShapeStyle, secondary?: ShapeStyle, tertiary?: ShapeStyle): View;
  /** Gives each leaf a shadow: black at 0.33 by default. The radius is the blur's standard deviation. */
  shadow(options: { color?: ColorSource; radius: number; x?: number; y?: number }): View;
}

/** An immutable description of something to show. Each modifier returns a new view round this one, so order matters. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the static block below supplies the interface's methods.
export class View extends Element {
  static {
    for (const [name, modifier] of Object.entries(modifiers)) {
      const value = refusingExtra(name, modifier);
      Object.defineProperty(View.prototype, name, { value, writable: true, configurable: true });
    }
  }

  /** @internal This view under a modifier's node. */
  wrap<Props>(kind: Kind<Props>, props: Props, subkind?: unknown): View {
    return modified(View, this, kind, props, subkind);
  }

  /** @internal Makes an unrelated view, for modifiers, which cannot import this class without a cycle. */
  make<Props>(kind: Kind<Props>, props: Props, content?: Element['content'], subkind?: unknown): View {
    return new View(kind, props, content, subkind);
  }
}

/** A view, a list of them, or a blank such as `cond && view` leaves. A blank keeps its place in a list. */
export type Content = View | null | undefined | boolean | 0 | '' | readonly Content[];
