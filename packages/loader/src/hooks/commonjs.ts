import { readFileSync } from 'node:fs';
import { Module } from 'node:module';
import type { Format } from '@penweave/project';
import { hasAdvice, needsCompiling, readText, withoutMark } from '../languages.ts';
import type { Session } from '../session.ts';
import { linkFailures } from './link-ahead.ts';
import { withWovenImports } from './required-modules.ts';
import { resolveSource, sourceOfBuilt, sourceOfMissing } from './resolve-source.ts';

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

interface Compiled {
  code: string;
  format?: Format;
}

const internals = Module as unknown as Internals;

const SESSIONS = Symbol.for('penweave.loader.sessions');

/**
 * Weaves what `require` is about to run, unless the load hook has. Where there is such a hook, Node
 * still reads CommonJS itself once any tool has called `module.register`, and so may that tool.
 *
 * @param around Runs the module.
 */
export function hookCompile(
  session: Session,
  around: (run: () => unknown, path: string, module: Compiled) => unknown = (run) => run(),
): void {
  // Several loaders share one hook, so that they weave in the order in which they came.
  const sessions = ((globalThis as { [SESSIONS]?: Session[] })[SESSIONS] ??= []);
  if (sessions.push(session) > 1) return;
  const { _compile: compile } = internals.prototype;
  internals.prototype._compile = function (code, path, format) {
    for (const each of sessions)
      ({ code = code, format = format } = weave(each, code, path, format));
    return around(() => compile.call(this, code, path, format), path, { code, format });
  };
}

/** Hooks `require` where Node has no `module.registerHooks`. */
export function hookCommonJs(session: Session): void {
  const { state } = session;
  const { _resolveFilename: resolveFilename } = internals;

  internals._resolveFilename = function (specifier, parent, ...rest) {
    const importer = parent?.filename ?? undefined;
    const resolve = (name: string): string => resolveFilename.call(this, name, parent, ...rest);
    const source = resolveSource(state, specifier, importer);
    if (source !== undefined) return resolve(source);
    try {
      const found = resolve(specifier);
      const instead = sourceOfBuilt(state, specifier, importer, found);
      return instead === undefined ? found : resolve(instead);
    } catch (error) {
      const instead = sourceOfMissing(state, error);
      if (instead === undefined) throw error;
      return resolve(instead);
    }
  };

  // Early releases of Node 20.19 take these past `_compile`.
  if (internals._extensions['.mjs']?.name === 'loadESMFromCJS') {
    internals._extensions['.mjs'] = (module, path) =>
      module._compile(readFileSync(path, 'utf8'), path, 'module');
  }

  hookCompile(session, (run, path, { code, format }) => {
    if (linkFailures.has(path)) throw linkFailures.get(path);
    // With no format, Node tries the text as CommonJS and then as an ES module.
    const mayImport = format
      ? format === 'module'
      : session.fileAt(path) !== undefined && /^\s*(?:import|export)\b/m.test(code);
    return mayImport ? withWovenImports(session, run) : run();
  });
}

/** What to compile in place of the text that `require` has come up with, if anything. */
function weave(
  session: Session,
  given: string,
  filename: string,
  format: Format | undefined,
): Partial<Compiled> {
  const path = session.fileAt(filename);
  if (path === undefined) return {};
  const text = withoutMark(given);
  if (!needsCompiling(path))
    return session.hasWoven(path, text) ? {} : session.load({ path, text, format }, 'require');
  if (session.hasServed(path, text) || (hasAdvice(text) && session.hasWoven(path, text))) return {};
  const source = readText(path) ?? text;
  if (text === source) return session.load({ path, text }, 'require');
  // Another tool has compiled the file. Its choice of format stands, as the program relies on it.
  const chosen = format === 'module' ? format : 'commonjs';
  return session.load({ path, text: hasAdvice(text) ? text : source, format: chosen }, 'require');
}
