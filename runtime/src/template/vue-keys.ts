/** The result of `import.meta.glob` under the names that its components had in Vue, for code that looks them up. */
export function withVueKeys<Module>(modules: Record<string, Module>): Record<string, Module> {
  const entries = Object.entries(modules).map(
    ([path, module]) => [path.replace(/(\.component)?\.[jt]sx$/, '.vue'), module] as const,
  );
  return Object.fromEntries(entries.sort(([a], [b]) => (a < b ? -1 : 1)));
}
