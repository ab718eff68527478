import { createRequire } from 'node:module';
import type { Typeface } from '../render/painter.js';

const WEIGHT_NAMES = ['Thin', 'ExtraLight', 'Light', 'Regular', 'Medium', 'SemiBold', 'Bold', 'ExtraBold', 'Black'];

/** Gives each font file a family of its own, since a backend may pick the wrong one of two files that share a name. */
export class FontTable {
  private readonly registered = new Set<string>();

  constructor(private readonly register: (path: string, family: string) => void) {}

  registerAll(): void {
    for (let weight = 100; weight <= 900; weight += 100)
      for (const italic of [false, true]) this.systemFamily(weight, italic);
  }

  cssFont({ family, size, weight, italic }: Typeface): string {
    return `${size}px ${family ? `"${family}", ` : ''}"${this.systemFamily(weight, italic)}"`;
  }

  private systemFamily(weight: number, italic: boolean): string {
    const face = `${weight}${WEIGHT_NAMES[weight / 100 - 1]}${italic ? '_Italic' : ''}`;
    const family = `KinetreeInter${weight}${italic ? 'i' : ''}`;
    if (!this.registered.has(family)) {
      this.register(
        createRequire(import.meta.url).resolve(`@expo-google-fonts/inter/${face}/Inter_${face}.ttf`),
        family,
      );
      this.registered.add(family);
    }
    return family;
  }
}
