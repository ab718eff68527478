/** What the plug-in asks of Rollup or Rolldown. */
export interface Bundler {
  getModuleIds(): Iterable<string>;
  getModuleInfo(id: string): { isExternal?: boolean } | null;
  load(options: { id: string; resolveDependencies: boolean }): Promise<{
    readonly code: string | null;
    readonly importedIds: readonly string[];
    readonly dynamicallyImportedIds: readonly string[];
  }>;
  parse(code: string): unknown;
}

/** What an app's code, its dependencies included, shows of its use of the library. */
export interface App {
  /** Every word in it, those in strings too. */
  readonly words: Set<string>;
  /** The library's files that it imports. */
  readonly entries: Set<string>;
  /** Whether it holds a namespace of the library, from which anything may be taken. */
  takesEveryExport: boolean;
}

const WORD = /[A-Za-z_$][\w$]*/g;
const NAMESPACE = /(\*\s*(as\s+[\w$]+\s*)?from|(import|require)\s*\()\s*["'`][^"'`]*kinetree/;

/** Loads every module of the app, after other plug-ins have made it JavaScript, and none of the library's. */
export async function readApp(bundler: Bundler, libraryFileOf: (id: string) => string | undefined): Promise<App> {
  const app: App = { words: new Set(), entries: new Set(), takesEveryExport: false };
  const seen = new Set<string>();

  async function visit(id: string): Promise<void> {
    if (seen.has(id) || libraryFileOf(id) || bundler.getModuleInfo(id)?.isExternal) return;
    seen.add(id);
    // A module that cannot load is either external or about to fail the build with its own error.
    const info = await bundler.load({ id, resolveDependencies: true }).catch(() => undefined);
    if (!info) return;
    const code = info.code ?? '';
    for (const word of code.match(WORD) ?? []) app.words.add(word);
    app.takesEveryExport ||= NAMESPACE.test(code);
    const imported = [...info.importedIds, ...info.dynamicallyImportedIds];
    for (const file of imported.map(libraryFileOf)) if (file) app.entries.add(file);
    await Promise.all(imported.map(visit));
  }

  // Other entry points may have turned up meanwhile.
  for (let before = -1; before < seen.size; ) {
    before = seen.size;
    await Promise.all([...bundler.getModuleIds()].map(visit));
  }
  return app;
}
