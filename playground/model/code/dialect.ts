/** How a language spells the calls that Kinetree and SwiftUI have in common. */
export interface Dialect {
  /** Labels whose value is undefined are left out. */
  call(name: string, positional: readonly Code[], labelled?: Readonly<Record<string, Code | undefined>>): string;
  point(x: number, y: number): string;
  /** A value with named numbers. */
  struct(fields: Readonly<Record<string, number>>): string;
}

export type Code = string | number | boolean;

/** A name as a key. Names come from the scene, so any other text is quoted. */
export const key = (name: string): string => (/^[A-Za-z_]\w*$/.test(name) ? name : JSON.stringify(name));

const pairs = (labelled: Readonly<Record<string, Code | undefined>>): string[] =>
  Object.entries(labelled).flatMap(([label, value]) => (value === undefined ? [] : `${key(label)}: ${value}`));

export const KINETREE: Dialect = {
  call(name, positional, labelled = {}): string {
    const options = pairs(labelled).join(', ');
    return `${name}(${[...positional, ...(options ? [`{ ${options} }`] : [])].join(', ')})`;
  },
  point: (x, y) => `{ x: ${x}, y: ${y} }`,
  struct: (fields) => `{ ${pairs(fields).join(', ')} }`,
};

export const SWIFT: Dialect = {
  call: (name, positional, labelled = {}) => `${name}(${[...positional, ...pairs(labelled)].join(', ')})`,
  point: (x, y) => `UnitPoint(x: ${x}, y: ${y})`,
  struct: (fields) => `.init(${pairs(fields).join(', ')})`,
};
