import type { Problem, SourceText } from '@penweave/problems';
import type { Project } from '../model/project.ts';
import type { CompilerSession } from './compiler.ts';

/** What a `problems` provider is asked to look at. */
export interface ProblemsRequest {
  /** @internal The project's settings, as the build holds them. */
  project: Project;
  /** The unwoven sources that a change may have affected; in a first build, all of them. */
  files: readonly SourceText[];
  /** Gives every source, for a provider that builds a program of its own. */
  allFiles(): SourceText[];
  /** The compiler's session, up to date, if any of the files is one that it compiles. */
  compiler?: CompilerSession;
}

/**
 * The default export of a `problems` provider. The build remembers each problem with the file
 * that its span names, and reports it until that file is looked at again.
 */
export interface ProblemsProvider {
  /** The ids of its own warnings, which users may then name in `-warn:` and `@suppressWarnings`. */
  ids?: readonly string[];
  /** Gives the problems in the request's files. The user's severities are applied afterwards. */
  find(request: ProblemsRequest): Problem[] | Promise<Problem[]>;
}
