import type * as oxc from 'oxc-parser';
import type { AspectDefinition } from '../aspects/definition.ts';
import { checksum } from '../libraries.ts';
import { type FlowPointcut, isCombination, type Pointcut } from '../pointcut/ast.ts';
import { constructorSignature, executionSignature } from '../shadows/find-shadows.ts';
import type { Shadow, Signature } from '../shadows/shadow.ts';
import { isClass, isField, isFunction, type Node } from '../source/nodes.ts';
import type { SourceModule } from '../source/source-module.ts';
import { elementMember } from '../types/members.ts';
import type { TypeInfo } from '../types/type-info.ts';
import type { TypeSystem } from '../types/type-system.ts';
import type { MemberMatcher } from './member-matcher.ts';
import { combine, type Outcome, some } from './outcome.ts';
import type { Place } from './place.ts';
import { kindsOfDesignator } from './reach.ts';
import type { RuntimeTypes } from './runtime-types.ts';
import { matchesAnnotation } from './type-names.ts';
import { ValueMatcher } from './value-matcher.ts';
import { isWildcard } from './value-types.ts';

/** Names a control flow alike in every file, even in files woven by separate builds. */
export function flowId(aspect: AspectDefinition, flow: FlowPointcut): string {
  return `${aspect.binding.label}#${checksum(flow.text)}`;
}

export class PointcutMatcher {
  readonly #types: TypeSystem;
  readonly #members: MemberMatcher;
  readonly #runtime: RuntimeTypes;
  readonly #values: ValueMatcher;

  constructor(types: TypeSystem, members: MemberMatcher, runtime: RuntimeTypes) {
    this.#types = types;
    this.#members = members;
    this.#runtime = runtime;
    this.#values = new ValueMatcher(types, members.typeMatcher, runtime);
  }

  match(pointcut: Pointcut, aspect: AspectDefinition, place: Place): Outcome {
    if (isCombination<Pointcut>(pointcut)) {
      return combine<Pointcut, Outcome>(pointcut, (operand) => this.match(operand, aspect, place));
    }
    const { identity, shadow } = place;
    switch (pointcut.kind) {
      case 'constant':
        return pointcut.value;
      case 'file':
      case 'package':
        return pointcut.matches(identity);
      case 'within':
        return this.#members.typeMatcher.within(pointcut.type, place.typesAround());
      case '@within':
        return upToClass(place.typesAround()).some((type) =>
          matchesAnnotation(pointcut.annotation, this.#types.annotations(type)),
        );
      case 'adviceexecution':
        return shadow === undefined;
      case 'cflow':
      case 'cflowbelow':
        return ['flow', flowId(aspect, pointcut)];
      case 'if': {
        const { binding, key } = aspect.predicates.get(pointcut.predicate)!;
        return key === undefined ? ['if', binding] : ['if', binding, key];
      }
      default:
        return shadow !== undefined && this.#matchShadow(pointcut, place, shadow);
    }
  }

  #matchShadow(pointcut: Pointcut, place: Place, shadow: Shadow): Outcome {
    const members = this.#members;
    const { kind, signature, stage } = shadow;
    if (kindsOfDesignator(pointcut)?.includes(kind) === false) return false;
    switch (pointcut.kind) {
      case 'execution':
      case 'call':
      case 'get':
      case 'set':
        return members.match(pointcut.member, signature, stage);
      case 'staticinitialization':
        return members.typeMatcher.match(pointcut.type, signature.declaringType!);
      case 'handler':
        return isWildcard(pointcut.type) || ['args', [this.#runtime.testFor(pointcut.type)]];
      case 'withincode':
        return some(codeAround(place.module, shadow), (code) =>
          members.matchDeclared(pointcut.member, code),
        );
      case '@withincode':
        return some(codeAround(place.module, shadow), (code) =>
          members.hasAnnotation(pointcut.annotation, code),
        );
      case '@annotation':
        if (kind === 'exception-handler') return false;
        return kind === 'staticinitialization'
          ? matchesAnnotation(
              pointcut.annotation,
              this.#types.annotations(signature.declaringType!),
            )
          : members.hasAnnotation(pointcut.annotation, signature);
      case 'this':
        return this.#values.this(pointcut.type, place.module, shadow);
      case 'target':
        return this.#values.target(pointcut.type, place.module, shadow);
      case 'args':
        return this.#values.args(pointcut.parameters, shadow);
      default:
        return false;
    }
  }
}

/** A class inside another has annotations of its own, and not those around it. */
function upToClass(types: readonly TypeInfo[]): TypeInfo[] {
  const index = types.findIndex(({ declaration }) => isClass(declaration?.node));
  return types.slice(0, index < 0 ? undefined : index + 1);
}

/** The functions that hold a join point or are it, as far as its class goes. */
function codeAround(module: SourceModule, { kind, node }: Shadow): Signature[] {
  if (isClass(node))
    return kind === 'constructor-execution' ? [constructorSignature(module, node)] : [];
  const signatures: Signature[] = [];
  for (let at: Node = node; at.parent && at.type !== 'ClassBody'; at = at.parent) {
    if (isFunction(at)) signatures.push(executionSignature(module, at));
    // A field's first value is worked out and stored by the constructor.
    if (isField(at) && !at.static && elementMember(module, at)?.kind === 'field')
      signatures.push(constructorSignature(module, at.parent.parent as oxc.Class));
  }
  return signatures;
}
