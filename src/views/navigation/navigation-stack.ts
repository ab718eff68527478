import { bringPageInput } from '../../dom/bring-page-input.js';
import type { Size } from '../../geometry/point.js';
import { focusContainer, isWithin, rememberFocus } from '../../input/page-focus.js';
import { type Semantics, SemanticsTree } from '../../input/semantics.js';
import { SemanticsBox } from '../../input/semantics-box.js';
import type { Box } from '../../layout/box.js';
import { SizeContainerBox } from '../../layout/container-relative-box.js';
import type { EdgeInsets } from '../../layout/edges.js';
import type { Pipeline } from '../../layout/pipeline.js';
import { hasSafeAreaKey } from '../../layout/safe-area.js';
import { reduceMotionKey } from '../../layout/settings.js';
import { Animation } from '../../motion/animation.js';
import { BarInsetBox } from '../../navigation/bar-inset-box.js';
import { dismissKey, pageKey } from '../../navigation/declaration-node.js';
import { Destination, Navigator, type Page } from '../../navigation/navigator.js';
import { type State, stateRule } from '../../state/state.js';
import { runningBody, useHook } from '../../tree/body-node.js';
import { useEnvironment, useState } from '../../tree/hooks.js';
import { isCoveredKey } from '../../tree/lifecycle-nodes.js';
import { Transition } from '../animation/transition.js';
import { splitArguments } from '../arguments.js';
import { view } from '../component.js';
import { GeometryReader } from '../containers/geometry-reader.js';
import { EmptyView, ForEach } from '../containers/groups.js';
import { VStack, ZStack } from '../containers/stacks.js';
import { Color } from '../styles/color.js';
import type { Content, View } from '../view.js';
import { PageContent, Presenters, usePage } from './destinations.js';
import { NavigationBar } from './navigation-bar.js';

/** How far a covered page slides, as a share of the width. */
const PARALLAX = 0.3;
const DURATION = 0.35;

interface PageProps {
  /** From the root up to this one. */
  pages: readonly Page[];
  isBehind: boolean;
  /** The stack's frame, and the safe area's insets round it, which the page covers too. */
  size: Size;
  insets: EdgeInsets;
  content: Content;
}

const PageView = /* @__PURE__ */ view(function Page({ pages, isBehind, size, insets, content }: PageProps): Content {
  const depth = pages.length - 1;
  const page = pages[depth];
  // A page has disappeared only once the next has slid over it, so a push that is turned back tells it nothing.
  const hasGone = useState(isBehind);
  const isCovered = useEnvironment(isCoveredKey) || (isBehind && hasGone.value);
  const shift = isBehind && !useEnvironment(reduceMotionKey) ? PARALLAX * size.width : 0;
  const slide = Animation.smooth({ duration: DURATION });
  const onKey = (key: string): boolean => {
    const goesBack = key === 'Escape' && depth > 0 && !page.holdsBack;
    if (goesBack) page.dismiss();
    return goesBack;
  };
  const describe = (inner: Semantics[], box: Box): Semantics[] => {
    const label = inner.find(({ role }) => role === 'heading')?.label ?? '';
    return isBehind ? [] : [{ box, role: 'group', label, skipsTab: true, onKey }, ...inner];
  };
  return (
    VStack(
      { spacing: 0 },
      NavigationBar({ pages }),
      VStack(content).frame({ maxWidth: Infinity, maxHeight: Infinity }).wrap(SizeContainerBox, null).zIndex(-1),
      Presenters({ page }),
      isBehind && !hasGone.value && EmptyView().onTimer({ every: DURATION }, () => hasGone.toggle()),
    )
      .wrap(BarInsetBox, null)
      .frame(size)
      // Where there are no insets, the padding must not make plain backgrounds look for any.
      .environment(hasSafeAreaKey, useEnvironment(hasSafeAreaKey))
      .safeAreaPadding(insets)
      .background(depth > 0 && Color.systemBackground.shadow({ color: Color.black.opacity(0.15), radius: 8 }))
      .wrap(SemanticsBox, describe)
      .allowsHitTesting(!isBehind)
      .environment(pageKey, page)
      .environment(dismissKey, depth > 0 ? page.dismiss : useEnvironment(dismissKey))
      .environment(isCoveredKey, isCovered)
      .animation(slide, (whole) => whole.offset({ x: -shift }))
      .zIndex(depth)
      .transition(
        Transition.move({ edge: 'trailing' })
          .combined(Transition.offset({ x: shift }))
          .animation(slide),
      )
      .onChange(isBehind, () => Object.assign(hasGone, { value: false }))
  );
});

interface StackOptions {
  /** The values of the pushed pages. Links and Back change it, and so may you. */
  path?: State<readonly unknown[]>;
}

const StackView = /* @__PURE__ */ view(function NavigationStack({
  path,
  root,
}: StackOptions & { root: Content[] }): View {
  const navigator = useHook('NavigationStack', () => ({ value: new Navigator() }));
  navigator.boundPath = path;
  const { pages } = navigator;
  const node = runningBody('NavigationStack');
  const semantics = (node.runtime as Pipeline).service(SemanticsTree);
  bringPageInput();
  const hadFocus = isWithin(semantics.focused, node);
  const restoreFocus = rememberFocus(semantics);
  const pageView = (depth: number, size: Size, insets: EdgeInsets): View => {
    const upTo = pages.slice(0, depth + 1);
    return PageView({
      pages: upTo,
      isBehind: depth < pages.length - 1,
      size,
      insets,
      content: depth > 0 ? PageContent({ pages: upTo }) : root,
    });
  };
  return GeometryReader(({ size, safeAreaInsets }) =>
    ZStack(ForEach(pages, { id: 'self' }, (_, depth) => pageView(depth, size, safeAreaInsets)))
      .clipped()
      .ignoresSafeArea(),
  ).onChange(pages, (before, _) => {
    for (const page of before) if (!pages.includes(page) && page.source instanceof Destination) page.source.onPop?.();
    const [left, top] = [before[before.length - 1], pages[pages.length - 1]];
    if (left === top) return;
    left.restoreFocus = pages.includes(left) ? restoreFocus : undefined;
    if (hadFocus && !top.restoreFocus?.()) focusContainer(semantics, node);
  });
});

/** Shows its content, and slides in the pages that links and destinations inside it lead to, each with a Back button. */
export function NavigationStack<Value>(
  options: { path?: State<readonly Value[]> | State<Value[]> },
  ...root: Content[]
): View;
export function NavigationStack(...root: Content[]): View;
export function NavigationStack(...parts: unknown[]): View {
  const [{ path }, root] = splitArguments<StackOptions>('NavigationStack', parts, { path: stateRule });
  return StackView({ path, root });
}

/**
 * The older name of a `NavigationStack` without a path.
 * @deprecated As in SwiftUI. Use `NavigationStack`.
 */
export function NavigationView(...root: Content[]): View {
  return StackView({ root: splitArguments('NavigationView', root, {})[1] });
}

/** A function that goes back from the page that this view is on, or closes the sheet. */
export function useDismiss(): () => void {
  const dismiss = useEnvironment(dismissKey);
  if (dismiss === dismissKey.defaultValue) usePage('useDismiss');
  return dismiss;
}
