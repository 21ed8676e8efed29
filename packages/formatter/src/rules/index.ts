import type { Node } from 'oxc-parser';
import type { Style } from '../options/style.ts';
import type { Token } from '../tokens/token.ts';
import type { Visit } from '../tokens/tree.ts';
import { BLOCKS } from './blocks.ts';
import { CALLS } from './calls.ts';
import { DECLARATIONS } from './declarations.ts';
import { FUNCTIONS } from './functions.ts';
import { INITIALIZERS } from './initializers.ts';
import { OPERATORS } from './operators.ts';
import { Plan } from './plan.ts';
import { STATEMENTS } from './statements.ts';
import { TYPES } from './types.ts';

const RULES = new Map(
  [BLOCKS, STATEMENTS, DECLARATIONS, FUNCTIONS, CALLS, OPERATORS, INITIALIZERS, TYPES].flatMap(
    (rules) => Object.entries(rules),
  ) as [string, (plan: Plan, node: Node, visit: Visit) => void][],
);

/** Marks on each token the spaces, lines and places to wrap that the profile asks for. */
export function applyRules(text: string, tokens: Token[], visits: Visit[], style: Style): Plan {
  const plan = new Plan(text, tokens, style);
  for (const visit of visits) RULES.get(visit.type)?.(plan, visit.node, visit);
  return plan;
}
