import { compileModule } from 'svelte/compiler';
import { describe, expect, test } from 'vitest';
import { aspects, expectUnchanged } from './pass-through.ts';
import { aspectWith, weaveAndRun, weaveProject } from './project.ts';

const each = aspects.map((aspect, index) => [index, aspect] as const);
const withoutFooter = (code) => code.slice(0, code.indexOf('\nvar pw$R'));

describe('a server function of Next.js', () => {
  const body = `export async function a(x) { DIRECTIVE return x.save(); }
    export async function b({ x }, y = z()) { DIRECTIVE return [1].map((n) => x.f(n)); }
    export const c = async ({ x }, ...more) => { DIRECTIVE x.n = 1; };`;

  test.each(each)('gets no this and no arguments (%i)', (_, aspect) => {
    const files = {
      'file.js': `'use server';\n${body.replaceAll('DIRECTIVE', '')}`,
      'inline.js': body.replaceAll('DIRECTIVE', `'use server';`),
      'cached.js': body.replaceAll('DIRECTIVE', `'use cache: remote';`),
    };
    const { output } = weaveProject({ ...files, 'a.aspect.js': aspect });
    for (const name of Object.keys(files)) {
      expect(output[name]).not.toBe(files[name]);
      expect(withoutFooter(output[name])).not.toMatch(/\b(?:this|arguments)\b/);
    }
    expect(output['file.js']).toMatch(/^'use server';/);
    // The directive is first in the function that others see, and only there.
    expect(
      output['inline.js'].match(/export [^\n{]*?\([^\n]*?\)\s*(?:=>)?\s*\{\s*'use server';/gm),
    ).toHaveLength(3);
    expect(output['inline.js'].match(/use server/g)).toHaveLength(3);
  });

  test('still shows advice its arguments', async () => {
    const lines = await weaveAndRun({
      'a.aspect.js': aspectWith(
        `it: before('execution(* *(..))', (jp) => console.log(JSON.stringify(jp.args)))`,
      ),
      'main.js': `'use server'; async function a(x, y) {} async function b({ x }, y = 1) {} a(1, 2); b({ x: 1 });`,
    });
    expect(lines).toEqual(['[1,2]', '[{"x":1}]']);
  });
});

test.each(each)("Svelte's compiler accepts a woven module with runes (%i)", (_, aspect) => {
  const text = `export class Counter {
      n = $state(0);
      twice = $derived.by(() => this.n * 2);
      constructor(start) { this.start = $state.raw(start); }
      inc() { this.n++; $effect(() => console.log(this.n)); }
    }`;
  const { output, matches } = weaveProject({ 'counter.svelte.js': text, 'a.aspect.js': aspect });
  expect(matches.some(({ joinPoint, skipped }) => joinPoint.includes('inc()') && !skipped)).toBe(
    true,
  );
  const { js } = compileModule(output['counter.svelte.js'], { filename: 'counter.svelte.js' });
  expect(js.code.match(/\$\.state\(/g)).toHaveLength(2);
});

describe("TypeScript's lowering stays right for", () => {
  const older = {
    transform: {
      target: 'es2020',
      assumptions: { setPublicClassFields: true },
      typescript: { removeClassFieldsWithoutInitializer: true },
    },
  };

  test('a parameter property behind a setter', () =>
    expectUnchanged(
      {
        'main.ts': `const stored: unknown[] = []; class Model {}
          for (const key of ['o', 'v']) Object.defineProperty(Model.prototype, key, { set: (value) => stored.push(value) });
          class User extends Model { constructor(public o: number, readonly v = NaN) { super(); } }
          new User(7); console.log(stored.join());`,
      },
      ['7,NaN'],
      older,
    ));

  test('a class with no name', () =>
    expectUnchanged(
      {
        'main.ts': `const mix = (Base: any) => class extends Base { stamp = 1; };
          console.log(JSON.stringify([mix(Object).name, new (class { n = 1 })().constructor.name, new class {}().constructor.name]));`,
      },
      ['["","",""]'],
      older,
    ));
});

test('a function that the plug-in will move for React Compiler does not call itself by name', () => {
  const aspect = aspectWith(
    `it: around('execution(* *(..))', trace())`,
    `import { trace } from '@penweave/advice';`,
  );
  const woven = (mark) =>
    weaveProject({ 'a.aspect.js': aspect, 'main.js': `const add = (n) => (${mark}(n) => n)(n);` })
      .output['main.js'];
  expect(woven('')).toMatch(/,add\)/);
  expect(woven('/*penweave-body*/')).not.toMatch(/,add\)/);
});

test('a loop that V8 cannot compile with a function in it gets none', () => {
  const main = 'for (await using r = open(); ; ) r.size; other.size;';
  const { matches } = weaveProject({
    'a.aspect.js': aspectWith(`it: before('get(* size)', () => {})`),
    'main.js': main,
  });
  expect(matches.map(({ skipped }) => skipped)).toEqual([
    expect.stringContaining('Node 24'),
    undefined,
  ]);
});
