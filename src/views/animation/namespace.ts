import { instanceOf, type Rule } from '../../errors/rules.js';
import { useHook } from '../../tree/body-node.js';

/** Keeps one view's geometry ids apart from everyone else's. */
export class Namespace {
  declare private readonly isNamespace: true;
}

export const namespaceRule: Rule = instanceOf(Namespace, 'a namespace from useNamespace()');

/** A namespace for `matchedGeometryEffect` and `glassEffectID`, which lasts as long as this view. */
export function useNamespace(): Namespace {
  return useHook('useNamespace', () => ({ value: new Namespace() }));
}
