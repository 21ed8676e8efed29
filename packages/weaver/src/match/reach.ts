// What a pointcut could match, as far as that shows without looking at any code.
import type { ModuleIdentity } from '../host.ts';
import { isCombination, leavesOf, type Pointcut } from '../pointcut/ast.ts';
import { type JoinPointKind, joinPointKinds } from '../shadows/shadow.ts';
import { overridingPart } from './declaring-types.ts';
import { selectsAnonymous } from './member-matcher.ts';
import { combine, type Truth } from './outcome.ts';
import { matchesInFile } from './type-names.ts';

/** The kinds that a designator such as `call` is about; `undefined` for one like `within`. */
export function kindsOfDesignator(pointcut: Pointcut): JoinPointKind[] | undefined {
  switch (pointcut.kind) {
    case 'execution':
      return [
        pointcut.member.kind === 'constructor' ? 'constructor-execution' : 'method-execution',
      ];
    case 'call':
      return [pointcut.member.kind === 'constructor' ? 'constructor-call' : 'method-call'];
    case 'get':
      return ['field-get'];
    case 'set':
      return ['field-set'];
    case 'handler':
      return ['exception-handler'];
    case 'staticinitialization':
      return ['staticinitialization'];
    case 'adviceexecution':
      return [];
    default:
      return undefined;
  }
}

function evaluate(pointcut: Pointcut, leaf: (part: Pointcut) => Truth): Truth {
  if (!isCombination<Pointcut>(pointcut)) return leaf(pointcut);
  return combine<Pointcut, Truth>(pointcut, (operand) => evaluate(operand, leaf));
}

export function kindsOf(pointcut: Pointcut): Set<JoinPointKind> {
  const mayBe = (kind: JoinPointKind): boolean =>
    evaluate(pointcut, (part) =>
      kindsOfDesignator(part)?.includes(kind) === false ? false : undefined,
    ) !== false;
  return new Set(joinPointKinds.filter(mayBe));
}

/** Unnamed callbacks are matched only by a pointcut that asks for them. */
export function asksForAnonymous(pointcut: Pointcut): boolean {
  return leavesOf(pointcut).some(
    (part) => (part.kind === 'execution' || part.kind === 'call') && selectsAnonymous(part.member),
  );
}

export function mayMatchIn(pointcut: Pointcut, identity: ModuleIdentity): boolean {
  const truth = evaluate(pointcut, (part) => {
    switch (part.kind) {
      case 'constant':
        return part.value;
      case 'adviceexecution':
        return false;
      case 'file':
      case 'package':
        return part.matches(identity);
      case 'within':
        return matchesInFile(part.type, identity, true);
      case 'staticinitialization':
        return matchesInFile(part.type, identity, false);
      case 'execution':
      case 'withincode': {
        const type = part.member.declaringType;
        return type && !overridingPart(type) ? matchesInFile(type, identity, false) : undefined;
      }
      default:
        return undefined;
    }
  });
  return truth !== false;
}
