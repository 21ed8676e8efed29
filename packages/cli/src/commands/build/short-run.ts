/** Flags of Node 20's V8, each as a short run wants it and as it is by default. */
const FLAGS = [
  ['--interrupt-budget=500000', '--interrupt-budget=67584'],
  ['--no-turbo-inlining', '--turbo-inlining'],
] as const;

/**
 * Has the engine optimise less, and gives the function that undoes that. A single build otherwise
 * spends half of the weaver's time on optimising it, on a core that the compiler needs. Later
 * versions of V8 have other flags, and complain of these.
 */
export function optimiseLess(): () => void {
  if (!process.versions.v8.startsWith('11.3.')) return () => {};
  const { setFlagsFromString } = process.getBuiltinModule('node:v8');
  for (const [tuned] of FLAGS) setFlagsFromString(tuned);
  return () => {
    for (const [, usual] of FLAGS) setFlagsFromString(usual);
  };
}
