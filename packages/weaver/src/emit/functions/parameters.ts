import type * as oxc from 'oxc-parser';
import { type Deferred, plainName } from '../../shadows/defaults.ts';
import { parameterNames } from '../../shadows/function-shape.ts';
import { isStrict } from '../../source/context.ts';
import {
  containsNode,
  depthOf,
  type FunctionNode,
  type Node,
  parametersOf,
} from '../../source/nodes.ts';
import { hoistedVariables, lexicalDeclarations } from '../../source/scopes.ts';
import type { SourceModule } from '../../source/source-module.ts';
import { applyEdits } from '../edits.ts';
import type { WovenFile } from '../woven-file.ts';

const lineBreak = /\s*[\r\n\u2028\u2029]\s*/;
const needsItsLines = /^(?:BlockStatement|ClassBody|TSTypeLiteral|TemplateLiteral|Literal|JSX\w+)$/;

/** Source to repeat elsewhere: on one line, so that no line moves, unless that would change it. */
function copyOf(module: SourceModule, node: Node, end = node.end): string {
  const text = module.text.slice(node.start, end);
  const isFragile = (part: Node): boolean | 'skip' =>
    part.start < end && lineBreak.test(module.textOf(part))
      ? needsItsLines.test(part.type)
      : 'skip';
  if (!lineBreak.test(text) || containsNode(node, isFragile)) return text;
  const comments = module.comments
    .filter(({ start }) => start > node.start && start < end)
    .map((comment) => ({
      start: comment.start - node.start,
      end: comment.end - node.start,
      text: ' ',
    }));
  return applyEdits(text, comments).split(lineBreak).join(' ');
}

/** A parameter without its type, modifiers and decorators. */
function bareText(module: SourceModule, node: Node): string {
  switch (node.type) {
    case 'TSParameterProperty':
      return bareText(module, node.parameter);
    case 'AssignmentPattern':
      return `${bareText(module, node.left)}=${copyOf(module, node.right)}`;
    case 'RestElement':
      return `...${bareText(module, node.argument)}`;
    case 'Identifier':
      return node.name;
    default: {
      const end = (node as oxc.ObjectPattern).typeAnnotation?.start ?? node.end;
      return copyOf(module, node, end).replace(/\?\s*$/, '');
    }
  }
}

export function bareParameters(module: SourceModule, fn: FunctionNode): string {
  return parametersOf(fn)
    .map((parameter) => bareText(module, parameter))
    .join();
}

/** A list with the function's names and `length`, whose binding runs no code. */
export function outerParameters(fn: FunctionNode, prefix: string): string[] {
  return parametersOf(fn).map((parameter, index) => {
    const written = plainName(parameter);
    const name = written === undefined || written === 'arguments' ? `${prefix}p${index}` : written;
    if (parameter.type === 'RestElement') return `...${name}`;
    return parameter.type === 'AssignmentPattern' ? `${name}=void 0` : name;
  });
}

/**
 * An arrow has no `arguments`, so its arguments are put together from its parameters.
 *
 * @param required Those beyond this number that are `undefined`, at the end, count as left out.
 */
export function argumentArray(file: WovenFile, parameters: string, required?: number): string {
  const [named = '', rest] = parameters.split('...');
  if (rest === undefined && required === undefined) return `[${named}]`;
  return `${file.use('Y')}(${[`[${named.replace(/,$/, '')}]`, rest ?? '[]', required ?? []].flat()})`;
}

export function copiedArguments(file: WovenFile): string {
  return `${file.use('Y')}([],arguments)`;
}

/**
 * The arguments of a function whose parameters are these plain names. In sloppy code `arguments`
 * changes with the parameters, and an optimiser cannot do away with it, so it is avoided.
 */
export function ownArguments(file: WovenFile, fn: FunctionNode, parameters: string): string {
  if (parameters === '' || parameters.includes('...') || isStrict(file.module, fn))
    return 'arguments';
  const names = parameters.split(',');
  if (new Set(names).size < names.length) return copiedArguments(file);
  return `arguments.length==${names.length}?[${names}]:${copiedArguments(file)}`;
}

/** Puts the defaults off, and gives the expressions that evaluate them after all. */
export function deferDefaults(file: WovenFile, deferred: readonly Deferred[]): string[] {
  return deferred.map(({ name, value }) => {
    const depth = depthOf(value.parent!);
    file.edits.open(value.start, `${file.use('Q')}(()=>(`, depth);
    file.edits.close(value.end, '))', depth);
    return `${name}=${file.use('U')}(${name})`;
  });
}

/** A function that binds the parameters anew, and the properties that they declare. */
export function rebinder(module: SourceModule, fn: FunctionNode, prefix: string): string {
  const properties = fn.params
    .filter((parameter) => parameter.type === 'TSParameterProperty')
    .flatMap((parameter) => parameterNames({ ...fn, params: [parameter] }))
    .map((name) => `;this.${name}=${name}`);
  return `${prefix}p=>{[${bareParameters(module, fn)}]=${prefix}p${properties.join('')}}`;
}

/** The parameters that the moved statements declare again with `var`, and so start from. */
export function redeclaredParameters(fn: FunctionNode, from: number): string[] {
  const body = fn.body as oxc.FunctionBody;
  const moved: Node[] = body.body.filter(({ start }) => start >= from);
  const functions = new Set(lexicalDeclarations(moved).map(([name]) => name));
  const variables = new Set(
    hoistedVariables({ ...body, body: moved } as Node).map(([name]) => name),
  );
  return parameterNames(fn).filter((name) => variables.has(name) && !functions.has(name));
}
