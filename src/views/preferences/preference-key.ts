import { check, checkOptions } from '../../errors/check.js';
import { anything, callback, rule } from '../../errors/rules.js';
import { alignmentRule } from '../../layout/alignment.js';
import type { Box } from '../../layout/box.js';
import { type AnchorSource, anchorSourceRule, BoxAnchor } from '../../layout/preferences/anchor.js';
import { PreferenceNode } from '../../layout/preferences/preference-node.js';
import { PreferenceStore, WriterBox } from '../../layout/preferences/preference-store.js';
import { WatchBox } from '../../layout/watch-box.js';
import { actionArguments, closureOrOption } from '../arguments.js';
import type { Content, View } from '../view.js';
import { PreferenceKey } from './preference-key-value.js';

type Key = PreferenceKey<unknown>;
type Closure = (...values: unknown[]) => unknown;

const closureIn = (call: string, parts: unknown[]): Closure =>
  check(call, 'the function', parts.at(-1) as Closure, callback);

const resultRule = rule(
  'the new value back with return, rather than changing the old one',
  (value) => value !== undefined,
);

/** Swift's closures change their argument in place, so a port may well forget to return anything. */
const returned = <Value>(call: string, value: Value, defaultValue: unknown): Value =>
  defaultValue === undefined ? value : check(call, 'the result', value, resultRule);

function withAnchor(call: string, view: View, key: Key, parts: unknown[], takesValue: boolean): View {
  const rules = { key: anything, value: anchorSourceRule, transform: callback };
  const { value: source, transform: labelled } = checkOptions(
    call,
    parts[0] as { value: AnchorSource; transform?: Closure },
    rules,
    ['value'],
  );
  const transform = closureIn(call, [closureOrOption(call, 'transform', parts[1], labelled)]);
  const edit = (value: unknown, box: Box): unknown => {
    const anchor = new BoxAnchor(box, source);
    return returned(call, takesValue ? transform(value, anchor) : transform(anchor), key.defaultValue);
  };
  return view.wrap(WriterBox, { edit }, key);
}

function withLayer(layer: 'overlay' | 'background', view: View, key: Key, parts: unknown[]): View {
  const call = `${layer}PreferenceValue`;
  const options = checkOptions(call, (parts.length > 2 ? parts[1] : {}) as object, { alignment: alignmentRule });
  return view[layer](options, view.make(PreferenceNode, closureIn(call, parts) as () => Content, undefined, key));
}

const MODIFIERS: Key['modifiers'] = {
  preference(view, key, [options]) {
    const { value } = checkOptions('preference', options as { value: unknown }, { key: anything, value: anything });
    return view.wrap(WriterBox, { value }, key);
  },
  transformPreference(view, key, parts) {
    const transform = closureIn('transformPreference', parts);
    return view.wrap(
      WriterBox,
      { edit: (value) => returned('transformPreference', transform(value), key.defaultValue) },
      key,
    );
  },
  anchorPreference: (view, key, parts) => withAnchor('anchorPreference', view, key, parts, false),
  transformAnchorPreference: (view, key, parts) => withAnchor('transformAnchorPreference', view, key, parts, true),
  onPreferenceChange(view, key, parts) {
    const [, action] = actionArguments('onPreferenceChange', parts.slice(1));
    const read = (box: Box): unknown => box.pipeline.service(PreferenceStore).valueIn(box, key);
    return view.wrap(WatchBox, { read, action: (value: unknown) => action(value) }, 'onPreferenceChange');
  },
  overlayPreferenceValue: (view, key, parts) => withLayer('overlay', view, key, parts),
  backgroundPreferenceValue: (view, key, parts) => withLayer('background', view, key, parts),
};

/**
 * Makes a key for `.preference`. Where several views set it, `reduce` returns the value so far combined with the next,
 * in the order of the views. Where none does, it has the default value.
 */
export function preferenceKey<Value>(definition: {
  defaultValue: Value;
  reduce: (value: Value, nextValue: Value) => Value;
}): PreferenceKey<Value> {
  const rules = { defaultValue: anything, reduce: callback };
  const { defaultValue, reduce } = checkOptions('preferenceKey', definition, rules, ['reduce']);
  return new PreferenceKey(
    defaultValue,
    (value, next) => returned('reduce', reduce(value, next), defaultValue),
    MODIFIERS,
  );
}
