import { instanceOf, type Rule } from '../errors/rules.js';

/** What a `Namespace` is known by. Naming that class here would put matched geometry in every page. */
export class NamespaceValue {}

export const namespaceRule: Rule = instanceOf(NamespaceValue, 'a namespace from useNamespace()');
