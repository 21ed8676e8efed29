import { labelClass } from '../emit/declarations.ts';
import { isInert } from '../shadows/inert.ts';
import { typeOfDeclaration } from '../types/declarations.ts';
import type { WeaveContext } from './weave-context.ts';

/** Writes what `reflect` lists, and the class names by which it is asked. */
export function addReflection({ module, file, reflection, isOffLimits }: WeaveContext): void {
  if (!reflection || reflection.advice.length + reflection.introductions.length === 0) return;
  const global = `${file.use('_')}()`;
  file.prologue.push(
    `(${global}[${global}.Symbol.for("penweave.reflection")]??=[]).push(${JSON.stringify(reflection)});`,
  );
  for (const node of module.outline.classes) {
    if (!isInert(node) && !isOffLimits(node))
      labelClass(file, node, typeOfDeclaration(node, module).name);
  }
}
