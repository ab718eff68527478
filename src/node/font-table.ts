import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { fail } from '../errors/fail.js';
import type { FontDesign, Typeface } from '../render/painter.js';
import { type FontFile, fontFiles, registered, systemFamilies } from '../text/font-registry.js';
import { failForPackage, findPackageFile } from './packages.js';

const WEIGHT_NAMES = ['Thin', 'ExtraLight', 'Light', 'Regular', 'Medium', 'SemiBold', 'Bold', 'ExtraBold', 'Black'];

/** The fonts that come with the install, and the weights that each has. */
const BUNDLED: Record<FontDesign, [pack: string, name: string, lightest: number, heaviest: number]> = {
  default: ['inter', 'Inter', 100, 900],
  rounded: ['nunito', 'Nunito', 200, 900],
  serif: ['lora', 'Lora', 400, 700],
  monospaced: ['jetbrains-mono', 'JetBrainsMono', 100, 800],
};

const bundledFiles = new Map<string, FontFile>();

function readBundled(pack: string, name: string): Buffer {
  try {
    return readFileSync(findPackageFile(name));
  } catch (cause) {
    return failForPackage('Text', `the font ${name} is not installed`, `@expo-google-fonts/${pack}`, cause);
  }
}

function bundledFile(design: FontDesign, wanted: number, italic: boolean): FontFile {
  const [pack, family, lightest, heaviest] = BUNDLED[design];
  const weight = Math.max(lightest, Math.min(wanted, heaviest));
  const face = `${weight}${WEIGHT_NAMES[weight / 100 - 1]}${italic ? '_Italic' : ''}`;
  const name = `@expo-google-fonts/${pack}/${face}/${family}_${face}.ttf`;
  let file = bundledFiles.get(name);
  if (!file) {
    const bytes = readBundled(pack, name);
    file = { family, name, bytes, weights: [weight, weight], italic };
    bundledFiles.set(name, file);
  }
  return file;
}

/** How badly a file suits a face, by the rules of CSS, so that Node picks the file that a browser would. */
function mismatch({ weights: [lightest, heaviest], italic }: FontFile, face: Typeface): number {
  const nearest = Math.max(lightest, Math.min(face.weight, heaviest));
  const gap = nearest - face.weight;
  const isMiddling = face.weight >= 400 && face.weight <= 500;
  const side = gap === 0 || (gap > 0 ? face.weight > 500 || (isMiddling && nearest <= 500) : face.weight < 400) ? 0 : 1;
  return (italic === face.italic ? 0 : 1e4) + (side + (side && isMiddling && gap > 0 ? 1 : 0)) * 1e3 + Math.abs(gap);
}

/** The registered files that suit a face best, newest first. Several do when each holds some of the letters. */
function filesFor(family: string, face: Typeface): FontFile[] {
  const files = fontFiles.filter((file) => file.family.toLowerCase() === family.toLowerCase());
  const least = Math.min(...files.map((file) => mismatch(file, face)));
  return files.filter((file) => mismatch(file, face) === least).reverse();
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
      const names = this.chainFor(face).map((link) => (typeof link === 'string' ? link : this.aliasOf(link)));
      families = names.flatMap((name) => (typeof name === 'string' ? `"${name}"` : [])).join(', ');
      this.families.set(key, families);
    }
    return `${italic ? 'italic ' : ''}${weight} ${size}px ${families}`;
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
    const { family, design, weight, italic } = face;
    const chosen = [family, systemFamilies[design]].flatMap((name): (FontFile | string)[] => {
      const files = name ? filesFor(name, face) : [];
      return name && files.length === 0 ? [name] : files;
    });
    return [...new Set([...chosen, bundledFile(design, weight, italic), bundledFile('default', weight, italic)])];
  }

  private aliasOf(file: FontFile): string | Error {
    let alias = this.installed.get(file);
    if (!alias) {
      // A process may hold several copies of this module, and they share the backend's fonts.
      alias = `Kinetree${randomUUID().replaceAll('-', '')}`;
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
