import { PerFrameNode } from '../animators/per-frame-node.js';
import { type Animated, assign } from '../tree/animated.js';
import { BodyNode } from '../tree/body-node.js';
import type { Children, Kind } from '../tree/element.js';
import {
  type AnimatableOptions,
  type Factory,
  NO_PROPS,
  packProps,
  readDefinition,
  unpackProps,
} from './animation/animatable-props.js';
import { Modifier } from './modifier-value.js';
import type { Content } from './view.js';
import { View } from './view.js';

interface Definition {
  readonly call: 'view' | 'modifier';
  readonly animatable: readonly string[];
  readonly name: string;
  /** Where it was defined. An arrow function passed straight in has no name, so errors point there instead. */
  readonly origin: Error;
  run(props: unknown, content: View): Content;
}

/** Undefined for the library's own views, so that an error names the user's view round them. */
function nameOf({ call, name, origin }: Definition): string | undefined {
  const [own, caller = ''] = origin.stack?.split('\n').filter((line) => /:\d+:\d+\)?$/.test(line)) ?? [];
  const library = /([^( ]+[/\\])views[/\\]component\.[jt]s/.exec(own)?.[1];
  if (library && caller.includes(library)) return undefined;
  const place = /[^/\\(@]*:\d+(?=:\d+\)?$)/.exec(caller)?.[0];
  return `the ${call}${name && ` ${name}`}${place ? ` defined at ${place}` : ''}`;
}

/** The node of a user's view or modifier. Its props are the user's props and, for a modifier, the content. */
class ComponentNode extends BodyNode<readonly [unknown, View?]> {
  override get viewName(): string | undefined {
    return nameOf(this.element.subkind as Definition);
  }

  protected body(): Children {
    return (this.element.subkind as Definition).run(this.props[0], this.props[1] as View);
  }
}

/** @onlyWith animatable */
class AnimatableNode extends PerFrameNode<readonly [unknown, View?]> {
  private attribute: Animated | undefined;

  override get viewName(): string | undefined {
    return nameOf(this.element.subkind as Definition);
  }

  protected body(): Children {
    const { call, animatable, run } = this.element.subkind as Definition;
    const [props, content] = this.props;
    this.attribute = assign(this.attribute, this, packProps(call, props, animatable, this));
    // The body needs the shown value now, not when the pass settles.
    this.attribute.settle();
    const { isAtRest, shown } = this.attribute;
    this.setTicking(!isAtRest);
    return run(isAtRest ? props : unpackProps(props, animatable, shown, this), content as View);
  }
}

const kindFor = ({ animatable }: Definition): Kind<readonly [unknown, View?]> =>
  animatable.length > 0 ? AnimatableNode : ComponentNode;

/** Defines a view by its body, which runs again only when its props, or a state or environment value it read, change. */
export function view<Props = Record<never, never>>(body: (props: Props) => Content): Factory<Props, View>;
export function view<Props>(
  options: NoInfer<AnimatableOptions<Props>>,
  body: (props: Props) => Content,
): Factory<Props, View>;
export function view(...parts: unknown[]): (props?: unknown) => View {
  return defineView(parts, new Error());
}

/** `view`, for a caller that knows better where the user wrote the body: in the second frame of `origin`. */
export function defineView(parts: unknown[], origin: Error): (props?: unknown) => View {
  const { animatable, body } = readDefinition<(props: unknown) => Content>('view', parts);
  const definition: Definition = { call: 'view', animatable, name: body.name, origin, run: (props) => body(props) };
  return (props = NO_PROPS) => new View(kindFor(definition), [props], undefined, definition);
}

/** Defines a modifier, to be used as `.modifier(glow(props))`. Like a view, it may hold state. */
export function modifier<Props = Record<never, never>>(
  body: (content: View, props: Props) => Content,
): Factory<Props, Modifier>;
export function modifier<Props>(
  options: NoInfer<AnimatableOptions<Props>>,
  body: (content: View, props: Props) => Content,
): Factory<Props, Modifier>;
export function modifier(...parts: unknown[]): (props?: unknown) => Modifier {
  const { animatable, body } = readDefinition<(content: View, props: unknown) => Content>('modifier', parts);
  const definition: Definition = {
    call: 'modifier',
    animatable,
    name: body.name,
    origin: new Error(),
    run: (props, content) => body(content, props),
  };
  return (props = NO_PROPS) =>
    new Modifier((content) => new View(kindFor(definition), [props, content], undefined, definition));
}
