import { tracingChannel } from 'node:diagnostics_channel';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Case, Side } from '../../case.ts';
import { buildWoven, countingAspect } from './woven-project.ts';

const require = createRequire(import.meta.url);
const NAMES = Array.from({ length: 200 }, (_, index) => `f${index}`);

/** Each method has a body and a call site of its own, so that only the advice is shared. */
const PROGRAM = `export class Service {
${NAMES.map((name, n) => `  ${name}(a, b) { return (a + b * ${n + 1}) & 0xffff; }`).join('\n')}
}
export function loop(turns) {
  const service = new Service();
  let sum = 0;
  for (let i = 0; i < turns; i++) {
${NAMES.map((name) => `    sum = service.${name}(sum, i);`).join('\n')}
  }
  return sum;
}`;

type Method = (this: unknown, ...args: unknown[]) => unknown;

interface Counter {
  count: number;
}

interface Program {
  Service: { prototype: Record<string, Method> };
  loop(turns: number): number;
  counter?: Counter;
}

/**
 * Up to 30,000 calls of each method, within some seconds of processor time. Woven code needs many,
 * since the engine optimises each of its 200 chains by itself.
 */
function warmUp({ loop }: Program, seconds: number): void {
  const start = process.cpuUsage();
  for (let turns = 0; turns < 30_000 && process.cpuUsage(start).user < seconds * 1e6; turns += 10)
    loop(10);
}

function side(
  file: string,
  advise?: (program: Program, counter: Counter) => unknown,
  warmUpSeconds = 4,
): Side<string> {
  return async ({ fixture, quick }) => {
    const program = (await import(pathToFileURL(join(fixture, file)).href)) as Program;
    const counter = program.counter ?? { count: 0 };
    await advise?.(program, counter);
    if (!quick) warmUp(program, warmUpSeconds);
    const turns = quick ? 2 : 100;
    return {
      reset: () => (counter.count = 0),
      run: () => program.loop(turns),
      workDone: (sum) => ({ sum, advised: counter.count }),
      operations: turns * NAMES.length,
    };
  };
}

async function withShimmer({ Service }: Program, counter: Counter): Promise<void> {
  const { wrap } = (await import('shimmer')).default;
  const counted = (original: Method): Method =>
    function () {
      counter.count++;
      return original.apply(this, arguments as never);
    };
  for (const name of NAMES) wrap(Service.prototype, name, counted);
}

/** One handler is the least that a subscriber can have. */
function subscribe(_: Program, counter: Counter): void {
  const channel = tracingChannel('orchestrion:service:call');
  channel.start.subscribe(() => void counter.count++);
}

function withMeld({ Service }: Program, counter: Counter): void {
  require('meld').around(Service.prototype, NAMES, (call: { proceed(): unknown }) => {
    counter.count++;
    return call.proceed();
  });
}

/** Applies the decorators as TypeScript's output for them does. */
function withAspectJs({ Service }: Program, counter: Counter): void {
  const { AnnotationFactory, AnnotationKind } = require('@aspectjs/common');
  const { Around, Aspect, getWeaver, on } = require('@aspectjs/core');
  const decorate = (decorator: Function, owner: object, name: string): void => {
    const given = Object.getOwnPropertyDescriptor(owner, name);
    Object.defineProperty(owner, name, decorator(owner, name, given) ?? given);
  };
  const Counted = new AnnotationFactory('bench').create(AnnotationKind.METHOD, 'Counted');
  class Count {
    count(_: unknown, proceed: Method, args: unknown[]): unknown {
      counter.count++;
      return proceed(...args);
    }
  }
  decorate(Around(on.methods.withAnnotations(Counted)), Count.prototype, 'count');
  getWeaver().enable(new (Aspect()(Count) ?? Count)());
  for (const name of NAMES) decorate(Counted(), Service.prototype, name);
}

async function transformed(): Promise<string> {
  const { create } = await import('@apm-js-collab/code-transformer');
  const config = {
    channelName: 'call',
    module: { name: 'service', versionRange: '*', filePath: 'index.js' },
    astQuery: 'MethodDefinition > FunctionExpression',
    functionQuery: { methodName: 'any', kind: 'Sync' as const, index: null },
  };
  const transformer = create([config]).getTransformer('service', '1.0.0', 'index.js')!;
  return transformer.transform(PROGRAM, 'esm').code;
}

export const sharedCase: Case<string> = {
  name: 'shared',
  description: 'one counting around advice on 200 different methods, once they are hot',
  async prepare({ dir }) {
    await buildWoven(dir, {
      'count.aspect.js': countingAspect('around', 'execution(* Service.*(..))'),
      'woven.js': `export { counter } from './count.aspect.js';\n${PROGRAM}`,
    });
    writeFileSync(join(dir, 'plain.js'), PROGRAM);
    writeFileSync(join(dir, 'transformed.js'), await transformed());
    return dir;
  },
  sides: {
    woven: side('dist/woven.js'),
    shimmer: side('plain.js', withShimmer),
    'code-transformer': side('transformed.js', subscribe),
    // These two run the same code for every method, so they are soon warm.
    '@aspectjs/core': side('plain.js', withAspectJs, 1),
    meld: side('plain.js', withMeld, 1),
  },
  rounds: 3,
  warmups: 0,
  repeats: 3,
  targets: [
    { side: 'woven', against: 'shimmer', timeAtMost: 1.5 },
    { side: 'woven', against: ['code-transformer', '@aspectjs/core', 'meld'], speedAtLeast: 5 },
  ],
};
