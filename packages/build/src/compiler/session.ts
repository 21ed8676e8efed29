import { BuildError } from '@penweave/problems';
import { fail, failConfig } from '@penweave/problems/internal';
import type { CompilerSession } from '@penweave/project';
import { compilerSettings } from '@penweave/project/internal';
import type { Project, TrackedFiles } from '@penweave/project/internal';
import type { ChosenCompiler } from './choose.ts';

/** Keeps a compiler's session open from one build to the next, for as long as it is valid. */
export class SessionKeeper {
  #session: CompilerSession | undefined;
  #settingsKey = '';
  /** The files that the session has read for itself, and would not notice a change to. */
  readonly #read = new Map<string, string>();

  async open(
    compiler: ChosenCompiler | undefined,
    project: Project,
    settingsKey: string,
    files: TrackedFiles,
  ): Promise<CompilerSession> {
    const isStale = [...this.#read].some(([path, hash]) => files.hash(path) !== hash);
    if (isStale || settingsKey !== this.#settingsKey) await this.close();
    this.#settingsKey = settingsKey;
    if (!compiler) {
      failConfig('No compiler is installed', ['Add @penweave/compiler-tsc to the dependencies.']);
    }
    return (this.#session ??= await this.#start(compiler, project));
  }

  dependOn(paths: Iterable<string>, files: TrackedFiles): void {
    for (const path of paths) if (!this.#read.has(path)) this.#read.set(path, files.hash(path));
  }

  async close(): Promise<void> {
    const session = this.#session;
    this.#session = undefined;
    this.#read.clear();
    await session?.close?.();
  }

  async #start(chosen: ChosenCompiler, project: Project): Promise<CompilerSession> {
    const blame = (error: unknown): never => {
      // Whatever state it is in now, the next build starts it afresh.
      this.#settingsKey = '';
      if (error instanceof BuildError || Object(error).name === 'RegistryError') throw error;
      const [reason, ...notes] = String(Object(error).message ?? error).split('\n');
      const message = `The compiler "${chosen.name}" failed: ${reason}`;
      return fail({ id: 'compiler-failed', message, notes });
    };
    const compiler = await chosen.load().catch(blame);
    if (typeof compiler?.open !== 'function') {
      failConfig(`"${chosen.name}" is not a compiler`, [
        'Its default export must be an object with an open(settings) method.',
      ]);
    }
    try {
      return guarded(compiler.open(compilerSettings(project, chosen.name)), blame);
    } catch (error) {
      return blame(error);
    }
  }
}

/** The same session, but a failure of it is one problem that names the compiler. */
function guarded(session: CompilerSession, blame: (error: unknown) => never): CompilerSession {
  const guard =
    <Args extends unknown[], Result>(method: (...args: Args) => Promise<Result>) =>
    async (...args: Args): Promise<Result> => {
      try {
        return await method.apply(session, args);
      } catch (error) {
        return blame(error);
      }
    };
  const { update, check, suggest, declare, emit, emitEarly, inputs, types } = session;
  const guardSync =
    <Args extends unknown[], Result>(method: (...args: Args) => Result) =>
    (...args: Args): Result => {
      try {
        return method.apply(types, args);
      } catch (error) {
        return blame(error);
      }
    };
  return {
    update: update && guard(update),
    check: check && guard(check),
    suggest: suggest && guard(suggest),
    declare: declare && guard(declare),
    emit: guard(emit),
    emitEarly: emitEarly && guard(emitEarly),
    inputs: inputs && guard(inputs),
    types: types && {
      ask: guardSync(types.ask),
      describe: types.describe && guardSync(types.describe),
      covers: types.covers && guardSync(types.covers),
    },
    close: async () => session.close?.(),
  };
}
