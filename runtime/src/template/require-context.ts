const ENDINGS = ['', '/index'].flatMap((name) => ['.js', '.ts', '.vue', '.json'].map((extension) => name + extension));

export interface RequireContext<Module> {
  (request: string): Module;
  keys(): string[];
}

/** What webpack's `require.context` gives, from the result of `import.meta.glob` on the same folder. */
export function requireContext<Module>(folder: string, modules: Record<string, Module>): RequireContext<Module> {
  const byKey = new Map(Object.entries(modules).map(([path, module]) => [`.${path.slice(folder.length)}`, module]));
  function load(request: string): Module {
    const key = ['', ...ENDINGS].map((ending) => request + ending).find((candidate) => byKey.has(candidate));
    if (key === undefined) throw new Error(`Cannot find module '${request}'`);
    return byKey.get(key)!;
  }
  return Object.assign(load, { keys: () => [...byKey.keys()].sort() });
}
