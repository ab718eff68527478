import type { Shape } from '../workloads/shapes.js';

export type Attributes = Record<string, unknown>;

/** How to keep shapes in a retained-mode library, whose objects are of the type `Node`. */
export interface SceneGraph<Node> {
  attributesOf(shape: Shape): Attributes;
  create(shape: Shape, attributes: Attributes, children: Node[]): Node;
  update(node: Node, changed: Attributes): void;
  add(parent: Node, child: Node): void;
  remove(parent: Node, child: Node): void;
}

type Edit = () => void;

const isSame = (a: unknown, b: unknown): boolean =>
  a === b || (typeof a === 'object' && JSON.stringify(a) === JSON.stringify(b));

const childrenOf = (shape: Shape): readonly Shape[] => (shape.kind === 'group' ? shape.children : []);

/** Follows one shape through the frames, and says which calls keep its node in step. */
export class Track<Node> {
  /** Makes the node, as the shape first was. */
  readonly build: () => Node;
  private node!: Node;
  private attributes: Attributes;
  private readonly children: Map<Shape['key'], Track<Node>>;

  constructor(
    private readonly graph: SceneGraph<Node>,
    shape: Shape,
  ) {
    const attributes = graph.attributesOf(shape);
    this.attributes = attributes;
    this.children = new Map(childrenOf(shape).map((child) => [child.key, new Track(graph, child)]));
    const children = [...this.children.values()];
    this.build = () => {
      this.node = graph.create(
        shape,
        attributes,
        children.map((child) => child.build()),
      );
      return this.node;
    };
  }

  /** The fewest edits that lead from the last shape to this one. New children go on top. */
  editsTo(shape: Shape): Edit[] {
    const { graph, attributes: before } = this;
    const edits: Edit[] = [];
    const changed: Attributes = {};
    this.attributes = graph.attributesOf(shape);
    for (const name in this.attributes)
      if (!isSame(this.attributes[name], before[name])) changed[name] = this.attributes[name];
    if (Object.keys(changed).length > 0) edits.push(() => graph.update(this.node, changed));
    if (shape.kind !== 'group' || shape.isStill) return edits;

    const keys = new Set(shape.children.map(({ key }) => key));
    for (const [key, gone] of this.children) {
      if (keys.has(key)) continue;
      this.children.delete(key);
      edits.push(() => graph.remove(this.node, gone.node));
    }
    for (const child of shape.children) {
      const kept = this.children.get(child.key);
      if (kept) edits.push(...kept.editsTo(child));
      else {
        const added = new Track(graph, child);
        this.children.set(child.key, added);
        edits.push(() => graph.add(this.node, added.build()));
      }
    }
    return edits;
  }
}
