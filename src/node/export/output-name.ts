/** `%d` is a frame's number, `%04d` the same with at least four digits, and `%%` a percent sign. */
const PLACEHOLDER = /%%|%(0\d{1,2})?d/g;

export const isNumbered = (name: string): boolean => [...name.matchAll(PLACEHOLDER)].some(([mark]) => mark !== '%%');

/** The name of the file that holds a frame. Only the first place for a number takes it. */
export function fileNameOf(name: string, frame: number): string {
  let hasNumber = false;
  return name.replace(PLACEHOLDER, (mark, digits = 0) => {
    if (mark === '%%') return '%';
    if (hasNumber) return mark;
    hasNumber = true;
    return String(frame).padStart(Number(digits), '0');
  });
}
