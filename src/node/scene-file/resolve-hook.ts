import { libraryEntries } from './library.js';

/** Node's resolve hook: it gives this copy of the library to the modules that Node loads without jiti. */
export function resolve<Context, Result>(
  specifier: string,
  context: Context,
  next: (specifier: string, context: Context) => Result,
): Result | { url: string; shortCircuit: true } {
  const entries = libraryEntries();
  return Object.hasOwn(entries, specifier) ? { url: entries[specifier], shortCircuit: true } : next(specifier, context);
}
