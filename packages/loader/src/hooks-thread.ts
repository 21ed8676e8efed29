// The hooks for `import` where Node has no `module.registerHooks`. They run in Node's loader
// thread.
import type { InitializeHook, LoadFnOutput, LoadHook, ResolveHook } from 'node:module';
import { commonJsFacade } from './hooks/facade.ts';
import { guardName } from './hooks/later-hooks.ts';
import { guardSteps, loadSteps } from './hooks/load-hook.ts';
import { resolveSteps } from './hooks/resolve-hook.ts';
import { awaitSteps } from './hooks/steps.ts';
import { Session } from './session.ts';
import type { SessionState } from './session.ts';

let session: Session;
let entry: string | undefined;

export const initialize: InitializeHook<SessionState> = (state) => {
  session = new Session(state);
  Reflect.set(globalThis, Symbol.for(guardName(state.number)), loadWith(guardSteps));
};

export const resolve: ResolveHook = async (specifier, context, next) => {
  const steps = resolveSteps(session, specifier, context);
  const resolved = await awaitSteps(steps, (name) => next(name, context));
  if (context.parentURL === undefined) entry = resolved.url;
  return resolved;
};

const loadWith =
  (steps: typeof loadSteps): LoadHook =>
  (url, context, next) => {
    // Given no source, Node leaves CommonJS to `require`, where it has all of its usual powers.
    const asCommonJs = (code: string): LoadFnOutput =>
      url === entry
        ? { format: 'commonjs', shortCircuit: true }
        : { format: 'module', source: commonJsFacade(session, url, code), shortCircuit: true };
    const request = { url, format: context.format, asCommonJs };
    return awaitSteps(steps(session, request), (name) => next(name, context));
  };

export const load: LoadHook = loadWith(loadSteps);
