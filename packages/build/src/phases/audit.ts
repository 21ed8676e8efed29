import type { Problem } from '@penweave/problems';
import { configProblem } from '@penweave/problems/internal';
import type { Services } from '../context/services.ts';
import { missingImports } from '../imports/missing.ts';
import { layoutDifferences } from '../output/layout-differences.ts';
import type { Woven } from '../output/woven.ts';
import type { Outputs } from '../output/write-output.ts';

/** Finds where the output, which is not written yet, is not what the user would expect to run. */
export async function audit(
  services: Services,
  woven: ReadonlyMap<string, Woven>,
  outputs: Outputs,
): Promise<Problem[]> {
  const { build, findings, program } = services;
  if (!build.request.store) return [];
  const made = Array.from(woven, ([path, { code }]) => {
    const { output = path } = build.plan.units.get(path)!;
    return [path, outputs.get(output)?.text ?? code] as const;
  });
  const problems = build.project.compilerOptions.emitDeclarationOnly
    ? declarationsOnly(services)
    : missingImports(services, new Map(made));
  await program.trackIfGiven();
  const importsOf = (path: string): string[] => findings.records.get(path)!.imports;
  return [...layoutDifferences(build, program.inputs, importsOf), ...problems];
}

function declarationsOnly({ build, findings, program: { session } }: Services): Problem[] {
  const { project, compiler } = build.request;
  if (session && !(session.declare && project.compilerOptions.declaration)) {
    const fix = session.declare
      ? 'Set "declaration" in the tsconfig too.'
      : `The compiler "${compiler!.name}" makes none here. Use "compiler": "tsc".`;
    return [configProblem('"emitDeclarationOnly" is set, but there are no declarations', [fix])];
  }
  const isAdvised = (path: string): boolean =>
    findings.records.get(path)!.weave?.hash !== undefined;
  if (project.weaveDirectories.length > 0 || !build.sources.some(isAdvised)) return [];
  return [
    {
      id: 'declarations-only',
      severity: 'warning',
      message: 'No woven code is written, as the tsconfig has "emitDeclarationOnly"',
      notes: [
        'Weave in the tool that makes the JavaScript, with @penweave/unplugin, or name a tsconfig ' +
          'without that option with -p.',
      ],
    },
  ];
}
