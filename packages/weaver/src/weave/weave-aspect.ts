import { shapeOfAdvice } from '../aspects/advice-shape.ts';
import { Constants } from '../aspects/constants.ts';
import { valueInFile } from '../aspects/read-advice.ts';
import { markSplit, splitAdvice } from '../emit/split-advice.ts';
import type { WovenFile } from '../emit/woven-file.ts';
import { isFunction, type Node } from '../source/nodes.ts';
import type { Program } from '../types/program.ts';
import { References } from '../types/references.ts';

/** Goes by the text at hand, which another tool may have compiled since the aspects were read. */
export function splitAroundAdvice(file: WovenFile, program: Program): void {
  const { module } = file;
  const constants = new Constants(new References(program, 'code'));
  const done = new Set<Node>();
  for (const node of module.outline.invocations) {
    const advice = node.type === 'CallExpression' ? node.arguments[1] : undefined;
    const fn = advice && valueInFile(module, advice);
    if (!advice || !isFunction(fn)) continue;
    const { proceeds } = shapeOfAdvice(module, fn);
    if (typeof proceeds !== 'object' || constants.apiCall({ module, node }) !== 'around') continue;
    markSplit(file, advice, proceeds);
    if (!done.has(fn)) splitAdvice(file, fn, proceeds);
    done.add(fn);
  }
}
