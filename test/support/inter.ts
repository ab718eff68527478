import type { Evaluator } from './engines/tab.js';

const NAMES = ['Thin', 'ExtraLight', 'Light', 'Regular', 'Medium', 'SemiBold', 'Bold', 'ExtraBold', 'Black'];

/** The path of one of the Inter files that Node draws with, from the project's root. */
export function interPath(weight: number, italic = false): string {
  const face = `${weight}${NAMES[weight / 100 - 1]}${italic ? '_Italic' : ''}`;
  return `node_modules/@expo-google-fonts/inter/${face}/Inter_${face}.ttf`;
}

/** Makes Node's Inter the system font of a page from `useBrowser`, whose `K` must export `registerFont`. */
export async function loadInter(
  page: Evaluator,
  { weights = [400, 500, 600, 700], italics = [400] }: { weights?: number[]; italics?: number[] } = {},
): Promise<void> {
  const call = (italic: boolean) => (weight: number) =>
    `K.registerFont('Inter', '/${interPath(weight, italic)}', { weight: ${weight}, italic: ${italic}, system: true })`;
  await page.evaluate(`Promise.all([${[...weights.map(call(false)), ...italics.map(call(true))]}])`);
}
