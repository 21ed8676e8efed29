/** What may stand at a place in a pattern. */
export type Context =
  | 'pointcut'
  | 'rule'
  | 'method'
  | 'field'
  | 'type'
  | 'annotation'
  | 'category'
  | 'predicate'
  | 'nothing';

/** Each with what its parentheses take, and what it selects. */
export const DESIGNATORS: Record<string, [takes: Context, selects: string]> = {
  execution: ['method', 'The runs of a function, method or constructor.'],
  call: ['method', 'The calls of a function, method or constructor, at the caller.'],
  get: ['field', 'The reads of a field.'],
  set: ['field', 'The writes of a field.'],
  handler: ['type', 'The `catch` clauses that catch a value of a type.'],
  staticinitialization: ['type', 'The definition of a class.'],
  within: ['type', 'Code that is written in a type or a module.'],
  withincode: ['method', 'Code that is written in a function.'],
  this: ['type', "Tests the running code's `this`."],
  target: ['type', 'Tests the object that is called, read or written.'],
  args: ['type', 'Tests the arguments.'],
  '@annotation': ['annotation', 'The join points of a member with a decorator or JSDoc tag.'],
  '@within': ['annotation', 'Code in a type with a decorator or JSDoc tag.'],
  '@withincode': ['annotation', 'Code in a function with a decorator or JSDoc tag.'],
  cflow: ['pointcut', 'The join points of a pointcut, and all that runs inside them.'],
  cflowbelow: ['pointcut', 'All that runs inside the join points of a pointcut.'],
  adviceexecution: ['nothing', 'The runs of advice. It has a meaning inside `cflow`.'],
  if: ['predicate', 'Tests the join point with a function of the aspect or its file.'],
  file: ['nothing', 'Code in the files that match a pattern: `file("src/api/**")`.'],
  package: ['nothing', 'Code in a package: `package("pg@>=8")`.'],
};

/** The functions that a type pattern may use. */
export const TYPE_FUNCTIONS: Record<string, Context> = {
  is: 'category',
  hasmethod: 'method',
  hasfield: 'field',
};

export function lookUp<Value>(table: Record<string, Value>, key: string): Value | undefined {
  return Object.hasOwn(table, key) ? table[key] : undefined;
}
