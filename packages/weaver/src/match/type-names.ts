import type { ModuleIdentity } from '../host.ts';
import { isCombination, type NamePattern, type TypePattern } from '../pointcut/ast.ts';
import { lastSegment } from '../pointcut/name-pattern.ts';
import { namesIn, simpleName, type TypeInfo } from '../types/type-info.ts';
import { combine, type Truth } from './outcome.ts';

const startsUpperCase = /^\p{Lu}/u;

/** @param lexical Whether a type also goes by its module's name, as it does for `within`. */
export function matchesTypeName(pattern: NamePattern, type: TypeInfo, lexical: boolean): boolean {
  const { text, regexp } = pattern;
  const { module, dependency, localName } = type;
  const asModule = module !== undefined && (lexical || localName === '');
  if (asModule && dependency !== undefined && regexp.test(dependency)) return true;
  if (!text.includes('.')) {
    return regexp.test(simpleName(type)) || (asModule && regexp.test(lastSegment(module)));
  }
  // `shop..*` takes in the functions of `shop` itself,
  // and `within(shop.orders.*)` those of `orders`.
  const opensModule = text.endsWith('..*') || (lexical && text.endsWith('.*'));
  return (
    regexp.test(type.name) ||
    (startsUpperCase.test(text) && regexp.test(localName)) ||
    (dependency !== undefined && localName !== '' && regexp.test(`${dependency}.${localName}`)) ||
    (asModule && regexp.test(module)) ||
    (opensModule && type.category === 'module' && regexp.test(`${type.name}.*`))
  );
}

/** Whether a file's name alone shows that none of its types match (`false`), or that all do. */
export function matchesInFile(
  pattern: TypePattern,
  identity: ModuleIdentity,
  lexical: boolean,
): Truth {
  if (isCombination<TypePattern>(pattern)) {
    return combine<TypePattern, Truth>(pattern, (operand) =>
      matchesInFile(operand, identity, lexical),
    );
  }
  if (pattern.kind !== 'name' || pattern.subtypes) return undefined;
  const { text } = pattern.name;
  const moduleType: TypeInfo = { ...namesIn(identity, ''), category: 'module' };
  if (lexical && text.endsWith('..*') && matchesTypeName(pattern.name, moduleType, true))
    return true;
  if (!text.includes('.') || startsUpperCase.test(text)) return undefined;
  const prefix = text.replace(/\*.*|(?<=\.)\..*/, '');
  const overlaps = (name: string | undefined): boolean =>
    name !== undefined && (`${name}.`.startsWith(prefix) || prefix.startsWith(`${name}.`));
  return overlaps(moduleType.name) || overlaps(moduleType.dependency) ? undefined : false;
}

/** Whether one of the names, simple or dotted, matches. */
export function matchesAnnotation(pattern: TypePattern, names: readonly string[]): boolean {
  if (isCombination<TypePattern>(pattern)) {
    return combine<TypePattern, boolean>(pattern, (operand) => matchesAnnotation(operand, names));
  }
  if (pattern.kind !== 'name') return false;
  const { text, regexp } = pattern.name;
  const matches = (name: string): boolean => regexp.test(name) || regexp.test(lastSegment(name));
  return names.some((name) => matches(name) || (!name.includes('.') && name === lastSegment(text)));
}
