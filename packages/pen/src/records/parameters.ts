import { invalid } from '../options/check.ts';
import { shared } from '../runtime/shared.ts';
import { isBuiltIn } from '../values/built-in/recognize.ts';
import type { Fields } from '../values/fields.ts';
import { hasHook } from '../values/hooks.ts';
import { policy } from '../values/policy.ts';
import { classSerializer } from '../values/serializers.ts';
import { snapshotFields } from '../values/snapshot.ts';
import { createStorage } from './scope-storage.ts';
import type { Storage } from './scope-storage.ts';

// Made on first use: following async calls slows every promise of the program.
const state = shared('parameters', () => ({ storage: undefined as Storage | undefined }));

function storage(): Storage {
  return (state.storage ??= createStorage());
}

export function currentParameters(): Readonly<Fields> | undefined {
  return state.storage?.getStore()?.values;
}

function replace(values: Fields): void {
  const scope = storage().getStore();
  if (scope?.isRun) scope.values = values;
  else storage().enterWith({ values, isRun: false });
}

/** Spreading an instance would lose the hooks and the serializer of its class. */
function publicFields(values: object): object {
  if (typeof values !== 'object' || values === null) return values;
  const { serializers } = policy.current;
  const hasForm = hasHook(values) || isBuiltIn(values) || classSerializer(serializers, values);
  return hasForm ? snapshotFields(values) : values;
}

/** Values that every record of the current piece of work carries. */
export interface ParameterAdapter {
  /** Runs `work` with these parameters added, in it and in all the async calls that it makes. */
  run<Args extends unknown[], T>(values: object, work: (...args: Args) => T, ...args: Args): T;
  /** Sets one for the rest of the enclosing `run`; outside any, for the calls made from here on. */
  put(key: string, value: unknown): void;
  /** The value of one, as it was given and without redaction. */
  get(key: string): unknown;
  /** Takes one away, for as long as a `put` would hold. */
  remove(key: string): void;
  /** Takes all away, for as long as a `put` would hold. */
  clear(): void;
  /** All that are in force here. */
  getParameters(): { key: string; value: unknown }[];
  /** Gives this same object. */
  getInstance(): ParameterAdapter;
}

/**
 * The parameters of the current request or job. They follow async calls.
 *
 * @example
 * await Parameters.run({ requestId }, () => handle(request));
 */
export const Parameters: ParameterAdapter = {
  run(values, work, ...args) {
    if (typeof work !== 'function') throw invalid('Parameters.run: the work', 'a function', work);
    const scope = { values: { ...currentParameters(), ...publicFields(values) }, isRun: true };
    return storage().run(scope, () => work(...args));
  },
  put: (key, value) => replace({ ...currentParameters(), [key]: value }),
  get(key) {
    const values = currentParameters();
    return values && Object.hasOwn(values, key) ? values[key] : undefined;
  },
  remove(key) {
    const { [key]: _removed, ...others } = currentParameters() ?? {};
    replace(others);
  },
  clear: () => replace({}),
  getParameters: () =>
    Object.entries(currentParameters() ?? {}).map(([key, value]) => ({ key, value })),
  getInstance: () => Parameters,
};
