import { join } from 'node:path';
import { workspaceRoot } from 'penweave-testing';
import { expect, test } from 'vitest';
import { createProject, tracer, tsconfig } from '../project.ts';

const NODE = { types: ['node'], typeRoots: [join(workspaceRoot, 'node_modules/@types')] };

/** Expects the warnings to be exactly at the text in «». */
async function expectMarked(warn, files, { options = {}, config = {} } = {}) {
  const plain = Object.entries(files).map(([path, text]) => [path, text.replace(/[«»]/g, '')]);
  const project = createProject({
    'tsconfig.json': tsconfig({ lib: ['esnext'], declaration: false, ...options }),
    ...Object.fromEntries(plain),
  });
  const { problems } = await project.build(
    { ...config, warningRules: [{ warn }] },
    { write: false },
  );
  const marked = Object.fromEntries(plain);
  for (const { id, message, span } of problems.toReversed()) {
    expect(id, message).not.toMatch(/^ts\d|failed/);
    const path = project.short(span.path);
    const [text, { start, end }] = [marked[path], span];
    marked[path] = `${text.slice(0, start)}«${text.slice(start, end)}»${text.slice(end)}`;
  }
  expect(marked).toEqual(files);
}

test('overriding or implementing a deprecated member', async () => {
  await expectMarked('deprecatedOverride', {
    'src/base.ts': `export class Root {
      /** @deprecated */
      old(): void {}
      /** @deprecated */
      size = 1;
      /** @deprecated */
      static make(): void {}
      /** @deprecated */
      partly(a: string): void;
      partly(a: number): void;
      partly(a: unknown): void {}
      /** @deprecated */
      wholly(a: string): void;
      wholly(a: unknown): void {}
    }
    export class Base<T> extends Root { value?: T; }
    export interface Named {
      /** @deprecated */
      title: string;
    }`,
    'src/derived.ts': `import { Base, type Named } from './base.js';
    export class A extends Base<1> implements Named {
      constructor(public «size»: number) { super(); }
      «old»(): void {}
      static «make»(): void {}
      make(): void {}
      partly(): void {}
      «wholly»(): void {}
      get «title»() { return ''; }
      set title(_) {}
    }
    export class B extends Base<1> {
      /** @deprecated */
      old(): void {}
    }
    /** @deprecated */
    export class C extends Base<1> { old(): void {} }`,
  });
});

test('disposables that are never disposed', async () => {
  const code = `import { createReadStream } from 'node:fs';
    import { open } from 'node:fs/promises';
    import { createServer } from 'node:http';
    class Lock { hold() { return 1; } tune() { return this; } release() {} [Symbol.dispose]() {} }
    declare function keep<T>(value: T): T;
    declare function tryLock(): Lock | undefined;
    declare const locks: Map<string, Lock>, all: Lock[];
    export async function leaks() {
      const «file» = await open('a');
      await file.read();
      (await «open('a')»).stat();
      «new Lock()»;
      const «maybe» = tryLock();
      if (maybe) maybe.hold();
      let later;
      later = «new Lock()»;
      later.hold();
      const «tuned» = new Lock().tune();
      tuned.hold();
    }
    export async function sound(stack: DisposableStack, given: Lock) {
      await using file = await open('a');
      using tuned = new Lock().tune();
      const closed = await open('a');
      try { await closed.read(); } finally { await closed.close(); }
      const disposed = new Lock();
      disposed[Symbol.dispose]();
      new Lock().release();
      const passed = new Lock();
      keep(passed).hold();
      stack.use(new Lock()).hold();
      locks.get('a')?.hold();
      all.pop()?.hold();
      given.tune();
      const stored = new Lock();
      setTimeout(() => {});
      createServer().listen();
      createReadStream('a').pipe(process.stdout);
      const values = [1].values();
      values.next();
      return { stored };
    }
    export const shared = new Lock();`;
  await expectMarked('resource', { 'src/a.ts': code }, { options: NODE });
});

test('links and @param tags that name nothing', async () => {
  await expectMarked('invalidJavadocReference', {
    'src/other.ts': 'export namespace Far { export type Away = 1; }\nexport enum Kind { One }',
    'src/a.ts': `/** é {@link Cart.total}, {@link Cart#add}, {@link Cart.empty | label}, {@link Map.get},
     * {@link Far.Away}, {@link Kind.One}, {@link other.Kind}, {@link https://example.com},
     * {@link guide/intro}, \`{@link quoted}\`, {@link «Gone»}, {@linkcode «Cart.gone»} */
    export class Cart<T> {
      static empty = 0;
      total = 0;
      #secret = 1;
      /**
       * Uses {@link total}, {@link T}, {@link item.length} and {@link #secret}, not {@link «count»}.
       * @param item It.
       * @param «itme» It.
       */
      add(item: string) { return this.#secret; }
      /** @param options They. */
      set({ a }: { a: 1 }) {}
    }
    /**
     * @param «b» It.
     */
    export const arrow = (a: 1) => a;`,
  });
});

test("unknown tags, but not the project's own or those in prose", async () => {
  const doc = `/**
   * Mail a@b.c or @someone, and install
   * @scope/package.
   * «@parm» a It.
   * @admin
   * @owner Shop
   * @example
   * @Injectable()
   * class A {}
   * «@retruns» It.
   */
  export function f(a: 1) { return a; }`;
  const files = { 'src/a.ts': doc, 'src/t.aspect.ts': tracer('execution(@admin * *(..))') };
  await expectMarked('invalidJavadocTagName', files, { config: { docTags: ['owner'] } });
});

test('comments and tags that say nothing', async () => {
  await expectMarked('missingJavadocDescription', {
    'src/a.ts': `«/** */»
    export const a = 1;
    /**
     * «@param» a -
     * @param b
     *   On the next line.
     * «@throws» {Error}
     * @see {@link a}
     * @internal
     * «@returns» */
    export function f(a: 1, b: 1) {}`,
    'src/b.js': '/**\n * @param {{ a: 1 }} a\n * «@param» b\n */\nexport function f(a, b) {}',
  });
});

test('a link goes dead when its target does, though its own file has not changed', async () => {
  const project = createProject({
    'tsconfig.json': tsconfig(),
    'src/a.ts': '/** See {@link far}. */\nexport const near = 1;',
    'src/b.ts': 'export const far = 1;',
  });
  const config = { warnings: { invalidJavadocReference: 'warning' } };
  await project.buildWell(config);
  project.write({ 'src/b.ts': 'export const moved = 1;' });
  expect((await project.build(config)).ids).toEqual(['invalid-javadoc-reference']);
});

test('a prefs file switches them on at the severity of the warning that they belong to', async () => {
  const prefs = [
    'invalidJavadoc=info',
    'invalidJavadocTags=enabled',
    'missingJavadocTagDescription=return_tag',
  ];
  const project = createProject({
    'a.prefs': prefs.map((line) => `org.eclipse.jdt.core.compiler.problem.${line}`).join('\n'),
    'src/a.js': '/**\n * @parm a\n * @param a\n * @returns\n */\nexport function f(a) {}',
  });
  const { problems } = await project.build({ warningRules: [{ properties: 'a.prefs' }] });
  expect(problems.map(({ id, severity }) => `${severity} ${id}`)).toEqual([
    'info invalid-javadoc-tag-name',
    'info missing-javadoc-description',
  ]);
});
