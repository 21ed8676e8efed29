import * as ts from 'typescript/ast';
import type { Node, SourceFile } from 'typescript/ast';
import { TypeFlags } from 'typescript/sync';
import type { Checker, Symbol, Type } from 'typescript/sync';
import { isFunctionNode, modifiersOf, nameOf } from '../../oracle/syntax.ts';
import { descendants, placeOf, upwardsFrom } from './finding.ts';
import type { Finding } from './finding.ts';

const { SyntaxKind: Kind } = ts;

/** Members whose use counts as disposing, or as handing the duty on. */
const CLOSING =
  /^(?:close|dispose|destroy|end|release|unlock|unsubscribe|disconnect|stop|shutdown|terminate|kill|abort|cancel|remove|cleanup|free|finish|commit|rollback|move|create(?:Read|Write)Stream)/i;
/** Functions that, by their names, give out what another part of the program owns. */
const LENDING = /^(?:get|find|peek|at|current|lookup|resolve|inject|use|unwrap)(?![a-z])/;
/** Disposables of the platform that end by themselves, or that are meant to outlast their maker. */
const SELF_MANAGED = /^(?:Timeout|Immediate|Readable|Writable|ChildProcess|Server|Worker)$/;
const PLATFORM = /\/lib\.[\w.]+\.d\.ts$|\/@types\/node\//;

type Making = ts.CallExpression | ts.NewExpression;

const isMaking = (node: Node): node is Making =>
  ts.isCallExpression(node) || ts.isNewExpression(node);

/**
 * Gives the function that finds disposables which are made and then never disposed. One that is
 * passed on, stored or returned has another owner, and one closing on any path is enough.
 */
export function resourceFinder(checker: Checker): (file: SourceFile) => Finding[] {
  const verdicts = new Map<number, boolean>();
  const isDisposable = (type: Type): boolean => {
    if (!verdicts.has(type.id)) verdicts.set(type.id, needsDisposing(checker, type));
    return verdicts.get(type.id)!;
  };

  return (file) => {
    const makings = descendants(file, isMaking).filter(
      (node) => node.expression.kind !== Kind.SuperKeyword && mayBeDropped(outermost(node)),
    );
    const types = makings.length > 0 ? checker.getTypeAtLocation(makings.map(outermost)) : [];
    return makings.flatMap((making, index): Finding[] => {
      const type = types[index]!;
      if (!isDisposable(type) || isBorrowed(checker, making, type)) return [];
      let value = outermost(making);
      // A call that gives its receiver back, as a builder's do, carries the value on.
      for (let call; (call = callOn(value)); value = outermost(call)) {
        if (checker.getTypeAtLocation(outermost(call)).id !== type.id) break;
        if (CLOSING.test(nameOf(call.expression)!)) return [];
      }
      const variable = variableOf(checker, value);
      if (!(variable ? staysOpen(variable, value) : isOnlyUsed(value))) return [];
      const name = checker.typeToString(checker.getNonNullableType(type));
      return [
        {
          id: 'resource',
          message: `${variable ? `"${nameOf(variable)}"` : `This ${name}`} is never disposed`,
          notes: ['Declare it with "using" or "await using", or dispose of it in a finally block.'],
          ...placeOf(variable && value.parent === variable ? variable.name : making),
        },
      ];
    });
  };
}

function needsDisposing(checker: Checker, type: Type): boolean {
  if (type.isUnionType()) return type.getTypes().some((part) => needsDisposing(checker, part));
  if (!(type.flags & (TypeFlags.Object | TypeFlags.Intersection))) return false;
  const members = checker.getPropertiesOfType(type);
  // Every built-in iterator is disposable, and one that is run to its end needs no disposing.
  if (members.some(({ name }) => name === 'next') && members.some(isIterating)) return false;
  const declarations = members
    .filter(({ escapedName }) => /^__@(?:dispose|asyncDispose)@/.test(escapedName as string))
    .flatMap((member) => member.declarations.flatMap((handle) => handle.resolve() ?? []));
  const isSelfManaged = (member: Node): boolean =>
    PLATFORM.test(member.getSourceFile().fileName) &&
    SELF_MANAGED.test(nameOf(member.parent) ?? '');
  return declarations.length > 0 && !declarations.some(isSelfManaged);
}

const isIterating = ({ escapedName }: Symbol): boolean =>
  /^__@(?:iterator|asyncIterator)@/.test(escapedName as string);

const CARRIERS = new Set([
  Kind.ParenthesizedExpression,
  Kind.NonNullExpression,
  Kind.SatisfiesExpression,
  Kind.AsExpression,
  Kind.AwaitExpression,
]);

/** An expression with the parentheses, assertions and `await` around it. */
function outermost(node: Node): Node {
  let outer = node;
  while (CARRIERS.has(outer.parent.kind)) outer = outer.parent;
  return outer;
}

function isAssigned(value: Node): boolean {
  const { parent } = value;
  return (
    ts.isBinaryExpression(parent) &&
    parent.operatorToken.kind === Kind.EqualsToken &&
    parent.right === value &&
    ts.isIdentifier(parent.left) &&
    ts.isExpressionStatement(parent.parent)
  );
}

/** Syntax rules most calls out, which spares the checker. */
function mayBeDropped(value: Node): boolean {
  return ts.isVariableDeclaration(value.parent) || isAssigned(value) || isOnlyUsed(value);
}

/** Whether a use of a value neither closes it nor hands it on. */
function isOnlyUsed(value: Node): boolean {
  const { parent } = value;
  if (ts.isPropertyAccessExpression(parent)) return !CLOSING.test(parent.name.text);
  if (ts.isPrefixUnaryExpression(parent)) return true;
  return ts.isExpressionStatement(parent) || ts.isIfStatement(parent);
}

function callOn(value: Node): ts.CallExpression | undefined {
  const { parent } = value;
  if (!ts.isPropertyAccessExpression(parent) || !ts.isCallExpression(parent.parent))
    return undefined;
  return parent.parent.expression === parent ? parent.parent : undefined;
}

/** Whether a call only gives back what it was given, or what something else keeps. */
function isBorrowed(checker: Checker, making: Making, type: Type): boolean {
  if (ts.isNewExpression(making)) return false;
  const callee = making.expression;
  const isMethod = ts.isPropertyAccessExpression(callee);
  if (LENDING.test(isMethod ? callee.name.text : callee.getText())) return true;
  const given = [...(isMethod ? [callee.expression] : []), ...making.arguments];
  const plain = checker.getNonNullableType(type);
  const holds = (other: Type): boolean =>
    checker.getNonNullableType(other).id === plain.id ||
    (other.isTypeReference() && checker.getTypeArguments(other).some(({ id }) => id === plain.id));
  return given.length > 0 && checker.getTypeAtLocation(given).some(holds);
}

/** The variable that a value is put in. */
function variableOf(checker: Checker, value: Node): ts.VariableDeclaration | undefined {
  const holder = isAssigned(value)
    ? checker
        .getSymbolAtLocation((value.parent as ts.BinaryExpression).left)
        ?.valueDeclaration?.resolve()
    : value.parent;
  return holder && ts.isVariableDeclaration(holder) && ts.isIdentifier(holder.name)
    ? holder
    : undefined;
}

/** Any name that is spelled alike counts as a use, which can only spare a warning. */
function staysOpen(variable: ts.VariableDeclaration, value: Node): boolean {
  const isManaged = variable.parent.flags & ts.NodeFlags.Using;
  if (isManaged || modifiersOf(variable).includes('export')) return false;
  if (variable.getSourceFile() !== value.getSourceFile()) return false;
  const scope = [...upwardsFrom(variable)].find((at) => isFunctionNode(at) || ts.isSourceFile(at))!;
  const isTarget = ({ parent, end }: Node): boolean =>
    ts.isBinaryExpression(parent) && isAssigned(parent.right) && parent.left.end === end;
  return descendants(scope, ts.isIdentifier)
    .filter((use) => use.text === nameOf(variable) && use !== variable.name && !isTarget(use))
    .filter((use) => !(ts.isPropertyAccessExpression(use.parent) && use.parent.name === use))
    .every((use) => isOnlyUsed(outermost(use)));
}
