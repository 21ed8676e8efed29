import type { Declaration, FileOutline } from '@penweave/weaver';
import { CompletionItemKind as Kind } from 'vscode-languageserver';
import type { CompletionItem } from 'vscode-languageserver';
import type { Program } from '../analysis/program.ts';
import { DESIGNATORS, TYPE_FUNCTIONS } from './designators.ts';
import type { Context } from './designators.ts';

const KINDS: Record<Declaration['kind'], Kind> = {
  class: Kind.Class,
  aspect: Kind.Class,
  object: Kind.Struct,
  interface: Kind.Interface,
  enum: Kind.Enum,
  module: Kind.Module,
  method: Kind.Method,
  field: Kind.Field,
};

const PRIMITIVES = 'string number boolean bigint symbol object any unknown void null undefined';

export function itemOf({ name, kind, type }: Declaration): CompletionItem {
  return { label: name, kind: KINDS[kind], detail: type.name };
}

const words = (labels: readonly string[], kind: Kind): CompletionItem[] =>
  labels.map((label) => ({ label, kind }));

/**
 * What may be typed next in a pattern, the likeliest first. A label may come more than once.
 *
 * @param qualifier What stands before the name, with its dot: `shop.` or `Cart+.`.
 * @param source The text of the file, which must declare or import a named pointcut to use it.
 */
export function* proposals(
  program: Program,
  context: Context,
  qualifier: string,
  source: string,
): Generator<CompletionItem> {
  const { inspector, patterns } = program;
  if (context === 'nothing') return;
  if (context === 'category') return yield* words(inspector.words.categories, Kind.EnumMember);
  if (context === 'predicate') return yield* words(inspector.words.predicates, Kind.Function);
  if ((context === 'pointcut' || context === 'rule') && qualifier === '') {
    for (const { name, value } of patterns)
      if (name && source.includes(name)) yield { label: name, kind: Kind.Function, detail: value };
    for (const [label, [, selects]] of Object.entries(DESIGNATORS))
      yield { label, kind: Kind.Keyword, documentation: { kind: 'markdown', value: selects } };
  }
  if (context === 'pointcut') return;

  const { aspectFiles } = program.scan;
  const paths = program.ownFiles.filter((path) => !aspectFiles.includes(path));
  const outlines = paths.map((path) => program.outline(path));
  if (context === 'annotation') {
    for (const { annotations } of outlines) yield* words(annotations, Kind.Reference);
    return;
  }
  const member = context === 'method' || context === 'field' ? context : undefined;
  if (qualifier === '') yield* unqualified(program, outlines, member);
  else yield* qualified(program, outlines, qualifier, member);
}

function* unqualified(
  { inspector, weaver }: Program,
  outlines: FileOutline[],
  member: Declaration['kind'] | undefined,
): Generator<CompletionItem> {
  const types = outlines.flatMap((outline) => outline.types);
  for (const { declaration } of types) if (declaration.type.localName) yield itemOf(declaration);
  yield* segmentsAfter('', outlines);
  if (member) yield* words(inspector.words.modifiers, Kind.Keyword);
  yield* words([...PRIMITIVES.split(' '), ...Object.keys(TYPE_FUNCTIONS)], Kind.Keyword);
  for (const { members } of member ? types : [])
    for (const each of members) if (each.kind === member) yield itemOf(each);
  for (const { referred } of outlines) yield* words(referred, Kind.Class);
  for (const { name, qualifiedName } of member ? [] : weaver.aspects)
    yield { label: name, kind: Kind.Class, detail: qualifiedName };
}

/** The next segment of each module's or type's name that starts with a qualifier. */
function* segmentsAfter(qualifier: string, outlines: FileOutline[]): Generator<CompletionItem> {
  for (const { declaration } of outlines.flatMap((outline) => outline.types)) {
    const { name, localName } = declaration.type;
    const full = [name, ...(qualifier ? [localName] : [])].find((it) => it.startsWith(qualifier));
    const [label, ...deeper] = full?.slice(qualifier.length).split('.') ?? [];
    if (label) yield deeper.length > 0 ? { label, kind: Kind.Module } : itemOf(declaration);
  }
}

function* qualified(
  { inspector }: Program,
  outlines: FileOutline[],
  qualifier: string,
  member: Declaration['kind'] | undefined,
): Generator<CompletionItem> {
  const types = outlines.flatMap((outline) => outline.types);
  const name = qualifier.replace(/\+?\.$/, '');
  const named = (pattern: string): typeof types => {
    const isNamed = inspector.typeFilter(pattern);
    return types.filter(({ declaration }) => isNamed(declaration));
  };
  // After `(A || B).`, the owner is not known.
  const isAnyDepth = qualifier.endsWith('..');
  const owners = name === '' ? types : named(isAnyDepth ? `${qualifier}*` : name);
  const segments = [...segmentsAfter(qualifier, outlines)];
  const isPlain = name !== '' && !isAnyDepth && !name.includes('*');
  if (member) {
    const isKnown = owners.length > 0 ? !owners.some((it) => it.inherits) : segments.length > 0;
    const members =
      isPlain && !isKnown ? inspector.membersOf(name) : owners.flatMap((it) => it.members);
    for (const each of members) if (each.kind === member || !each.span) yield itemOf(each);
    if (member === 'method' && owners.some(({ declaration }) => declaration.kind === 'class'))
      yield { label: 'new', kind: Kind.Constructor };
  }
  yield* segments;
  if (isPlain || name === '') return;
  for (const { declaration } of named(`${qualifier}*`)) yield itemOf(declaration);
}
