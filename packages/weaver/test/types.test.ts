import { describe, expect, test } from 'vitest';
import { aspectWith, select, weaveProject } from './project.ts';

const library = {
  'repo.ts': `export interface Repository<T> { save(item: T): void }
    export class SqlRepo implements Repository<string> { save(item: string): void {} static open(): SqlRepo { return null! } }
    export class Draft { save(): void {} }
    export function connect(): Promise<SqlRepo> { return null!; }`,
  'index.ts': `export * from './repo.js'; export { type Repository as Store, connect as dial } from './repo.js';`,
  'node_modules/orm/package.json': '{ "version": "1.0.0" }',
  'node_modules/orm/index.d.ts': `import type { Repository } from '../../repo.js';
    export declare class Table implements Repository<number> { save(item: number): void }`,
};
const imports = `import { Draft, SqlRepo, dial, type Store } from './index.js'; import * as all from './index.js'; import { Table } from 'orm';`;
const rule = (pointcut) => aspectWith(`it: declareWarning('${pointcut}', '{joinpoint.signature}')`);

function verdicts(pointcut: string, main: string, name = 'main.ts') {
  const { problems } = weaveProject({ ...library, [name]: main, 'a.aspect.ts': rule(pointcut) });
  return problems
    .filter(({ file }) => file === name)
    .map(({ id, message }) => (id === 'declared-warning' ? message : id));
}

describe('without a checker, a call is traced through', () => {
  const onInterface = 'void repo.Repository.save(T)';
  const onClass = 'void repo.SqlRepo.save(string)';

  test.each([
    [
      'a parameter property and a re-export',
      'class S { constructor(private repo: Store<string>) {} run() { this.repo.save("") } }',
      [onInterface],
    ],
    [
      'an alias and a union',
      'type R = Store<string> | undefined; function f(r: R) { r?.save("") }',
      [onInterface],
    ],
    ['a constraint', 'function f<R extends Store<1>>(r: R) { r.save(1) }', [onInterface]],
    ['a variable', 'const r = new SqlRepo(); const same = r; same.save("")', [onClass]],
    ['a namespace import', 'new all.SqlRepo().save("")', [onClass]],
    ['an assertion', '(globalThis.x as SqlRepo).save("")', [onClass]],
    [
      'a field set in the constructor',
      'class S { constructor() { this.r = new SqlRepo() } run() { this.r.save("") } }',
      [onClass],
    ],
    ['return types', 'SqlRepo.open().save(""); (await dial()).save("")', [onClass, onClass]],
    [
      'inheritance, where super makes no call',
      'class Mine extends SqlRepo { run() { this.save(""); super.save("") } }',
      [onClass],
    ],
    [
      'calls that cannot narrow it',
      'function use(r: SqlRepo): void {} function f(r: SqlRepo) { use(r); console.log(r); r.save("") }',
      [onClass],
    ],
    [
      'the type of a field, and not of its value',
      'class S { static draft: Draft = new SqlRepo() } S.draft.save()',
      [],
    ],
    ['a .d.ts file', 'new Table().save(1)', ['void orm.index.Table.save(number)']],
    ['a typed object literal', 'const r: Store<1> = { save() {} }; r.save(1)', [onInterface]],
    [
      'nothing, for an unrelated save',
      'new Draft().save(); function save() {} save(); const o = { save() {} }; o.save()',
      [],
    ],
    [
      'the nearest of two variables',
      'const r = new SqlRepo(); function f(r: Draft) { r.save() }',
      [],
    ],
  ])('%s', (_, code, expected) => {
    expect(verdicts('call(* Repository+.save(..))', `${imports}\n${code}`)).toEqual(expected);
  });

  test.each([
    ['an untyped parameter', 'function f(r) { r.save() }'],
    ['a variable that is assigned again', 'let r = new Draft(); r = new SqlRepo(); r.save()'],
    ['a superclass that is computed', 'class M extends mixin(Draft) {} new M().save()'],
    ['a receiver that is narrowed', 'function f(r: Draft) { if (r instanceof SqlRepo) r.save() }'],
    [
      'a receiver after an assertion',
      'function sql(r: Draft): asserts r is SqlRepo {} function f(r: Draft) { sql(r); r.save() }',
    ],
    [
      'a type argument',
      'class Box<T extends Draft> { it!: T } function f(b: Box<SqlRepo>) { b.it.save() }',
    ],
    ['a mapped type', 'function f(r: Readonly<SqlRepo>) { r.save("") }'],
  ])('and %s is a named warning', (_, code) => {
    expect(verdicts('call(* Repository+.save(..))', `${imports}\n${code}`)).toEqual([
      'undecided-type',
    ]);
  });
});

test('a receiver of unknown type is no warning where the type has no such member', () => {
  const code = 'function f(x) { x.push(1); x.whatever(); }';
  expect(verdicts('call(* console.*(..)) || call(* Repository+.*(..))', code)).toEqual([]);
  expect(verdicts('call(* console.*(..))', 'function f(x) { x.log(1); }')).toEqual([
    'undecided-type',
  ]);
});

test.each([
  [
    'call(* console.*(..))',
    'console.log(1); globalThis.console[level](2); const { warn } = console; warn(3)',
    ['any console.log(..)', 'any console.[computed](..)', 'any console.warn(..)'],
  ],
  ['call(* console.*(..))', 'function f() { const console = new Draft(); console.save() }', []],
  [
    'call(* fs.*Sync(..))',
    `import fs, { statSync as stat } from 'node:fs'; fs.readFileSync(''); stat(''); fs.stat('')`,
    ['any fs.readFileSync(..)', 'any fs.statSync(..)'],
  ],
  [
    'call(* repo.connect())',
    'dial(); all.dial()',
    Array(2).fill('Promise<SqlRepo> repo.connect()'),
  ],
  ['call(* setTimeout(..))', 'setTimeout(f)', ['any globalThis.setTimeout(..)']],
  [
    'call(Error+.new(..))',
    'class E extends TypeError {} new E(); new RangeError(); new Draft()',
    ['main.E(..)', 'RangeError(..)'],
  ],
  [
    'call(* EventEmitter+.on(..))',
    `import { Readable } from 'stream'; class R extends Readable {} new R().on('x')`,
    ['any events.EventEmitter.on(..)'],
  ],
  ['get(* process.env)', 'process.env.HOME; process.argv', ['any process.env']],
  ['get(* *)', 'enum E { A } E.A; all.Draft; import.meta.url; [1][0]', []],
])('%s in: %s', (pointcut, code, expected) => {
  expect(verdicts(pointcut, `${imports}\n${code}`)).toEqual(expected);
});

test('CommonJS requires are followed', () => {
  const { problems } = weaveProject({
    'lib.cjs': 'function parse() {} class Pool { take() {} } module.exports = { parse, Pool };',
    'main.cjs': `const { parse: p, Pool } = require('./lib.cjs'); const lib = require('./lib.cjs'); p(); lib.parse(); new Pool().take();`,
    'a.aspect.ts': rule('call(* lib..*(..))'),
  });
  expect(problems.map(({ message }) => message)).toEqual([
    'any lib.parse()',
    'any lib.parse()',
    'any lib.Pool.take()',
  ]);
});

describe('a checker', () => {
  const main = 'function f(a, b) { a.save(); b.save(); a.other(); }';
  function recording() {
    const batches = [];
    const repository = { name: 'Repository', path: '/project/repo.ts', supertypes: [] };
    const ask = (_, questions) => {
      batches.push(questions.map(({ kind, start, end }) => `${kind} ${main.slice(start, end)}`));
      return questions.map(({ kind, receiver }) => {
        if (kind === 'function') return { type: 'void' };
        return main[receiver.start] === 'a'
          ? { declaringType: repository }
          : { declaringType: { name: 'Array', supertypes: [] } };
      });
    };
    return { batches, options: { types: { ask } } };
  }

  test('is asked once for a file, and only about what is open', () => {
    const { batches, options } = recording();
    const selected = select(
      'call(* Repository+.save(..)) || execution(void f(..))',
      { ...library, 'main.ts': main },
      options,
    );
    expect(selected).toEqual([
      'method-execution(void main.f(any, any))',
      'method-call(any repo.Repository.save(..))',
    ]);
    expect(batches).toEqual([[`function ${main}`, 'call save', 'call save']]);
  });

  test('is not asked when no pointcut needs a type', () => {
    const { batches, options } = recording();
    expect(
      select('call(* save(..)) || execution(* main.*(..))', { 'main.ts': main }, options),
    ).toHaveLength(3);
    expect(batches).toEqual([]);
  });
});

test('a result names the files that decided it', () => {
  const files = {
    ...library,
    'main.ts': `import { SqlRepo } from './index.js'; class M extends SqlRepo { m() {} }`,
  };
  const dependencies = (pointcut) =>
    weaveProject({ ...files, 'a.aspect.ts': rule(pointcut) }).results['main.ts'].dependencies;
  expect(dependencies('execution(* *(..))')).toEqual([]);
  expect(dependencies('execution(* Repository+.*(..))')).toEqual([
    '/project/index.ts',
    '/project/repo.ts',
  ]);
});

test('a written type loses its comments, but not the strings that look like them', () => {
  const main = `function f(a: 'image/*' | '*/*', b: /* any */ 'http://x' // one
    | 'y' /* or */ | 'z'): void {}`;
  expect(select('execution(f(..))', { 'main.ts': main })).toEqual([
    `method-execution(void main.f('image/*' | '*/*', 'http://x' | 'y' | 'z'))`,
  ]);
});

test('what a namespace exports has the modifier, be it a declaration or a constant', () => {
  const main =
    'namespace N { export function a() {} export const b = () => {}; const c = () => {}; }';
  expect(select('execution(export * *(..))', { 'main.ts': main })).toEqual([
    'method-execution(any main.N.a())',
    'method-execution(any main.N.b())',
  ]);
});

describe('an unwritten type', () => {
  const code = 'export function f(a) { return 1; }';

  test.each(['execution(number f(..))', 'execution(any f(..))', 'execution(* f(!string))'])(
    'is not known in TypeScript: %s',
    (pointcut) => expect(verdicts(pointcut, code)).toEqual(['undecided-type']),
  );

  test('is any in JavaScript', () => {
    expect(verdicts('execution(any f(any))', code, 'main.js')).toEqual(['any main.f(any)']);
  });
});

describe.each(['main.ts', 'main.js'])('below a mixin in %s', (name) => {
  const code = `import { Draft } from './repo.js'; class M extends mixin(Draft) { save() {} other() {} }`;

  test('a method that may be an override is undecided, and others are not', () => {
    expect(verdicts('execution(* Draft.*(..))', code, name)).toEqual(['undecided-type']);
    expect(verdicts('execution(* Draft.*(..)) && !execution(save())', code, name)).toEqual([]);
    expect(verdicts('execution(* repo.*(..))', code, name)).toEqual([]);
  });

  test('a declaration that may apply is undecided', () => {
    const aspect = aspectWith(`it: introduce('Draft+', class { id = 1 })`);
    const { problems } = weaveProject({ ...library, [name]: code, 'a.aspect.ts': aspect });
    expect(problems).toMatchObject([{ id: 'undecided-type', file: name, text: 'M' }]);
  });
});

test.each([
  `require('util').inherits(Kid, Base)`,
  'Kid.prototype = Object.create(Base.prototype)',
  'Object.setPrototypeOf(Kid.prototype, Base.prototype)',
  'Kid.prototype = new Base()',
])('a constructor function overrides through %s', (link) => {
  const code = `function Base() {} Base.prototype.run = function () {};
    function Kid() {} ${link}; Kid.prototype.run = function () {}; Kid.prototype.own = function () {};`;
  expect(verdicts('execution(* Base.*(..))', code, 'main.cjs')).toEqual([
    'any main.Base.run()',
    'any main.Kid.run()',
  ]);
});

test('a value type is also what its name stands for', () => {
  const code = `import { Draft as Sketch } from './repo.js'; type Id = string; type Loop = Loop;
    function renamed(a: Sketch): void {} function aliased(a: Id): void {} function looped(a: Loop): void {}
    function bounded<T extends Sketch>(a: T): void {}`;
  const names = (pointcut) => verdicts(pointcut, code).map((text) => /\.(\w+)\(/.exec(text)[1]);
  expect(names('execution(* *(Draft))')).toEqual(['renamed', 'bounded']);
  expect(names('execution(* *(string))')).toEqual(['aliased']);
  expect(names('execution(* *(Id))')).toEqual(['aliased']);
});

test('an override that leaves a parameter out answers to the signature of the named type', () => {
  const code = `${imports} class Quiet extends SqlRepo { save(): void {} }`;
  expect(verdicts('execution(* SqlRepo.save(string))', code)).toEqual(['void main.Quiet.save()']);
  expect(verdicts('execution(* save(string))', code)).toEqual([]);
});

test('a union is a target of an interface only if all of it is', () => {
  const conditional = (type) =>
    weaveProject({
      ...library,
      'main.ts': `${imports} function f(r: ${type}) { r.save() }`,
      'a.aspect.ts': aspectWith(`it: before('call(* save(..)) && target(Repository)', () => {})`),
    }).matches.map((match) => match.conditional);
  expect(conditional('Store<1> | Table')).toEqual([false]);
  expect(conditional('Store<1> | Draft')).toEqual([true]);
});

test('a parameter list with many gaps is matched without trying every split', () => {
  const parameters = Array.from({ length: 200 }, (_, index) => `p${index}: string`);
  const code = `function wide(${parameters}, last: number): void {}`;
  const gaps = '.., string, '.repeat(40);
  expect(verdicts(`execution(* *(${gaps} .., boolean))`, code)).toEqual([]);
  expect(verdicts(`execution(* *(${gaps} .., number))`, code)).toHaveLength(1);
});

test('patterns that lead from type to type are matched once for each type, however they nest', () => {
  const chain = Array.from(
    { length: 12 },
    (_, index) => `class C${index + 1} extends C${index} { next${index}(): C${index + 1} {} }`,
  );
  const code = `class C0 {} class Z { last(): void {} } ${chain.join('\n')}`;
  const nested = (wrap, inner) => Array.from({ length: 30 }).reduce(wrap, inner);
  const count = (pattern) => verdicts(`staticinitialization(${pattern})`, code).length;
  expect(count(nested((inner) => `(${inner})+`, 'Z'))).toBe(1);
  expect(count(nested((inner) => `hasmethod((${inner}) *())`, 'Z'))).toBe(0);
  expect(count(nested((inner) => `hasmethod((${inner}) *())`, 'C1'))).toBe(12);
});

test('a tag on an overload is a tag of the function', () => {
  const code = `/** @admin */ export function wipe(a: string): void;
    export function wipe(a: number): void;
    export function wipe(a: unknown): void {}
    abstract class Db {
      /** @admin */ abstract other(): void;
      open(): void {}
      /** @admin */ drop(a: string): void;
      drop(a?: string): void {}
    }`;
  expect(verdicts('execution(@admin * *(..))', code)).toEqual([
    'void main.wipe(unknown)',
    'void main.Db.drop(string)',
  ]);
});
