import { type EnvironmentKey, type EnvironmentReader, environmentKey } from '../tree/environment.js';
import type { FontSpec, FontTweaks } from './font-spec.js';
import type { ParagraphStyle } from './text-layout.js';

/** All that text inherits, apart from its paint. */
export interface TextSettings extends ParagraphStyle, FontTweaks {
  readonly font: FontSpec;
}

export const textKey: EnvironmentKey<TextSettings> = environmentKey<TextSettings>({
  font: { size: 17, pitch: 22 },
  lineLimit: null,
  lineSpacing: 0,
  alignment: 'leading',
  truncation: 'tail',
});

/** Tweaks such as bold outlast a change of font further in, as they do in SwiftUI. */
export function fontOf({ font, weight, design, italic, hasTabularDigits }: FontTweaks & { font: FontSpec }): FontSpec {
  return {
    ...font,
    weight: weight ?? font.weight,
    design: design ?? font.design,
    italic: italic ?? font.italic,
    hasTabularDigits: hasTabularDigits ?? font.hasTabularDigits,
  };
}

export const inheritedFont = (environment: EnvironmentReader): FontSpec => fontOf(environment.read(textKey));

export const amendText = (changes: Partial<TextSettings>, outer: EnvironmentReader): TextSettings => ({
  ...outer.read(textKey),
  ...changes,
});
