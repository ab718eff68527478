/** Copies untrusted data into a value of a known shape, or throws. `path` names the place for the message. */
export type Reader<Value> = (data: unknown, path: string) => Value;

type Fields = Record<string, Reader<unknown>>;
type OptionalKeys<F extends Fields> = { [Key in keyof F]: undefined extends ReturnType<F[Key]> ? Key : never }[keyof F];
type ObjectOf<F extends Fields> = { readonly [Key in Exclude<keyof F, OptionalKeys<F>>]: ReturnType<F[Key]> } & {
  readonly [Key in OptionalKeys<F>]?: ReturnType<F[Key]>;
};

function accepting<Value>(expected: string, test: (data: unknown) => boolean): Reader<Value> {
  return (data, path) => {
    if (!test(data)) throw new Error(`${path} is not ${expected}`);
    return data as Value;
  };
}

const anyObject = accepting<Record<string, unknown>>(
  'an object',
  (data) => typeof data === 'object' && data !== null && !Array.isArray(data),
);

export const flag: Reader<boolean> = accepting('true or false', (data) => typeof data === 'boolean');

export const bytes: Reader<Uint8Array<ArrayBuffer>> = accepting('bytes', (data) => data instanceof Uint8Array);

export const base64Url: Reader<string> = accepting(
  'base64url',
  (data) => typeof data === 'string' && !/[^\w-]/.test(data) && data.length % 4 !== 1,
);

export const number = (least = -1e15, most = 1e15): Reader<number> =>
  accepting(`a number from ${least} to ${most}`, (data) => typeof data === 'number' && data >= least && data <= most);

export const integer = (least = 0, most = 1e15): Reader<number> =>
  accepting(
    `a whole number from ${least} to ${most}`,
    (data) => Number.isInteger(data) && Number(data) >= least && Number(data) <= most,
  );

export const text = (longest = Infinity): Reader<string> =>
  accepting('text of a fitting length', (data) => typeof data === 'string' && data.length <= longest);

export const literal = <const Name extends string>(...names: Name[]): Reader<Name> =>
  accepting(`one of ${names.join(', ')}`, (data) => names.includes(data as Name));

export const optional =
  <Value>(read: Reader<Value>): Reader<Value | undefined> =>
  (data, path) =>
    data === undefined ? undefined : read(data, path);

export function list<Item>(read: Reader<Item>, longest: number): Reader<readonly Item[]> {
  const readArray = accepting<unknown[]>(
    `a list of at most ${longest}`,
    (data) => Array.isArray(data) && data.length <= longest,
  );
  return (data, path) => Array.from(readArray(data, path), (item, index) => read(item, `${path}[${index}]`));
}

export const record =
  <Item>(read: Reader<Item>): Reader<Readonly<Record<string, Item>>> =>
  (data, path) =>
    Object.fromEntries(Object.entries(anyObject(data, path)).map(([key, item]) => [key, read(item, `${path}.${key}`)]));

/** Keys that are not listed are dropped. */
export const object =
  <F extends Fields>(fields: F): Reader<ObjectOf<F>> =>
  (data, path) => {
    const given = anyObject(data, path);
    const entries = Object.entries(fields).map(([key, read]) => [key, read(given[key], `${path}.${key}`)]);
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
  };

/** One of several objects, told apart by their `kind`. */
export function variants<Kinds extends Record<string, Fields>>(
  kinds: Kinds,
): Reader<{ [Kind in keyof Kinds]: { readonly kind: Kind } & ObjectOf<Kinds[Kind]> }[keyof Kinds]> {
  const readKind = literal(...Object.keys(kinds));
  return (data, path) => {
    const kind = readKind(anyObject(data, path).kind, `${path}.kind`);
    return { kind, ...object(kinds[kind])(data, path) } as never;
  };
}
