import { type AssetSource, assetRule, nameOf, readAsset, toAsset } from '../assets/asset-source.js';
import { tagAt, viewOf } from '../assets/bytes.js';
import { check, checkOptions } from '../errors/check.js';
import { fail } from '../errors/fail.js';
import { boolean, either, rule, wholeNumber } from '../errors/rules.js';
import type { FontDesign } from '../render/painter.js';
import { faceCount, faceOf } from './font-collection.js';
import { announceFont } from './font-events.js';
import { type FontFile, fontFiles, pageFaces, registered, systemFamilies } from './font-registry.js';
import { designRule, type FontWeight, familyRule, weightOf, weightRule } from './font-spec.js';

/** Which face of its family a font file is. */
export interface RegisterFontOptions {
  /** `'regular'` by default. For a variable font, the range that it covers, such as `[100, 900]`. */
  weight?: FontWeight | number | readonly [number, number];
  italic?: boolean;
  /** Makes the family the system font: with true its default design, or else the design named. */
  system?: boolean | FontDesign;
  /** Makes the family supply, for every text, the letters that the text's own font lacks. */
  fallback?: boolean;
  /** Which face of a collection (.ttc) to take, the first being 0. */
  index?: number;
}

const call = 'registerFont';

const isWeight = (value: unknown): boolean => typeof value === 'number' && value >= 1 && value <= 1000;
const isRange = (value: unknown): boolean =>
  Array.isArray(value) && value.length === 2 && value.every(isWeight) && value[0] <= value[1];

/** Whether the file has the start of a font, and is as long as it says it is. */
function isWholeFont(bytes: Uint8Array): boolean {
  const [data, tag] = [viewOf(bytes), tagAt(bytes, 0)];
  if (bytes.length < 48) return false;
  if (tag === 'wOFF' || tag === 'wOF2') return data.getUint32(8) <= bytes.length;
  if (!['\0\x01\0\0', 'OTTO', 'true'].includes(tag)) return false;
  const tables = Array.from({ length: data.getUint16(4) }, (_, index) => 12 + 16 * index);
  return (
    tables.some((at) => tagAt(bytes, at) === 'cmap') &&
    tables.every((at) => at + 16 <= bytes.length && data.getUint32(at + 8) + data.getUint32(at + 12) <= bytes.length)
  );
}

async function install(file: FontFile, index: number): Promise<void> {
  const { family, name, weights, italic } = file;
  const refuse = (cause?: unknown): never =>
    fail(call, `${name} is corrupt, or not a font`, 'Pass a complete TTF, OTF, TTC, WOFF or WOFF2 file', cause);
  const count = faceCount(file.bytes) || refuse();
  if (index >= count) fail(call, `${name} has no face of index ${index}`, `Pass an index below ${count}`);
  let bytes: Uint8Array;
  try {
    bytes = faceOf(file.bytes, index);
  } catch (cause) {
    return refuse(cause);
  }
  if (!isWholeFont(bytes)) refuse();
  const faces = globalThis.document?.fonts ?? (globalThis as { fonts?: FontFaceSet }).fonts;
  if (faces) {
    const descriptors = { weight: weights.join(' '), style: italic ? 'italic' : 'normal' };
    const face = await new FontFace(family, bytes as Uint8Array<ArrayBuffer>, descriptors).load().catch(refuse);
    pageFaces.add(face);
    faces.add(face);
  }
  fontFiles.push({ ...file, bytes });
}

/**
 * Adds a font file to a family, for every stage of the page or process; `Font.custom(family, …)` then uses it.
 * Headless stages wait for it, and others lay their text out again when it arrives.
 */
export function registerFont(family: string, source: AssetSource, options: RegisterFontOptions = {}): Promise<void> {
  check(call, 'the family', family, familyRule);
  const asset = toAsset(check(call, 'the source', source, assetRule));
  const {
    weight = 400,
    italic = false,
    system = false,
    fallback = false,
    index = 0,
  } = checkOptions(call, options, {
    weight: either(weightRule, rule('a number from 1 to 1000', isWeight), rule('[lightest, heaviest]', isRange)),
    italic: boolean,
    system: either(boolean, designRule),
    fallback: boolean,
    index: wholeNumber,
  });
  const given = typeof weight === 'string' ? weightOf(call, weight) : weight;
  const weights = typeof given === 'number' ? ([given, given] as const) : given;
  // Fallbacks are asked in the order of the calls, whichever file arrives first.
  if (fallback) registered.fallbacks.add(family);
  const load = readAsset(call, asset).then(async (bytes) => {
    await install({ family, name: nameOf(asset), bytes, weights, italic }, index);
    registered.count++;
    registered.families.add(family.toLowerCase());
    if (system) systemFamilies[system === true ? 'default' : system] = family;
  });
  announceFont(load);
  // The stages have handled `load`. A promise of its own lets a failure that nobody awaits be reported.
  return load.then();
}
