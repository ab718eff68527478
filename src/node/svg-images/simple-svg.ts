import { attributeIn } from '../../assets/svg.js';
import { outlineBounds } from '../../geometry/outline-measure.js';
import { parseOutline } from '../../geometry/outline-parse.js';
import { outset, type Rect, rect, ZERO_RECT } from '../../geometry/rect.js';
import { IDENTITY, meanScale, type Transform, transformRect } from '../../geometry/transform.js';

/** An element of an SVG file as resvg writes it out: groups, paths in absolute numbers, images and definitions. */
export interface SvgNode {
  readonly name: string;
  readonly attributes: string;
  readonly children: SvgNode[];
}

/** Where an element draws, in the coordinates inside its own transform. */
export interface Reach {
  readonly transform: Transform;
  /** Null if it draws nothing. */
  readonly box: Rect | null;
  /** How much of the box is only an allowance. */
  readonly slack: number;
  /** Whether it is drawn on a layer of its own, and whether anything inside it is. */
  readonly isLayer: boolean;
  readonly holdsLayers: boolean;
  readonly isFiltered: boolean;
}

const TAG = /<(\/?)(\w+)((?:"[^"]*"|[^">/])*)(\/?)>/g;
/** The attributes that put a group on a layer. */
export const LAYER_ATTRIBUTES = /\s(opacity|clip-path|mask|filter|style)="[^"]*"/g;

export function parseSimpleSvg(markup: string): SvgNode {
  const open: SvgNode[] = [{ name: '', attributes: '', children: [] }];
  for (const [, closes, name, attributes, isEmpty] of markup.matchAll(TAG)) {
    const node = { name, attributes, children: [] };
    if (closes) open.pop();
    else open[open.length - 1].children.push(node);
    if (!closes && !isEmpty) open.push(node);
  }
  return open[0].children[0];
}

export const numbersIn = (text = ''): number[] => (text.match(/-?[\d.]+(e[+-]?\d+)?/g) ?? []).map(Number);

const numberAt = ({ attributes }: SvgNode, name: string, otherwise = 0): number =>
  Number(attributeIn(attributes, name) ?? otherwise);

const rectOf = (node: SvgNode): Rect =>
  rect(numberAt(node, 'x'), numberAt(node, 'y'), numberAt(node, 'width'), numberAt(node, 'height'));

/** Unlike `union`, it keeps a box of no width, such as a line's. */
export function around(a: Rect | null, b: Rect | null): Rect | null {
  if (!a || !b) return a ?? b;
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  return rect(x, y, Math.max(a.x + a.width, b.x + b.width) - x, Math.max(a.y + a.height, b.y + b.height) - y);
}

/** A definition's coordinates may be fractions of the box of whatever uses it. */
const within = ({ x, y, width, height }: Rect): Transform => ({ a: width, b: 0, c: 0, d: height, tx: x, ty: y });

/** A pattern's tile is drawn upright from its own origin, however its user is turned. */
function turnedAnyWay(box: Rect | null): Rect {
  const { width, height } = around(box, ZERO_RECT) as Rect;
  return outset(ZERO_RECT, Math.max(width, height));
}

/** resvg's box for a path lies between the curve's own and one round its control points and its stroke. */
function measurePath(node: SvgNode): { box: Rect | null; slack: number } {
  const outline = parseOutline('Image', attributeIn(node.attributes, 'd') ?? '');
  const tight = outlineBounds(outline);
  let loose = tight;
  // Its curves may be quadratic, whose control points lie further out than those of the same cubic.
  const coords = numbersIn(attributeIn(node.attributes, 'd'));
  for (let at = 0; at < coords.length; at += 2) loose = around(loose, rect(coords[at], coords[at + 1], 0, 0)) as Rect;
  const pen = attributeIn(node.attributes, 'stroke') === 'none' ? 0 : numberAt(node, 'stroke-width', 1);
  const reach = (pen * Math.max(2, numberAt(node, 'stroke-miterlimit', 4))) / 2;
  return { box: outset(loose, reach), slack: reach + Math.max(loose.width - tight.width, loose.height - tight.height) };
}

/** Works out, once each, how far the elements of one file reach. */
export class Reaches {
  private readonly known = new Map<SvgNode, Reach>();
  private readonly definitions = new Map<string | undefined, SvgNode>();

  constructor(root: SvgNode) {
    for (const { name, children } of root.children)
      if (name === 'defs') for (const node of children) this.definitions.set(attributeIn(node.attributes, 'id'), node);
  }

  of(node: SvgNode): Reach {
    const reach = this.known.get(node) ?? this.measure(node);
    this.known.set(node, reach);
    return reach;
  }

  private measure(node: SvgNode): Reach {
    const { name, attributes } = node;
    const [a, b, c, d, tx, ty] = numbersIn(attributeIn(attributes, 'transform'));
    const transform = a === undefined ? IDENTITY : { a, b, c, d, tx, ty };
    let box = name === 'image' ? rectOf(node) : null;
    let slack = 0;
    // A picture within a picture has layers that cannot be seen from here.
    let holdsLayers = name === 'image' && attributes.includes('data:image/svg');
    if (name === 'path') ({ box, slack } = measurePath(node));
    for (const child of node.children.map((one) => this.of(one))) {
      box = around(box, child.box && transformRect(child.transform, child.box));
      slack = Math.max(slack, 2 * child.slack * meanScale(child.transform));
      holdsLayers ||= child.isLayer || child.holdsLayers;
    }
    const own = within(box ?? rect(0, 0, 0, 0));
    for (const [, id] of attributes.matchAll(/url\(#([^)]*)\)/g)) {
      const used = this.definitions.get(id);
      if (used?.name === 'filter') {
        const isAbsolute = used.attributes.includes('filterUnits="userSpaceOnUse"');
        box = around(box, isAbsolute ? rectOf(used) : transformRect(own, rectOf(used)));
      } else if (used && used.name !== 'clipPath' && this.of(used).holdsLayers) {
        const content = used.name === 'pattern' ? turnedAnyWay(this.of(used).box) : (this.of(used).box as Rect);
        box = around(box, used.attributes.includes('ContentUnits="objectB') ? transformRect(own, content) : content);
        holdsLayers = true;
      }
    }
    const isLayer = name === 'g' && attributes.search(LAYER_ATTRIBUTES) >= 0;
    return { transform, box, slack, isLayer, holdsLayers, isFiltered: isLayer && / filter="/.test(attributes) };
  }
}
