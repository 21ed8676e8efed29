import { basename } from 'node:path';
import type { SourceText } from '@penweave/problems';
import type { WarningOptions } from '@penweave/problems/internal';
import { isDoc, SyntaxTree, withoutCode } from '@penweave/problems/internal/syntax';
import * as ts from 'typescript/ast';
import type { Node, SourceFile } from 'typescript/ast';
import { SymbolFlags, TypeFlags } from 'typescript/sync';
import type { Checker, Symbol } from 'typescript/sync';
import { functionOf, isTypeNode, nameOf, nodesAround } from '../../oracle/syntax.ts';
import { hasDeprecatedTag, isDeprecated } from './finding.ts';
import type { Finding } from './finding.ts';

const NAME = String.raw`[\p{ID_Start}$_][\p{ID_Continue}$]*`;
/** A link to code. One to a URL or a page has other characters, and does not match. */
const LINK = new RegExp(
  String.raw`(?<=\{@link(?:code|plain)?\s[\s*]*)#?${NAME}(?:[.#]${NAME})*(?=(?:\(\))?[\s|}])`,
  'gu',
);
const PARAMETER = new RegExp(
  String.raw`(?<=(?:^|\n)[\s*]*@param[ \t]+(?:\{.*\}[ \t]*)?\[?(?:\.\.\.)?)${NAME}`,
  'gu',
);
const ANYTHING = SymbolFlags.Value | SymbolFlags.Type | SymbolFlags.Namespace | SymbolFlags.Alias;

/**
 * Gives the function that finds the links and `@param` tags that name nothing. As in the tools that
 * make documentation, a link may name any export of the project, imported or not.
 */
export function docReferenceFinder(
  checker: Checker,
  sources: readonly string[],
  { invalidJavadocTagDep }: WarningOptions,
): (file: SourceFile, source: SourceText) => Finding[] {
  let exported: Map<string, Symbol[]> | undefined;
  const real = (symbol: Symbol): Symbol =>
    symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  const membersNamed = (given: Symbol, name: string): Symbol[] => {
    const symbol = real(given);
    const types = [
      ...(symbol.flags & SymbolFlags.Type ? [checker.getDeclaredTypeOfSymbol(symbol)] : []),
      ...(symbol.flags & SymbolFlags.Value ? [checker.getTypeOfSymbol(symbol)] : []),
    ].flatMap((type) => (type.isUnionType() ? type.getTypes() : type));
    // What could be anything has every member.
    if (checker.isUnknownSymbol(symbol) || types.some(({ flags }) => flags & TypeFlags.Any))
      return [symbol];
    if (name === 'constructor' && symbol.flags & SymbolFlags.Class) return [symbol];
    return [
      symbol.flags & SymbolFlags.Module
        ? checker.getMemberInModuleExports(symbol, name)
        : undefined,
      ...types.map((type) => checker.getPropertyOfType(checker.getApparentType(type), name)),
    ].filter((member) => member !== undefined);
  };

  /** What a first name may mean, nearest first. */
  function* meanings(name: string, around: readonly Node[]): Generator<Symbol> {
    for (const node of around) {
      const { parameters = [], typeParameters = [] } = node as Signature;
      for (const each of [...parameters, ...typeParameters]) {
        if (nameOf(each) === name) yield checker.getSymbolOfDeclaration(each as ts.Declaration);
      }
    }
    const inScope = checker.resolveName(name, ANYTHING, around[0]);
    if (inScope) yield inScope;
    for (const node of around.filter(isTypeNode)) {
      const owner = checker.getSymbolOfNode(node);
      if (owner) yield* membersNamed(owner, name);
    }
    yield* (exported ??= exportsOf(checker, sources)).get(name) ?? [];
  }

  const targetOf = (link: string, around: readonly Node[]): Symbol | undefined => {
    const [first, ...rest] = link.replace(/^(?:#|this\.)/, '').split(/[.#]/);
    for (const meaning of meanings(first!, around)) {
      const path = rest.filter((name) => name !== 'prototype');
      const [found] = path.reduce<Symbol[]>(
        (owners, name) => owners.flatMap((owner) => membersNamed(owner, name)),
        [meaning],
      );
      if (found) return real(found);
    }
    return undefined;
  };

  return (file, source) => {
    if (!/\{@link|@param/.test(source.text)) return [];
    const tree = new SyntaxTree(source);
    return tree.comments.filter(isDoc).flatMap((comment) => {
      const prose = withoutCode(comment.value);
      const next = tree.codeAfter(comment.end);
      const around = nodesAround(file, next, Math.min(next + 1, file.end));
      const fn = documentedFunction(around, next);
      const finding = (
        { 0: name, index }: RegExpExecArray,
        fault: string,
        fix: string,
      ): Finding => ({
        id: 'invalid-javadoc-reference',
        message: `The doc comment names "${name}", which ${fault}`,
        notes: [fix],
        start: comment.start + 2 + index,
        end: comment.start + 2 + index + name.length,
      });

      const links = [...prose.matchAll(LINK)].flatMap((match) => {
        const name = match[0];
        if (name === 'this' || namesPrivate(name, around)) return [];
        const target = targetOf(name, fn ? [...around, fn] : around);
        if (!target)
          return finding(match, 'cannot be found', 'Correct it, import it, or name its type too.');
        const isStale =
          invalidJavadocTagDep && !around.some(hasDeprecatedTag) && isDeprecated(target);
        return isStale ? finding(match, 'is deprecated', 'Link to its replacement.') : [];
      });
      const names = fn && !/@(?:callback|overload|typedef)\b/.test(prose) && parameterNames(fn);
      if (!names) return links;
      const fix = names.length > 0 ? `The parameters are: ${names.join(', ')}.` : 'Remove the tag.';
      const strays = [...prose.matchAll(PARAMETER)].filter(([name]) => !names.includes(name));
      return [...links, ...strays.map((match) => finding(match, 'is no parameter', fix))];
    });
  };
}

/** The checker knows a `#private` member by another name. */
function namesPrivate(link: string, around: readonly Node[]): boolean {
  const name = /#[^.#]+$/.exec(link)?.[0];
  return around.some((node) =>
    (node as { members?: readonly Node[] }).members?.some((each) => name && nameOf(each) === name),
  );
}

type Signature = { parameters?: readonly Node[]; typeParameters?: readonly Node[] };

/** The function that starts at an offset, or that the declaration there gives a name to. */
function documentedFunction(around: readonly Node[], offset: number): Node | undefined {
  const declared = around.findLast((node) => !ts.isSourceFile(node) && node.getStart() === offset);
  if (!declared) return undefined;
  const variable = ts.isVariableStatement(declared) && declared.declarationList.declarations[0];
  // A variable's own type may have other parameters than the function that it is given.
  if (variable && variable.type) return undefined;
  return functionOf(variable || declared);
}

/** Nothing if a tag may name what no parameter does: a part of one, or one of an overload. */
function parameterNames(fn: Node): string[] | undefined {
  const parameters = [...(fn as Signature).parameters!] as ts.ParameterDeclaration[];
  const isOpen = parameters.some(
    ({ name, dotDotDotToken }) => dotDotDotToken || !ts.isIdentifier(name),
  );
  if (isOpen || /\barguments\b/.test(fn.getText())) return undefined;
  const overloads: Node[] = [];
  fn.parent.forEachChild((sibling) => {
    if (sibling.kind === fn.kind && nameOf(sibling) === nameOf(fn)) overloads.push(sibling);
  });
  const all = overloads.flatMap((each) => [...(each as Signature).parameters!]);
  return [...new Set(all.flatMap((parameter) => nameOf(parameter) ?? []))];
}

/** By name. A module counts under the name of its file. */
function exportsOf(checker: Checker, sources: readonly string[]): Map<string, Symbol[]> {
  const byName = new Map<string, Symbol[]>();
  const add = (name: string, symbol: Symbol): void =>
    void byName.set(name, [...(byName.get(name) ?? []), symbol]);
  for (const [index, module] of checker.getSymbolOfSourceFile(sources).entries()) {
    if (!module) continue;
    add(basename(sources[index]!).split('.')[0]!, module);
    for (const symbol of checker.getExportsOfModule(module)) add(symbol.name, symbol);
  }
  return byName;
}
