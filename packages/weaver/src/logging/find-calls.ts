import type * as oxc from 'oxc-parser';
import { levels, type LoggingSettings } from '../logging-settings.ts';
import type { RuleBook } from '../match/rule-book.ts';
import { isInsideWith } from '../source/context.ts';
import { type Node, staticKey, unwrap, wrapped } from '../source/nodes.ts';
import type { SourceModule } from '../source/source-module.ts';
import { typesAround } from '../types/declarations.ts';
import { Loggers } from './loggers.ts';

/** A call such as `log.info(…)` or `log.log(level, …)` on one of pen's loggers. */
export interface LoggingCall {
  node: oxc.CallExpression;
  callee: oxc.StaticMemberExpression;
  isStripped: boolean;
}

/** The calls that the settings change, in source order, less those inside one that is stripped. */
export function findLoggingCalls(
  module: SourceModule,
  rules: RuleBook,
  { callSites, stripBelow = 'trace' }: LoggingSettings,
  isOffLimits: (node: Node) => boolean,
): LoggingCall[] {
  const loggers = new Loggers(rules.types);
  const names: readonly string[] = levels;
  const low = names.slice(0, names.indexOf(stripBelow));
  const calls: LoggingCall[] = [];
  let stripped: Node | undefined;
  for (const node of module.outline.invocations) {
    if (node.type !== 'CallExpression' || (stripped && isWithin(stripped, node))) continue;
    const callee = unwrap(node.callee);
    if (callee.type !== 'MemberExpression' || callee.computed) continue;
    const { property, object } = callee;
    if (property.type !== 'Identifier') continue;
    if (property.name !== 'log' && !names.includes(property.name)) continue;
    const [first] = node.arguments;
    const level = property.name === 'log' ? first && staticKey(first, true) : property.name;
    const isStripped = low.includes(level?.toLowerCase() ?? '') && !isOperand(node);
    if (!isStripped && !callSites) continue;
    if (isOffLimits(node) || isInsideWith(node) || !loggers.has(module, object)) continue;
    if (rules.isInScope(undefined, () => typesAround(module, node)) !== true) continue;
    calls.push({ node, callee: callee as oxc.StaticMemberExpression, isStripped });
    if (isStripped) stripped = node;
  }
  return calls;
}

export function isWithin(outer: Node, inner: Node): boolean {
  return inner.start >= outer.start && inner.end <= outer.end;
}

/** Whether the call binds to what follows it more tightly than `void 0` would. */
function isOperand(call: Node): boolean {
  const self = wrapped(call.parent?.type === 'ChainExpression' ? call.parent : call);
  const parent = self.parent!;
  const binds = /^(?:Member|Call|New|TaggedTemplate|Binary)Expression$/.test(parent.type);
  return binds && !('arguments' in parent && (parent.arguments as Node[]).includes(self));
}
