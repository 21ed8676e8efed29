import type { AspectDefinition } from '../aspects/definition.ts';
import type { ModuleIdentity } from '../host.ts';
import type { Shadow } from '../shadows/shadow.ts';
import type { SourceModule } from '../source/source-module.ts';
import { typesAround } from '../types/declarations.ts';
import { namesIn, type TypeInfo } from '../types/type-info.ts';

/** What a pointcut is matched against: a shadow in a module, or the execution of some advice. */
export interface Place {
  identity: ModuleIdentity;
  module: SourceModule;
  /** Absent for advice. */
  shadow?: Shadow;
  typesAround: () => TypeInfo[];
}

export function shadowPlace(module: SourceModule, shadow: Shadow): Place {
  let types: TypeInfo[] | undefined;
  const { identity } = module;
  return {
    identity,
    module,
    shadow,
    typesAround: () => (types ??= typesAround(module, shadow.node)),
  };
}

export function aspectType({ module, name }: AspectDefinition): TypeInfo {
  return { ...namesIn(module.identity, name), category: 'aspect' };
}

export function advicePlace(aspect: AspectDefinition): Place {
  const { module } = aspect;
  return { identity: module.identity, module, typesAround: () => [aspectType(aspect)] };
}
