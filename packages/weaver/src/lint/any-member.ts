import type { NamePattern } from '../pointcut/ast.ts';
import { isDeclarationFile } from '../source/parse.ts';
import type { SourceModule } from '../source/source-module.ts';
import { type FileNames, namesInFile } from './file-names.ts';
import type { MemberUse } from './name-uses.ts';
import { mend, naming, offer, someMatch } from './near-miss.ts';
import { nodeExports, platformNames } from './platform-names.ts';
import { firstOf, holding, type Sources, wordsIn } from './sources.ts';

/**
 * For a member of any type, or of one whose members cannot all be listed. It is dead only if
 * nothing at all has that name.
 */
export function checkAnywhere(
  sources: Sources,
  use: MemberUse,
  likely: Iterable<string>,
  owner?: { isForeign: boolean },
): string[] | undefined {
  const { name, site, member } = use;
  const isWovenOnly = site === 'declared' && !owner;
  const pick = (names: FileNames): Set<string>[] => {
    if (isWovenOnly && member.kind === 'method') return [names.functions];
    const declared = [names.functions, names.members, names.attached];
    return site === 'used' ? [...declared, names.used] : declared;
  };
  const { globals, members } = platformNames();
  const isKnown = (other: NamePattern): boolean =>
    (!isWovenOnly && [globals, members].some((names) => someMatch(other, names))) ||
    fileWithMember(sources, other, pick) !== undefined ||
    (!isWovenOnly && someMatch(other, nodeExports()));
  if (isKnown(name)) return undefined;

  const mayBeAbsent = owner?.isForeign || use.isBanned || (use.isNegated && !name.isExact);
  const own = new Set(likely);
  const words = [...sources.words, ...(isWovenOnly ? [] : [...globals, ...members])];
  const meant =
    mend(name, own, (mended) => someMatch(mended, own), mayBeAbsent) ??
    mend(name, words, isKnown, mayBeAbsent);
  if (mayBeAbsent && meant === undefined) return undefined;
  const holds = holding(name);
  const isImported = isWovenOnly
    ? firstOf(
        sources.imported((text, path) => !isDeclarationFile(path) && holds(text, path)),
        (module) => pick(namesInFile(module)).some((names) => someMatch(name, names)),
      )
    : firstOf(
        sources.importedTexts(),
        ([text, path]) => holds(text, path) && someMatch(name, wordsIn(text)),
      );
  if (isImported) return undefined;
  const home =
    meant && name.isExact && !owner?.isForeign
      ? fileWithMember(sources, { ...name, text: meant }, (names) => [
          names.functions,
          names.members,
        ])
      : undefined;
  return [`No member ${naming(name)}.${offer(meant, home?.identity.file)}`];
}

/** The first of the program's files that has the name among some of its names. */
export function fileWithMember(
  sources: Sources,
  name: NamePattern,
  pick: (names: FileNames) => Set<string>[],
): SourceModule | undefined {
  return firstOf(sources.own(holding(name)), (module) =>
    pick(namesInFile(module)).some((names) => someMatch(name, names)),
  );
}
