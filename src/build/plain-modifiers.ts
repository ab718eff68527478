import type { Rolldown } from 'vite';

/**
 * Hands `View` its modifiers as a plain object. A user's bundler would make the namespace a getter for each, far from
 * the function that it names, which costs every page a kilobyte after gzip.
 */
export const plainModifiers: Rolldown.Plugin = {
  name: 'plain-modifiers',
  renderChunk(code, { fileName }): string | null {
    if (fileName === 'views/view.js')
      return code.replace(/import \* as (?=\w+ from "\.\/modifiers\/index\.js")/, 'import ');
    if (fileName !== 'views/modifiers/index.js') return null;
    return code.replace(/export \{(.*)\};/, (list, names: string) => {
      const entries = names.replace(/([\w$]+) as ([\w$]+)/g, '$2: $1');
      return `var modifiers = {${entries}};\nexport { modifiers as default };\n${list}`;
    });
  },
};
