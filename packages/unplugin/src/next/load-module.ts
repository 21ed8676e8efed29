// A loader for webpack and for Turbopack, which runs it in processes of its own and tells it
// nothing of builds or of changes.
import { isFile, relativeSpecifier, statOf } from '@penweave/project/internal';
import type { WovenModule } from '@penweave/project';
import { chain } from '@penweave/project/internal/source-maps';
import { fileOf } from '../weave/module-ids.ts';
import type { PluginOptions } from '../weave/options.ts';
import { failure, report } from '../weave/problems.ts';
import { Weaving } from '../weave/weaving.ts';

export interface LoaderOptions {
  settings: PluginOptions;
  keyFile?: string;
  providersFile?: string;
}

/** The part of a loader's context that both have. */
interface LoaderContext {
  resourcePath: string;
  getOptions(): LoaderOptions;
  addDependency(file: string): void;
  emitWarning(warning: Error): void;
  callback(error: null, code: string, map?: object): void;
}

const USES_PEN = /['"]@?penweave\/(?:pen|advice)['"]/;
const CALLS_HOOK = /\buse[A-Z]\w*\s*[(<]/;

interface Opened {
  weaving: Weaving;
  /** When its weaver began to read files. */
  since: number;
}

const opened = new Map<string, Opened>();

export function loadModule(this: LoaderContext, text: string, inputMap?: WovenModule['map']): void {
  const { settings, keyFile, providersFile } = this.getOptions();
  const path = fileOf(this.resourcePath);
  if (path === undefined) return this.callback(null, text, inputMap);
  if (keyFile) this.addDependency(keyFile);
  const state = open(settings);
  const woven = weaveAfresh(state, path, text, keyFile, (file) => this.addDependency(file));
  report(woven?.problems ?? [], (message) => this.emitWarning(failure(message)));

  let code = woven?.code ?? text;
  if (woven && providersFile && USES_PEN.test(text)) {
    const specifier = JSON.stringify(relativeSpecifier(path, providersFile));
    const isModule = state.weaving.current.weaver.syntaxOf(path, text) === 'module';
    code += isModule ? `\nimport ${specifier};\n` : `\nrequire(${specifier});\n`;
  }
  // Advice may move the hooks out of Fast Refresh's sight, and state that it kept would not fit.
  const isDevelopment = process.env.NODE_ENV === 'development';
  if (isDevelopment && state.weaving.advisedText(path) && CALLS_HOOK.test(text))
    code += '\n// @refresh reset\n';
  const map = woven?.map && inputMap?.mappings ? chain(woven.map, inputMap) : woven?.map;
  this.callback(null, code, map ?? inputMap);
}

function open(settings: PluginOptions): Opened {
  const id = JSON.stringify(settings);
  if (!opened.has(id)) opened.set(id, { weaving: new Weaving(settings), since: Date.now() });
  return opened.get(id)!;
}

/** Weaves, with a new weaver if a file that the old one has read is no longer as it was. */
function weaveAfresh(
  state: Opened,
  path: string,
  text: string,
  keyFile: string | undefined,
  dependOn: (file: string) => void,
): WovenModule | undefined {
  const { weaving } = state;
  const renewIfChanged = (files: readonly string[]): boolean => {
    if (!files.some((file) => (statOf(file)?.ctimeMs ?? 0) >= state.since)) return false;
    state.since = Date.now();
    weaving.reset();
    return true;
  };
  if (weaving.key === undefined) weaving.reset();
  renewIfChanged([...weaving.lastInputs, ...(keyFile ? [keyFile] : [])]);
  try {
    // Turbopack takes an absolute path for one below its root.
    const weave = (): WovenModule | undefined =>
      weaving.weave(path, text, (aspect) => relativeSpecifier(path, aspect));
    let woven = weave();
    if (woven && renewIfChanged(weaving.restsOn(woven))) woven = weave();
    for (const file of woven ? weaving.restsOn(woven) : []) dependOn(file);
    return woven;
  } catch (error) {
    // So that mending the aspect builds the module again.
    for (const file of weaving.lastInputs.filter(isFile)) dependOn(file);
    throw error;
  }
}
