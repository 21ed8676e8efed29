// Node runs the flag that started the loader in each worker too. Bun and Deno do not.
import { syncBuiltinESMExports } from 'node:module';
import { report } from '../report.ts';

type Arguments = [script: unknown, options?: { preload?: string | string[] }];
type WorkerClass = new (...args: Arguments) => object;

/** Shows `adapt` the arguments of each worker that the program starts, of either kind. */
function beforeWorkers(adapt: (args: Arguments) => Arguments): void {
  const holders = [globalThis, process.getBuiltinModule('node:worker_threads')];
  for (const holder of holders as unknown as { Worker: WorkerClass }[]) {
    holder.Worker = new Proxy(holder.Worker, {
      construct: (target, args, made) => Reflect.construct(target, adapt(args as Arguments), made),
    });
  }
  syncBuiltinESMExports();
}

/** @param register The module that starts the loader. */
export function weaveBunWorkers(register: string): void {
  beforeWorkers(([script, options]) => {
    const preload = [register, options?.preload ?? []].flat();
    return [script, { ...options, preload }];
  });
}

export function warnOfDenoWorkers(): void {
  let hasWarned = false;
  beforeWorkers((args) => {
    if (hasWarned) return args;
    hasWarned = true;
    const message = "Deno starts a worker without Penweave's loader, so its code is not woven";
    const notes = ['Weave ahead of time with "penweave build".'];
    report([{ id: 'loader-bypassed', severity: 'warning', message, notes }]);
    return args;
  });
}
