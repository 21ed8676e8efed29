import { parse } from '@penweave/problems/internal/syntax';
import type { CompileOutput } from '@penweave/project';

const STRICT = /^(#!.*\n)?"use strict";\r?\n/;

/** Takes out the `"use strict"` that TypeScript 7 gives a script, and earlier releases did not. */
export function leftSloppy(output: CompileOutput, source: string): CompileOutput {
  const { path, code = '', map } = output;
  const [added, shebang = ''] = STRICT.exec(code) ?? [];
  if (added === undefined || isStrict(path, source, code)) return output;
  const lines = map?.mappings.split(';').toSpliced(shebang ? 1 : 0, 1);
  return {
    ...output,
    code: shebang + code.slice(added.length),
    map: map && { ...map, mappings: lines!.join(';') },
  };
}

function isStrict(path: string, source: string, code: string): boolean {
  if (/\.[cm][jt]s$/.test(path)) return true;
  const isMarked = code.includes('\nObject.defineProperty(exports, "__esModule"');
  if (isMarked && !source.includes('__esModule')) return true;
  return parse(path, source).program.body.some(
    (node) =>
      /^(?:Import|Export)\w+Declaration$|^TSExportAssignment$/.test(node.type) ||
      (node.type === 'TSImportEqualsDeclaration' &&
        node.moduleReference.type === 'TSExternalModuleReference') ||
      (node.type === 'ExpressionStatement' && node.directive === 'use strict'),
  );
}
