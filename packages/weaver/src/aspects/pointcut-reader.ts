import type { Pointcut } from '../pointcut/ast.ts';
import { type Cursor, parseWhole } from '../pointcut/cursor.ts';
import { type FindNamed, parsePointcut } from '../pointcut/parse-pointcut.ts';
import { ProblemError, type Span } from '../problem.ts';
import type { Node } from '../source/nodes.ts';
import type { Program } from '../types/program.ts';
import type { Located } from '../types/references.ts';
import type { Constants } from './constants.ts';

type OnNamed = (name: string, span: Span, found: Located) => void;

/** Parses one aspect's pointcuts, in which `name()` is a member of it or a constant in scope. */
export class PointcutReader {
  readonly #program: Program;
  readonly #constants: Constants;
  readonly #siblings: ReadonlyMap<string, Located>;
  readonly #reading: Node[] = [];
  readonly #onNamed: OnNamed | undefined;

  constructor(
    program: Program,
    constants: Constants,
    siblings: ReadonlyMap<string, Located>,
    onNamed?: OnNamed,
  ) {
    this.#program = program;
    this.#constants = constants;
    this.#siblings = siblings;
    this.#onNamed = onNamed;
  }

  readonly parse = (cursor: Cursor): Pointcut => parsePointcut(cursor, this.#findNamed);

  readonly #findNamed: FindNamed = (name, span, outer) => {
    const found = this.#lookUp(name, span.path);
    if (!found) return undefined;
    this.#onNamed?.(name, span, found);
    if (this.#reading.includes(found.node)) {
      throw new ProblemError('invalid-pointcut', `the pointcut "${name}" refers to itself`, span);
    }
    this.#reading.push(found.node);
    try {
      const text = this.#constants.string(found, `the pointcut "${name}"`);
      return { pointcut: parseWhole(text, this.parse, outer), text: text.value };
    } finally {
      this.#reading.pop();
    }
  };

  #lookUp(name: string, path: string): Located | undefined {
    const sibling = this.#siblings.get(name);
    if (sibling && this.#constants.isString(sibling)) return this.#constants.follow(sibling);
    const module = this.#program.module(path)!;
    const { references } = this.#constants;
    const target = references.followPath(module, module.program, name.split('.'), 'value');
    return target?.kind === 'node' && this.#constants.isString(target) ? target : undefined;
  }
}
