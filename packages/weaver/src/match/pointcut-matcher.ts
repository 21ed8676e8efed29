import type { AspectDefinition } from '../aspects/definition.ts';
import { checksum } from '../libraries.ts';
import {
  type FlowPointcut,
  isCombination,
  type Pointcut,
  takesAnything,
  type TypePattern,
} from '../pointcut/ast.ts';
import { lastSegment } from '../pointcut/name-pattern.ts';
import { executionSignature } from '../shadows/find-shadows.ts';
import { isExecution, type Shadow, type Signature } from '../shadows/shadow.ts';
import { thisAccess, thisOwner } from '../source/context.ts';
import { isClass, isFunction, type Node } from '../source/nodes.ts';
import { typeOfDeclaration } from '../types/declarations.ts';
import { ownerOfThis, namingOf } from '../types/naming.ts';
import type { TypeInfo } from '../types/type-info.ts';
import type { TypeSystem } from '../types/type-system.ts';
import { readReference } from '../types/type-text.ts';
import type { MemberMatcher } from './member-matcher.ts';
import { combine, type Outcome, some } from './outcome.ts';
import type { Place } from './place.ts';
import { kindsOfDesignator } from './reach.ts';
import type { RuntimeTypes } from './runtime-types.ts';
import { matchesAnnotation } from './type-names.ts';
import { isWildcard } from './value-types.ts';

/** Names a control flow alike in every file, even in files woven by separate builds. */
export function flowId(aspect: AspectDefinition, flow: FlowPointcut): string {
  return `${aspect.binding.label}#${checksum(flow.text)}`;
}

export class PointcutMatcher {
  readonly #types: TypeSystem;
  readonly #members: MemberMatcher;
  readonly #runtime: RuntimeTypes;

  constructor(types: TypeSystem, members: MemberMatcher, runtime: RuntimeTypes) {
    this.#types = types;
    this.#members = members;
    this.#runtime = runtime;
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
        return place
          .typesAround()
          .some((type) => matchesAnnotation(pointcut.annotation, this.#types.annotations(type)));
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
    const { kind, signature, isResolved } = shadow;
    if (kindsOfDesignator(pointcut)?.includes(kind) === false) return false;
    switch (pointcut.kind) {
      case 'execution':
      case 'call':
      case 'get':
      case 'set':
        return members.match(pointcut.member, signature, isResolved);
      case 'staticinitialization':
        return members.typeMatcher.match(pointcut.type, signature.declaringType!);
      case 'handler':
        return isWildcard(pointcut.type) || ['args', [this.#runtime.testFor(pointcut.type)]];
      case 'withincode':
        return some(codeAround(place, shadow.node), (code) =>
          members.matchDeclared(pointcut.member, code),
        );
      case '@withincode':
        return some(codeAround(place, shadow.node), (code) =>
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
        return this.#this('this', pointcut.type, place, shadow);
      case 'target':
        return this.#target(pointcut.type, place, shadow);
      case 'args':
        return this.#args(pointcut, shadow);
      default:
        return false;
    }
  }

  #this(side: 'this' | 'target', pattern: TypePattern, { module }: Place, shadow: Shadow): Outcome {
    const { kind, node, signature } = shadow;
    if (kind === 'staticinitialization') return false;
    let type: TypeInfo | undefined;
    if (isExecution(shadow) && node.type !== 'ArrowFunctionExpression') {
      const isMember = isClass(node) || namingOf(node, module)?.owner;
      if (isMember && !signature.modifiers?.includes('static')) type = signature.declaringType;
    } else {
      // The value of a field's initialiser is inside the field, but the field itself is not.
      const inside = 'key' in node && 'value' in node && node.value ? node.value : node;
      if (!thisOwner(inside)) return false;
      const { owner, isStatic } = ownerOfThis(module, inside);
      if (owner && !isStatic && thisAccess(inside) === 'ready')
        type = typeOfDeclaration(owner, module);
    }
    return (type && this.#isCertainly(pattern, type)) || [side, this.#runtime.testFor(pattern)];
  }

  #target(pattern: TypePattern, place: Place, shadow: Shadow): Outcome {
    const { kind, signature, isResolved } = shadow;
    if (isExecution(shadow)) return this.#this('target', pattern, place, shadow);
    if (kind !== 'method-call' && !kind.startsWith('field')) return false;
    // Only the static type can show that a plain object is meant as an interface.
    if (this.#runtime.isStructural(pattern)) {
      if (!isResolved) return undefined;
      const isInstance = !signature.modifiers?.includes('static');
      if (isInstance && signature.receivers.some((type) => this.#isCertainly(pattern, type)))
        return true;
    }
    return ['target', this.#runtime.testFor(pattern)];
  }

  #isCertainly(pattern: TypePattern, type: TypeInfo): boolean {
    return pattern.kind === 'name' && this.#members.typeMatcher.isSubtype(type, pattern) === true;
  }

  #args({ parameters }: Pointcut & { kind: 'args' }, { kind, signature }: Shadow): Outcome {
    if (takesAnything(parameters)) return true;
    if (kind === 'field-get' || kind === 'staticinitialization') return parameters.length === 0;
    const declared = kind === 'field-set' ? [signature] : (signature.parameters ?? []);
    const gap = parameters.indexOf('..');
    const tests = parameters.map((parameter, index) => {
      if (parameter === '..' || parameter.rest) return '..';
      const { type } = parameter;
      const written = gap < 0 || index < gap ? declared[index]?.type : undefined;
      const name = written && readReference(written)?.name;
      const isDeclared = name && type.kind === 'name' && lastSegment(type.name.text) === name;
      return isDeclared && this.#runtime.isStructural(type)
        ? (['any'] as ['any'])
        : this.#runtime.testFor(type);
    });
    return ['args', tests];
  }
}

/** The functions that hold a node, or are it. */
function codeAround({ module }: Place, node: Node): Signature[] {
  const signatures: Signature[] = [];
  for (let at: Node | null | undefined = node; at; at = at.parent) {
    if (isFunction(at)) signatures.push(executionSignature(module, at));
  }
  return signatures;
}
