import { fail } from '../../errors/fail.js';
import { callback, either } from '../../errors/rules.js';
import { reduceMotionKey } from '../../layout/settings.js';
import { Animation } from '../../motion/animation.js';
import { withAnimation } from '../../state/with-animation.js';
import { checkChildren } from '../../tree/element.js';
import { environmentKey } from '../../tree/environment.js';
import { useEnvironment, useState } from '../../tree/hooks.js';
import { Transition } from '../animation/transition.js';
import { viewRule } from '../arguments.js';
import { view } from '../component.js';
import { GeometryReader } from '../containers/geometry-reader.js';
import { ForEach } from '../containers/groups.js';
import { Spacer } from '../containers/spacer.js';
import { HStack, VStack, ZStack } from '../containers/stacks.js';
import { Button } from '../controls/button.js';
import type { ButtonConfiguration } from '../controls/button-style.js';
import { labelledArguments } from '../controls/control.js';
import { isInListKey } from '../scrolling/is-in-list.js';
import { Rectangle } from '../shapes/built-in.js';
import { PathBuilder } from '../shapes/shape.js';
import { Color } from '../styles/color.js';
import { Text } from '../text/text.js';
import type { Content, View } from '../view.js';

type Destination = View | (() => Content);

interface Navigator {
  push(destination: Destination): void;
  dismiss(): void;
}

const navigatorKey = /* @__PURE__ */ environmentKey<Navigator | null>(null);

/** How far a covered page slides, as a share of the width. */
const PARALLAX = 0.3;

/** Points forward, and is twice as tall as it is wide. */
const chevron = (width: number, lineWidth: number): View =>
  new PathBuilder()
    .addLines([
      { x: 0, y: 0 },
      { x: width, y: width },
      { x: 0, y: 2 * width },
    ])
    .stroke({ lineWidth, lineCap: 'round', lineJoin: 'round' })
    .frame({ width, height: 2 * width });

const backButton = (dismiss: () => void): View =>
  Button(
    { action: dismiss },
    HStack({ spacing: 7 }, chevron(8, 2.5).scaleEffect({ x: -1, y: 1 }), Text('Back')).padding(12),
  )
    .buttonStyle('automatic')
    .frame({ maxWidth: Infinity, alignment: 'leading' });

/** A link in a list fills its row, out into the row's padding. */
const listRow = ({ label, isPressed }: ButtonConfiguration): View =>
  HStack(label, Spacer(), chevron(5, 2).foregroundStyle('tertiary'))
    .opacity(isPressed ? 0.3 : 1)
    .contentShape(Rectangle().inset(-11));

const Page = /* @__PURE__ */ view(function Page({ destination }: { destination: Destination }): Content {
  return typeof destination === 'function' ? destination() : destination;
});

const NavigationView = /* @__PURE__ */ view(function NavigationStack({ root }: { root: Content[] }): View {
  const pushed = useState<readonly { destination: Destination }[]>([]);
  const reducesMotion = useEnvironment(reduceMotionKey);
  const show = (pages: typeof pushed.value): void =>
    withAnimation(Animation.smooth({ duration: 0.35 }), () => {
      pushed.value = pages;
    });

  return GeometryReader(({ size }) => {
    const page = (depth: number, content: Content): View => {
      const navigator: Navigator = {
        push: (destination) => show([...pushed.value.slice(0, depth), { destination }]),
        dismiss: () => depth > 0 && show(pushed.value.slice(0, depth - 1)),
      };
      const isCovered = depth < pushed.value.length;
      return VStack(
        { spacing: 0 },
        depth > 0 && backButton(navigator.dismiss),
        VStack(content).frame({ maxWidth: Infinity, maxHeight: Infinity }),
      )
        .frame(size)
        .background(depth > 0 && Color.systemBackground.shadow({ color: Color.black.opacity(0.15), radius: 8 }))
        .environment(navigatorKey, navigator)
        .offset({ x: isCovered && !reducesMotion ? -PARALLAX * size.width : 0 })
        .allowsHitTesting(!isCovered)
        .accessibilityHidden(isCovered)
        .zIndex(depth)
        .transition(Transition.move({ edge: 'trailing' }));
    };
    return ZStack(
      page(0, root),
      ForEach(pushed.value, { id: 'self' }, (entry, index) => page(index + 1, Page(entry))),
    );
  }).clipped();
});

/** Shows its content, and slides in the pages that `NavigationLink`s inside it lead to, each with a Back button. */
export function NavigationStack(...root: Content[]): View {
  return NavigationView({ root: checkChildren('NavigationStack', root) });
}

function useNavigator(call: string): Navigator {
  return useEnvironment(navigatorKey) ?? fail(call, 'there is no NavigationStack round this view', 'Put it inside one');
}

/** A function that goes back from the page that this view is on. */
export function useDismiss(): () => void {
  return useNavigator('useDismiss').dismiss;
}

const LinkView = /* @__PURE__ */ view(function NavigationLink({
  destination,
  label,
}: {
  destination: Destination;
  label: Content[];
}): View {
  const { push } = useNavigator('NavigationLink');
  const button = Button({ action: () => push(destination) }, label);
  return useEnvironment(isInListKey) ? button.buttonStyle(listRow) : button;
});

/** A button that pushes a page. Give the destination as a function to build it only when it is shown. */
export function NavigationLink(title: string, options: { destination: View | (() => Content) }): View;
export function NavigationLink(options: { destination: View | (() => Content) }, ...label: Content[]): View;
export function NavigationLink(...parts: unknown[]): View {
  const rules = { destination: either(viewRule, callback) };
  const [{ destination }, label] = labelledArguments<{ destination: Destination }>('NavigationLink', parts, rules, [
    'destination',
  ]);
  return LinkView({ destination, label });
}
