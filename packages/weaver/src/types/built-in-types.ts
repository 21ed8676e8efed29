import type { Node } from '../source/nodes.ts';

/** TypeScript's own aliases that make one type of another. */
export const mappedType = new RegExp(
  '^(?:Readonly|Partial|Required|Pick|Omit|NonNullable|ReturnType|InstanceType|Awaited|' +
    'Extract|Exclude|NoInfer)$',
);

/** The global classes that the syntax of a type stands for. */
export const builtInTypes: Partial<Record<Node['type'], string[]>> = {
  TSStringKeyword: ['String'],
  TSNumberKeyword: ['Number'],
  TSBooleanKeyword: ['Boolean'],
  TSBigIntKeyword: ['BigInt'],
  TSSymbolKeyword: ['Symbol'],
  TSArrayType: ['Array'],
  TSTupleType: ['Array'],
  TSFunctionType: ['Function'],
  TSTypeLiteral: ['Object'],
  TSNullKeyword: [],
  TSUndefinedKeyword: [],
};
