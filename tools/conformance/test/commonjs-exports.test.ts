import { parse } from 'cjs-module-lexer';
import { nodeVersions } from 'penweave-node-versions';
import { createFolder, run } from 'penweave-testing';
import { describe, expect, test } from 'vitest';
import { aspectScript } from '../dist/aspect-script.js';
import { aspectSpecifier, modes, passThroughWeaver } from '../dist/pass-through.js';

const OTHER = `require('../other.cjs')`;
const HELPERS = `var q = { p: 1, f() { return 1; } }, b = 2, _names = {};
function __export(m) { for (var p in m) exports[p] = m[p]; }
function __exportStar(m, to) { Object.assign(to, m); }
function _interopRequireWildcard(m) { return m; }
var tslib = { __exportStar, __export };
`;

const defined = (descriptor) => `Object.defineProperty(exports, 'a', { ${descriptor} });`;
const loop = (body, bound = `var other = ${OTHER};`) =>
  `${bound}\nObject.keys(other).forEach(function (key) { ${body} });`;

const SKIP = `if (key === 'default' || key === '__esModule') return;`;
const OWN = 'if (Object.prototype.hasOwnProperty.call(_names, key)) return;';
const SAME = 'if (key in exports && exports[key] === other[key]) return;';
const guards = [
  SKIP,
  SKIP + OWN,
  SKIP + SAME,
  SKIP + OWN + SAME,
  `if (key !== 'default')`,
  `if (key !== "default" && !exports.hasOwnProperty(key))`,
  `if (key !== 'default' && !Object.hasOwnProperty.call(exports, key))`,
  `if (key !== 'default' && !Object.prototype.hasOwnProperty.call(exports, key))`,
];
const copies = [
  'exports[key] = other[key];',
  'module.exports[key] = other[key]',
  'Object.defineProperty(exports, key, { enumerable: true, get: function () { return other[key]; } });',
  'Object.defineProperty(module.exports, key, { enumerable: true, get() { return other[key] }, })',
];
const COPY = `if (key !== 'default') exports[key] = other[key];`;

/** Node finds an export named `a` in each of these. */
const forms = [
  'exports.a = q.f();',
  `module.exports['a'] = function () {};`,
  'exports.z = exports.a = void 0;',
  '(function (exports) { try { q.missing(); } catch { exports.a = q.p; } })(exports);',
  ...['q.f()', 'function () { return b; }'].map((value) => defined(`value: ${value}`)),
  ...['b', 'q.p', `q['p']`, 'this', 'this.z', 'true', 'null'].flatMap((value) => [
    defined(`enumerable: true, get: function named() { return ${value}; }`),
    defined(`get() { return ${value} },`),
  ]),
  `module.exports = { b, 'c': b, ...q, a: b };`,
  ...[
    'q.p',
    'q.f()',
    'q?.f()',
    'Number(b)',
    'new Map',
    'q.p++',
    'x => x',
    'class {}',
    'String.raw``',
  ].map((value) => `module.exports = { b, a: ${value} };`),
  'module.exports = { async z() {}, b }; module.exports = { a({ x } = {}) {} };',
  '0 && (module.exports = { a });',
  ...['', '.self', '.make()', '?.make().self'].flatMap((more) => [
    `module.exports = ${OTHER}${more};`,
    `module.exports = { b, ...${OTHER}${more} };`,
    `__exportStar(${OTHER}${more}, exports);`,
    `__export(${OTHER}${more});`,
    loop(COPY, `const other = ${OTHER}${more};`),
  ]),
  `tslib.__exportStar(${OTHER}, exports);`,
  `${OTHER}.__exportStar(${OTHER}, module.exports);`,
  `0 && __export(${OTHER}) && tslib.__export(${OTHER});`,
  ...guards.flatMap((guard) => copies.map((copy) => loop(`${guard} ${copy}`))),
  loop(COPY, `let other = _interopRequireWildcard(${OTHER});`),
  loop(COPY, `var other = ${OTHER}; if (b)`),
  loop(COPY, `var other = ${OTHER}; q.f(),`),
].map((form) => HELPERS + form);

const other = `exports.a = 1; exports.self = exports; exports.make = () => exports;
exports.__exportStar = (m, to) => Object.assign(to, m);`;

const LIST = `const names = [];
for (let i = 0; i < ${forms.length}; i++) names.push(Object.keys(await import(\`./\${process.argv[2]}/\${i}.cjs\`)));
console.log(JSON.stringify(names));`;

const weavers = Object.fromEntries(modes.map((mode) => [mode, passThroughWeaver(mode)]));
const weave = (mode, text) => weavers[mode]('lib.cjs', text, 'commonjs');

describe('a CommonJS module with advice at every join point', () => {
  test.each(modes)('shows the lexer the same exports, with %s advice', (mode) => {
    for (const form of forms) {
      const { code } = weave(mode, form);
      expect(code).not.toBe(form);
      expect(parse(code), code).toEqual(parse(form));
    }
  });

  test.each(Object.entries(nodeVersions))('has the same names on Node %s', async (_, node) => {
    const files = { 'other.cjs': other, 'list.mjs': LIST };
    files['aspect.cjs'] = `module.exports = ${await aspectScript('around')}`;
    forms.forEach((form, index) => {
      files[`plain/${index}.cjs`] = form;
      files[`woven/${index}.cjs`] = weave('around', form).code.replaceAll(
        aspectSpecifier,
        '../aspect.cjs',
      );
    });
    const cwd = createFolder(files);
    const namesIn = async (folder) => {
      const { stdout, stderr, status } = await run(node, ['list.mjs', folder], { cwd });
      expect(status, stderr).toBe(0);
      return JSON.parse(stdout).map((names, index) => ({
        names,
        form: forms[index].slice(HELPERS.length),
      }));
    };
    const plain = await namesIn('plain');
    expect(plain.filter(({ names }) => !names.includes('a'))).toEqual([]);
    expect(await namesIn('woven')).toEqual(plain);
  });
});

test.each([
  [defined('value: work()'), /call\(.*work/],
  [defined('value: function work() { return b; }'), /execution\(/],
  [defined('get() { return work(); }'), /call\(.*work/],
  [loop(`if (key !== 'default') work(key);`), /call\(.*work/],
  [`var other = ${OTHER}.work();`, /call\(.*work/],
  [`module.exports = work(${OTHER});`, /call\(.*work/],
])("the program's own work is still advised in %s", (text, wanted) => {
  const woven = weave('around', text).matches.filter(({ skipped }) => !skipped);
  expect(woven.map(({ joinPoint }) => joinPoint)).toContainEqual(expect.stringMatching(wanted));
});

test('advice that a re-export keeps off a call is reported', () => {
  const { problems } = weave('around', `module.exports = ${OTHER}.make();`);
  expect(JSON.stringify(problems)).toContain('Node reads this text as a re-export');
});
