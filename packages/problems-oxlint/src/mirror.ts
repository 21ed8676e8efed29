import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, parse } from 'node:path';
import type { SourceText } from '@penweave/problems';
import type { ProblemsRequest } from '@penweave/project';

/**
 * A temporary copy of sources, at their absolute paths below one folder. Oxlint reads only UTF-8
 * files on disk, and obeys whatever configs and ignore files lie near them.
 */
export class Mirror {
  readonly dir: string = fs.realpathSync.native(fs.mkdtempSync(join(tmpdir(), 'penweave-lint-')));
  readonly #folders = new Set<string>();

  pathOf(original: string): string {
    return join(this.dir, 'files', original.replace(':', ''));
  }

  add({ path, text }: SourceText): void {
    if (!this.#folders.has(dirname(path))) {
      fs.mkdirSync(dirname(this.pathOf(path)), { recursive: true });
    }
    for (let dir = dirname(path); !this.#folders.has(dir); dir = dirname(dir)) {
      this.#folders.add(dir);
    }
    fs.writeFileSync(this.pathOf(path), text);
  }

  /** Makes imports in the copies lead where they do in the project. */
  addTypes(
    { tsconfig, compilerOptions, roots, root }: ProblemsRequest['project'],
    files: readonly SourceText[],
  ): void {
    for (const dir of this.#folders) {
      const [modules, manifest] = [join(dir, 'node_modules'), join(dir, 'package.json')];
      if (fs.existsSync(modules) && !this.#folders.has(modules)) {
        fs.symlinkSync(modules, this.pathOf(modules), 'junction');
      }
      if (fs.existsSync(manifest)) fs.copyFileSync(manifest, this.pathOf(manifest));
    }
    // What has not been copied is found at its own place.
    const both = (path: string): string[] => [this.pathOf(path), path];
    const { paths = {}, rootDirs = [] } = compilerOptions;
    const config = {
      extends: tsconfig?.path,
      compilerOptions: {
        ...(tsconfig ? forTypeScript7(compilerOptions) : compilerOptions),
        allowJs: true,
        strictNullChecks: true,
        noEmit: true,
        composite: false,
        rootDir: parse(this.dir).root,
        rootDirs: [...roots, ...rootDirs, parse(root).root].flatMap(both),
        paths: Object.fromEntries(
          Object.entries(paths).map(([name, targets]) => [name, targets.flatMap(both)]),
        ),
      },
      files: files.map(({ path }) => this.pathOf(path)),
      include: [],
    };
    // Oxlint takes the tsconfig that is nearest to a file, and types come from above that.
    let home = root;
    while (files.some(({ path }) => !path.startsWith(join(home, '/'))) && dirname(home) !== home) {
      home = dirname(home);
    }
    fs.writeFileSync(this.pathOf(join(home, 'tsconfig.json')), JSON.stringify(config));
  }

  remove(): void {
    fs.rmSync(this.dir, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** Lays what the build has made of a tsconfig over it, less what only an earlier release takes. */
function forTypeScript7(options: ProblemsRequest['project']['compilerOptions']): object {
  const { target = '', module = '', moduleResolution, strict, types } = options;
  const removed = [
    'baseUrl',
    'downlevelIteration',
    'esModuleInterop',
    'allowSyntheticDefaultImports',
    'alwaysStrict',
  ];
  return {
    ...Object.fromEntries(removed.map((name) => [name, null])),
    ...(/^es[35]$/.test(target) && { target: 'es2015' }),
    ...(/^(?:amd|umd|system|none)$/.test(module) && { module: 'esnext' }),
    moduleResolution: /^classic$/i.test(String(moduleResolution))
      ? null
      : (moduleResolution ?? null),
    strict,
    types,
  };
}
