import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import vm from 'node:vm';
import { createRealm } from './host.ts';
import { aspectSpecifier, type PassThrough } from './pass-through.ts';
import type { TestCase } from './test-case.ts';

/** Changes the text of the test, and of each module that it imports. */
export type Transform = (path: string, text: string, format: 'module' | 'commonjs') => string;

export interface Weaving {
  transform: Transform;
  /** Runs the aspect and the runtime in the test's realm, when woven code first asks for them. */
  loadAspect(context: vm.Context): PassThrough['exports'];
}

const harnessScripts = new Map<string, vm.Script>();
const timeout = 60_000;

function harnessScript(checkout: string, name: string): vm.Script {
  const script =
    harnessScripts.get(name) ??
    new vm.Script(readFileSync(join(checkout, 'harness', name), 'utf8'));
  harnessScripts.set(name, script);
  return script;
}

/**
 * Runs a case in a realm of its own. Gives why it failed, or `undefined` if it passed.
 *
 * @param weaving Only for a case that passes unwoven.
 */
export async function runTestCase(
  checkout: string,
  test: TestCase,
  weaving?: Weaving,
): Promise<string | undefined> {
  const printed: string[] = [];
  let modules: Modules;
  const openRealm = (): vm.Context => {
    const context: vm.Context = createRealm({
      print: (text: unknown) => printed.push(String(text)),
      require: () => weaving?.loadAspect(context),
    });
    for (const name of test.includes) harnessScript(checkout, name).runInContext(context);
    modules = new Modules(context, weaving);
    return context;
  };
  try {
    if (test.isModule) {
      openRealm();
      const isSettled = await settles(modules!.import(test.path));
      if (!isSettled) return 'the module never finished';
    } else {
      const source = weaving?.transform(test.path, test.source, 'commonjs') ?? test.source;
      const mayImport = source.includes('import');
      if (weaving && source === test.source && !mayImport) return undefined;
      const importer = (specifier: string): Promise<vm.Module> =>
        modules.importer(test.path)(specifier);
      // A script that does not compile needs no realm.
      const script = new vm.Script(source, mayImport ? { importModuleDynamically: importer } : {});
      script.runInContext(openRealm(), { timeout, displayErrors: false });
    }
  } catch (error) {
    return describeThrow(test, error);
  }
  if (test.negative) return `no ${test.negative.type} was thrown`;
  if (!test.isAsync) return undefined;
  for (let turn = 0; turn < 10 && printed.length === 0; turn++) await setImmediate();
  const failure = printed.find((line) => line !== 'Test262:AsyncTestComplete');
  return printed.length === 0 ? '$DONE was never called' : failure;
}

/** Tests use no timers or I/O, so a promise that is pending after a few turns stays so. */
async function settles(promise: Promise<unknown>): Promise<boolean> {
  const patience = async (): Promise<boolean> => {
    for (let turn = 0; turn < 20; turn++) await setImmediate();
    return false;
  };
  return Promise.race([promise.then(() => true), patience()]);
}

function describeThrow({ negative }: TestCase, error: unknown): string | undefined {
  try {
    const { constructor, message } = Object(error) as Error;
    return negative && negative.type === constructor?.name
      ? undefined
      : `${constructor?.name}: ${message}`;
  } catch {
    return 'it threw a value that cannot be read';
  }
}

class Modules {
  readonly #context: vm.Context;
  readonly #weaving: Weaving | undefined;
  readonly #loaded = new Map<string, vm.Module>();
  readonly #evaluations = new Map<vm.Module, Promise<void>>();
  #linking: Promise<unknown> = Promise.resolve();

  constructor(context: vm.Context, weaving: Weaving | undefined) {
    this.#context = context;
    this.#weaving = weaving;
  }

  importer(from: string): (specifier: string) => Promise<vm.Module> {
    return (specifier) => this.import(join(dirname(from), specifier));
  }

  async import(path: string): Promise<vm.Module> {
    const module = this.#load(path);
    const link = (): Promise<void> | undefined =>
      module.status === 'unlinked'
        ? module.link((specifier, { identifier }) =>
            this.#load(
              specifier === aspectSpecifier ? specifier : join(dirname(identifier), specifier),
            ),
          )
        : undefined;
    await (this.#linking = this.#linking.then(link, link));
    // V8 aborts if asked to evaluate a module that is waiting on a top-level await.
    const evaluation = this.#evaluations.get(module) ?? module.evaluate({ timeout });
    this.#evaluations.set(module, evaluation);
    await evaluation;
    return module;
  }

  #load(path: string): vm.Module {
    const module = this.#loaded.get(path) ?? this.#create(path);
    this.#loaded.set(path, module);
    return module;
  }

  #create(path: string): vm.Module {
    const options = { context: this.#context, identifier: path };
    if (path === aspectSpecifier) {
      const module = new vm.SyntheticModule(
        ['PassThrough'],
        () => module.setExport('PassThrough', this.#weaving!.loadAspect(this.#context).PassThrough),
        options,
      );
      return module;
    }
    const text = readFileSync(path, 'utf8');
    const source = this.#weaving?.transform(path, text, 'module') ?? text;
    return new vm.SourceTextModule(source, {
      ...options,
      importModuleDynamically: this.importer(path),
    });
  }
}
