import { dirname } from 'node:path';
import { locateProblems } from '@penweave/problems';
import type { Problem } from '@penweave/problems';
import type { WovenModule } from '@penweave/project';
import { findPackage, Manifests, scriptsPath } from '@penweave/project/internal';
import MagicString from 'magic-string';
import { insertions, mapOf } from '../text/edits.ts';
import type { WeaveScript } from '../text/edits.ts';
import { findScripts } from './script-blocks.ts';
import type { ScriptBlock } from './script-blocks.ts';

const EXTENSIONS = new Map([
  ...['js', 'jsx', 'ts', 'tsx'].map((name) => [name, name] as const),
  ['javascript', 'js'],
  ['typescript', 'ts'],
]);

/**
 * Weaves the scripts of a Vue or Svelte component, as one module in which the markup is blank. So
 * each keeps its lines, and sees the other's declarations as it does once compiled.
 */
export function weaveComponent(weave: WeaveScript, path: string, text: string): WovenModule {
  const isSvelte = path.endsWith('.svelte');
  const scripts = findScripts(text, isSvelte).filter(({ attributes }) => !attributes.has('src'));
  const typed = scripts.find(({ attributes }) => attributes.get('lang'));
  const language = typed?.attributes.get('lang') ?? 'js';
  const extension = EXTENSIONS.get(language);
  const standIn = scriptsPath(path, extension ?? 'js');
  const blanked = onlyScripts(text, extension ? scripts : []);
  const woven = weave(standIn, blanked);

  const moved = <Item extends Pick<Problem, 'span'>>(item: Item): Item =>
    item.span?.path === standIn ? { ...item, span: { ...item.span, path } } : item;
  const unknown = extension ? [] : [unknownLanguage(path, language, typed!)];
  const result: WovenModule = {
    code: text,
    problems: [...woven.problems.map(moved), ...locateProblems(unknown, () => text)],
    matches: woven.matches.map(moved),
    dependencies: woven.dependencies.filter((file) => file !== standIn),
    isWide: woven.isWide,
  };
  if (woven.code === blanked) return result;

  const edited = new MagicString(text);
  let support = '';
  for (const { start, end, text: added } of insertions(woven)) {
    const safe = added.replaceAll('</script', '<\\/script');
    if (!scripts.some((script) => script.start <= start && end <= script.end)) support += safe;
    else if (end > start) edited.update(start, end, safe);
    else edited.appendLeft(start, safe);
  }
  // What lies outside the scripts belongs to the module, and not to each instance of the component.
  const shared = scripts.find((script) => runsOnce(script, isSvelte));
  const lang = typed ? ` lang="${language}"` : '';
  const tag = `<script${isSvelte ? moduleAttribute(path) : ''}${lang}>`;
  if (shared) edited.appendRight(shared.end, `${support}\n`);
  else edited.append(`\n${tag}${support}\n</script>\n`);
  return { ...result, code: edited.toString(), map: mapOf(edited, path) };
}

function onlyScripts(text: string, scripts: readonly ScriptBlock[]): string {
  const blank = (part: string): string => part.replaceAll(/[^\r\n]/g, ' ');
  let result = '';
  for (const { start, end } of scripts)
    result += `${blank(text.slice(result.length, start))}${text.slice(start, end)};`;
  return result + blank(text.slice(result.length));
}

function runsOnce({ attributes }: ScriptBlock, isSvelte: boolean): boolean {
  if (!isSvelte) return !attributes.has('setup');
  return attributes.has('module') || attributes.get('context') === 'module';
}

/** Svelte 4 knows only the older spelling, of which Svelte 5 warns. */
function moduleAttribute(path: string): string {
  const dir = findPackage('svelte', dirname(path));
  const major = Number.parseInt((dir && new Manifests().at(dir)?.version) ?? '5', 10);
  return major < 5 ? ' context="module"' : ' module';
}

function unknownLanguage(path: string, language: string, { start }: ScriptBlock): Problem {
  return {
    id: 'component-not-woven',
    severity: 'warning',
    message: `A script in "${language}" is not woven`,
    span: { path, start, end: start },
    notes: ['Only JavaScript and TypeScript are. To be silent, add the file to "excludes".'],
  };
}
