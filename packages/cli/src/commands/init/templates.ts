import type { Config } from '@penweave/build';

export function configText(schema: string, { tsconfig, sources }: Config): string {
  const oneLine = JSON.stringify(sources ?? [], null, 1).replaceAll(/\s*\n\s*/g, ' ');
  const listed = oneLine.replaceAll('[ ', '[').replaceAll(' ]', ']');
  const lines = [
    `"$schema": "./node_modules/${schema}",`,
    ...(tsconfig ? [`"tsconfig": "${tsconfig}",`] : []),
    ...(sources ? [`"sources": ${listed},`] : []),
    '// Installed packages to weave as well. node_modules is never edited.',
    '"weaveDependencies": []',
  ];
  return `{\n${lines.map((line) => `  ${line}\n`).join('')}}\n`;
}

/**
 * @param isTyped Whether exports must state their types.
 * @param skipped Patterns for the files to leave alone.
 */
export function aspectText(from: string, isTyped: boolean, skipped: readonly string[]): string {
  const clauses = skipped.map((pattern) => `!file("${pattern}")`).join(" && ' +\n  '");
  const list = `// Generated code and tests are left alone.\nconst inProgram =${skipped.length > 1 ? '\n ' : ''} '${clauses}';\n\n`;
  const pointcut = clauses ? '`execution(* *(..)) && ${inProgram}`' : "'execution(* *(..))'";
  return `import { trace } from '${from}/advice';
import { around, aspect${isTyped ? ', type Aspect' : ''} } from '${from}/aspect';

${clauses && list}// Logs every call of a named function, with its arguments, result and time.
// To find a narrower pointcut, try it out: npx penweave explain 'execution(* *Service.*(..))'
// To silence it without weaving again, set PENWEAVE_LOG=calls=off.
export const Tracing${isTyped ? ': Aspect' : ''} = aspect({
  calls: around(${pointcut}, trace({ logger: 'calls' })),
});
`;
}
