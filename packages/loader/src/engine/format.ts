import type { Format, OnDemandWeaver } from '@penweave/project';
import type { Node } from 'oxc-parser';
import { needsCompiling } from '../languages.ts';
import { parse } from './syntax-tree.ts';

/**
 * As Node decides, but for TypeScript that is written as CommonJS or that its tsconfig makes so.
 */
export function formatOf(weaver: OnDemandWeaver, path: string, text: string): Format {
  const { tsconfig, compilerOptions } = weaver.project;
  const byNode = weaver.host.format(path);
  if (byNode || !needsCompiling(path)) return byNode ?? weaver.syntaxOf(path, text);
  const isLowered = tsconfig && /^(?:commonjs|node)/.test(compilerOptions.module ?? '');
  return isLowered || isWrittenAsCommonJs(path, text) ? 'commonjs' : weaver.syntaxOf(path, text);
}

/** For a runtime that goes by how a file is written, before its package's `type`. */
export function writtenFormatOf(weaver: OnDemandWeaver, path: string, text: string): Format {
  if (/\.[cm][jt]s$/.test(path)) return weaver.host.format(path)!;
  if (needsCompiling(path) && isWrittenAsCommonJs(path, text)) return 'commonjs';
  if (weaver.syntaxOf(path, text) === 'module') return 'module';
  if (/\bmodule\.exports\b|\bexports\.\w/.test(text)) return 'commonjs';
  return weaver.host.format(path) ?? (/\brequire\(/.test(text) ? 'commonjs' : 'module');
}

/** It has `export =`, or has `import x = require()` and nothing that only an ES module has. */
function isWrittenAsCommonJs(path: string, text: string): boolean {
  if (!/\b(?:export|import\s+[\w$]+)\s*=/.test(text)) return false;
  const body: Node[] = parse(path, text)?.body ?? [];
  if (body.some(({ type }) => type === 'TSExportAssignment')) return true;
  const isModular = (node: Node): boolean =>
    node.type === 'ImportDeclaration' ? node.importKind !== 'type' : node.type.startsWith('Export');
  const requires = (node: Node): boolean =>
    node.type === 'TSImportEqualsDeclaration' &&
    node.moduleReference.type === 'TSExternalModuleReference';
  return body.some(requires) && !body.some(isModular) && !/\bimport\.meta\b|^await\b/m.test(text);
}
