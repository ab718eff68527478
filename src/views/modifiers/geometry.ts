import { check, checkOptions } from '../../errors/check.js';
import { callback, string } from '../../errors/rules.js';
import { type GeometryProxy, NamedSpaceBox, proxyFor } from '../../layout/geometry-proxy.js';
import { ModifierBox } from '../../layout/modifier-box.js';
import type { Observer } from '../../layout/pipeline.js';
import { reportChange } from '../../tree/lifecycle-nodes.js';
import { sameValue } from '../../tree/same-value.js';
import type { View } from '../view.js';

/** Names this view's coordinates, for `frame({ named })` in the views inside it. */
export function coordinateSpace(this: View, name: string | { name: string }): View {
  const options = typeof name === 'string' ? { name } : name;
  return this.wrap(NamedSpaceBox, checkOptions('coordinateSpace', options, { name: string }, ['name']).name);
}

interface WatchProps {
  read(proxy: GeometryProxy): unknown;
  action(oldValue: unknown, newValue: unknown): unknown;
}

class GeometryWatchBox extends ModifierBox<WatchProps> implements Observer {
  private latest: { value: unknown } | undefined;
  private reported: { value: unknown } | undefined;

  protected override update(): void {
    this.pipeline.observers.add(this);
  }

  observe(): void {
    const latest = this.placed && this.runtime.guard(this, () => ({ value: this.props.read(proxyFor(this)) }));
    if (!latest || sameValue(latest, this.latest)) return;
    this.latest = latest;
    this.runtime.defer(this, 'onGeometryChange', () => this.report());
  }

  /** Layout may pass through several values in one commit. Only the last counts. */
  private report(): unknown {
    const { latest, reported = latest } = this;
    if (this.isDestroyed || sameValue(latest, this.reported)) return;
    this.reported = latest;
    return reportChange(this.props.action, reported?.value, latest?.value);
  }

  protected override release(): void {
    super.release();
    this.pipeline.observers.delete(this);
  }
}

/**
 * Reads a value from the view's geometry, and runs `action` when the view appears and whenever that value changes.
 * An action of one parameter is given the new value.
 */
export function onGeometryChange<Value>(
  this: View,
  read: (proxy: GeometryProxy) => Value,
  action: (oldValue: Value, newValue: Value) => void,
): View {
  check('onGeometryChange', 'the reading function', read, callback);
  return this.wrap(GeometryWatchBox, {
    read,
    action: check('onGeometryChange', 'the action', action, callback),
  } as WatchProps);
}
