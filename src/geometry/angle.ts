import { check } from '../errors/check.js';
import { finite, instanceOf, type Rule } from '../errors/rules.js';

/** A full circle, in radians. */
export const TURN: number = 2 * Math.PI;

/** An angle. Zero points right, and angles grow clockwise on screen. */
export class Angle {
  static readonly zero: Angle = new Angle(0);

  private constructor(readonly radians: number) {}

  /** An angle from degrees. */
  static degrees(degrees: number): Angle {
    return new Angle((check('Angle.degrees', 'degrees', degrees, finite) * Math.PI) / 180);
  }

  /** An angle from radians. */
  static radians(radians: number): Angle {
    return new Angle(check('Angle.radians', 'radians', radians, finite));
  }

  get degrees(): number {
    return (this.radians * 180) / Math.PI;
  }
}

export const angleRule: Rule = instanceOf(Angle as never, 'Angle.degrees(n) or Angle.radians(n)');
