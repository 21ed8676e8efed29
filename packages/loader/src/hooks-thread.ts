// The hooks for `import` where Node has no `module.registerHooks`. They run in Node's loader
// thread.
import type { InitializeHook, LoadHook, ResolveHook } from 'node:module';
import { commonJsFacade } from './hooks/facade.ts';
import { loadSource, redirect, weaveLoaded } from './hooks/module-hooks.ts';
import { needsCompiling, pathOf } from './hooks/resolve-source.ts';
import { stayAwake } from './hooks/stay-awake.ts';
import { Session } from './session.ts';
import type { SessionState } from './session.ts';

let session: Session;
let entry: string | undefined;

export const initialize: InitializeHook<SessionState> = (state) => {
  session = new Session(state);
};

export const resolve: ResolveHook = async (specifier, context, next) => {
  stayAwake();
  const resolved = await next(redirect(session, specifier, context), context);
  if (context.parentURL === undefined) entry = resolved.url;
  return resolved;
};

export const load: LoadHook = async (url, context, next) => {
  stayAwake();
  const path = pathOf(url);
  if (path === undefined || !session.wants(path)) return next(url, context);
  if (!needsCompiling(path)) return weaveLoaded(session, path, await next(url, context));
  const loaded = loadSource(session, path);
  if (loaded.format === 'module') return loaded;
  // Given no source, Node leaves CommonJS to `require`, where it has all of its usual powers.
  if (url === entry) return { format: 'commonjs', shortCircuit: true };
  return { ...loaded, format: 'module', source: commonJsFacade(session, path, loaded.source) };
};
