import type { BuildContext } from './build-context.ts';
import type { CompilerProgram } from './compiler-program.ts';
import type { Findings } from './findings.ts';

/** The three things that last as long as a build. All else is handed from phase to phase. */
export interface Services {
  build: BuildContext;
  findings: Findings;
  program: CompilerProgram;
}
