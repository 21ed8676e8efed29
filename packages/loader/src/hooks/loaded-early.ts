import { Module } from 'node:module';
import type { LocatedProblem } from '@penweave/problems';
import { isListed } from '@penweave/project/internal';
import { hasAdvice, readText } from '../languages.ts';
import type { Session } from '../session.ts';

type Loaded = Record<string, { loaded: boolean; children: { filename: string }[] }>;

/**
 * Warns of advice that cannot run, as a script that came before the loader has required its file.
 * Such a script is itself no part of the program.
 */
export function loadedTooEarly(session: Session): LocatedProblem[] {
  const { programFiles, dependencies } = session.state.snapshot;
  const modules = Object.values((Module as unknown as { _cache: Loaded })._cache);
  const required = new Set(modules.flatMap(({ children = [] }) => children));
  const missed = [...required].flatMap(({ filename }) => {
    const path = session.fileAt(filename);
    if (path === undefined || session.state.number > 0) return [];
    const isWanted =
      (dependencies !== 'all' && isListed(dependencies, path)) || programFiles.includes(path);
    const text = isWanted ? readText(path) : undefined;
    if (text === undefined || hasAdvice(text)) return [];
    return hasAdvice(session.outcomeOf({ path, text }, 'require').code ?? '') ? path : [];
  });
  if (missed.length === 0) return [];
  const others = missed.length > 1 ? [`The same goes for ${missed.length - 1} more.`] : [];
  return [
    {
      id: 'loaded-too-early',
      severity: 'warning',
      message: `"${missed[0]}" was loaded before Penweave's loader, and runs without its advice`,
      notes: [...others, 'Make "--require penweave/register" the first flag that loads a script.'],
    },
  ];
}
