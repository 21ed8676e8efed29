import type { ModuleIdentity } from '../host.ts';
import { moduleName } from '../module-name.ts';
import { lastSegment } from '../pointcut/name-pattern.ts';
import type { Node } from '../source/nodes.ts';
import type { SourceModule } from '../source/source-module.ts';
import type { TypeFacts } from './oracle.ts';

export type Category = 'class' | 'interface' | 'enum' | 'object' | 'module' | 'aspect';

/** A type by its names, and by whatever can tell more about it. Compare types by `name`. */
export interface TypeInfo {
  /** Qualified: `shop.orders.Cart`. */
  name: string;
  /** Below its module: `Cart`, `Geometry.Point`. Empty for a module. */
  localName: string;
  /** Absent for a global. */
  module?: string;
  /** The dotted name of the dependency that holds it, to which a module also answers. */
  dependency?: string;
  category?: Category;
  /** Declared inside a class or a function. */
  isInner?: boolean;
  /** Its source. */
  declaration?: { module: SourceModule; node: Node };
  /** What the checker said. */
  facts?: TypeFacts;
  /** Where it is in the platform: below one of Node's modules, or else below `globalThis`. */
  platform?: { builtin?: string; path: string[] };
}

export const anonymousName = '<anonymous>';

/** Declares what no named type does, such as the members of `{ save(): void }`. */
export const unnamedType: TypeInfo = { name: 'any', localName: 'any', category: 'object' };

export function simpleName(type: TypeInfo): string {
  return lastSegment(type.name);
}

/** Classes with no name share one, and so are told apart by their places. */
export function isSameType(a: TypeInfo, b: TypeInfo): boolean {
  return a.name === b.name && (!a.name.endsWith(anonymousName) || endOf(a) === endOf(b));
}

function endOf({ declaration, facts }: TypeInfo): number | undefined {
  return declaration?.node.end ?? facts?.end;
}

export function namesIn(
  identity: ModuleIdentity,
  localName: string,
): Pick<TypeInfo, 'name' | 'localName' | 'module' | 'dependency'> {
  const packageName = identity.package?.name;
  const isDependency = packageName !== undefined && identity.file.startsWith(`${packageName}/`);
  // The typings in `@types/qs` describe `qs`, and those in `@types/a__b` describe `@a/b`.
  const described = (name: string): string =>
    packageName?.startsWith('@types/') ? name.replace(/^types\./, '').replace('__', '.') : name;
  const module = described(identity.name);
  return {
    name: localName ? `${module}.${localName}` : module,
    localName,
    module,
    dependency: isDependency ? described(moduleName('', packageName).slice(0, -1)) : undefined,
  };
}

/** A type known only by where it is imported from, or a global when there is no specifier. */
export function outsideType(specifier: string | undefined, path: string[]): TypeInfo {
  const localName = path.join('.');
  if (specifier === undefined) {
    return { name: localName || 'globalThis', localName, platform: { path } };
  }
  const bare = specifier.replace(/^node:/, '');
  const module = moduleName(bare.replace(/^@|^[./]+/, ''));
  return {
    name: localName ? `${module}.${localName}` : module,
    localName,
    module,
    category: localName ? undefined : 'module',
    platform: { builtin: specifier, path },
  };
}
