/** Bun and Deno both claim a version of Node, and neither has its hooks in full. */
export const RUNTIME: 'node' | 'bun' | 'deno' =
  (['bun', 'deno'] as const).find((name) => name in process.versions) ?? 'node';
