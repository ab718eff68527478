import { GroupNode } from './reconcile.js';

/** The node of `.id`, whose element's subkind is the id. It is a class of its own so that a scroll view can find it. */
export class IdNode extends GroupNode<null> {}

/** The node of `.tag`, whose props are the tag. Unlike an id, a new tag leaves the view as it is. */
export class TagNode extends GroupNode {}
