import { brandClass } from '../emit/declarations.ts';
import { isInert } from '../shadows/inert.ts';
import { typeOfDeclaration, typesIn } from '../types/declarations.ts';
import type { WeaveContext } from './weave-context.ts';

/**
 * Tells the runtime which of the tests in `this`, `target`, `args` and `handler` each class passes.
 *
 * @param isOutside Whether the file is one that `include` and `exclude` do not speak of.
 */
export function brandClasses(
  { module, rules, file, isOffLimits }: WeaveContext,
  isOutside: boolean,
): void {
  const constructors = module.outline.functions
    .filter(({ type, id }) => type === 'FunctionDeclaration' && /^\p{Lu}/u.test(id?.name ?? ''))
    .map((node) => typeOfDeclaration(node, module));
  for (const type of new Set([...typesIn(module), ...constructors])) {
    const { node } = type.declaration!;
    const brands = type.category === 'class' ? rules.runtimeTypes.brandsOf(type) : [];
    if (brands.length === 0 || isInert(node) || isOffLimits(node)) continue;
    if (isOutside || rules.mayChangeType(type)) brandClass(file, node, brands);
  }
}
