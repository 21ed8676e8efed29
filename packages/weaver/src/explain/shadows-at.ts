import { resolveShadows } from '../shadows/checker-answers.ts';
import { findShadows } from '../shadows/find-shadows.ts';
import { isInert } from '../shadows/inert.ts';
import { isExecution, joinPointKinds, type Shadow } from '../shadows/shadow.ts';
import { SyntaxAnswers } from '../shadows/syntax-answers.ts';
import { isFunction } from '../source/nodes.ts';
import type { SourceModule } from '../source/source-module.ts';
import { anonymousName } from '../types/type-info.ts';
import type { TypeSystem } from '../types/type-system.ts';

/** The shadows on a line and the named function around it, with all that can be learnt of them. */
export function shadowsAt(module: SourceModule, line: number, types: TypeSystem): Shadow[] {
  const syntax = new SyntaxAnswers(types, module);
  const lineOf = (offset: number): number => module.position(offset).line;
  const all = findShadows(module, new Set(joinPointKinds));
  const around = all.findLast(
    (shadow) =>
      isExecution(shadow) &&
      isFunction(shadow.node) &&
      shadow.signature.name !== anonymousName &&
      lineOf(Math.min(shadow.anchor.start, shadow.node.start)) <= line &&
      line <= lineOf(shadow.node.end),
  );
  const shadows = all
    .filter((shadow) => shadow === around || lineOf(shadow.anchor.start) === line)
    .filter((shadow) => !isInert(shadow.node) && syntax.isField(shadow));

  const open = shadows.filter(({ stage }) => stage !== 'final');
  for (const shadow of open) syntax.addAlias(shadow);
  resolveShadows(open, open, module, syntax, types);
  return shadows;
}
