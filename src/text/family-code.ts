import type { metricsOf } from './family-metrics.js';
import type { PageFonts } from './page-fonts.js';

/** What only a font with a family of its own needs. Nothing but `Font.custom` names one, so that fills it in. */
export const familyCode: { metricsOf?: typeof metricsOf; PageFonts?: typeof PageFonts } = {};
