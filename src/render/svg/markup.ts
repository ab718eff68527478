import type { Rect } from '../../geometry/rect.js';
import type { Transform } from '../../geometry/transform.js';

/** An attribute that is undefined is left out. */
export type Attributes = Record<string, string | number | undefined>;

/** An element of an SVG file. It holds no text, so all that users write passes through `escaped`. */
export interface Tag {
  name: string;
  readonly attributes: Attributes;
  readonly children: Tag[];
}

/** Starts every id until the file is whole. No XML may hold it, so no text of a user's does. */
export const ID_MARK = '\0';

const NOT_XML = /[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

export const tag = (name: string, attributes: Attributes = {}, children: Tag[] = []): Tag => ({
  name,
  attributes,
  children,
});

/** Text that is safe as an attribute's value, without the characters that XML cannot hold at all. */
export const escaped = (text: string): string =>
  text.replace(NOT_XML, '\ufffd').replace(/[&<>"']/g, (character) => ENTITIES[character]);

export const decimal = (value: number, digits = 4): string => String(Number(value.toFixed(digits)));

export const unlessOne = (opacity: number): number | undefined => (opacity < 1 ? opacity : undefined);

export const boxOf = ({ x, y, width, height }: Rect): Attributes => ({ x, y, width, height });

export function transformOf({ a, b, c, d, tx, ty }: Transform): string | undefined {
  const shift = `${decimal(tx)} ${decimal(ty)}`;
  if (a === 1 && b === 0 && c === 0 && d === 1) return shift === '0 0' ? undefined : `translate(${shift})`;
  return `matrix(${[a, b, c, d].map((value) => Number(value.toPrecision(7))).join(' ')} ${shift})`;
}

export function serialise({ name, attributes, children }: Tag): string {
  let start = name;
  for (const [key, value] of Object.entries(attributes))
    if (value !== undefined) start += ` ${key}="${typeof value === 'number' ? decimal(value) : value}"`;
  return children.length === 0 ? `<${start}/>` : `<${start}>\n${children.map(serialise).join('\n')}\n</${name}>`;
}
