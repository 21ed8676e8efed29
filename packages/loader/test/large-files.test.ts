import { nodeVersions } from 'penweave-node-versions';
import { writeFiles } from 'penweave-testing';
import { expect, test } from 'vitest';
import { createProject, installed, tracer } from './project.ts';

const PADDING = `// ${'-'.repeat(100)}\n`.repeat(1200);
const BODY = `function oneLine() { return new Error('moved').stack; }
function lines() {
  return new Error('in place').stack;
}
function fail() {
  throw new Error('uncaught');
}
`;
const COMMONJS = `${PADDING}${BODY}module.exports = { oneLine, lines, fail };`;
const MODULE = `${PADDING}${BODY}export { oneLine, lines, fail };`;

const MAIN = `import { fail, lines, oneLine } from 'large';
for (const stack of [oneLine(), lines()]) console.log(/index\\.js:\\d+:\\d+/.exec(stack)[0]);
if (process.env.FAIL) fail();`;

const EXPECTED = [
  'Trace large.index.oneLine',
  'Trace large.index.lines',
  'index.js:1201:29',
  'index.js:1203:10',
];

const versions = Object.entries(nodeVersions).filter(([major]) => ['20', '24'].includes(major));

test.each(versions)(
  'a large file keeps its positions, and may change its format, on Node %s',
  async (_, node) => {
    const project = createProject(
      {
        'penweave.json': { weaveDependencies: ['large'] },
        'src/trace.aspect.js': tracer('execution(* large..*(..))'),
        'src/main.js': MAIN,
        ...installed('large', { 'index.js': COMMONJS }),
      },
      node,
    );
    expect(await project.output('src/main.js')).toEqual(EXPECTED);
    const warm = await project.start('src/main.js', { env: { FAIL: '1' } });
    expect(warm.stdout.split('\n').slice(0, 4)).toEqual(EXPECTED);
    expect(warm.stderr).toMatch(/index\.js:1206\n {2}throw new Error\('uncaught'\);/);

    writeFiles(project.dir, installed('large', { 'index.js': MODULE }));
    expect(await project.output('src/main.js')).toEqual(EXPECTED);
  },
);
