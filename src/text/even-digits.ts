/** Whether a font's digits are tabular as they are: of one width, and never kerned. */
export function hasEvenDigits(measure: (text: string) => number): boolean {
  const digits = [...'0123456789'];
  if (digits.some((digit) => measure(digit) !== measure('0'))) return false;
  const pairs = digits.map((digit) => `${digits.join(digit) + digit}.${digit},${digit}`).join('');
  return Math.abs([...pairs].reduce((rest, letter) => rest - measure(letter), measure(pairs))) < 0.01;
}
