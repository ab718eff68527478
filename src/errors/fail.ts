/** Shows a value the way its author wrote it, cut to a length that fits in a message. */
export function describe(value: unknown): string {
  if (typeof value === 'function') return 'a function';
  let text = typeof value === 'string' ? `'${value}'` : undefined;
  if (typeof value === 'object' && value !== null) {
    const isPlain = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
    if (!isPlain) {
      const kind: unknown = Reflect.get(value, Symbol.toStringTag) ?? 'object of another kind';
      return `${/^[aeio]|^html/i.test(String(kind)) ? 'an' : 'a'} ${kind}`;
    }
    const shallow = (part: unknown): string => (typeof part === 'object' && part !== null ? '…' : describe(part));
    text = Array.isArray(value)
      ? `[${value.slice(0, 9).map(shallow).join(', ')}]`
      : `{ ${Object.entries(value)
          .map(([key, part]) => `${key}: ${shallow(part)}`)
          .join(', ')} }`;
  }
  text ??= String(value);
  return text.length > 80 ? `${text.slice(0, 79)}…` : text;
}

/** Throws the one form of error the library uses: the call, what is wrong, and what to do about it. */
export function fail(call: string, problem: string, remedy: string, cause?: unknown): never {
  throw new Error(`${call}: ${problem}. ${remedy}.`, cause === undefined ? undefined : { cause });
}
