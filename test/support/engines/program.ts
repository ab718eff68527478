import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The program that an environment variable names, or else the first of `names` on the PATH. */
export function findProgram(variable: string, ...names: string[]): string {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  const path = process.env[variable] ?? onPath.find((one) => existsSync(one));
  if (!path)
    throw new Error(`${names[0]} is not on the PATH. Run \`npm run test:all\`, or set ${variable} to its path.`);
  return path;
}
