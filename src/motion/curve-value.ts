import { instanceOf, type Rule } from '../errors/rules.js';

/** What tells a `UnitCurve` from other values, so that checking for one does not bring its code into a page. */
export abstract class CurveValue {}

export const unitCurveRule: Rule = instanceOf(CurveValue as never, 'a UnitCurve, such as UnitCurve.easeIn');
