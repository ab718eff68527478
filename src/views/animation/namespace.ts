import { MatchedBox } from '../../transitions/matched-geometry.js';
import { NamespaceValue } from '../../transitions/namespace-value.js';
import { useHook } from '../../tree/body-node.js';

/** Keeps one view's geometry ids apart from everyone else's. */
export class Namespace extends NamespaceValue {
  declare private readonly isNamespace: true;

  /** @internal The modifier reaches its box through here, so a page without a namespace does not carry the code. */
  readonly matchedBox = MatchedBox;
  /** @internal */
  private glass: Namespace | undefined;

  /** @internal Glass has its own side, so that its ids never meet those of `matchedGeometryEffect`. */
  get forGlass(): Namespace {
    this.glass ??= new Namespace();
    return this.glass;
  }
}

/** A namespace for `matchedGeometryEffect` and `glassEffectID`, which lasts as long as this view. */
export function useNamespace(): Namespace {
  return useHook('useNamespace', () => ({ value: new Namespace() }));
}
