import type { Advice } from './advice.ts';
import type {
  AnnotationDeclaration,
  Introduction,
  ParentsDeclaration,
  StaticDeclaration,
} from './declarations.ts';
import type { JoinPoint } from './join-point.ts';
import { Bindings } from './runtime/bindings.ts';
import type { Binding, Chain, ModuleName, SiteTable } from './runtime/format.ts';
import { LinkedFile } from './runtime/linked-file.ts';
import { WovenFile } from './runtime/woven-file.ts';

/** Advice, a declaration, a named pointcut, or a predicate for `if(name)` to call. */
export type AspectMember =
  | Advice
  | AnnotationDeclaration
  | Introduction
  | ParentsDeclaration
  | StaticDeclaration
  | string
  | ((joinPoint: JoinPoint) => unknown);

/** Where and when an aspect applies. The weaver reads both, so they must be constants. */
export interface AspectOptions {
  /** A type pattern. The aspect applies only to code within a match. */
  scope?: string;
  /** Packages (`pg`, `pg@>=8`) or types. If one is missing, the aspect is off and never loaded. */
  requires?: string | readonly string[];
}

/** An aspect shows its members under their keys. */
export type Aspect<Members = Record<string, AspectMember>> = Readonly<Members>;

/** Woven code imports nothing but aspects, so every aspect carries the way into the runtime. */
const runtimeEntry: PropertyDescriptorMap = {
  $pw1: {
    value: (file: string, module: ModuleName, bindings: Binding[], chains: Chain[]): WovenFile =>
      new WovenFile(file, module, new Bindings(file, bindings), chains),
  },
  $pw2: {
    value: (
      file: string,
      module: ModuleName,
      bindings: Binding[],
      chains: Chain[],
      sites: SiteTable,
    ): LinkedFile => new LinkedFile(file, module, new Bindings(file, bindings), chains, sites),
  },
};

/**
 * Makes an aspect. Export it as a constant from a `*.aspect.ts` file, where the weaver finds it.
 * At one join point, advice nests in the order of its keys, the first outermost.
 *
 * @example
 * export const Audit = aspect({
 *   log: before('execution(* shop..*(..))', (jp) => console.log(`${jp}`)),
 * });
 */
export function aspect<Members extends Record<string, AspectMember>>(
  members: Members,
  _options?: AspectOptions,
): Aspect<Members> {
  return Object.defineProperties({ ...members }, runtimeEntry);
}

/**
 * Names a pointcut. Use the constant as a pointcut, inside one as `${name}` or `name()`, or import
 * it into another aspect file. Inside a larger pointcut it acts as if in parentheses.
 */
export function pointcut(expression: string): string {
  return expression;
}
