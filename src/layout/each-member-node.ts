import type { Kind } from '../tree/element.js';
import { Element } from '../tree/element.js';
import type { Node } from '../tree/node.js';
import { GroupNode } from '../tree/reconcile.js';
import type { WrapperOwner } from './box.js';
import { Box } from './box.js';
import type { ModifierBox } from './modifier-box.js';
import type { Pipeline } from './pipeline.js';

/** Applies a modifier, given as an element without content, to each member of a group separately. */
class EachMemberNode extends GroupNode<Element> implements WrapperOwner {
  /** The boxes it has put round members. Those of leaving members stay listed, so that they hear of the environment. */
  private wrappers: Box[] = [];
  /** Set when the modifier has new props that the wrappers have not been given yet. */
  private isStale = false;
  private hasDeadWrappers = false;

  protected override update(previous: Element | undefined): void {
    this.isStale = previous !== undefined;
  }

  protected override updateContent(): void {
    super.updateContent();
    if (this.isStale) this.collectMembers([]);
  }

  override collectMembers(members: Node[]): void {
    const first = members.length;
    this.isStale = false;
    super.collectMembers(members);
    for (let index = first; index < members.length; index++) {
      const member = members[index];
      if (member instanceof Box) members[index] = this.wrap(member);
    }
  }

  private wrap(member: Box): Box {
    if (member.wrapper) member.wrapper.receive(this.props);
    else {
      member.wrapper = (new this.props.kind() as ModifierBox).adopt(member).mount(this.props, this, this.env);
      this.wrappers.push(member.wrapper);
    }
    return member.wrapper;
  }

  override walk(visit: (node: Node) => void): void {
    super.walk(visit);
    for (const wrapper of this.wrappers) wrapper.walk(visit);
  }

  /** Lets go of wrappers whose members have gone, once for all that go together. */
  wrapperDestroyed(): void {
    if (this.hasDeadWrappers || this.isDestroyed) return;
    this.hasDeadWrappers = true;
    (this.runtime as Pipeline).afterCommit.push(() => {
      this.wrappers = this.wrappers.filter((wrapper) => !wrapper.isDestroyed);
      this.hasDeadWrappers = false;
    });
  }
}

/** Makes an element, of whatever class, from its parts. */
type ElementClass<Made> = new (kind: Kind<never>, props: never, content?: Element, subkind?: unknown) => Made;

/** The element for `content` under a modifier. A box modifier on a group goes on each of its members. */
export function modified<Props, Made>(
  Made: ElementClass<Made>,
  content: Element,
  kind: Kind<Props>,
  props: Props,
  subkind?: unknown,
): Made {
  if (kind.role !== 'wrapper' || content.kind.role !== 'list') {
    return new Made(kind as Kind<never>, props as never, content, subkind);
  }
  const modifier = new Element(kind, props, undefined, subkind);
  return new Made(EachMemberNode as Kind<unknown> as Kind<never>, modifier as never, content, subkind ?? kind);
}
