import { join } from 'node:path';
import { Manifests } from '../packages/manifests.ts';
import { findOwnTypeScript } from './own-typescript.ts';
import type { OwnTypeScript } from './own-typescript.ts';
import type { CompilerOptions } from './tsconfig.ts';

/** How a tsconfig reads to the TypeScript that it was written for. */
export interface Dialect {
  /** Absent if the project has no TypeScript but the one that Penweave brings. */
  typescript?: OwnTypeScript;
  /** Whether it is for a release before 7. */
  isOlder: boolean;
  /** Whether its target is ES5 or earlier, which TypeScript 7 cannot emit. */
  emitsEs5: boolean;
  /** Whether its imports become a bare `require`, which TypeScript 7 cannot emit either. */
  lacksInterop: boolean;
  /** Whether a file with no import or export is left in sloppy mode. */
  hasSloppyScripts: boolean;
}

/** The defaults that TypeScript 6 changed, and that decide whether a program checks. */
const OLDER_DEFAULTS = { strict: false, types: ['*'], noUncheckedSideEffectImports: false };

/** Up to TypeScript 5, these kinds of module bring a target. With any other it is ES5. */
const IMPLIED_TARGETS: Record<string, string> = {
  node16: 'es2022',
  node18: 'es2022',
  node20: 'es2023',
  nodenext: 'esnext',
};

/**
 * Says in TypeScript 7's terms what a tsconfig means to the project's own release. Removed options
 * that would change the JavaScript, such as the target `es5`, stay for TypeScript 7 to refuse.
 *
 * @param dir The folder of the tsconfig.
 */
export function modernise(
  written: CompilerOptions,
  dir: string,
): { compilerOptions: CompilerOptions; dialect: Dialect } {
  const { baseUrl, downlevelIteration, ...options } = written;
  const resolvesAsOfOld = /^(?:node|node10)$/i.test(String(options.moduleResolution));
  if (resolvesAsOfOld) delete options.moduleResolution;
  if (typeof baseUrl === 'string') options.paths = { '*': [join(baseUrl, '*')], ...options.paths };

  const typescript = findOwnTypeScript(dir);
  const { major = 7, version = '' } = typescript ?? {};
  const hasRemoved = Boolean(baseUrl || downlevelIteration || resolvesAsOfOld);
  if (major < 6 || (major !== 6 && hasRemoved)) {
    for (const [name, value] of Object.entries(OLDER_DEFAULTS)) options[name] ??= value;
  }

  const implied = major < 6 ? IMPLIED_TARGETS[options.module ?? ''] : undefined;
  const target = options.target ?? (/^(?:6|7\.0)\./.test(version) ? 'es2025' : implied);
  if (target) options.target = target;
  const emitsEs5 = major < 7 && (target === undefined || target === 'es3' || target === 'es5');
  if (emitsEs5) {
    // A front that emits a later edition must at least set fields, and load files, as ES5 does.
    options.useDefineForClassFields ??= false;
    const runsAsModule = new Manifests().nearest(dir)?.manifest.type === 'module';
    options.module ??= runsAsModule ? 'es2020' : 'commonjs';
  }

  const { module = '', moduleDetection, alwaysStrict = options.strict } = options;
  const interop = options.esModuleInterop ?? (major >= 6 || module !== 'commonjs');
  const detection = moduleDetection ?? (module.startsWith('node') ? 'force' : 'auto');
  const dialect = {
    typescript,
    isOlder: major < 7 || hasRemoved,
    emitsEs5,
    lacksInterop: major < 7 && interop === false,
    hasSloppyScripts: major < 6 && !alwaysStrict && String(detection).toLowerCase() !== 'force',
  };
  return { compilerOptions: options, dialect };
}
