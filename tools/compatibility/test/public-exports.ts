import { join } from 'node:path';
import { readWorkspace } from 'penweave-testing';
import { DeclarationFile } from './declaration-file.ts';
import type { Declared } from './declaration-file.ts';
import { walk } from './walk.ts';

const isInternal = (file: DeclarationFile, node) => /@internal\b/.test(file.docOf(node) ?? '');

export const isMember = (node) => /Signature$|Definition$/.test(node.type);

export function isHidden(file: DeclarationFile, member): boolean {
  const isPrivate = member.key?.type === 'PrivateIdentifier' || member.accessibility === 'private';
  return (isPrivate && member.kind !== 'constructor') || isInternal(file, member);
}

/** Each import path that users may name, with its exports. */
export const entryPoints = readWorkspace('packages').flatMap(({ dir, manifest }) =>
  Object.entries(manifest.exports)
    .filter(([subpath]) => !/^\.\/(internal(\/|$)|package\.json$)/.test(subpath))
    .map(([subpath, { types }]) => {
      const file = types && DeclarationFile.open(join(dir, types));
      const exports = (file?.exportNames ?? [])
        .map((name) => ({ name, declared: file.exported(name) }))
        .filter(({ declared }) => !isInternal(declared.file, declared.statements[0]));
      return { specifier: manifest.name + subpath.slice(1), exports };
    }),
);

/** A declaration without comments and hidden members, and the declarations that it refers to. */
function summarise({ file, statements }: Declared): { text: string; uses: Declared[] } {
  const hidden = [...file.comments];
  const uses: (Declared | undefined)[] = [];
  walk(statements, (node) => {
    if (isMember(node) && isHidden(file, node)) {
      hidden.push(node);
      return 'skip';
    }
    const used = node.typeName ?? node.exprName ?? node.superClass ?? node.expression;
    if (used) uses.push(file.lookUp((used.left ?? used).name));
    if (node.type === 'TSImportType')
      uses.push(file.imported(node.source.value)?.exported(node.qualifier?.name));
  });

  const characters = file.text.split('');
  for (const { start, end } of hidden) characters.fill('', start, end);
  const text = statements
    .map(({ start, end }) => characters.slice(start, end).join(''))
    .join('\n')
    .replaceAll(/^(export )?(declare )?/gm, '')
    .replaceAll(/\n\s*(?=\n)/g, '');
  return { text, uses: uses.filter(Boolean) };
}

const exported = new Set(entryPoints.flatMap(({ exports }) => exports.map((e) => e.declared)));

/**
 * The text of every public declaration, with the first import path that leads to it. A type that
 * is not exported counts too, if an export refers to it.
 */
export const publicDeclarations = new Map<Declared, { specifier: string; text: string }>();
for (const { specifier, exports } of entryPoints) {
  const reached = new Set(exports.map(({ declared }) => declared));
  for (const declared of reached) {
    if (publicDeclarations.has(declared)) continue;
    const { text, uses } = summarise(declared);
    publicDeclarations.set(declared, { specifier, text });
    for (const used of uses) if (!exported.has(used)) reached.add(used);
  }
}

export function reportExports(): string[] {
  const sections = entryPoints.map(({ specifier, exports }) => {
    const names = exports.map(
      ({ name, declared }) =>
        `export ${name === declared.name ? name : `${declared.name} as ${name}`}`,
    );
    const blocks = [...publicDeclarations]
      .filter(([, found]) => found.specifier === specifier)
      .map(([declared, { text }]) => (exported.has(declared) ? text : `// Not exported\n${text}`));
    return [[`## ${specifier}`, ...names].join('\n'), ...blocks].join('\n\n');
  });
  return sections.join('\n\n').split('\n');
}
