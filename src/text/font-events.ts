/** Hears of fonts being registered. Fonts belong to the whole page or process, so every stage listens. */
type FontListener = (loaded: Promise<unknown>) => void;

const listeners = new Set<FontListener>();
const loading = new Set<Promise<unknown>>();

export const areFontsLoading = (): boolean => loading.size > 0;

export const whenFontsLoaded = (): Promise<unknown> => Promise.all(loading);

/** Also tells of the fonts that are already on their way. Returns a function that stops listening. */
export function listenForFonts(listener: FontListener): () => void {
  listeners.add(listener);
  for (const load of loading) listener(load);
  return () => void listeners.delete(listener);
}

/** Tells the stages to lay their text out again once `load` has ended, however it ends. */
export function announceFont(load: Promise<unknown>): void {
  const ended: Promise<unknown> = load.catch(() => {}).then(() => loading.delete(ended));
  loading.add(ended);
  for (const listener of listeners) listener(ended);
}
