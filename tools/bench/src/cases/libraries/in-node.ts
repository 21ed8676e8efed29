import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { nodeBinary } from 'penweave-node-versions/binary';
import type { Project } from './project.ts';
import type { Launch } from './setting.ts';

export const NODE = 24;

const PROGRAM = fileURLToPath(new URL('job-process.js', import.meta.url));

/** Runs a job as a whole process, with these flags of Node's. */
export function inNode(flags: string[]): (project: Project, isCounted: boolean) => Launch {
  const env = { ...process.env, NODE_ENV: 'production' };
  return ({ dir, main, input }, isCounted) => {
    const node = nodeBinary(NODE);
    let lines: string[] = [];
    const start = async (...steps: string[]): Promise<void> => {
      const args = [...flags, PROGRAM, main, input, ...steps];
      const options = { cwd: dir, env, maxBuffer: 2 ** 26 };
      lines = (await promisify(execFile)(node, args, options)).stdout.trimEnd().split('\n');
    };
    return {
      async run() {
        await start('job', ...(isCounted ? ['count'] : []));
        return lines[0]!;
      },
      async adviceRuns() {
        if (!isCounted) await start('count');
        return Number(lines.at(-1));
      },
    };
  };
}
