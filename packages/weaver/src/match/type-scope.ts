import { lastSegment } from '../pointcut/name-pattern.ts';
import { typeText } from '../types/members.ts';
import { platformValue } from '../types/platform.ts';
import type { Located } from '../types/references.ts';
import { outsideType, simpleName } from '../types/type-info.ts';
import type { TypeSystem } from '../types/type-system.ts';
import type { TypeMatcher } from './type-matcher.ts';
import type { TypeScope, ValueType } from './value-types.ts';

/** Code with errors can make an alias stand for itself. */
const maxExpansions = 16;

/** What the names in a type's text mean at a place. With no place, they are looked up by name. */
export function scopeAt(
  types: TypeSystem,
  matcher: TypeMatcher,
  place: Located | undefined,
  isProvisional: boolean,
  expansions = 0,
): TypeScope {
  const within = (inner: Located | undefined, text: string | undefined): ValueType => ({
    text,
    scope: scopeAt(types, matcher, inner, isProvisional, expansions + 1),
  });
  const follow = (name: string): ReturnType<TypeSystem['references']['followPath']> =>
    place && types.references.followPath(place.module, place.node, name.split('.'), 'type');
  return {
    isProvisional,
    match: (pattern, type) => matcher.match(pattern, type),
    resolve(name) {
      const inScope = place && types.resolveName(place.module, place.node, name.split('.'));
      if (inScope?.every((type) => type.module !== undefined || platformValue(type)))
        return inScope;
      if (!inScope && follow(name)?.kind === 'node') return [];
      // The checker prints types by their names, whether or not the file imports them.
      const named = types.program.typesNamed(lastSegment(name));
      return named.length > 0 ? named : (inScope ?? [outsideType(undefined, name.split('.'))]);
    },
    expand(name) {
      const target = expansions < maxExpansions ? follow(name) : undefined;
      if (!target || !place) return [];
      if (target.kind === 'node' && target.node.type === 'TSTypeParameter') {
        const { constraint } = target.node;
        const bounds = constraint ? [typeText(place.module, constraint)] : ['unknown', 'Object'];
        return bounds.map((bound) => within(place, bound));
      }
      const type = types.typeOfTarget(target);
      const declared = type?.localName ? simpleName(type) : name;
      const renamed = declared === lastSegment(name) ? [] : [within(undefined, declared)];
      if (target.kind !== 'node' || target.node.type !== 'TSTypeAliasDeclaration') return renamed;
      return [...renamed, within(target, typeText(target.module, target.node.typeAnnotation))];
    },
  };
}
