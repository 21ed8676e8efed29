// What an editor asks of a weaver. It is for Penweave's own language server.
import type { PointcutQuery } from '../explain/explanation.ts';
import type { Problem, Span } from '../problem.ts';

/** @internal Something that a pattern can name. Plain data, which holds no syntax tree. */
export interface Declaration {
  kind: 'class' | 'interface' | 'enum' | 'object' | 'module' | 'aspect' | 'method' | 'field';
  name: string;
  /** Of a type, its own; of a member, that of the type which declares it. */
  type: { name: string; localName: string; module?: string; dependency?: string };
  /** Its name, or the start of a module. Absent for what the platform has. */
  span?: Span;
  /** Of a member: `private`, `static` and so on. */
  modifiers?: string[];
}

/** @internal What one file declares and uses. */
export interface FileOutline {
  /** The module first. Members are a type's own, and it has no others unless it `inherits`. */
  types: { declaration: Declaration; members: Declaration[]; inherits: boolean }[];
  /** Its decorators and JSDoc tags. */
  annotations: string[];
  /** The types and globals that it refers to. */
  referred: string[];
}

/** @internal A name in a pattern. Each segment of a dotted one is a name. */
export interface PatternName {
  kind: 'type' | 'member' | 'annotation' | 'pointcut';
  text: string;
  span: Span;
  /** Where what it names is declared. */
  resolve(): Span[];
  /** Whether it names this declaration, which need not be in the program any longer. */
  fits(declaration: Declaration): boolean;
}

/** @internal A pointcut or another pattern in the source, whether or not it parses. */
export interface WrittenPattern {
  /** A `rule` is a pointcut or a type pattern. */
  form: 'pointcut' | 'type' | 'method' | 'field' | 'rule';
  value: string;
  /** Where a stretch of the value is written, which may be in a constant in another file. */
  locate(start: number, end: number): Span;
  /** The expression that gives it. */
  span: Span;
  /** Of a named pointcut. */
  name?: string;
  /** The members of aspects whose pattern it is. */
  members: { aspect: string; key: string }[];
  /** Its syntax errors. */
  problems: Problem[];
  /** With those of the named pointcuts that it uses. */
  names: PatternName[];
  /** For a pointcut that parses. */
  query?(): PointcutQuery;
}

/** @internal */
export interface Inspector {
  /** The words that patterns reserve, and the functions that `if()` can call. */
  words: Record<'modifiers' | 'categories' | 'predicates', readonly string[]>;
  /** The patterns that these files give to the functions of `@penweave/aspect`. */
  patterns(paths: readonly string[]): WrittenPattern[];
  /** The names in the aspects that nothing answers to, found without weaving any file. */
  deadNames(): Problem[];
  outline(path: string, text: string): FileOutline;
  /** Tells the types that a dotted name, perhaps with wildcards, stands for. */
  typeFilter(name: string): (type: Declaration) => boolean;
  /** The own and inherited members of the types of that name. */
  membersOf(name: string): Declaration[];
  /** The innermost class around an offset, with its own and inherited members. */
  classAt(
    path: string,
    offset: number,
  ): { declaration: Declaration; members: Declaration[] } | undefined;
}
