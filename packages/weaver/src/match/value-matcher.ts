import { type ParameterPattern, takesAnything, type TypePattern } from '../pointcut/ast.ts';
import { lastSegment } from '../pointcut/name-pattern.ts';
import { isExecution, type Shadow } from '../shadows/shadow.ts';
import { thisAccess, thisOwner } from '../source/context.ts';
import { type Invocation, namedCallee } from '../source/expressions.ts';
import { isClass, isField } from '../source/nodes.ts';
import type { SourceModule } from '../source/source-module.ts';
import { typeOfDeclaration } from '../types/declarations.ts';
import { Inference } from '../types/inference.ts';
import { namingOf, ownerOfThis } from '../types/naming.ts';
import type { TypeInfo } from '../types/type-info.ts';
import type { TypeSystem } from '../types/type-system.ts';
import { readReference } from '../types/type-text.ts';
import type { Outcome, TypeTest } from './outcome.ts';
import type { RuntimeTypes } from './runtime-types.ts';
import type { TypeMatcher } from './type-matcher.ts';

/** Matches `this`, `target` and `args`: by static types if those settle it, else with a test. */
export class ValueMatcher {
  readonly #types: TypeSystem;
  readonly #matcher: TypeMatcher;
  readonly #runtime: RuntimeTypes;

  constructor(types: TypeSystem, matcher: TypeMatcher, runtime: RuntimeTypes) {
    this.#types = types;
    this.#matcher = matcher;
    this.#runtime = runtime;
  }

  this(
    pattern: TypePattern,
    module: SourceModule,
    shadow: Shadow,
    side: 'this' | 'target' = 'this',
  ): Outcome {
    const { kind, node, signature } = shadow;
    if (kind === 'staticinitialization') return false;
    let type: TypeInfo | undefined;
    let isStatic: boolean | undefined;
    if (isExecution(shadow) && node.type !== 'ArrowFunctionExpression') {
      isStatic = signature.modifiers?.includes('static');
      if (isClass(node) || namingOf(node, module)?.owner) type = signature.declaringType;
    } else {
      // The value of a field's initialiser is inside the field, but the field itself is not.
      const inside = 'key' in node && 'value' in node && node.value ? node.value : node;
      if (!thisOwner(inside)) return false;
      const { owner, ...rest } = ownerOfThis(module, inside);
      isStatic = rest.isStatic;
      if (owner && thisAccess(inside) === 'ready') type = typeOfDeclaration(owner, module);
    }
    if (isStatic && isAnyInstance(pattern)) return false;
    const isCertain = !isStatic && type && this.#isCertainly(pattern, type);
    return isCertain || [side, this.#runtime.testFor(pattern)];
  }

  target(pattern: TypePattern, module: SourceModule, shadow: Shadow): Outcome {
    const { kind, signature, stage } = shadow;
    if (isExecution(shadow)) return this.this(pattern, module, shadow, 'target');
    if (kind !== 'method-call' && !kind.startsWith('field')) return false;
    if (isAnyInstance(pattern) && this.#isOnClass(module, shadow)) return false;
    // Only the static type can show that a plain object is meant as an interface.
    const isBare =
      kind === 'method-call' && namedCallee(shadow.node as Invocation).type !== 'MemberExpression';
    if (!isBare && this.#runtime.isStructural(pattern)) {
      if (stage === 'written') return undefined;
      const isInstance =
        !signature.modifiers?.includes('static') && !this.#isOnClass(module, shadow);
      const { receivers, isUnion, declaringType, isSettled } = signature;
      const fitting = receivers.filter((type) => this.#isCertainly(pattern, type));
      if (isInstance && fitting.length >= (isUnion ? receivers.length : 1)) return true;
      const isClear = receivers.every((type) => this.#types.ancestry(type).isComplete);
      const isKnown = stage === 'unchecked' ? declaringType && !isUnion && isClear : isSettled;
      if (stage !== 'final' && !isKnown) return undefined;
    }
    return ['target', this.#runtime.testFor(pattern)];
  }

  args(patterns: readonly ParameterPattern[], shadow: Shadow): Outcome {
    const { kind, signature, stage } = shadow;
    if (takesAnything(patterns)) return true;
    if (kind === 'field-get' || kind === 'staticinitialization') return patterns.length === 0;
    const declared = kind === 'field-set' ? [signature] : signature.parameters;
    const gap = patterns.indexOf('..');
    const tests = patterns.map((pattern, index): TypeTest | '..' | undefined => {
      if (pattern === '..' || pattern.rest) return '..';
      const test = this.#runtime.testFor(pattern.type);
      if ((gap >= 0 && index > gap) || pattern.type.kind !== 'name') return test;
      const parameter = declared?.[index];
      const isStructural = this.#runtime.isStructural(pattern.type);
      if (!declared || (parameter && parameter.type === undefined))
        return isStructural && stage !== 'final' ? undefined : test;
      const name = parameter && readReference(parameter.type!)?.name;
      if (!name || lastSegment(name) !== lastSegment(pattern.type.name.text)) return test;
      return isStructural || this.#isInterface(name, shadow) ? ['any'] : test;
    });
    return tests.every((test) => test !== undefined) ? ['args', tests] : undefined;
  }

  #isCertainly(pattern: TypePattern, type: TypeInfo): boolean {
    return pattern.kind === 'name' && this.#matcher.isWrittenSubtype(type, pattern);
  }

  /** One of a dependency's, such as a web framework's `Request`. */
  #isInterface(name: string, shadow: Shadow): boolean {
    const { member } = shadow.signature;
    if (!member || !isExecution(shadow)) return false;
    const target = this.#types.references.followPath(
      member.module,
      member.node,
      name.split('.'),
      'type',
    );
    return this.#types.typeOfTarget(target)?.category === 'interface';
  }

  #isOnClass(module: SourceModule, { kind, node }: Shadow): boolean {
    if (isField(node)) return node.static;
    const reference = kind === 'method-call' ? namedCallee(node as Invocation) : node;
    if (reference.type !== 'MemberExpression') return false;
    return new Inference(this.#types).isClassValue(module, reference.object);
  }
}

/** As in AspectJ, where `!this(Object)` is how to say static code. */
function isAnyInstance(pattern: TypePattern): boolean {
  return pattern.kind === 'name' && (pattern.name.text === 'Object' || pattern.name.text === '*');
}
