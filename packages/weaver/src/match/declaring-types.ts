// A join point answers to more types than the one that declares its member.
import { memoize } from '../memoize.ts';
import { leavesOf, type TypePattern } from '../pointcut/ast.ts';
import { lastSegment } from '../pointcut/name-pattern.ts';
import { type Signature, type Stage, writtenSignature } from '../shadows/shadow.ts';
import { isTypeScript } from '../source/parse.ts';
import { findMember } from '../types/member-lookup.ts';
import { platformValue } from '../types/platform.ts';
import { isSameType, type TypeInfo } from '../types/type-info.ts';
import type { TypeSystem } from '../types/type-system.ts';
import { isAboutProgram, someAncestor } from './lineage.ts';
import { MemberNames } from './member-names.ts';
import { and, or, some, type Truth } from './outcome.ts';
import type { TypeMatcher } from './type-matcher.ts';
import { isWildcard } from './value-types.ts';

/**
 * The part of a pattern that also selects the members which override its own, as in AspectJ. That
 * is each alternative which has no wildcard.
 */
export const overridingPart: (pattern: TypePattern) => TypePattern | undefined = memoize(
  (pattern: TypePattern): TypePattern | undefined => {
    if (isExact(pattern)) return pattern;
    if (pattern.kind !== 'or') return undefined;
    const [left, right] = [overridingPart(pattern.left), overridingPart(pattern.right)];
    return left && right ? { kind: 'or', left, right } : (left ?? right);
  },
);

function isExact(pattern: TypePattern): boolean {
  return leavesOf(pattern).every((leaf) =>
    leaf.kind === 'subtypes' ? isExact(leaf.of) : leaf.kind === 'name' && leaf.name.isExact,
  );
}

export function canOverride({ kind, name, modifiers = [] }: Signature): boolean {
  const isOwn = name.startsWith('#') || modifiers.includes('private');
  return kind === 'method' && !isOwn && !modifiers.includes('static');
}

/** Matches the `Type` of `Type.name`. */
export class DeclaringTypes {
  readonly #types: TypeSystem;
  readonly #matcher: TypeMatcher;
  readonly #names: MemberNames;

  constructor(types: TypeSystem, matcher: TypeMatcher) {
    this.#types = types;
    this.#matcher = matcher;
    this.#names = new MemberNames(types, matcher);
  }

  match(pattern: TypePattern, signature: Signature, stage: Stage): Truth {
    if (isWildcard(pattern)) return true;
    const { declaringType } = signature;
    if (!declaringType) return this.#withoutDeclaration(pattern, signature, stage);
    const types = [declaringType, ...this.#receivers(signature, declaringType)];
    const direct = some(types, (type) => this.#matcher.match(pattern, type));
    const part = canOverride(signature) ? overridingPart(pattern) : undefined;
    const truth = part ? or(direct, () => this.#overrides(part, signature, types)) : direct;
    if (truth !== false || stage !== 'syntax') return truth;
    const looksUp = part ?? leavesOf(pattern).some((leaf) => leaf.kind !== 'name' || leaf.subtypes);
    const isTyped = (type: TypeInfo): boolean =>
      this.#types.ancestry(type).types.every(({ declaration }) => declaration?.module.isTypeScript);
    if (!looksUp || types.every(isTyped) || this.#names.isNotOnPlatform(pattern, signature.name))
      return false;
    return this.#isProgramsOwn(pattern) ? false : undefined;
  }

  /** A checker has further names for the platform's types, but none that is the program's. */
  #isProgramsOwn(pattern: TypePattern): boolean {
    return isExact(pattern) && isAboutProgram(this.#types.program, pattern);
  }

  #withoutDeclaration(pattern: TypePattern, signature: Signature, stage: Stage): Truth {
    const { receivers, name, kind } = signature;
    if (stage === 'written') return undefined;
    const known = kind === 'field' ? receivers.filter(({ platform }) => platform) : receivers;
    if (known.some((type) => this.#matcher.match(pattern, type))) return true;
    const part = kind === 'method' && overridingPart(pattern);
    if (part && receivers.some((type) => this.#inheritsMethod(type, part, name))) return true;
    if (kind !== 'constructor' && this.#names.isNotOnPlatform(pattern, name)) return false;
    if (stage !== 'syntax')
      return kind !== 'constructor' && this.#names.isNotOnAny(pattern, name) ? false : undefined;
    const isPlatform = receivers.length > 0 && receivers.every(isPlatformObject);
    return isPlatform && this.#isProgramsOwn(pattern) ? false : undefined;
  }

  /** A field belongs to the type that declares it, and not to those that inherit it. */
  #receivers({ kind, name, receivers }: Signature, declaringType: TypeInfo): TypeInfo[] {
    const path = declaringType.declaration?.module.path ?? declaringType.facts?.path;
    if (kind !== 'field' || path === undefined || !isTypeScript(path)) return receivers;
    return receivers.flatMap((type) => {
      if (type.platform) return type;
      if (this.#inherits(type, declaringType)) return [];
      // Each part of a union has the field from somewhere else.
      return findMember(this.#types, [type], name)?.owner ?? type;
    });
  }

  #overrides(pattern: TypePattern, { name }: Signature, types: TypeInfo[]): Truth {
    const declarer = types[0]!;
    // An interface that a subclass adds has no say in a method that the subclass only inherits.
    const isAside = (ancestor: TypeInfo): boolean =>
      this.#types.withSource(ancestor).category === 'interface' &&
      this.#types.withSource(declarer).category === 'class' &&
      this.#inherits(declarer, ancestor) === false;
    const declares = (ancestor: TypeInfo): Truth =>
      and(this.#matcher.match(pattern, ancestor), () =>
        and(this.#names.has(ancestor, name), () => !isAside(ancestor)),
      );
    const truth = some(types, (type) =>
      namesModules(pattern) || type.category === 'module'
        ? some(this.#types.ancestry(type).types, declares)
        : someAncestor(this.#types, type, pattern, declares),
    );
    return truth ?? (this.#names.isNotOnAny(pattern, name) ? false : undefined);
  }

  /** Whether a superclass that matches has the method, wherever it is overridden. */
  #inheritsMethod(type: TypeInfo, pattern: TypePattern, name: string): boolean {
    return this.#types.ancestry(type).types.some((ancestor) => {
      if (ancestor.category !== 'class' || !this.#matcher.match(pattern, ancestor)) return false;
      const member = findMember(this.#types, [ancestor], name)?.member;
      return !!member && canOverride(writtenSignature(member, ancestor));
    });
  }

  #inherits(type: TypeInfo, ancestor: TypeInfo): Truth {
    return someAncestor(this.#types, type, undefined, (each) => isSameType(each, ancestor));
  }
}

/** As in `shop.orders.*(..)`. No mixin brings a module with it. */
function namesModules(pattern: TypePattern): boolean {
  return leavesOf(pattern).every(
    (leaf) => leaf.kind === 'name' && /^\p{Ll}/u.test(lastSegment(leaf.name.text)),
  );
}

function isPlatformObject(type: TypeInfo): boolean {
  return type.name !== 'Object' && type.name !== 'globalThis' && !!platformValue(type);
}
