import { LONGEST_TEXT, type Problem } from '../model/protocol.js';
import { withoutRoot } from './disk.js';

/** The scheme under which a scene's files appear in stack traces. */
export const SOURCE_URL = 'scene:///';

/** The innermost place in the scene's own files that a stack trace names. */
export function placeIn(stack = ''): { file: string; line: number } | undefined {
  const match = /scene:\/\/\/([^\s:]+):(\d+):\d+/.exec(stack);
  return match ? { file: decodeURIComponent(match[1]), line: Number(match[2]) } : undefined;
}

export function problemOf(error: unknown): Problem {
  const { message = error, stack, place } = Object(error) as Partial<Error> & { place?: Omit<Problem, 'message'> };
  // The engine adds where the view was defined, which in this frame is always the inspector's wrapper.
  const text = withoutRoot(String(message)).replace(/\n {2}in the .* defined at .*/, '');
  return { message: text.slice(0, LONGEST_TEXT), ...(place ?? placeIn(String(stack))) };
}
