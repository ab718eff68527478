import { check, checkOptions } from '../../errors/check.js';
import { GlassBox, glassIdKey } from '../../glass/glass-box.js';
import { RiderBox } from '../../glass/rider-box.js';
import type { EffectDefinition } from '../../layout/effect-box.js';
import { NO_EFFECT } from '../../render/effect.js';
import { capsuleFigure, type FigureSource, shapeRule } from '../../shapes/figure.js';
import { namespaceRule } from '../../transitions/namespace-value.js';
import type { Namespace } from '../animation/namespace.js';
import { idRule } from '../arguments.js';
import { Glass, glassRule } from '../glass/glass.js';
import type { View } from '../view.js';

const RIDER: EffectDefinition<null> = { effect: () => NO_EFFECT };

/** Puts the view on a pane of glass: in a capsule by default. */
export function glassEffect(this: View, glass: Glass = Glass.regular, options: { in?: FigureSource } = {}): View {
  check('glassEffect', 'the glass', glass, glassRule);
  const figure = checkOptions('glassEffect', options, { in: shapeRule }).in?.figure ?? capsuleFigure();
  // An id on this pane must not pass to glass inside it.
  return this.environment(glassIdKey, null)
    .wrap(RiderBox, null, RIDER)
    .background(this.make(GlassBox, { tint: glass.style, figure }));
}

/** Names the glass written before it. In a GlassEffectContainer, views of one id morph into each other. */
export function glassEffectID(this: View, id: unknown, options: { in: Namespace }): View {
  check('glassEffectID', 'the id', id, idRule);
  const namespace = checkOptions('glassEffectID', options, { in: namespaceRule }, ['in']).in.forGlass;
  return this.environment(glassIdKey, { id, namespace }).matchedGeometryEffect({
    id,
    in: namespace,
    properties: 'position',
  });
}
