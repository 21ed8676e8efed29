// Type patterns and member patterns, which hold one another: `hasmethod(Cart+ copy())`.
import { didYouMean } from '../suggest.ts';
import {
  type AnnotationPattern,
  type CompoundMemberPattern,
  type MemberPattern,
  type Modifier,
  modifiers,
  type NamePattern,
  type ParameterPattern,
  typeCategories,
  type TypePattern,
} from './ast.ts';
import type { Cursor } from './cursor.ts';
import { namePattern } from './name-pattern.ts';

const segment = String.raw`[\p{ID_Continue}$*#][\p{ID_Continue}$*\-]*`;
const dottedName = new RegExp(String.raw`${segment}(?:\.\.?${segment})*`, 'uy');
const memberName = new RegExp(String.raw`${segment}|\[[\w$.*]+\]`, 'uy');
const modifier = new RegExp(String.raw`(?:!\s*)?(?:${modifiers.join('|')})(?=\s+[^\s)])`, 'y');
const annotationMark = /(?:!\s*)?@/y;
const typeFunction = /(?:is|hasfield|hasmethod)(?=\s*\()/y;
const quoted = /"[^"]*"|'[^']*'/y;
const maxNameLength = 1000;
const maxDimensions = 8;

export function parseTypePattern(cursor: Cursor): TypePattern {
  return cursor.once(parseTypeCombination);
}

function parseTypeCombination(cursor: Cursor): TypePattern {
  return cursor.combination(() => parseTypeOperand(cursor));
}

function parseTypeOperand(cursor: Cursor): TypePattern {
  if (cursor.eat('@')) {
    const annotated: TypePattern = { kind: 'annotated', annotation: parseAnnotationName(cursor) };
    const right = cursor.nested(() => cursor.negation(() => parseTypeOperand(cursor)));
    return { kind: 'and', left: annotated, right };
  }
  switch (cursor.read(typeFunction)) {
    case 'is':
      return cursor.parenthesized(() => parseCategory(cursor));
    case 'hasfield':
      return { kind: 'has', member: cursor.parenthesized(() => parseMember(cursor, 'field')) };
    case 'hasmethod':
      return { kind: 'has', member: cursor.parenthesized(() => parseMember(cursor, 'method')) };
    default:
      return parseSimpleType(cursor);
  }
}

function parseCategory(cursor: Cursor): TypePattern {
  const start = cursor.skipSpace();
  const word = cursor.read(/\w+/y) ?? cursor.expected('a category of type');
  const category = typeCategories.find((name) => name === word);
  if (category) return { kind: 'is', category };
  const notes = [...didYouMean(word, typeCategories), `Use one of ${typeCategories.join(', ')}.`];
  return cursor.fail(`"${word}" is not a category of type`, start, cursor.at, ...notes);
}

function parseSimpleType(cursor: Cursor): TypePattern {
  const text = cursor.read(quoted);
  if (text !== undefined) return { kind: 'quoted', text: text.slice(1, -1) };
  let type: TypePattern;
  if (cursor.sees('(')) {
    type = cursor.parenthesized(() => parseTypePattern(cursor));
    if (cursor.readHere(/\+/y)) type = { kind: 'subtypes', of: type };
  } else {
    const name = parseName(cursor, dottedName, 'a type');
    const typeArguments = cursor.readHere(/</y) ? parseTypeArguments(cursor) : undefined;
    type = { kind: 'name', name, subtypes: cursor.readHere(/\+/y) !== undefined, typeArguments };
  }
  const start = cursor.at;
  for (let dimensions = 1; cursor.readHere(/\[\s*\]/y); dimensions++) {
    if (dimensions > maxDimensions) {
      const message = `this array has more than ${maxDimensions} dimensions`;
      cursor.tooLarge(message, start, 'Write the type in quotes.');
    }
    type = { kind: 'array', element: type };
  }
  return type;
}

function parseTypeArguments(cursor: Cursor): TypePattern[] {
  const types = cursor.list('>', () => parseTypePattern(cursor));
  cursor.expect('>');
  return types;
}

function parseName(cursor: Cursor, form: RegExp, what: string): NamePattern {
  const start = cursor.skipSpace();
  return namePattern(readName(cursor, form, what), cursor.spanFrom(start));
}

function readName(cursor: Cursor, form: RegExp, what: string): string {
  const start = cursor.skipSpace();
  const text = cursor.read(form) ?? cursor.expected(what);
  if (text.length <= maxNameLength) return text;
  const message = `this name is longer than ${maxNameLength} characters`;
  return cursor.tooLarge(message, start, 'Write * for a part of it.');
}

/** What follows an `@`: a name, or several in parentheses. */
function parseAnnotationName(cursor: Cursor): TypePattern {
  if (cursor.sees('(')) return cursor.parenthesized(() => parseAnnotationNames(cursor));
  return { kind: 'name', name: parseName(cursor, dottedName, 'an annotation'), subtypes: false };
}

export function parseAnnotationNames(cursor: Cursor): TypePattern {
  return cursor.combination(() => {
    cursor.eat('@');
    return parseAnnotationName(cursor);
  });
}

/** @param areDeclared False for `args`, whose values have no annotations but their types'. */
export function parseParameters(cursor: Cursor, areDeclared = true): ParameterPattern[] {
  return cursor.list(')', (): ParameterPattern => {
    if (cursor.read(/\.\.(?!\.)/y)) return '..';
    const annotations = areDeclared ? parseParameterAnnotations(cursor) : undefined;
    const parameter = annotations
      ? { ...cursor.parenthesized(() => parseParameter(cursor)), annotations }
      : parseParameter(cursor);
    if (cursor.sees(',') || cursor.sees(')')) return parameter;
    const unions = 'Write alternatives as (a || b), and a union type in quotes: "a | b".';
    const note = cursor.sees('|') ? unions : 'List only types, as in (string, *, ..).';
    return cursor.expected('"," or ")"', note);
  });
}

function parseParameter(cursor: Cursor): Exclude<ParameterPattern, '..'> {
  if (cursor.eat('...')) return { type: parseTypePattern(cursor), rest: true };
  const type = parseTypePattern(cursor);
  return cursor.eat('...')
    ? { type: { kind: 'array', element: type }, rest: true }
    : { type, rest: false };
}

/** Annotations are the parameter's own only if its type follows in parentheses: `@Valid (*)`. */
function parseParameterAnnotations(cursor: Cursor): AnnotationPattern[] | undefined {
  const start = cursor.at;
  const annotations: AnnotationPattern[] = [];
  for (let mark; (mark = cursor.read(annotationMark));) {
    annotations.push({ name: parseAnnotationName(cursor), negated: mark.startsWith('!') });
  }
  if (annotations.length > 0 && cursor.sees('(')) return annotations;
  cursor.at = start;
  return undefined;
}

/** With `method`, a pattern whose name is `new` or `constructor` is a constructor's. */
export function parseMember(cursor: Cursor, kind: 'method' | 'field'): MemberPattern {
  const prefix = parseAnnotationsAndModifiers(cursor);
  const start = cursor.skipSpace();
  const firstWord = /^\w+(?=\s)/.exec(cursor.source.value.slice(start))?.[0] ?? '';
  const form = kind === 'field' ? '[type] [Type.]name' : '[return type] [Type.]name(parameters)';
  const mistyped = firstWord ? didYouMean(firstWord, modifiers) : [];
  const notes = [...mistyped, `Write [modifiers] ${form}.`];

  const parseRest = (type: TypePattern | undefined): MemberPattern => {
    const names = parseQualifiedName(cursor);
    if (kind === 'field') {
      if (cursor.read(/(?=\)|&&|\|\||$)/y) === undefined) cursor.expected('")"', ...notes);
      return { kind, ...prefix, type, ...names, parameters: [] };
    }
    cursor.expect('(', ...notes);
    const parameters = parseParameters(cursor);
    cursor.expect(')');
    // In `* (A || B).m()`, what looked like parameters was the declaring type.
    if (cursor.read(/[.+]/y)) cursor.fail('expected the end of the signature', start, cursor.at);
    if (cursor.sees('throws')) {
      const why = 'JavaScript functions do not declare what they throw; use afterThrowing advice.';
      cursor.fail('a signature cannot have "throws"', cursor.at, cursor.at + 6, why);
    }
    const isConstructor = names.name.text === 'new' || names.name.text === 'constructor';
    return isConstructor
      ? { kind: 'constructor', ...prefix, ...names, parameters }
      : { kind, ...prefix, type, ...names, parameters };
  };
  return cursor.firstOf(
    () => parseRest(undefined),
    () => parseRest(cursor.negation(() => parseSimpleType(cursor))),
  );
}

function parseAnnotationsAndModifiers(
  cursor: Cursor,
): Pick<MemberPattern, 'annotations' | 'modifiers'> {
  const prefix: ReturnType<typeof parseAnnotationsAndModifiers> = {
    annotations: [],
    modifiers: [],
  };
  for (;;) {
    const text = cursor.read(annotationMark) ?? cursor.read(modifier);
    if (text === undefined) return prefix;
    const negated = text.startsWith('!');
    if (text.endsWith('@')) prefix.annotations.push({ name: parseAnnotationName(cursor), negated });
    else prefix.modifiers.push({ name: text.replace(/^!\s*/, '') as Modifier, negated });
  }
}

function parseQualifiedName(cursor: Cursor): Pick<MemberPattern, 'declaringType' | 'name'> {
  const start = cursor.skipSpace();
  if (cursor.sees('[')) return { name: parseName(cursor, memberName, 'a name') };
  if (!cursor.sees('(')) readName(cursor, dottedName, 'a name');
  const isPlain = cursor.at > start && cursor.readHere(/[+<.]/y) === undefined;
  if (!isPlain) {
    cursor.at = start;
    const declaringType = parseSimpleType(cursor);
    if (cursor.readHere(/\./y) === undefined) cursor.expected('"." and a name');
    return { declaringType, name: parseName(cursor, memberName, 'a name') };
  }
  const text = cursor.source.value.slice(start, cursor.at);
  const dot = text.lastIndexOf('.');
  const name = namePattern(text.slice(dot + 1), cursor.spanFrom(start + dot + 1));
  if (dot < 0) return { name };
  // `shop..save` is any `save` in or below `shop`.
  const type = text[dot - 1] === '.' ? `${text.slice(0, dot + 1)}*` : text.slice(0, dot);
  const typeName = namePattern(type, cursor.source.locate(start, start + dot));
  return { declaringType: { kind: 'name', name: typeName, subtypes: false }, name };
}

/** Member patterns joined by `!`, `&&` and `||`: `(* is*()) || (* get*())`. */
export function parseCompoundMember(
  cursor: Cursor,
  kind: 'method' | 'field',
): CompoundMemberPattern {
  const operand = (): CompoundMemberPattern =>
    cursor.firstOf<CompoundMemberPattern>(
      () => parseMember(cursor, kind),
      () => cursor.parenthesized(() => parseCompoundMember(cursor, kind)),
    );
  // In `!static * get*()`, the `!` belongs to the modifier.
  const whole = (): CompoundMemberPattern => {
    const member = parseMember(cursor, kind);
    cursor.expectEnd();
    return member;
  };
  return cursor.firstOf(() => {
    if (cursor.read(/!\s*(?=[@a-z])/y)) cursor.expected('a pattern in parentheses');
    return cursor.combination(operand);
  }, whole);
}
