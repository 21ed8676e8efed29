import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ancestors, findPackage, Manifests } from '@penweave/project/internal';

const INSTALLERS = {
  'pnpm-lock.yaml': 'pnpm add',
  'yarn.lock': 'yarn add',
  'bun.lock': 'bun add',
  'bun.lockb': 'bun add',
  'deno.lock': 'deno add --npm',
  'package-lock.json': 'npm install',
};

/** What a project depends on, and how to add to that. */
export class Packages {
  /** By name, the ranges in its own manifest. */
  readonly declared: Readonly<Record<string, string>>;
  readonly #root: string;

  constructor(root: string) {
    const { dependencies, devDependencies } = new Manifests().at(root) ?? {};
    this.declared = { ...devDependencies, ...dependencies };
    this.#root = root;
  }

  declares(name: string): boolean {
    return Object.hasOwn(this.declared, name);
  }

  /** Under Plug'n'Play, only the manifest shows it. */
  has(name: string): boolean {
    return this.declares(name) || findPackage(name, this.#root) !== undefined;
  }

  /** The command that installs a package, unless the project has it. */
  installer(name: string, flag = ''): string | undefined {
    if (this.has(name)) return undefined;
    // The lock file of a workspace is at its top.
    const [add = 'npm install'] = [...ancestors(this.#root)].flatMap((dir) =>
      Object.entries(INSTALLERS).flatMap(([lock, command]) =>
        existsSync(join(dir, lock)) ? command : [],
      ),
    );
    return [add, flag, name].filter(Boolean).join(' ');
  }
}
