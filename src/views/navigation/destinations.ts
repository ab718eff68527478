import { describe, fail } from '../../errors/fail.js';
import { type Declaration, failWithoutStack, pageKey } from '../../navigation/declaration-node.js';
import { Destination, type Page } from '../../navigation/navigator.js';
import { withTransaction } from '../../state/with-animation.js';
import { runningBody, useHook } from '../../tree/body-node.js';
import { useEnvironment } from '../../tree/hooks.js';
import { view } from '../component.js';
import { EmptyView, ForEach } from '../containers/groups.js';
import type { Content, View } from '../view.js';

export const usePage = (call: string): Page => (useEnvironment(pageKey) as Page | null) ?? failWithoutStack(call);

/** A destination that lasts as long as this view. */
export const useDestination = (): Destination => useHook('NavigationLink', () => ({ value: new Destination(null) }));

/** Whether a value of the path is of the class that `for` names, or is accepted by the function that it names. */
function matches(kind: unknown, value: unknown): boolean {
  if (typeof kind !== 'function') return false;
  if (!/^class|\[native code\]/.test(String(kind)) || !kind.prototype) return Boolean(kind(value));
  return value instanceof kind || value?.constructor === kind;
}

/** What the last of these pages shows. The page nearest the root that has a destination for its value builds it. */
export const PageContent = /* @__PURE__ */ view(function Page({ pages }: { pages: readonly Page[] }): Content {
  const { source } = pages[pages.length - 1];
  if (source instanceof Destination) {
    const content = source.read();
    return (typeof content === 'function' ? content() : content) as Content;
  }
  for (const page of pages.slice(0, -1)) {
    const found = page.declared.read().find(([, one]) => matches(one.for, source));
    if (found) return found[1].destination?.(source as never) as Content;
  }
  // A destination inside a GeometryReader is declared later in the commit, and this never appears.
  return EmptyView().onAppear(() =>
    fail(
      'NavigationStack',
      `there is no destination for ${describe(source)}`,
      'Put .navigationDestination({ for }, page) on a view inside the stack, on an earlier page',
    ),
  );
});

interface PresenterProps {
  content: Content | (() => Content);
  isActive: boolean;
  onPop(): void;
}

/** Keeps a page pushed for as long as `isActive` is true. */
export const Presenter = /* @__PURE__ */ view(function Presenter({ content, isActive, onPop }: PresenterProps): View {
  const page = usePage('NavigationLink');
  const destination = useDestination();
  const node = runningBody('NavigationLink');
  // A page that is pushed from the start does not slide in.
  const disablesAnimations = node.isFromLatestCommit || node.env.scope.resolve().disablesAnimations;
  destination.onPop = isActive ? onPop : undefined;
  if (isActive) destination.write(content);
  return EmptyView().onChange(isActive, { initial: true }, () =>
    withTransaction({ disablesAnimations }, () => {
      if (isActive) page.push(destination);
      else page.navigator.pages.find(({ source }) => source === destination)?.dismiss();
    }),
  );
});

function presenterFor({ destination, isPresented, item }: Declaration): Content {
  const trigger = isPresented ?? item;
  if (!trigger) return null;
  const { value } = trigger;
  return Presenter({
    content: () => destination?.(value as never) as Content,
    isActive: isPresented ? value === true : value !== null && value !== undefined,
    onPop: () => Object.assign(trigger, { value: isPresented ? false : null }),
  });
}

/** Follows the states of a page's `navigationDestination`s. */
export const Presenters = /* @__PURE__ */ view(function Presenters({ page }: { page: Page }): View {
  return ForEach(page.declared.read(), { id: ([node]) => node }, ([, declaration]) => presenterFor(declaration));
});
