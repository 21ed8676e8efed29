import { locateProblems } from '@penweave/problems';
import type { LocatedProblem } from '@penweave/problems';
import type { Format, OnDemandWeaver, WeaveOptions, WovenModule } from '@penweave/project';
import { isComponent, isInstalled, isJavaScript } from '@penweave/project/internal';
import { weaveComponent } from '../components/weave-component.ts';
import { keepCompilable } from '../react/keep-compilable.ts';
import type { WeaveScript } from '../text/edits.ts';
import { nameLoggers } from './logger-names.ts';

export interface ModuleSettings {
  /** How the module imports an aspect file. */
  importSpecifier(aspectPath: string): string;
  /** Whether React Compiler will see the project's own modules. */
  hasReactCompiler: boolean;
}

/** Gives nothing for a file that the config leaves out, unless a bundle needs a change to it. */
export function weaveModule(
  weaver: OnDemandWeaver,
  file: string,
  source: string,
  { importSpecifier, hasReactCompiler }: ModuleSettings,
): WovenModule | undefined {
  const weave: WeaveScript = (path, text) => {
    const describe = (): WeaveOptions => ({
      format: path === file ? formatOf(weaver, path, text) : 'module',
      importSpecifier,
    });
    // A bundler renames the classes of all modules, woven or not.
    const branded = weaver.admits(path) ? undefined : weaver.brand(path, text, describe);
    const woven = branded ?? weaver.weave(path, text, describe);
    return nameLoggers(weaver, { path, text, file }, woven);
  };
  const isAdmitted = weaver.admits(file);
  const isOwn = isAdmitted && !isInstalled(weaver.project.root, file);
  const result = isComponent(file)
    ? weaveComponent(weave, file, source)
    : isOwn && hasReactCompiler
      ? keepCompilable(weave, file, source)
      : weave(file, source);
  if (!isAdmitted) return result.code === source ? undefined : result;
  const late = isOwn ? compiledFirst(weaver, file, source) : [];
  return { ...result, problems: [...late, ...result.problems] };
}

/** A bundler goes by syntax, and takes a file that shows none for whichever it is given. */
function formatOf(weaver: OnDemandWeaver, path: string, text: string): Format {
  if (weaver.syntaxOf(path, text) === 'module') return 'module';
  const isOldScript = isJavaScript(path) && isInstalled(weaver.project.root, path);
  const looksLikeCommonJs = isOldScript || /\b(?:require\s*\(|exports\b)/.test(text);
  return weaver.host.format(path) ?? (looksLikeCommonJs ? 'commonjs' : 'module');
}

/** Warns where a framework's compiler has had the file first, and left no source to weave. */
function compiledFirst(weaver: OnDemandWeaver, path: string, text: string): LocatedProblem[] {
  const looksCompiled = (code: string): boolean =>
    isComponent(path) ? !code.includes('<script') : /\breact[/-]compiler-runtime\b/.test(code);
  if (!looksCompiled(text) || looksCompiled(weaver.host.read(path) ?? text)) return [];
  return locateProblems([
    {
      id: 'compiled-before-weaving',
      severity: 'warning',
      message: 'Another plug-in has compiled this file first, so advice may miss its functions',
      span: { path, start: 0, end: 0 },
      notes: ['Put penweave() first in "plugins".'],
    },
  ]);
}
