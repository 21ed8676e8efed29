import { dottedPath, isFunction, type Node, unwrap } from '../source/nodes.ts';
import { findDeclaration } from '../source/scopes.ts';
import type { SourceModule } from '../source/source-module.ts';
import { adviceApi, type Located, type References } from '../types/references.ts';
import { type AdviceShape, type Reads, shapeOfAdvice } from './advice-shape.ts';

/** What woven code may count on in a piece of advice. */
export interface AdviceReading {
  reads: Reads;
  replacesArguments: boolean;
  /**
   * How around advice can run beside a body that stays in place: as it is, since it proceeds
   * `last`; in two halves, which the weaver must `split` or which are `ready`; or not at all.
   */
  inPlace: 'last' | 'split' | 'split for certain' | 'ready' | undefined;
}

/** Which advice the weaver may count on. */
export interface Trust {
  reads(path: string): boolean;
  splits(path: string): boolean;
}

const readyInHalves = new Set(['trace', 'time', 'logErrors']);

export function readAdvice(
  { module, node }: Located,
  references: References,
  trust: Trust,
): AdviceReading {
  const value = valueInFile(module, node);
  const shape: AdviceShape | undefined = isFunction(value)
    ? shapeOfAdvice(module, value)
    : undefined;
  const replacesArguments = shape?.replacesArguments ?? false;
  if (!trust.reads(module.path)) return { reads: 2, replacesArguments, inPlace: undefined };
  if (!shape) {
    const isReady = isReadyAdvice(module, value, references);
    return { reads: 2, replacesArguments, inPlace: isReady ? 'ready' : undefined };
  }
  const { reads, proceeds } = shape;
  if (proceeds === 'last') return { reads, replacesArguments, inPlace: 'last' };
  if (proceeds === 'freely' || !trust.splits(module.path))
    return { reads, replacesArguments, inPlace: undefined };
  return { reads, replacesArguments, inPlace: proceeds.isCertain ? 'split for certain' : 'split' };
}

/** The expression, or what the file declares under its name and never changes. */
export function valueInFile({ outline }: SourceModule, expression: Node): Node {
  const node = unwrap(expression);
  if (node.type !== 'Identifier' || outline.assignedNames.has(node.name)) return node;
  const declared = findDeclaration(node, node.name, 'value');
  if (declared?.type === 'FunctionDeclaration') return declared;
  const declarator = declared?.parent?.type === 'VariableDeclarator' ? declared.parent : undefined;
  const declaration = declarator?.parent;
  const isConstant = declaration?.type === 'VariableDeclaration' && declaration.kind === 'const';
  return isConstant && declarator?.init ? unwrap(declarator.init) : node;
}

function isReadyAdvice(module: SourceModule, node: Node, references: References): boolean {
  if (node.type !== 'CallExpression') return false;
  const written = unwrap(node.callee);
  const callee = written.type === 'SequenceExpression' ? written.expressions.at(-1)! : written;
  // By its name first, since following any other would read a library for nothing.
  if (!readyInHalves.has(dottedPath(callee)?.at(-1) ?? '')) return false;
  const target = references.follow(module, callee);
  return (
    target.kind === 'outside' &&
    adviceApi.test(target.specifier ?? '') &&
    readyInHalves.has(target.path.join('.'))
  );
}
