import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Case, Side } from '../case.ts';
import { packageFolder } from './build/projects.ts';

type Format = (path: string, text: string) => string | Promise<string>;

/** Each side loads its formatter in the timed run, as a command does. All use 120 columns and tabs. */
const side =
  (load: () => Promise<Format>): Side<string[]> =>
  ({ fixture }) => {
    const texts = fixture.map((path) => readFileSync(path, 'utf8'));
    return {
      async run() {
        const format = await load();
        const outputs: string[] = [];
        for (const [i, path] of fixture.entries()) outputs.push(await format(path, texts[i]!));
        return outputs;
      },
      // The styles differ, but every source is indented with spaces and must now have tabs.
      workDone: (outputs: string[]) => ({
        files: outputs.length,
        reindented: outputs.filter(
          (output, i) => /^ {2}return /m.test(texts[i]!) && /^\t+return /m.test(output),
        ).length,
      }),
    };
  };

const sides = {
  penweave: side(async () => {
    const { format } = await import('@penweave/formatter');
    return (path, text) => format(text, { path });
  }),
  dprint: side(async () => {
    const { createFromBuffer } = await import('@dprint/formatter');
    const { getPath } = await import('@dprint/typescript');
    const formatter = createFromBuffer(readFileSync(getPath()));
    formatter.setConfig({ lineWidth: 120, useTabs: true, indentWidth: 4 }, {});
    return (filePath, fileText) => formatter.formatText({ filePath, fileText });
  }),
  prettier: side(async () => {
    const { format } = await import('prettier');
    return (filepath, text) =>
      format(text, { filepath, printWidth: 120, useTabs: true, tabWidth: 4 });
  }),
};

const library = (name: string, rounds: number): Case<string[]> => ({
  name,
  description: `formatting the sources of ${name}, start-up included`,
  prepare({ quick }) {
    const dir = join(packageFolder(name), 'src');
    const paths = readdirSync(dir, { recursive: true, encoding: 'utf8' })
      .filter((path) => path.endsWith('.ts'))
      .map((path) => join(dir, path))
      .sort();
    return quick ? paths.filter((path) => /\b(?:pipe|Symbol)\.ts$/.test(path)) : paths;
  },
  sides,
  rounds,
  warmups: 0,
  repeats: 1,
  targets: [
    { side: 'penweave', against: 'prettier', speedAtLeast: 1 },
    { side: 'penweave', against: 'dprint', timeAtMost: 1.5 },
  ],
});

export default [library('rxjs', 5), library('effect', 3)];
