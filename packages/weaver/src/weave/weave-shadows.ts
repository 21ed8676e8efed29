import type * as oxc from 'oxc-parser';
import { isAdvice } from '../aspects/definition.ts';
import { weaveAccesses } from '../emit/access.ts';
import {
  weaveFieldInitializer,
  weaveImplicitConstructor,
  weaveStaticInitialization,
} from '../emit/class-sites.ts';
import { weaveExecution } from '../emit/functions/weave-execution.ts';
import { weaveHandler } from '../emit/handler.ts';
import { formOf } from '../emit/plan.ts';
import { type Site, type Step, wraps } from '../emit/step.ts';
import { matchShadows, type SelectedShadow } from '../match/match-shadows.ts';
import type { Selector } from '../match/rule-book.ts';
import { obstacleTo } from '../shadows/obstacles.ts';
import { printSignature, type Shadow } from '../shadows/shadow.ts';
import { isClass, isField, isFunction, type Node } from '../source/nodes.ts';
import { typesAround } from '../types/declarations.ts';
import { printed, type Subject } from './report.ts';
import type { WeaveContext } from './weave-context.ts';

/**
 * Matches the file's join points, reports the rules that they break, and weaves their advice. Gives
 * the calls and field accesses that it rewrote.
 */
export function weaveShadows(context: WeaveContext, selectors: readonly Selector[]): Set<Node> {
  const { module, rules, file } = context;
  const sites = matchShadows(module, selectors, rules)
    .map((selected): Site => ({ shadow: selected.shadow, steps: stepsAt(context, selected) }))
    .filter(({ steps }) => steps.length > 0);
  const accesses: Site[] = [];
  for (const site of sites) {
    const { kind, node } = site.shadow;
    if (isFunction(node)) weaveExecution(file, site, node);
    else if (kind === 'exception-handler') weaveHandler(file, site, node as oxc.CatchClause);
    else if (kind === 'staticinitialization')
      weaveStaticInitialization(file, site, node as oxc.Class);
    else if (isClass(node)) weaveImplicitConstructor(file, site, node);
    else if (isField(node) || node.type === 'TSParameterProperty')
      weaveFieldInitializer(file, site, node);
    else accesses.push(site);
  }
  weaveAccesses(file, accesses);
  return new Set(accesses.map(({ shadow }) => shadow.node));
}

function stepsAt(context: WeaveContext, { shadow, selections }: SelectedShadow): Step[] {
  const { module, rules, report } = context;
  const subject = subjectOf(context, shadow);
  // A tag keeps code from being changed, but not from being checked.
  const isOffLimits = context.isOffLimits(shadow.node);
  return selections.flatMap(({ selector: { member, flow }, outcome, isGuess }): Step | [] => {
    if (isOffLimits && isAdvice(member)) return [];
    if (outcome === undefined) {
      report.undecided(member, subject, rules.types.oracleFor(module) !== undefined);
      return [];
    }
    if (isGuess) report.guessed(member, subject);
    if (!isAdvice(member)) {
      report.breach(member, subject);
      return [];
    }
    const { aspect, kind, key, reading } = member;
    const condition = outcome === true ? undefined : outcome;
    const { binding } = aspect;
    const step: Step = flow
      ? { kind: 'flow', flow, binding, condition }
      : { kind, key, binding, condition, reading, flows: rules.adviceFlows.get(aspect)! };
    const obstacle = obstacleTo(module, shadow, wraps(step), formOf(step) !== 'first');
    if (obstacle !== undefined) {
      report.skip(member, subject, obstacle);
      return [];
    }
    if (!flow) {
      report.match(member, subject, condition !== undefined);
      context.reflection?.advice.push({
        aspect: aspect.qualifiedName,
        member: key,
        kind,
        type: subject.within(),
        joinPoint: printed(subject),
        file: module.identity.file,
        line: module.position(shadow.anchor.start).line,
      });
    }
    return step;
  });
}

export function subjectOf({ module }: Pick<WeaveContext, 'module'>, shadow: Shadow): Subject {
  const { kind, anchor, signature, node } = shadow;
  return {
    anchor,
    kind,
    signature: printSignature(shadow),
    name: signature.name,
    declaringType: signature.declaringType?.name ?? 'any',
    within: () => typesAround(module, node)[0]!.name,
  };
}
