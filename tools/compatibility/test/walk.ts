/** Visits the nodes of a syntax tree, parents first. `'skip'` leaves out what is within a node. */
export function walk(tree, visit: (node) => 'skip' | void): void {
  if (typeof tree !== 'object' || tree === null) return;
  if (typeof tree.type === 'string' && visit(tree) === 'skip') return;
  for (const child of Object.values(tree)) walk(child, visit);
}
