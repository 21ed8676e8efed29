// Bun has no hooks of Node's that work, and compiles TypeScript and JSX itself.
import { readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { wantedPattern } from '@penweave/project/internal';
import type { Session } from '../session.ts';

type Loader = 'js' | 'jsx' | 'ts' | 'tsx';

interface Builder {
  onLoad(
    where: { filter: RegExp },
    load: (file: { path: string }) => { contents: string; loader: Loader },
  ): void;
}

declare const Bun: { plugin(plugin: { name: string; setup(builder: Builder): void }): void };

function loaderOf(path: string): Loader {
  const extension = extname(path);
  if (extension === '.tsx') return 'tsx';
  if (extension.endsWith('ts')) return 'ts';
  return extension.startsWith('.js') ? 'jsx' : 'js';
}

/** A longer pause between two loads is taken for one between two hot reloads. */
const PAUSE_MS = 100;

/** @param reopen Gives a session that has seen the files as they are now. */
export function hookBun(first: Session, reopen: () => Session): void {
  let session = first;
  let lastLoad = performance.now();
  const isHot = process.execArgv.includes('--hot');
  const isWatching = isHot || process.execArgv.includes('--watch');
  const { project, dependencies, linkedFiles } = session.state.snapshot;
  const own = [project.root, ...project.roots, ...Object.keys(linkedFiles)];
  // A plug-in has to load every file that its filter takes.
  const filter = new RegExp(wantedPattern(own, dependencies));
  Bun.plugin({
    name: 'penweave',
    setup: (builder) =>
      builder.onLoad({ filter }, ({ path }) => {
        // Bun watches only the files that it has read itself.
        if (isWatching) import(`${path}?watch`, { with: { type: 'text' } }).catch(() => {});
        if (isHot && performance.now() - lastLoad > PAUSE_MS) session = reopen();
        const known = session.fileAt(path);
        const woven = known && session.loadFile(known).code;
        lastLoad = performance.now();
        return { contents: woven ?? readFileSync(path, 'utf8'), loader: loaderOf(path) };
      }),
  });
}
