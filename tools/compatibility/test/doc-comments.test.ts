import { join } from 'node:path';
import { createFolder } from 'penweave-testing';
import { expect, test } from 'vitest';
import { DeclarationFile } from './declaration-file.ts';
import { entryPoints, publicDeclarations } from './public-exports.ts';
import { undocumentedMembers } from './undocumented-members.ts';

test('every export has a doc comment', () => {
  const undocumented = entryPoints.flatMap(({ specifier, exports }) =>
    exports
      .filter(({ declared: { file, statements } }) => !statements.some((each) => file.docOf(each)))
      .map(({ name }) => `${name} of ${specifier}`),
  );
  expect(undocumented).toEqual([]);
});

test('every member of a public class, interface or options object has a doc comment', () => {
  const undocumented = [...publicDeclarations].flatMap(([declared, { specifier }]) =>
    // The formatter's table holds each option's description as data, from which its page is made.
    declared.name === 'OPTIONS' && specifier === '@penweave/formatter'
      ? []
      : undocumentedMembers(declared).map((member) => `${member} of ${specifier}`),
  );
  expect(undocumented).toEqual([]);
});

test('a member goes without its own comment only where an editor has another to show', () => {
  const dir = createFolder({
    'sample.d.ts': `
      interface Base { /** Told. */ told(): void; silent(): void }
      export declare class Sample implements Base {
        #private;
        private secret;
        readonly tag = 'Sample';
        constructor(options: { size?: number; /** Told. */ name?: string });
        told(): void;
        silent(): void;
        protected hook(options: { only: string }): void;
        /** Told. */ get level(): string;
        set level(level: string);
        /** @internal */ inner: { deep: 1 };
        /** Told, with its keys. */ range: { min: number; max: number };
      }
      export type Shape = { kind: 'dot' } | { kind: 'line'; length: number };`,
  });
  const file = DeclarationFile.open(join(dir, 'sample.d.ts'));
  expect(file.exportNames.flatMap((name) => undocumentedMembers(file.exported(name)))).toEqual([
    'Sample.size',
    'Sample.silent',
    'Sample.hook',
    'Shape.length',
  ]);
});
