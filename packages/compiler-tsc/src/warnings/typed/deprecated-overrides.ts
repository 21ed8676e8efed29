import type { WarningOptions } from '@penweave/problems/internal';
import * as ts from 'typescript/ast';
import type { Node, SourceFile } from 'typescript/ast';
import type { Checker } from 'typescript/sync';
import { modifiersOf, nameOf } from '../../oracle/syntax.ts';
import { descendants, hasDeprecatedTag, isDeprecated, placeOf, upwardsFrom } from './finding.ts';
import type { Finding } from './finding.ts';

const isClass = (node: Node): node is ts.ClassDeclaration | ts.ClassExpression =>
  ts.isClassDeclaration(node) || ts.isClassExpression(node);

/** The members of classes that override or implement a deprecated member. */
export function deprecatedOverrides(
  checker: Checker,
  file: SourceFile,
  { allDeprecation }: WarningOptions,
): Finding[] {
  return descendants(file, isClass).flatMap((owner) => {
    const bases = [...(owner.heritageClauses ?? [])].flatMap(({ token, types }) =>
      [...types].map((written) => ({
        written,
        isExtended: token === ts.SyntaxKind.ExtendsKeyword,
      })),
    );
    if (bases.length === 0) return [];
    if (!allDeprecation && [...upwardsFrom(owner)].some(hasDeprecatedTag)) return [];
    const types = checker.getTypeAtLocation(bases.map(({ written }) => written));

    return [...membersByName(owner.members).values()].flatMap((parts): Finding[] => {
      const member = parts[0]!;
      const name = nameOf(member)!;
      if (!allDeprecation && parts.some(hasDeprecatedTag)) return [];
      const isStatic = modifiersOf(member).includes('static');
      const base = bases.find(({ written, isExtended }, index) => {
        if (isStatic && !isExtended) return false;
        const type = isStatic ? checker.getTypeAtLocation(expressionOf(written)) : types[index]!;
        const inherited = checker.getPropertyOfType(type, name);
        return inherited !== undefined && isDeprecated(inherited);
      });
      if (!base) return [];
      const verb = base.isExtended ? 'overrides' : 'implements';
      return [
        {
          id: 'deprecated-override',
          message: `"${name}" ${verb} a deprecated member of "${base.written.getText()}"`,
          notes: ['Move to its replacement, or mark this one @deprecated too.'],
          ...placeOf((member as Node & { name: Node }).name),
        },
      ];
    });
  });
}

const expressionOf = (written: Node): Node => (written as Node & { expression: Node }).expression;

/** Overloads, and a getter with its setter, are one member. So is a parameter property. */
function membersByName(members: readonly Node[]): Map<string, Node[]> {
  const all = [...members].flatMap((member): Node[] =>
    ts.isConstructorDeclaration(member)
      ? [...member.parameters].filter(({ modifiers }) =>
          modifiers?.some((modifier) => !ts.isDecorator(modifier)),
        )
      : [member],
  );
  const byName = new Map<string, Node[]>();
  for (const member of all.filter((each) => nameOf(each) !== undefined)) {
    const key = `${modifiersOf(member).includes('static')} ${nameOf(member)}`;
    byName.set(key, [...(byName.get(key) ?? []), member]);
  }
  return byName;
}
