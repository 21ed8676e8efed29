import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import type { CompletionList } from 'vscode-languageserver-protocol';
import type { Case, Side, Workplace } from '../../case.ts';
import { clean, node, PENWEAVE, TSC, WHOLE_COMMAND } from '../build/commands.ts';
import { packageFolder, sourcesOf, writeProject } from '../build/projects.ts';
import { startSession } from './session.ts';
import type { Buffer, Session } from './session.ts';

const BESIDE = [PENWEAVE[0]!, 'lsp', '--stdio'];
const IN_FRONT = [...BESIDE, '--typescript'];
const TYPESCRIPT = [...TSC, '--lsp', '--stdio'];

/** One of effect's largest files of code, and one of a usual size. */
const [LARGE, USUAL] = ['src/internal/fiberRuntime.ts', 'src/internal/queue.ts'];
const RULES = 'src/rules.aspect.ts';

const SMALL = `import * as core from './core.js';
export const run = () => {
  return core.succeed();
};
`;

/** Effect with every function advised, and a rule about calls. */
function prepare({ dir, quick }: Workplace): string {
  writeProject(dir, (src) => {
    if (!quick) return sourcesOf('effect')(src);
    mkdirSync(join(src, 'internal'));
    writeFileSync(join(src, 'internal/core.ts'), 'export const succeed = () => 1;');
    for (const name of [LARGE, USUAL]) writeFileSync(join(dir, name), SMALL);
  });
  writeFileSync(
    join(dir, RULES),
    `import { aspect, declareWarning } from 'penweave/aspect';
export const Rules = aspect({
  exits: declareWarning('call(* process.exit(..))', 'Fail the effect instead'),
});
`,
  );
  const name = '@penweave/language-server';
  const manifest = JSON.parse(readFileSync(join(dir, 'package.json'), 'utf8'));
  writeFileSync(
    join(dir, 'package.json'),
    JSON.stringify({ ...manifest, devDependencies: { [name]: '*' } }),
  );
  symlinkSync(packageFolder(name), join(dir, 'node_modules', name), 'junction');
  return dir;
}

/** Opens a file, and waits until the server has loaded the whole project. */
async function loaded(args: string[], root: string, file: string): Promise<[Session, Buffer]> {
  const session = await startSession(args, root);
  const rules = session.open(join(root, RULES));
  const buffer = file === RULES ? rules : session.open(join(root, file));
  // The count of a rule's matches waits for every file, and the diagnostics for the checker.
  if (args !== TYPESCRIPT) await session.ask('codeLens', { textDocument: { uri: rules.uri } });
  if (args !== BESIDE) await session.ask('diagnostic', { textDocument: { uri: buffer.uri } });
  return [session, buffer];
}

/** The start of the first function body in a file. */
const bodyIn = ({ text }: Buffer): number => text.indexOf('=> {\n') + '=> {'.length;

function hovering(args: string[]): Side<string> {
  return async ({ fixture }) => {
    const [session, buffer] = await loaded(args, fixture, LARGE);
    const functions = buffer.text.matchAll(/^export const (?=\w+ = [<(])/gm);
    const places = Array.from(functions, ({ 0: lead, index }) => buffer.at(index + lead.length));
    return {
      operations: places.length,
      async run() {
        let answered = 0;
        for (const place of places) if (await session.ask('hover', place)) answered++;
        return answered;
      },
      workDone: async (answered) => (await session.end(), answered),
    };
  };
}

/** Each run is one key and the request that follows it, at the pace of a typist. */
function completing(args: string[], file: string, lead: string): Side<string> {
  return async ({ fixture, quick }) => {
    const [session, buffer] = await loaded(args, fixture, file);
    const offset = file === RULES ? buffer.text.indexOf('call(') : bodyIn(buffer);
    let keys = 0;
    return {
      reset: () => pause(quick ? 0 : 120),
      async run() {
        const place = buffer.type(offset, lead + 'succeed'.slice(0, 1 + (keys++ % 6)));
        const { items } = await session.ask<CompletionList>('completion', place);
        return items.some(({ label }) => label === 'succeed');
      },
      workDone: async (isOffered) => (await session.end(), { isOffered }),
    };
  };
}

const problems: Case<string> = {
  name: 'problems',
  description: 'from an edit that breaks a rule in effect to its warning, beside a full build',
  prepare,
  sides: {
    async 'after an edit'({ fixture, quick }) {
      const [session, buffer] = await loaded(BESIDE, fixture, LARGE);
      let edits = 0;
      const edit = async (): Promise<boolean> => {
        const { position } = buffer.type(bodyIn(buffer), ` process.exit(${++edits});`);
        return (await buffer.problems()).some(
          ({ code, range }) => code === 'declared-warning' && range.start.line === position.line,
        );
      };
      await edit();
      return {
        reset: () => pause(quick ? 0 : 500),
        run: edit,
        workDone: async (succeeded) => (await session.end(), { succeeded }),
      };
    },
    'full build': ({ fixture }) => ({
      reset: () => clean(fixture),
      run: () => node(PENWEAVE, fixture),
      workDone: () => ({ succeeded: true }),
    }),
  },
  targets: [{ side: 'after an edit', against: 'full build', timeAtMost: 0.05 }],
  ...WHOLE_COMMAND,
  rounds: 2,
};

function editing(count: number): Side<string> {
  return async ({ fixture, quick }) => {
    const [session, buffer] = await loaded(BESIDE, fixture, USUAL);
    return {
      operations: count,
      async run() {
        for (let edit = 0; edit < (quick ? 2 : count); edit++) {
          // A hover makes the server take each edit in, where it would wait for a pause.
          await session.ask('hover', buffer.type(bodyIn(buffer), ` process.exit(${edit});`));
        }
      },
      async workDone() {
        const { textDocument } = buffer.at(0);
        const lenses = await session.ask<unknown[]>('codeLens', { textDocument });
        return (await session.end(), lenses.length);
      },
    };
  };
}

export default [
  {
    name: 'hover',
    description: 'a hover on each exported function of a large file in effect',
    prepare,
    sides: {
      penweave: hovering(BESIDE),
      'penweave --typescript': hovering(IN_FRONT),
      'tsc --lsp': hovering(TYPESCRIPT),
    },
    targets: ['penweave', 'penweave --typescript'].map((side) => ({
      side,
      against: 'tsc --lsp',
      timeAtMost: 3,
    })),
    rounds: 1,
    warmups: 10,
    repeats: 21,
    memory: 'children',
  },
  {
    name: 'completion',
    description:
      "a key and the completion of a module's function in effect, in code and in a pointcut",
    prepare,
    sides: {
      'in a pointcut': completing(BESIDE, RULES, 'execution(* internal.core.'),
      'penweave --typescript': completing(IN_FRONT, LARGE, ' core.'),
      'tsc --lsp': completing(TYPESCRIPT, LARGE, ' core.'),
    },
    targets: ['in a pointcut', 'penweave --typescript'].map((side) => ({
      side,
      against: 'tsc --lsp',
      timeAtMost: 3,
    })),
    rounds: 1,
    warmups: 6,
    repeats: 25,
    memory: 'children',
  },
  problems,
  {
    name: 'memory',
    description: 'the peak memory of the server on effect, over few edits and over many',
    prepare,
    sides: { '1000 edits': editing(1000), '100 edits': editing(100) },
    targets: [{ side: '1000 edits', against: '100 edits', memoryAtMost: 1.1 }],
    ...WHOLE_COMMAND,
  },
] satisfies Case<string>[];
