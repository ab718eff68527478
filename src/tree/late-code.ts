import type { LateModule } from '../loading/late-module.js';
import type { Node } from './node.js';

/** Code that a node cannot do without, if it has arrived. If not, the node runs again when it does. */
export function lateCodeFor<Code>(node: Node, module: LateModule<Code>): Code | undefined {
  const code = module.get();
  if (code) return code;
  const arrival = module.load().then(() => node.markDirty());
  // The module reports a failure itself.
  node.runtime.waitForCode(arrival.catch(() => {}));
  return undefined;
}
