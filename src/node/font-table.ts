import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { fail } from '../errors/fail.js';
import type { FontDesign, Typeface } from '../render/painter.js';
import { type FontFile, familiesOf, fontFiles, registered } from '../text/font-registry.js';
import { failForPackage, findPackageFile } from './packages.js';

const WEIGHT_NAMES = ['Thin', 'ExtraLight', 'Light', 'Regular', 'Medium', 'SemiBold', 'Bold', 'ExtraBold', 'Black'];

/** The fonts that come with the install, and the weights that each has. */
const BUNDLED: Record<FontDesign, [pack: string, name: string, lightest: number, heaviest: number]> = {
  default: ['inter', 'Inter', 100, 900],
  rounded: ['nunito', 'Nunito', 200, 900],
  serif: ['lora', 'Lora', 400, 700],
  monospaced: ['jetbrains-mono', 'JetBrainsMono', 100, 800],
};

/** The size and the families of a CSS font, after its style and weight. */
const CSS_FONT = /^(.*?)([\d.]+(?:px|pt|pc|in|cm|mm|r?em|%)(?:\s*\/\s*\S+)?\s+)(.+)$/i;
const ALIAS = 'Kinetree';

type Style = Pick<Typeface, 'weight' | 'italic'>;

const bundledFiles = new Map<string, FontFile>();

function readBundled(pack: string, name: string): Buffer {
  try {
    return readFileSync(findPackageFile(name));
  } catch (cause) {
    return failForPackage('Text', `the font ${name} is not installed`, `@expo-google-fonts/${pack}`, cause);
  }
}

function bundledFace(design: FontDesign, { weight: wanted, italic }: Style): { name: string; weight: number } {
  const [pack, family, lightest, heaviest] = BUNDLED[design];
  const weight = Math.max(lightest, Math.min(Math.round(wanted / 100) * 100, heaviest));
  const face = `${weight}${WEIGHT_NAMES[weight / 100 - 1]}${italic ? '_Italic' : ''}`;
  return { name: `@expo-google-fonts/${pack}/${face}/${family}_${face}.ttf`, weight };
}

let paths: string[] | undefined;

/** The files of the bundled fonts that are installed, Inter's regular first. */
export function bundledPaths(): string[] {
  const styles = [false, true].flatMap((italic) =>
    [400, 300, 500, 600, 700, 900].map((weight) => ({ weight, italic })),
  );
  paths ??= (Object.keys(BUNDLED) as FontDesign[]).flatMap((design) => {
    try {
      return styles.map((style) => findPackageFile(bundledFace(design, style).name));
    } catch {
      return [];
    }
  });
  return paths;
}

function bundledFile(design: FontDesign, style: Style): FontFile {
  const [pack, family] = BUNDLED[design];
  const { name, weight } = bundledFace(design, style);
  let file = bundledFiles.get(name);
  if (!file) {
    const bytes = readBundled(pack, name);
    file = { family, name, bytes, weights: [weight, weight], italic: style.italic };
    bundledFiles.set(name, file);
  }
  return file;
}

/** How badly a file suits a face, by the rules of CSS, so that Node picks the file that a browser would. */
function mismatch({ weights: [lightest, heaviest], italic }: FontFile, face: Style): number {
  const nearest = Math.max(lightest, Math.min(face.weight, heaviest));
  const gap = nearest - face.weight;
  const isMiddling = face.weight >= 400 && face.weight <= 500;
  const side = gap === 0 || (gap > 0 ? face.weight > 500 || (isMiddling && nearest <= 500) : face.weight < 400) ? 0 : 1;
  return (italic === face.italic ? 0 : 1e4) + (side + (side && isMiddling && gap > 0 ? 1 : 0)) * 1e3 + Math.abs(gap);
}

/**
 * The files of a family that suit a style best, newest first. Several do when each holds some of the letters.
 * For a family that is neither registered nor bundled it gives the name, which the machine may know.
 */
function filesFor(family: string, style: Style): (FontFile | string)[] {
  const name = family.toLowerCase();
  const files = fontFiles.filter((file) => file.family.toLowerCase() === name);
  const least = Math.min(...files.map((file) => mismatch(file, style)));
  if (files.length > 0) return files.filter((file) => mismatch(file, style) === least).reverse();
  const design = (Object.keys(BUNDLED) as FontDesign[]).find(
    (one) => BUNDLED[one][1].toLowerCase() === name.replace(' ', ''),
  );
  return [design ? bundledFile(design, style) : family];
}

/** Hands a backend a file under a family name. It throws if the backend cannot read it. */
export type Install = (file: FontFile, alias: string) => void;

/** Picks the font files itself, and gives each a family of its own, since backends pick wrongly among namesakes. */
export class FontTable {
  private readonly installed = new Map<FontFile, string | Error>();
  private readonly families = new Map<string, string>();

  constructor(
    private readonly backend: string,
    private readonly install: Install,
  ) {}

  /** The weight and slant are still named, for variable fonts and for a backend to fake where no file has them. */
  cssFont(face: Typeface): string {
    const { family, design, size, weight, italic } = face;
    const key = [registered.count, family, design, weight, italic].join();
    let families = this.families.get(key);
    if (!families) {
      families = this.chainFor(face)
        .flatMap((link) => this.nameOf(link))
        .join(', ');
      this.families.set(key, families);
    }
    return `${italic ? 'italic ' : ''}${weight} ${size}px ${families}`;
  }

  /** A font as users' code writes it for a context, with the aliases of the families that it names and of the fallbacks. */
  translate(font: string): string {
    const [, variant, size, list] = (!font.includes(`"${ALIAS}`) && CSS_FONT.exec(font.trim())) || [];
    if (!list) return font;
    const weight = /\bbold/i.test(variant) ? 700 : Number(/\b\d+\b/.exec(variant) ?? 400);
    const style = { weight, italic: /italic|oblique/i.test(variant) };
    const names = [...list.split(','), ...registered.fallbacks].flatMap((written) => {
      const links = filesFor(written.trim().replace(/^["']|["']$/g, ''), style);
      return typeof links[0] === 'string' ? written.trim() : links.flatMap((link) => this.nameOf(link));
    });
    this.installRegistered();
    return `${variant}${size}${names.join(', ') || list}`;
  }

  /** Throws if the face needs a file that this backend cannot read. `cssFont` passes such a file over. */
  checkFont(face: Typeface): void {
    for (const link of this.chainFor(face)) {
      const cause = typeof link === 'string' ? link : this.aliasOf(link);
      if (typeof cause === 'string') continue;
      const problem = `the '${this.backend}' backend cannot read ${(link as FontFile).name} (${cause.message})`;
      fail('registerFont', problem, 'Pass a complete TTF or OTF file', cause);
    }
  }

  /** Files, and the names of fonts on the machine, in the order in which they are asked for a letter. */
  private chainFor(face: Typeface): (FontFile | string)[] {
    this.installRegistered();
    const chosen = familiesOf(face).flatMap((name) => (name ? filesFor(name, face) : bundledFile(face.design, face)));
    return [...new Set([...chosen, bundledFile('default', face)])];
  }

  /** A backend also finds a file by the names inside it, and whether it does must not depend on what was drawn before. */
  private installRegistered(): void {
    for (const file of fontFiles) this.aliasOf(file);
  }

  /** Empty for a file that the backend cannot read. */
  private nameOf(link: FontFile | string): string[] {
    const name = typeof link === 'string' ? link : this.aliasOf(link);
    return typeof name === 'string' ? [`"${name}"`] : [];
  }

  private aliasOf(file: FontFile): string | Error {
    let alias = this.installed.get(file);
    if (!alias) {
      // A process may hold several copies of this module, and they share the backend's fonts.
      alias = `${ALIAS}${randomUUID().replaceAll('-', '')}`;
      try {
        this.install(file, alias);
      } catch (error) {
        alias = error as Error;
      }
      this.installed.set(file, alias);
    }
    return alias;
  }
}
