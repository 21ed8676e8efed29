import { Module } from 'node:module';
import type {
  LoadFnOutput,
  LoadHookContext,
  ResolveFnOutput,
  ResolveHookContext,
} from 'node:module';
import { extname } from 'node:path';
import { needsCompiling } from '../languages.ts';
import type { Session } from '../session.ts';
import type { Internals } from './commonjs.ts';
import { afterLaterHooks } from './later-hooks.ts';
import { guardSteps, loadSteps } from './load-hook.ts';
import { hasFix } from './node-release.ts';
import { resolveSteps } from './resolve-hook.ts';
import { pathOf } from './resolve-source.ts';
import { runSteps } from './steps.ts';

type Hook<Context, Output> = (
  name: string,
  context: Context,
  next: (name: string, context: Context) => Output,
) => Output;

interface Hooks {
  resolve?: Hook<ResolveHookContext, ResolveFnOutput>;
  load: Hook<LoadHookContext, LoadFnOutput>;
}

const modules = Module as unknown as Internals & { registerHooks?: (hooks: Hooks) => void };

/**
 * Before these releases, any hook of this kind leaves imported CommonJS with a `require` that has
 * no `cache` and no `extensions`, which breaks packages that the loader does not even weave.
 */
const SOUND_SINCE = { 22: '22.22.3', 23: '24', 24: '24.11.1', 25: '25.1' };

export const canHookInThread = (): boolean =>
  modules.registerHooks !== undefined && hasFix(SOUND_SINCE);

/** Hooks `import` and `require` alike, with `module.registerHooks`. */
export function hookInThread(session: Session): void {
  const loadWith =
    (steps: typeof loadSteps): Hooks['load'] =>
    (url, context, next) => {
      if (isForRequireHook(url, context)) return next(url, context);
      const request = { url, format: context.format, asCommonJs };
      const told = steps === loadSteps ? withFormat(session, url, context) : context;
      return runSteps(steps(session, request), (name) => next(name, told));
    };
  modules.registerHooks!({
    resolve: (specifier, context, next) =>
      runSteps(resolveSteps(session, specifier, context), (name) => next(name, context)),
    load: loadWith(loadSteps),
  });
  let guard: { deregister(): void } | undefined;
  afterLaterHooks('registerHooks', (register) => {
    guard?.deregister();
    guard = register({ load: loadWith(guardSteps) }) as typeof guard;
  });
}

/** `require` needs no telling: it compiles only the text that it is given. */
function withFormat(session: Session, url: string, context: LoadHookContext): LoadHookContext {
  if (context.format || [...context.conditions].includes('require')) return context;
  const path = session.fileAt(pathOf(url));
  const format = path !== undefined && !needsCompiling(path) && session.rememberedFormat(path);
  return format ? { ...context, format } : context;
}

/** Node 22 marks what it reads itself in this way, and gives only that the real `require`. */
const asCommonJs = (source: string, url: string): LoadFnOutput =>
  ({
    format: 'commonjs',
    source,
    shortCircuit: true,
    // By this, tsx knows CommonJS from a file.
    responseURL: url,
    shouldBeReloadedByCJSLoader: true,
  }) as LoadFnOutput;

/**
 * Whether a tool has taken over `require` for a file, which is then woven after it. ts-node would
 * check the types of compiled code, and Babel would cache woven code under the file's time.
 */
function isForRequireHook(url: string, { conditions }: LoadHookContext): boolean {
  const handlers = modules._extensions;
  // Node's own handler has no name.
  const isTaken = handlers['.js']?.name !== '' || (extname(url) in handlers && needsCompiling(url));
  return isTaken && [...conditions].includes('require');
}
