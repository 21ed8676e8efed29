import { memoize } from '../memoize.ts';
import { isInsideWith, isStrict } from '../source/context.ts';
import { isDirectEval } from '../source/expressions.ts';
import { type FunctionNode, isFunction, type Node, wrapped } from '../source/nodes.ts';
import { declarationsIn, findDeclaration } from '../source/scopes.ts';
import type { SourceModule } from '../source/source-module.ts';
import { bodyMark } from './foreign-syntax.ts';

export const directEvals: (module: SourceModule) => Node[] = memoize(({ outline }: SourceModule) =>
  outline.invocations.filter(isDirectEval),
);

/** In sloppy code, a function in a block replaces an outer one of its name when the block runs. */
const hoistedFromBlocks = memoize(({ outline }: SourceModule) => {
  const inBlocks = outline.functions.filter(
    (fn) => fn.type === 'FunctionDeclaration' && isInBlock(fn),
  );
  return new Set(inBlocks.map(({ id }) => id?.name));
});

const hasMovedBodies = memoize(({ text }: SourceModule) => text.includes(bodyMark));

const blockOf = (fn: Node): Node =>
  (fn.parent!.type.startsWith('Export') ? fn.parent! : fn).parent!;
const isInBlock = (fn: Node): boolean =>
  blockOf(fn).type !== 'Program' && !isFunction(blockOf(fn).parent);

/** A name that, at the start of the function's body, is sure to mean that very function. */
export function ownName(module: SourceModule, fn: FunctionNode): string | undefined {
  const { parent } = wrapped(fn);
  const statement = parent?.type === 'VariableDeclarator' ? parent.parent : undefined;
  // TypeScript compiles an exported constant to a property, which a test's spy may replace.
  const isConstant =
    statement?.type === 'VariableDeclaration' &&
    statement.kind === 'const' &&
    statement.parent?.type !== 'ExportNamedDeclaration';
  const id = fn.id ?? (isConstant && 'id' in parent! ? parent.id : undefined);
  if (id?.type !== 'Identifier' || directEvals(module).length > 0 || isInsideWith(fn))
    return undefined;
  if (hasMovedBodies(module)) return undefined;
  const { name } = id;
  if (findDeclaration(fn.body!, name, 'value') !== (fn.id ? fn : id)) return undefined;
  // The name of a function expression is in a scope of its own, behind those of its variables.
  if (fn.type === 'FunctionExpression')
    return declarationsIn(fn, name).length <= 1 ? name : undefined;
  if (!fn.id) return name;
  const mayChange =
    module.outline.assignedNames.has(name) ||
    isDeclaredAgain(fn, name) ||
    (hoistedFromBlocks(module).has(name) && !isStrict(module, fn));
  return mayChange ? undefined : name;
}

function isDeclaredAgain(fn: FunctionNode, name: string): boolean {
  const isOther = (node: Node): boolean => node !== fn && node.type !== 'TSDeclareFunction';
  const block = blockOf(fn);
  const scopes = isFunction(block.parent) ? [block, block.parent] : [block];
  return isInBlock(fn) || scopes.some((scope) => declarationsIn(scope, name).some(isOther));
}
