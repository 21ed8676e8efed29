import { Module, syncBuiltinESMExports } from 'node:module';

type Register = (...args: unknown[]) => unknown;

/**
 * Node asks the latest hook first, and that one may read a file itself and ask no other. So
 * whenever the program registers hooks, `guard` is called to register one more in front of them.
 */
export function afterLaterHooks(
  name: 'register' | 'registerHooks',
  guard: (register: Register) => void,
): void {
  const modules = Module as unknown as Record<typeof name, Register>;
  const register = modules[name];
  modules[name] = (...args) => {
    const result = register(...args);
    guard(register);
    return result;
  };
  syncBuiltinESMExports();
}

/**
 * The global symbol under which the thread for hooks keeps a loader's guard. An import of it would
 * pass through the other hooks, which may wrap or copy the module.
 */
export const guardName = (loader: number): string => `penweave.loader.guard.${loader}`;
