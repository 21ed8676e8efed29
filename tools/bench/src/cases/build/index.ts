import { EventEmitter, once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import type { Case, Side, Target } from '../../case.ts';
import { digest } from '../../digest.ts';
import { clean, emitted, node, PENWEAVE, TSC, WHOLE_COMMAND } from './commands.ts';
import { generated, sourcesOf, writeProject } from './projects.ts';
import { scalingCases } from './scaling.ts';

/** Oxc checks nothing, and so cannot write declarations either. */
const OXC = [...PENWEAVE, '-compiler', 'oxc'];

function outputOf(project: string, args: string[]): unknown {
  const files = emitted(project);
  const isWoven = files.some((name) =>
    readFileSync(join(project, 'dist', name), 'utf8').includes('all.aspect.js'),
  );
  return {
    files: digest(files.join()),
    maps: emitted(project, '.js.map').length,
    isDeclared: args === OXC || emitted(project, '.d.ts').length >= files.length,
    isWovenByUsOnly: isWoven === (args !== TSC),
  };
}

function fromClean(args: string[]): Side<string> {
  return ({ fixture }) => ({
    reset: () => clean(fixture),
    run: () => node(args, fixture),
    workDone: () => outputOf(fixture, args),
  });
}

function library(name: string): Case<string>['prepare'] {
  return ({ dir, quick }) => writeProject(dir, quick ? generated(2) : sourcesOf(name));
}

function besideTsc(name: string, rounds: number, targets: Target[]): Case<string> {
  return {
    name,
    description: `the source of ${name}, checked and woven throughout; tsc weaves nothing`,
    prepare: library(name),
    sides: {
      penweave: fromClean(PENWEAVE),
      'penweave, oxc': fromClean(OXC),
      tsc: fromClean(TSC),
    },
    targets: [...targets, { side: 'penweave, oxc', against: 'tsc', timeAtMost: 1 }],
    ...WHOLE_COMMAND,
    rounds,
  };
}

const noChange: Case<string> = {
  name: 'no-change',
  description: 'the source of effect again, with nothing changed',
  async prepare(workplace) {
    const project = await library('effect')!(workplace);
    await node(PENWEAVE, project);
    return project;
  },
  sides: Object.fromEntries(
    Object.entries({ penweave: PENWEAVE, 'node -e 0': ['-e', '0'] }).map(([side, args]) => [
      side,
      ({ fixture }) => ({
        run: () => node(args, fixture),
        workDone: () => emitted(fixture).length,
      }),
    ]),
  ),
  targets: [{ side: 'penweave', against: 'node -e 0', timeAtMost: 4 }],
  rounds: 5,
  warmups: 0,
  repeats: 5,
};

const watchRebuild: Case<string> = {
  name: 'watch',
  description: "an edit to one function's body in effect, beside a full build",
  prepare: library('effect'),
  sides: {
    async watch({ fixture, quick }) {
      const { watch } = await import('@penweave/build');
      const path = join(fixture, 'src', quick ? 'part0/m0.ts' : 'internal/queue.ts');
      const original = readFileSync(path, 'utf8');
      const results = new EventEmitter();
      const stop = new AbortController();
      let edits = 0;
      const watching = watch({
        cwd: fixture,
        signal: stop.signal,
        onResult: (result) => results.emit('result', result),
      });
      await once(results, 'result');
      const edit = async (): Promise<void> => {
        writeFileSync(path, original.replace('=> {\n', `=> {\n  Math.abs(${++edits});\n`));
        const [{ failed, rebuilt }] = await once(results, 'result');
        if (failed || !rebuilt.includes(path)) throw new Error('The edit was not built.');
      };
      // A watch that finds the output up to date starts its compiler only at the first edit.
      await edit();
      return {
        // A watch also looks at what it has just written, which is over before anyone saves again.
        reset: () => pause(quick ? 0 : 500),
        run: edit,
        async workDone() {
          stop.abort();
          await watching;
          writeFileSync(path, original);
          return outputOf(fixture, PENWEAVE);
        },
      };
    },
    'full build': fromClean(PENWEAVE),
  },
  targets: [{ side: 'watch', against: 'full build', timeAtMost: 0.1 }],
  ...WHOLE_COMMAND,
  memory: 'self',
};

export default [
  besideTsc('rxjs', 11, [{ side: 'penweave', against: 'tsc', timeAtMost: 2 }]),
  besideTsc('effect', 5, [
    { side: 'penweave', against: 'tsc', timeAtMost: 1.4 },
    { side: 'penweave', against: 'tsc', memoryAtMost: 1.5 },
  ]),
  noChange,
  watchRebuild,
  ...scalingCases,
];
