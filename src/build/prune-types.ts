import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** `tsc` declares every module, but users' compilers read only half of them, and each takes a block of their disks. */
export function pruneTypes(packageFolder: string): void {
  const manifest = readFileSync(join(packageFolder, 'package.json'), 'utf8');
  const targets: { types?: string }[] = Object.values(JSON.parse(manifest).exports);
  const needed = new Set(targets.flatMap(({ types }) => (types ? join(packageFolder, types) : [])));
  // The loop also meets the files that it adds.
  for (const file of needed) {
    for (const [, path] of readFileSync(file, 'utf8').matchAll(/['"](\.[^'"]*)\.js['"]/g)) {
      const imported = join(dirname(file), `${path}.d.ts`);
      if (existsSync(imported)) needed.add(imported);
    }
  }
  const dist = join(packageFolder, 'dist');
  for (const name of readdirSync(dist, { recursive: true, encoding: 'utf8' }))
    if (name.endsWith('.d.ts') && !needed.has(join(dist, name))) rmSync(join(dist, name));
}
