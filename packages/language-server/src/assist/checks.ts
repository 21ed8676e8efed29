import { accessJudge } from '@penweave/build/internal';
import type { CodeAssist } from '@penweave/project/internal';
import { CompletionItemKind as Kind, CompletionItemTag } from 'vscode-languageserver';
import type { CompletionItem } from 'vscode-languageserver';
import type { Program } from '../analysis/program.ts';

/** What TypeScript's server keeps in an item's `data`. */
interface Origin {
  source?: string;
  autoImport?: { moduleSpecifier?: string };
}

const originOf = (item: CompletionItem): Origin => item.data ?? {};

/** Whether it is a member of the enclosing class, which TypeScript inserts with `this.`. */
export const isImplicit = (item: CompletionItem): boolean =>
  originOf(item).source === 'ThisProperty/';

const STATIC_KINDS = new Set<Kind | undefined>([Kind.Function, Kind.Variable, Kind.Constant]);

/**
 * Gives the test of the options that leave out some of TypeScript's proposals.
 *
 * @param specifier In an import's string, what has been typed of it.
 */
export function checker(
  options: CodeAssist,
  program: Program | undefined,
  path: string,
  specifier: string | undefined,
): (item: CompletionItem) => boolean {
  const judge = program && accessJudge(program.scan.project, program.host.resolve)(path);
  const verdicts = new Map<string, boolean>();
  const isBarred = (module: string): boolean => {
    if (!verdicts.has(module)) {
      const id = judge?.(module)?.id;
      const isForbidden = id === 'forbidden' && options.forbiddenReferenceCheck;
      verdicts.set(
        module,
        isForbidden || (id === 'discouraged' && options.discouragedReferenceCheck),
      );
    }
    return verdicts.get(module)!;
  };
  const folder = specifier?.slice(0, specifier.lastIndexOf('/') + 1);
  return (item) => {
    if (options.deprecationCheck && item.tags?.includes(CompletionItemTag.Deprecated)) return false;
    if (isImplicit(item)) return options.forceImplicitQualification;
    // A rule may allow something inside a folder that another forbids.
    if (folder !== undefined)
      return (item.kind === Kind.Folder && folder !== '') || !isBarred(folder + item.label);
    const module = originOf(item).autoImport?.moduleSpecifier;
    if (module === undefined) return true;
    return (options.suggestStaticImports || !STATIC_KINDS.has(item.kind)) && !isBarred(module);
  };
}
