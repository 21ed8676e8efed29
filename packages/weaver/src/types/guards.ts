import type * as oxc from 'oxc-parser';
import { namedCallee } from '../source/expressions.ts';
import { dottedPath, type Node, staticKey } from '../source/nodes.ts';
import type { SourceModule } from '../source/source-module.ts';
import type { FoundMember } from './member-lookup.ts';
import type { Member } from './members.ts';
import type { Test } from './narrowing.ts';
import { platformValue } from './platform.ts';
import type { TypeInfo } from './type-info.ts';

/** The part of inference that finds what is called. */
interface Callees {
  typesOf(module: SourceModule, node: Node): TypeInfo[] | undefined;
  accessed(module: SourceModule, node: Node): FoundMember | undefined;
  called(module: SourceModule, call: oxc.CallExpression): Member | undefined;
}

/** The names of the platform's type guards and assertions, such as `isArray` and `strictEqual`. */
const guardName = /^(?:is|ok$|assert|strict)|Equal$/;

/** Whether a call may be of a type guard or an assertion. One that cannot be found may be. */
export function mayNarrow(callees: Callees, module: SourceModule, test: Test): boolean {
  const { call, use, role } = test;
  const callee = namedCallee(call);
  const isMember = callee.type === 'MemberExpression';
  const hasGuardName = guardName.test(staticKey(isMember ? callee.property : callee, false) ?? '');
  if (role === 'receiver') {
    const member = callees.accessed(module, callee)?.member;
    return member ? /\bthis is /.test(member.type ?? '') : hasGuardName;
  }
  const member = callees.called(module, call);
  if (member?.typeNode) return member.typeNode.type === 'TSTypePredicate';
  // An assertion must be written out, but TypeScript infers a guard.
  if (member) return use === 'condition';
  // An assertion is called through a declared name, so not on what another call returns.
  if (use === 'statement' && !dottedPath(callee) && !module.textOf(callee).startsWith('this.'))
    return false;
  const owners = callees.typesOf(module, isMember ? callee.object : callee);
  return hasGuardName || !owners?.every(platformValue);
}
