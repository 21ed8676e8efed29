import type { ResolveFnOutput } from 'node:module';
import { pathToFileURL } from 'node:url';
import { needsCompiling } from '../languages.ts';
import type { Session } from '../session.ts';
import type { Steps } from './steps.ts';
import { pathOf, resolveSource, sourceOfBuilt, sourceOfMissing } from './resolve-source.ts';

/** Resolves as Node and the other hooks do, but to sources. It yields the specifiers to resolve. */
export function* resolveSteps(
  { state }: Session,
  specifier: string,
  { parentURL, conditions }: { parentURL?: string; conditions: Iterable<string> },
): Steps<ResolveFnOutput> {
  const importer = pathOf(parentURL);
  const isRequire = [...conditions].includes('require');
  const suffix = isRequire ? '' : (/(?!^)[?#].*/s.exec(specifier)?.[0] ?? '');
  const spell = (path: string, end = suffix): string =>
    isRequire ? path : pathToFileURL(path).href + end;

  const literal = resolveSource(state, specifier, importer);
  const name = isRequire
    ? specifier
    : decoded(specifier.slice(0, specifier.length - suffix.length));
  const found = literal ?? (name === specifier ? undefined : resolveSource(state, name, importer));
  let resolved: ResolveFnOutput;
  try {
    resolved = yield found ? spell(found, literal ? '' : suffix) : specifier;
  } catch (error) {
    const source = sourceOfMissing(state, error);
    if (source === undefined) throw error;
    resolved = yield spell(source);
  }
  const source = !found && sourceOfBuilt(state, specifier, importer, pathOf(resolved.url));
  return unwrapped(source ? yield spell(source) : resolved);
}

/**
 * import-in-the-middle marks the URL of a module that it means to wrap. From behind this loader it
 * would meet TypeScript uncompiled, and it leaves alone all that a marked module imports.
 */
function unwrapped(resolved: ResolveFnOutput): ResolveFnOutput {
  if (!resolved.url.includes('iitm=true') || !needsCompiling(pathOf(resolved.url) ?? ''))
    return resolved;
  return { ...resolved, url: resolved.url.replace(/[?&]iitm=true(?=#|$)/, '') };
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
