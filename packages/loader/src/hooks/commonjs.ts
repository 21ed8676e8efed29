import { readFileSync } from 'node:fs';
import { Module } from 'node:module';
import type { Format } from '@penweave/build/internal/on-demand';
import type { Session } from '../session.ts';
import { linkFailures } from './link-ahead.ts';
import { withoutMark } from './module-hooks.ts';
import { withWovenImports } from './required-modules.ts';
import { needsCompiling, resolveSource } from './resolve-source.ts';

/** The parts of the CommonJS loader that every tool of this kind relies on. */
export interface Internals {
  _extensions: Record<string, (module: Internals['prototype'], path: string) => unknown>;
  _resolveFilename(
    specifier: string,
    parent?: { filename?: string | null },
    ...rest: unknown[]
  ): string;
  prototype: { _compile(text: string, path: string, format?: Format): unknown };
}

/** Hooks `require` where Node has no `module.registerHooks`. */
export function hookCommonJs(session: Session): void {
  const internals = Module as unknown as Internals;
  const { _resolveFilename: resolveFilename, prototype } = internals;
  const { _compile: compile } = prototype;

  internals._resolveFilename = function (specifier, parent, ...rest) {
    const found = resolveSource(session.state.snapshot, specifier, parent?.filename ?? undefined);
    return resolveFilename.call(this, found ?? specifier, parent, ...rest);
  };

  // Early releases of Node 20.19 take these past `_compile`.
  if (internals._extensions['.mjs']?.name === 'loadESMFromCJS') {
    internals._extensions['.mjs'] = (module, path) =>
      module._compile(readFileSync(path, 'utf8'), path, 'module');
  }

  prototype._compile = function (text, path, given) {
    if (linkFailures.has(path)) throw linkFailures.get(path);
    if (!session.wants(path)) {
      if (given !== 'module') return compile.call(this, text, path, given);
      return withWovenImports(session, () => compile.call(this, text, path, given));
    }
    const known = needsCompiling(path) ? undefined : given;
    const { code = text, format = given } = session.load(path, withoutMark(text), known);
    const run = (): unknown => compile.call(this, code, path, format);
    // With no format, Node tries the text as CommonJS and then as an ES module.
    const mayImport = format ? format === 'module' : /^\s*(?:import|export)\b/m.test(code);
    return mayImport ? withWovenImports(session, run) : run();
  };
}
