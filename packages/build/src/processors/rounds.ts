import { pathToFileURL } from 'node:url';
import { BuildError } from '@penweave/problems';
import type { Problem } from '@penweave/problems';
import { configProblem, fail } from '@penweave/problems/internal';
import { isCode, isDeclaration, resolvePath, statOf } from '@penweave/project/internal';
import type { Processing } from '../state/state.ts';
import { blame, blameForError } from './blame.ts';
import type { ChosenProcessor } from './choose.ts';
import type { Processor, ProcessorContext } from './contract.ts';
import { everyDeclaration } from './model/declaration.ts';
import type { Declaration } from './model/declaration.ts';
import { Model } from './model/model.ts';
import { mayBeAnnotated, unreadOptions } from './protocol.ts';
import type { Call, ProcessingRequest, Signal } from './protocol.ts';
import { Workspace } from './workspace.ts';

/** Past these, processors are feeding on their own output. */
const MAX_ROUNDS = 100;
const MAX_LATER_FILES = 10_000;

/** Runs processors over the sources, then over what they generate, until that is nothing. */
export async function runRounds(
  request: ProcessingRequest,
  signal: (signal: Signal) => void,
): Promise<void> {
  const rounds = new Rounds(request, signal);
  try {
    await rounds.run();
  } catch (error) {
    if (!(error instanceof BuildError)) throw error;
    rounds.problems.push(...error.problems);
  }
  signal({ type: 'done', result: rounds.result });
}

class Rounds {
  readonly problems: Problem[] = [];
  readonly #request: ProcessingRequest;
  readonly #signal: (signal: Signal) => void;
  readonly #workspace: Workspace;
  readonly #model: Model;
  readonly #processors: [name: string, processor: Processor][] = [];
  readonly #states = new Map<string, ProcessorContext['state']>();
  #round = 0;
  /** The files for the next round. */
  #fresh: string[];
  #laterFiles = 0;

  constructor(request: ProcessingRequest, signal: (signal: Signal) => void) {
    this.#request = request;
    this.#signal = signal;
    this.#workspace = new Workspace(request, signal);
    this.#model = new Model(this.#workspace);
    this.#fresh = [...request.sources.keys()];
  }

  get result(): Processing {
    const { inputs, generated } = this.#workspace;
    const { problems } = this;
    return { annotations: this.#annotations, inputs: [...inputs], files: [...generated], problems };
  }

  get #annotations(): string[] {
    return [...new Set(this.#processors.flatMap(([, { annotations }]) => annotations))];
  }

  async run(): Promise<void> {
    for (const chosen of this.#request.processors) await this.#load(chosen);
    const known = this.#processors.flatMap(([, { options = [] }]) => options);
    this.problems.push(...unreadOptions(this.#request.project.config, known));
    while (this.#fresh.length > 0) await this.#nextRound();
    for (const [name, processor] of this.#processors) {
      const call = { processor: name, subject: 'as it finished' };
      await this.#call(call, () => processor.finish?.(this.#context(call)));
    }
    while (this.#fresh.length > 0) await this.#nextRound();
    this.#signal({ type: 'round', round: ++this.#round, files: [], annotations: [], isLast: true });
  }

  async #load({ name, file, isGuess, load }: ChosenProcessor): Promise<void> {
    const call = { processor: name, subject: 'as it loaded', isLoading: true };
    const found = await this.#call(call, async () => {
      if (file === undefined) return load!();
      const module = await import(`${pathToFileURL(file).href}?${statOf(file)?.mtimeMs}`);
      return module.default?.__esModule ? module.default.default : module.default;
    });
    if (typeof found?.process === 'function' && Array.isArray(found.annotations)) {
      this.#processors.push([name, found]);
      this.#states.set(name, {});
    } else if (!isGuess || found?.process || found?.annotations) {
      const note = 'Its default export needs an "annotations" array and a "process" method.';
      throw new BuildError([configProblem(`"${name}" is not a processor`, [note])]);
    }
  }

  async #nextRound(): Promise<void> {
    const round = ++this.#round;
    const files = this.#fresh.splice(0).sort();
    const all = this.#annotations;
    const declarations = files.flatMap((path) => this.#declarationsIn(path, all));
    const annotations = [...new Set(declarations.flatMap((each) => wanted(each, all)))];
    this.#signal({ type: 'round', round, files, annotations, isLast: false });
    for (const [name, processor] of this.#processors) {
      for (const declaration of declarations) {
        const annotations = wanted(declaration, processor.annotations);
        if (annotations.length === 0) continue;
        const { qualifiedName, span } = declaration;
        this.#signal({ type: 'process', processor: name, annotations, declaration: qualifiedName });
        const call = { processor: name, subject: `on ${qualifiedName}`, span };
        await this.#call(call, () => processor.process(declaration, this.#context(call)));
      }
    }
  }

  #declarationsIn(path: string, annotations: string[]): Declaration[] {
    const text = this.#request.sources.get(path) ?? this.#workspace.generated.get(path)!;
    if (!mayBeAnnotated(text, annotations)) return [];
    const { tree, declarations } = this.#model.module(path)!;
    const error = tree.errors.find(({ severity }) => String(severity) === 'Error');
    // Going on would delete all that was generated from this file, for one missing bracket.
    if (error && tree.program.body.length === 0) {
      const { start = 0, end = 0 } = error.labels[0] ?? {};
      fail({ id: 'syntax-error', message: error.message, span: { path, start, end } });
    }
    return [...everyDeclaration(declarations)];
  }

  async #call<Result>(call: Call, action: () => Result): Promise<Awaited<Result>> {
    this.#signal({ type: 'call', call });
    try {
      return await action();
    } catch (error) {
      throw error instanceof BuildError ? error : new BuildError([blameForError(call, error)]);
    } finally {
      this.#signal({ type: 'call', call: undefined });
    }
  }

  #context(call: Call): ProcessorContext {
    const { root, config } = this.#request.project;
    const workspace = this.#workspace;
    return {
      round: this.#round,
      options: { ...config.processors?.options },
      state: this.#states.get(call.processor)!,
      generate: (name, text) => {
        if (this.#round > MAX_ROUNDS || (this.#round > 1 && ++this.#laterFiles > MAX_LATER_FILES)) {
          const note =
            `In round ${this.#round} it still made "${name}". ` +
            'Does its output carry its own annotation?';
          // The place is in a file that will not be written.
          throw new BuildError([blame({ ...call, span: undefined }, 'never settled', [note])]);
        }
        const path = workspace.generate(name, text, call.processor);
        if (isCode(path) || isDeclaration(path)) this.#fresh.push(path);
      },
      specifier: (name, { span }) => workspace.specifier(name, span.path),
      readFile: (path) => workspace.read(resolvePath(root, path)),
      report: (severity, message, at) => {
        if (!['error', 'warning', 'info'].includes(severity)) {
          throw new TypeError(`"${severity}" is not "error", "warning" or "info".`);
        }
        const notes = [`From the processor "${call.processor}".`];
        const span = at?.span ?? call.span;
        this.problems.push({ id: `processor-${severity}`, severity, message, span, notes });
      },
    };
  }
}

/** `Entity` also matches `@orm.Entity`. */
function wanted({ annotations }: Declaration, names: readonly string[]): string[] {
  return annotations
    .map(({ name }) => name)
    .filter((name) => names.some((each) => each === '*' || `.${name}`.endsWith(`.${each}`)));
}
