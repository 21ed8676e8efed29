import { readdirSync } from 'node:fs';
import { installed, readInstalled } from './job.ts';
import type { Job } from './job.ts';

export const marked: Job = {
  name: 'marked',
  description: 'marked rendering real manuals',
  packages: { marked: { files: /^lib\/marked\.esm\.js$/ } },
  program: `import { marked } from 'marked';
export function job({ pages, turns }) {
  let html;
  for (let turn = 0; turn < turns; turn++) html = pages.map((page) => marked.parse(page));
  return html;
}
export const probe = () => marked.parse('a');`,
  input(quick) {
    const pino = readdirSync(installed('pino/docs')).map((name) => `pino/docs/${name}`);
    const paths = ['qs/README.md', ...(quick ? [] : ['winston/README.md', ...pino.toSorted()])];
    return { pages: paths.map(readInstalled), turns: quick ? 1 : 15 };
  },
};
