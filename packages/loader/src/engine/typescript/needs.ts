// Most files compile alone. Only other files can tell whether an exported name is a type, what a
// constant is, and what decorator metadata must say; and reading them takes the compiler far
// longer.
import type { OnDemandWeaver } from '@penweave/project';
import { isInstalled } from '@penweave/project/internal';
import type * as Oxc from 'oxc-parser';
import { nodesIn, parse } from '../syntax-tree.ts';
import type { ExportedNames } from './exported-names.ts';
import { metadataTypes } from './metadata-types.ts';
import { outlineOf } from './outline.ts';
import type { Kind, Reference } from './outline.ts';

/** What it takes to compile a file as the build does. */
export interface Needs {
  /** Whether the compiler must see what the file imports. */
  program: boolean;
  /** Whether it exports a `const enum` that exists nowhere at run time. */
  exportsAmbientEnum: boolean;
  /** The other files that decide this, or the result. */
  dependencies: string[];
}

/** `Name.member`, `space.Name.member` or `Name['member']`, as the use of a constant is written. */
const MEMBER = /(?<![\w$.])(?:([a-z_$][\w$]*)\.)?([A-Z][\w$]*)\s*(?:\.\s*[\w$]|\[\s*['"`])/g;
const MAY_REEXPORT = /\bexport\s*(?:\{|=|default\s+(?!class\b|function\b|async\b|\{))/;
const ALIAS = /\bimport\s+[\w$]+\s*=(?!\s*require\b)|\bexport\s+import\b/;
const WELL_KNOWN = new Set([
  'Promise',
  'Date',
  'Map',
  'Set',
  'Array',
  'Object',
  'String',
  'Number',
]);

const isConstant = (kind: Kind): boolean => kind === 'const-enum' || kind === 'ambient-enum';

export function needsOf(
  weaver: OnDemandWeaver,
  names: ExportedNames,
  path: string,
  text: string,
): Needs {
  const { root, compilerOptions: options } = weaver.project;
  const isIsolated = Boolean(options.isolatedModules || options.verbatimModuleSyntax);
  const hasMetadata = Boolean(options.emitDecoratorMetadata) && text.includes('@');
  const uses = isIsolated
    ? []
    : [...text.matchAll(MEMBER)].filter(([, , name]) => !(name! in globalThis));
  const hasAlias = !isIsolated && ALIAS.test(text);
  const hasEnum = /\benum\s/.test(text);
  const mayReexport = !isIsolated && MAY_REEXPORT.test(text);
  const isDoubtful = hasMetadata || hasAlias || hasEnum || mayReexport || uses.length > 0;
  const program = isDoubtful && !path.endsWith('.jsx') ? parse(path, text) : undefined;
  if (!program) return { program: false, exportsAmbientEnum: false, dependencies: [] };

  const { locals, exports, rest } = outlineOf(program, text, false);
  const visited = new Set<string>();
  /** The files that the compiler takes a value or a type from, and so from all that they import. */
  const sources = new Set<string>();
  const check = (name: Kind | Reference, isNeeded: (kind: Kind) => boolean): Kind => {
    const way = new Set(typeof name === 'string' ? [path] : []);
    const kind = names.kindOf(name, path, way);
    for (const file of way) visited.add(file);
    if (isNeeded(kind))
      for (const file of [...way, ...(way.size > 0 ? [] : [path])]) sources.add(file);
    return kind;
  };

  const hasOwnConstants = !isIsolated && rest === 'ambient-enum';
  if (hasAlias || hasOwnConstants || (hasEnum && hasOpenEnum(program))) sources.add(path);
  for (const [, space, name] of uses) {
    const local = locals.get(space ?? name!);
    if (local === undefined && space !== undefined) continue;
    const isMember = typeof local === 'object' && local.name === '*';
    const kind = check(isMember ? { ...local, name: name! } : (local ?? 'unknown'), isConstant);
    if (kind !== 'unknown' || typeof local === 'string') continue;
    for (const file of names.declarationFiles) visited.add(file);
    const file = names.ambientEnums().get(name!);
    if (file !== undefined) sources.add(file);
  }
  for (const name of hasMetadata ? metadataTypes(program) : []) {
    const local = locals.get(name) ?? (WELL_KNOWN.has(name) ? 'class' : 'unknown');
    check(local, (kind) => kind !== 'class');
  }
  const reexported = [...(mayReexport ? exports.values() : [])].flatMap((name) =>
    typeof name === 'object' ? names.kindOf(name, path, visited) : [],
  );

  const isWhole =
    sources.size > 0 || reexported.some((kind) => kind !== 'value' && kind !== 'class');
  const all = [
    ...visited,
    ...names.withImports(sources),
    ...(isWhole ? names.declarationFiles : []),
  ];
  return {
    program: isWhole,
    exportsAmbientEnum: reexported.includes('ambient-enum'),
    // A change to what is installed makes all results stale.
    dependencies: [...new Set(all)].filter((file) => file !== path && !isInstalled(root, file)),
  };
}

/** Whether the value of an enum's member rests on anything but the members of that enum. */
function hasOpenEnum(program: Oxc.Program): boolean {
  return [...nodesIn(program)].some((node) => {
    if (node.type !== 'TSEnumDeclaration') return false;
    const { members } = node.body;
    const own = new Set(members.flatMap(({ id }) => ('name' in id ? id.name : [])));
    const parts = members.flatMap(({ initializer }) =>
      initializer ? [...nodesIn(initializer)] : [],
    );
    return parts.some((part) => part.type === 'Identifier' && !own.has(part.name));
  });
}
