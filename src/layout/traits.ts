import type { Axis } from './proposal.js';

export const DEFAULT_SPACING = 8;

/** What one side of a view asks of the gap to its neighbour. */
export interface EdgeSpacing {
  /** Whether anything but text lies along it. */
  readonly isPlain: boolean;
  /** Where text lies along it: the gaps that the text wants to other views and to text. */
  readonly text: { readonly toPlain: number; readonly toText: number } | null;
}

export const PLAIN_EDGE: EdgeSpacing = { isPlain: true, text: null };
/** A Spacer's: no default gap goes beside it. */
export const OPEN_EDGE: EdgeSpacing = { isPlain: false, text: null };

/** What a container knows of a child without measuring it. */
export interface Traits {
  readonly priority: number;
  /** The bits of the guides for which it may have explicit values. */
  readonly guides: number;
  /** Whether something inside has a transaction of its own. */
  readonly isScoped: boolean;
  readonly top: EdgeSpacing;
  readonly bottom: EdgeSpacing;
  readonly leading: EdgeSpacing;
  readonly trailing: EdgeSpacing;
}

export const withEdges = (edge: EdgeSpacing, priority = 0): Traits => ({
  priority,
  guides: 0,
  isScoped: false,
  top: edge,
  bottom: edge,
  leading: edge,
  trailing: edge,
});

export const PLAIN_TRAITS: Traits = withEdges(PLAIN_EDGE);

/** `traits` with these changes; the same object if they change nothing, since most views share one. */
export function amend(traits: Traits, changes: Partial<Traits>): Traits {
  for (const key in changes) {
    if (changes[key as keyof Traits] !== traits[key as keyof Traits]) return { ...traits, ...changes };
  }
  return traits;
}

export function mergeEdges(a: EdgeSpacing, b: EdgeSpacing): EdgeSpacing {
  if (a === b || b === OPEN_EDGE) return a;
  if (a === OPEN_EDGE) return b;
  const text: EdgeSpacing['text'] =
    a.text && b.text
      ? { toPlain: Math.max(a.text.toPlain, b.text.toPlain), toText: Math.max(a.text.toText, b.text.toText) }
      : (a.text ?? b.text);
  return { isPlain: a.isPlain || b.isPlain, text };
}

/** The default gap between two neighbours. */
export function gapBetween(first: Traits, second: Traits, axis: Axis): number {
  const [a, b] = axis === 'horizontal' ? [first.trailing, second.leading] : [first.bottom, second.top];
  return Math.max(
    a.isPlain && b.isPlain ? DEFAULT_SPACING : 0,
    a.text && b.isPlain ? a.text.toPlain : 0,
    b.text && a.isPlain ? b.text.toPlain : 0,
    a.text && b.text ? Math.max(a.text.toText, b.text.toText) : 0,
  );
}
