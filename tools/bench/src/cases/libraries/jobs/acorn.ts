import { readInstalled } from './job.ts';
import type { Job } from './job.ts';

const SOURCES = [
  'react-dom/cjs/react-dom-client.development.js',
  'react-dom/cjs/react-dom-profiling.development.js',
  'react-dom/cjs/react-dom-server.node.development.js',
  'marked/lib/marked.esm.js',
  'acorn/dist/acorn.mjs',
  'react/cjs/react.development.js',
];

export const acorn: Job = {
  name: 'acorn',
  description: 'acorn parsing real sources',
  packages: { acorn: { files: /^dist\/acorn\.mjs$/ } },
  program: `import { parse } from 'acorn';
const options = { ecmaVersion: 'latest', sourceType: 'module', locations: true };
export function job({ sources }) {
  let tree;
  const ends = sources.map((source) => {
    tree = parse(source, options);
    return [tree.body.length, tree.loc.end.line];
  });
  return { ends, tree };
}
export const probe = () => parse('1', options);`,
  input: (quick) => ({ sources: SOURCES.slice(quick ? -1 : 0).map(readInstalled) }),
};
