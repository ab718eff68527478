import { check, checkOptions } from '../errors/check.js';
import { fail } from '../errors/fail.js';
import { finite, instanceOf, type Rule } from '../errors/rules.js';

/** A full circle, in radians. */
export const TURN: number = 2 * Math.PI;

/** An angle. Zero points right, and angles grow clockwise on screen. */
export interface Angle {
  readonly radians: number;
  get degrees(): number;
}

interface AngleFactory {
  /** An angle from degrees or from radians. */
  (options?: { degrees: number } | { radians: number }): Angle;
  readonly prototype: Angle;
  readonly zero: Angle;
  /** An angle from degrees. */
  degrees(degrees: number): Angle;
  /** An angle from radians. */
  radians(radians: number): Angle;
}

class AngleValue implements Angle {
  constructor(readonly radians: number) {}

  get degrees(): number {
    return (this.radians * 180) / Math.PI;
  }
}

function createAngle(options: { degrees?: number; radians?: number } | number = {}): Angle {
  // Plain JavaScript may construct one from radians.
  if (new.target && typeof options === 'number') return new AngleValue(options);
  const { degrees, radians } = checkOptions('Angle', options as Partial<Angle>, { degrees: finite, radians: finite });
  if (degrees === undefined) return new AngleValue(radians ?? 0);
  return radians === undefined
    ? Angle.degrees(degrees)
    : fail('Angle', 'both degrees and radians are given', 'Pass one of them');
}

/** Makes an angle. */
export const Angle: AngleFactory = Object.assign(createAngle, {
  // A class cannot be called, so this function lends itself the class's prototype for `instanceof`.
  prototype: Object.defineProperty(AngleValue.prototype, 'constructor', { value: createAngle }),
  zero: new AngleValue(0),
  degrees: (degrees: number) => new AngleValue((check('Angle.degrees', 'degrees', degrees, finite) * Math.PI) / 180),
  radians: (radians: number) => new AngleValue(check('Angle.radians', 'radians', radians, finite)),
});

export const angleRule: Rule = instanceOf(AngleValue, 'Angle.degrees(n) or Angle.radians(n)');
