import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { basename, delimiter, dirname, join, relative } from 'node:path';

const NOT_COPIED = ['node_modules', '.git', '.penweave'];
const OURS = ['penweave', '@penweave/aspect'];

export interface Ended {
  passed: boolean;
  output: string;
}

/** A checkout in a temporary folder, with its packages linked and Penweave installed beside them. */
export class WorkingCopy {
  readonly dir: string = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'penweave-project-')));
  readonly #checkout: string;
  #pristine = new Map<string, number>();

  constructor(checkout: string) {
    this.#checkout = checkout;
    this.reset();
  }

  /** Undoes all that has been done in it. */
  reset(): void {
    const { dir } = this;
    this.remove();
    const filter = (path: string): boolean => !NOT_COPIED.includes(basename(path));
    fs.cpSync(this.#checkout, dir, { recursive: true, filter });
    const link = (name: string, target: string): void => {
      const path = join(dir, 'node_modules', name);
      fs.mkdirSync(dirname(path), { recursive: true });
      fs.symlinkSync(target, path, 'junction');
    };
    const installed = join(this.#checkout, 'node_modules');
    for (const name of fs.readdirSync(installed)) {
      if (!/^@?penweave$/.test(name)) link(name, join(installed, name));
    }
    const { resolve } = createRequire(import.meta.url);
    for (const name of OURS) link(name, dirname(resolve(`${name}/package.json`)));
    const manifest = JSON.parse(fs.readFileSync(join(dir, 'package.json'), 'utf8'));
    manifest.devDependencies = { ...manifest.devDependencies, penweave: '*' };
    fs.writeFileSync(join(dir, 'package.json'), JSON.stringify(manifest, null, 2));
    this.#pristine = this.#times();
  }

  /** The text of each file that has been written since the last reset, by its relative path. */
  written(): Map<string, string> {
    const paths = [...this.#times()].filter(([path, time]) => this.#pristine.get(path) !== time);
    return new Map(
      paths.map(([path]) => [
        relative(this.dir, path).replaceAll('\\', '/'),
        fs.readFileSync(path, 'utf8'),
      ]),
    );
  }

  /** Runs a program, or with no `args` a shell command, with the project's tools on the path. */
  run(command: string, args?: string[], env: NodeJS.ProcessEnv = {}): Ended {
    const bins = [join(this.dir, 'node_modules/.bin'), dirname(process.execPath)];
    const PATH = [...bins, process.env.PATH].join(delimiter);
    const { status, stdout, stderr } = spawnSync(command, args ?? [], {
      cwd: this.dir,
      shell: !args,
      env: { ...process.env, NO_COLOR: '1', PATH, ...env },
      encoding: 'utf8',
      maxBuffer: 2 ** 28,
    });
    return { passed: status === 0, output: `${stdout}${stderr}`.trim() };
  }

  remove(): void {
    fs.rmSync(this.dir, { recursive: true, force: true });
  }

  #times(dir: string = this.dir, times = new Map<string, number>()): Map<string, number> {
    for (const entry of fs.readdirSync(dir, { withFileTypes: true })) {
      const path = join(dir, entry.name);
      if (entry.isFile()) times.set(path, fs.statSync(path).mtimeMs);
      else if (entry.isDirectory() && !NOT_COPIED.includes(entry.name)) this.#times(path, times);
    }
    return times;
  }
}
