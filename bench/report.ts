export const median = (values: readonly number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Three significant digits. */
export const figure = (value: number): string => String(Number(value.toPrecision(3)));

/** A figure beside its target. A miss also fails the run. */
export function against(value: number, comparison: '≤' | '≥', target: number): string {
  const holds = comparison === '≤' ? value <= target : value >= target;
  if (!holds) process.exitCode = 1;
  return `${figure(value)} (${holds ? '' : 'MISSES '}${comparison} ${target})`;
}

/** Prints a Markdown table, ready for the docs. */
export function printTable(title: string, head: readonly string[], rows: readonly (readonly string[])[]): void {
  const lines = [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`);
  console.log(`\n${title}\n\n${lines.join('\n')}`);
}
