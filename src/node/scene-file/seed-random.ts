import { createHash } from 'node:crypto';

/** Makes `Math.random` a sequence that the seed alone decides, so that every process draws the same scene. */
export function seedRandom(seed: number): void {
  let block = 0;
  let bytes = Buffer.alloc(0);
  let used = 0;
  Math.random = (): number => {
    if (used === bytes.length) {
      bytes = createHash('shake128', { outputLength: 4096 }).update(`${seed} ${block++}`).digest();
      used = 0;
    }
    used += 4;
    return bytes.readUInt32LE(used - 4) / 2 ** 32;
  };
}
