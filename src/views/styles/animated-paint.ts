import type { Vector } from '../../motion/vector.js';
import { colorAt, type Stop } from '../../paint/gradient-stops.js';
import { colorFromVector, colorToVector } from '../../paint/oklab.js';
import { type GradientPaint, isGradient, type MaterialPaint, type Paint, solid } from '../../paint/paint.js';
import { Animated } from '../../tree/animated.js';
import type { Node } from '../../tree/node.js';
import { sameValue } from '../../tree/same-value.js';

/** Unit points and angles are scaled as SwiftUI scales them, since a spring's thresholds are absolute. */
const unitOf = ({ kind }: GradientPaint, index: number): number => (kind === 'radial' && index > 1 ? 1 : 128);

/** What a vector stands for: a colour alone, or a gradient's geometry and the colours on both sides of each location. */
interface Basis {
  /** The first gradient of the present kind. Geometry is held relative to its, so a colour's is all zeros. */
  readonly gradient: GradientPaint | null;
  readonly locations: readonly number[];
}

const SOLID: Basis = { gradient: null, locations: [] };

function widen(basis: Basis, paint: Paint): Basis {
  if (!isGradient(paint)) return basis;
  const locations = new Set([...basis.locations, ...paint.stops.map(({ location }) => location)]);
  return {
    gradient: basis.gradient?.kind === paint.kind ? basis.gradient : paint,
    locations: [...locations].sort((a, b) => a - b),
  };
}

function pack(paint: Paint, { gradient, locations }: Basis): number[] {
  const colors = (location: number): number[] =>
    (['before', 'after'] as const).flatMap((side) =>
      colorToVector(isGradient(paint) ? colorAt(paint.stops, location, paint.space, side) : paint.color),
    );
  if (!gradient) return colors(0).slice(0, 4);
  const shape = isGradient(paint) && paint.kind === gradient.kind ? paint : gradient;
  return [
    ...shape.geometry.map((value, index) => (value - gradient.geometry[index]) * unitOf(gradient, index)),
    ...locations.flatMap(colors),
  ];
}

/** The same picture over more locations. It is linear, so it serves for velocities too. */
function convert(vector: Vector, from: Basis, to: Basis): number[] {
  const { locations } = from;
  const side = (index: number, isAfter: boolean): Vector => vector.slice(4 + 8 * index + (isAfter ? 4 : 0)).slice(0, 4);
  const colors = to.locations.flatMap((location): number[] => {
    if (locations.length === 0) return [...vector.slice(-4), ...vector.slice(-4)];
    const next = locations.findIndex((known) => known >= location);
    if (locations[next] === location) return [...side(next, false), ...side(next, true)];
    const before = next === 0 ? side(0, false) : side(next < 0 ? locations.length - 1 : next - 1, true);
    const after = next < 0 ? before : side(next, false);
    const share = next > 0 ? (location - locations[next - 1]) / (locations[next] - locations[next - 1]) : 0;
    const color = before.map((value, index) => value + (after[index] - value) * share);
    return [...color, ...color];
  });
  return [...(from.gradient?.kind === to.gradient?.kind ? vector.slice(0, 4) : [0, 0, 0, 0]), ...colors];
}

/** A paint that animates, in premultiplied Oklab. It costs an attribute only once it has changed. */
export class AnimatedPaint {
  private attribute: Animated | null = null;
  private basis = SOLID;
  /** The thinner of the materials at the two ends, whose blur stays in force while the tint changes. */
  private material: MaterialPaint | undefined;
  private readonly bornIn: number;

  constructor(
    private readonly owner: Node,
    private model: Paint,
  ) {
    this.bornIn = owner.runtime.motion.passCount;
  }

  set(paint: Paint): void {
    const { owner, attribute, model: previous } = this;
    if (sameValue(paint, previous)) return;
    this.model = paint;
    owner.shownValueChanged();
    if (this.bornIn === owner.runtime.motion.passCount) return;
    const isMoving = attribute !== null && !attribute.isAtRest;
    const from = isMoving ? this.basis : widen(SOLID, previous);
    const to = widen(from, paint);
    this.basis = to;
    [this.material] = [previous, paint].filter((end) => end.kind === 'material').sort((a, b) => a.blur - b.blur);
    if (!isMoving) {
      this.attribute = Animated.between(owner, pack(previous, to), pack(paint, to));
      return;
    }
    if (to !== from) attribute.remap((vector) => convert(vector, from, to));
    attribute.set(pack(paint, to));
  }

  get shown(): Paint {
    const { attribute, model } = this;
    if (!attribute || attribute.isAtRest) return model;
    const { gradient, locations } = this.basis;
    const vector = attribute.shown;
    if (!gradient)
      return this.material ? { ...this.material, color: colorFromVector(vector) } : solid(colorFromVector(vector));
    const stops = locations.flatMap((location, index): Stop[] =>
      [4, 8].map((at) => ({ location, color: colorFromVector(vector, at + 8 * index) })),
    );
    return {
      ...gradient,
      stops,
      geometry: gradient.geometry.map((value, index) => value + vector[index] / unitOf(gradient, index)),
    };
  }
}

export function assignPaint(animated: AnimatedPaint | undefined, owner: Node, paint: Paint): AnimatedPaint {
  animated?.set(paint);
  return animated ?? new AnimatedPaint(owner, paint);
}
