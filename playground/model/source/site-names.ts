// Names for animations that were given none, from the code round them.
import { keyOf, type Node, namesOf, walk } from './syntax.js';

const isFunction = (node: Node): boolean => /Function|Method/.test(node.type);

/** `open` for `model.open.value`, and for `open.toggle`. */
const stateName = (node: Node): string | undefined =>
  namesOf(node).findLast((name) => !['value', 'toggle', '?'].includes(name));

/** The name that a node gives to what it holds. */
function nameGivenBy(node: Node): string | undefined {
  if (node.type === 'ObjectProperty') return keyOf(node);
  if (node.type === 'VariableDeclarator') return stateName(node.id);
  if (node.type === 'AssignmentPattern' || node.type === 'AssignmentExpression') return stateName(node.left);
  if (node.type === 'FunctionDeclaration') return node.id?.name;
  const isMember = node.type === 'ObjectMethod' || node.type === 'ClassMethod' || node.type === 'ClassProperty';
  return isMember ? stateName(node.key) : undefined;
}

const callName = (node: Node): string | undefined =>
  node.type === 'CallExpression' ? stateName(node.callee) : undefined;

/** The state that a call of `withAnimation` changes, or the one that an `animation` modifier watches. */
function subjectOf(call: Node): string | undefined {
  if (call.type !== 'CallExpression' || !/^(?:withA|a)nimation$/.test(callName(call) ?? '')) return undefined;
  let [subject, called]: (string | undefined)[] = [];
  for (const argument of call.arguments) {
    if (argument.type === 'Identifier' && argument !== call.arguments[0]) subject ??= argument.name;
    walk(argument, (node) => {
      if (node.type === 'AssignmentExpression') subject ??= stateName(node.left);
      else if (node.type === 'UpdateExpression') subject ??= stateName(node.argument);
      else if (node.type === 'ObjectProperty' && keyOf(node) === 'value')
        walk(node.value, (part) => {
          subject ??= stateName(part);
        });
      else if (node.type === 'CallExpression' && isFunction(argument)) called ??= callName(node);
    });
  }
  return subject ?? called;
}

/** As in `scale spring 2`, for the spring of the second keyframe of the track `scale`. */
function nameInTrack(above: readonly Node[], keyframe: number): string | undefined {
  const [holder, track] = [above[keyframe - 2], above[keyframe - 1]];
  if (callName(above[keyframe]) !== 'SpringKeyframe' || track.type !== 'ArrayExpression') return undefined;
  const position = (track.elements as Node[]).indexOf(above[keyframe]) + 1;
  return `${nameGivenBy(holder) ?? 'keyframe'} spring ${position}`;
}

/** The handler, or failing that the view or function, that the code is in. */
function settingOf(above: readonly Node[]): string | undefined {
  const outside = above.slice(0, above.findLastIndex(isFunction) + 1).reverse();
  const handler = outside[1] && callName(outside[1]);
  return handler && /^(?:on[A-Z]|task$|Button$)/.test(handler) ? handler : outside.map(nameGivenBy).find(Boolean);
}

/** A name such as `slide`, for what a constant holds, or `isOpen · onTapGesture`. `made` is the call that makes it. */
export function nameSite(above: readonly Node[], made: string): string {
  const user = above.findLastIndex((node) => node.type === 'CallExpression');
  const given = above
    .slice(user + 1)
    .map(nameGivenBy)
    .findLast(Boolean);
  const isVague = given === undefined || /^(?:animation|keyframes|spring)$/.test(given);
  if (!isVague) return given;
  const inTrack = user > 0 && nameInTrack(above, user);
  if (inTrack) return inTrack;
  const isInTransition = above[user - 1] && callName(above[user - 1]) === 'transition';
  const call = above[isInTransition ? user - 1 : user];
  const isOwnCall = call && !/^(?:withAnimation|animation|scene|view|modifier|map|ForEach)$/.test(callName(call) ?? '');
  const subject = (call && subjectOf(call)) ?? (isOwnCall ? callName(call) : given) ?? made;
  const setting = settingOf(above.slice(0, isOwnCall ? user : undefined));
  return setting && setting !== subject ? `${subject} · ${setting}` : subject;
}
