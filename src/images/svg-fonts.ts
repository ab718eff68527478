import type { Svg } from '../assets/svg.js';
import { whenFontsLoaded } from '../text/font-events.js';
import { type FontFile, fontFiles, registered } from '../text/font-registry.js';

export const hasText = ({ content }: Svg): boolean => /<(\w+:)?(text|foreignObject)\b/.test(content);

/** The registered faces of the families that a file names, and the fallbacks. It waits for those on their way. */
export async function fontsForSvg(svg: Svg): Promise<{ named: FontFile[]; fallbacks: FontFile[] }> {
  if (!hasText(svg)) return { named: [], fallbacks: [] };
  await whenFontsLoaded();
  const markup = (svg.attributes + svg.content).replace(/&(quot|apos|#3[49]);/g, "'").toLowerCase();
  const settings = String(markup.match(/font(-family)?\s*[:=][^;>]*/g));
  return {
    named: fontFiles.filter(({ family }) => settings.includes(family.toLowerCase())),
    fallbacks: fontFiles.filter(({ family }) => registered.fallbacks.has(family)),
  };
}
