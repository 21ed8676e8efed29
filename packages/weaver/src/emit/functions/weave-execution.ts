// A woven function stays where it is, with its name, kind, `length` and parameters. Its body stays
// too, where the advice allows that (`in-place.ts`), and otherwise becomes an inner function.
import { capturesParameters, defaultsToDefer, hasPatterns } from '../../shadows/defaults.ts';
import {
  hasSimpleParameters,
  keepsParameters,
  parameterNames,
} from '../../shadows/function-shape.ts';
import { ownName } from '../../shadows/own-name.ts';
import { constructedClass } from '../../source/context.ts';
import type { FunctionNode } from '../../source/nodes.ts';
import { declaredIn } from '../../source/scopes.ts';
import { type Plan, planFor, wrapping } from '../plan.ts';
import type { Site } from '../step.ts';
import type { WovenFile } from '../woven-file.ts';
import { giveOwnArguments } from './arrow-arguments.ts';
import { type Execution, executionOf } from './execution.ts';
import { canBracket, weaveInPlace } from './in-place.ts';
import { moveBody, moveParametersAndBody, unpackIntoBody } from './inner-function.ts';
import {
  argumentArray,
  bareParameters,
  copiedArguments,
  deferDefaults,
  ownArguments,
} from './parameters.ts';

export function weaveExecution(file: WovenFile, site: Site, fn: FunctionNode): void {
  const { module } = file;
  const execution = executionOf(file, site, fn);
  const plan = planAt(execution);
  const { usage } = execution;
  const owner = constructedClass(fn);
  const keeps = keepsParameters(module, fn) || (!!owner && file.newlyDerived.has(owner));
  const isPlain = hasSimpleParameters(fn);
  const hidesArguments = usage?.arguments && parameterNames(fn).includes('arguments');
  if (!keeps && (!isPlain || (hidesArguments && plan.reads === 2)))
    return weaveWithDefaults(execution, plan);

  if (plan.reads === 2) execution.args = argumentsOf(execution, plan, isPlain);
  if (plan.form !== 'wrap') weaveInPlace(execution, plan, '');
  else moveBody(execution, keeps ? undefined : bareParameters(module, fn));
}

function planAt(execution: Execution): Plan {
  const { site, fn, usage } = execution;
  const plan = planFor(site.steps);
  if (plan.isGated && canRunAgain(execution)) plan.form = 'again';
  else if (plan.form === 'bracket' && !canBracket(execution)) return wrapping;
  // Sloppy code may declare an `arguments` of its own, which then has to move out of the way.
  const declaresArguments =
    usage?.arguments && [fn, fn.body!].some((scope) => declaredIn(scope, 'arguments', 'value'));
  return plan.reads === 2 && declaresArguments ? wrapping : plan;
}

/** Whether calling the function once more from its start has no effect but to go on with it. */
function canRunAgain({ file, fn, usage }: Execution): boolean {
  if (fn.async || fn.generator || usage?.newTargets.length || file.isInServerFunction(fn))
    return false;
  const bindsQuietly =
    hasSimpleParameters(fn) || (!hasPatterns(fn) && defaultsToDefer(fn)?.length === 0);
  return bindsQuietly && ownName(file.module, fn) !== undefined;
}

function argumentsOf({ file, fn, usage }: Execution, plan: Plan, isPlain: boolean): string {
  const parameters = isPlain ? bareParameters(file.module, fn) : '';
  if (!usage || (isPlain && file.isInServerFunction(fn))) return argumentArray(file, parameters);
  // Advice may keep the join point, and must then still see the arguments as they were passed.
  const mayChange = plan.form !== 'wrap' && (usage.arguments || usage.eval);
  return mayChange ? copiedArguments(file) : ownArguments(file, fn, parameters);
}

/** For a function with default values or patterns, which others may read in its text. */
function weaveWithDefaults(execution: Execution, plan: Plan): void {
  const { file, site, fn, usage } = execution;
  const deferred = defaultsToDefer(fn);
  // Plain names show in the function's text even once the list has moved.
  const isWorthKeeping = hasPatterns(fn) || (plan.form !== 'wrap' && (plan.reads < 2 || !!usage));
  // The call's own arguments need not fit the patterns, if the advice is there to replace them.
  const canUnpack = (): boolean =>
    !site.steps.some((step) => step.kind === 'around' && step.reading.replacesArguments) &&
    !usage?.arguments &&
    !usage?.eval &&
    !capturesParameters(fn);
  if (!deferred || !isWorthKeeping || (plan.form === 'wrap' && !canUnpack()))
    return moveParametersAndBody(execution);
  if (plan.reads === 2) {
    if (file.isInServerFunction(fn) || !(usage || giveOwnArguments(execution)))
      return moveParametersAndBody(execution);
    execution.args = usage ? argumentsOf(execution, plan, false) : 'arguments';
  }
  const resolutions = deferDefaults(file, deferred);
  if (plan.form === 'wrap') unpackIntoBody(execution, resolutions);
  else weaveInPlace(execution, plan, resolutions.map((resolution) => `${resolution};`).join(''));
}
