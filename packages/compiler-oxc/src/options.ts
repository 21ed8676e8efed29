import { BuildError } from '@penweave/problems';
import type { CompilerSettings } from '@penweave/project';
import type { TransformOptions } from 'oxc-transform';

/** Oxc's options for a tsconfig, with the `compilerArgs` laid over them. */
export function transformOptions({
  root,
  compilerOptions,
  sourceMaps,
  args,
}: CompilerSettings): TransformOptions {
  const { jsx, target = 'esnext' } = compilerOptions;
  const flag = (name: string): boolean | undefined => compilerOptions[name] as boolean | undefined;
  const text = (name: string): string | undefined => compilerOptions[name] as string | undefined;
  const definesFields = flag('useDefineForClassFields') ?? !/^es(?:6|201\d|202[01])$/.test(target);
  const isClassic = jsx === 'react';
  const options: TransformOptions = {
    cwd: root,
    target: target === 'es6' ? 'es2015' : target,
    sourcemap: sourceMaps,
    assumptions: { setPublicClassFields: !definesFields },
    typescript: {
      onlyRemoveTypeImports: flag('verbatimModuleSyntax'),
      removeClassFieldsWithoutInitializer: !definesFields,
      rewriteImportExtensions:
        flag('rewriteRelativeImportExtensions') || flag('allowImportingTsExtensions'),
      jsxPragma: text('jsxFactory'),
      jsxPragmaFrag: text('jsxFragmentFactory'),
    },
    decorator: {
      legacy: flag('experimentalDecorators'),
      emitDecoratorMetadata: flag('emitDecoratorMetadata'),
      strictNullChecks: flag('strictNullChecks') ?? flag('strict') ?? true,
    },
    jsx:
      jsx === 'preserve' || jsx === 'react-native'
        ? 'preserve'
        : {
            runtime: isClassic ? 'classic' : 'automatic',
            development: jsx === 'react-jsxdev',
            ...(isClassic
              ? { pragma: text('jsxFactory'), pragmaFrag: text('jsxFragmentFactory') }
              : { importSource: text('jsxImportSource') }),
          },
  };
  for (const arg of args) apply(options, arg);
  return options;
}

const SETTABLE = [
  'assumptions',
  'decorator',
  'define',
  'helpers',
  'inject',
  'jsx',
  'plugins',
  'target',
  'typescript',
];

/** `--typescript.optimizeEnums` or `--define.DEBUG=false`: the path of an option, and its value. */
function apply(options: TransformOptions, arg: string): void {
  const [, group = '', key, value = 'true'] = /^--(\w+)(?:\.([^=]+))?(?:=(.*))?$/s.exec(arg) ?? [];
  if (!SETTABLE.includes(group) || (key === undefined) !== (group === 'target')) {
    const groups = SETTABLE.filter((name) => name !== 'target').join(', ');
    const notes = [`Write --target=VALUE or --GROUP.OPTION=VALUE. The groups are: ${groups}.`];
    throw new BuildError([
      {
        id: 'invalid-config',
        severity: 'error',
        message: `"${arg}" is not an argument of oxc`,
        notes,
      },
    ]);
  }
  const isFlag = group !== 'define' && (value === 'true' || value === 'false');
  const settings = options as Record<string, unknown>;
  const old = typeof settings[group] === 'object' ? settings[group] : {};
  settings[group] =
    key === undefined ? value : { ...old, [key]: isFlag ? value === 'true' : value };
}
