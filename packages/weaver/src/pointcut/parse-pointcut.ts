import { picomatch } from '../libraries.ts';
import type { Span } from '../problem.ts';
import { didYouMean } from '../suggest.ts';
import type { Pointcut } from './ast.ts';
import { noteClause } from './clauses.ts';
import type { Cursor } from './cursor.ts';
import { compileGlob, maxAlternatives } from './glob.ts';
import { parsePackageRange } from './package-range.ts';
import {
  parseAnnotationNames,
  parseMember,
  parseParameters,
  parseTypePattern,
} from './parse-pattern.ts';

/** Finds what `name()` stands for, from the file in which that was written. */
export type FindNamed = (
  name: string,
  span: Span,
  outer: Cursor,
) => { pointcut: Pointcut; text: string } | undefined;

interface Reader {
  cursor: Cursor;
  findNamed: FindNamed;
  /** The texts of the named pointcuts met so far. */
  named: string[];
}

type Designator = (reader: Reader, span: Span) => Pointcut;

const member =
  (kind: 'execution' | 'call' | 'withincode' | 'get' | 'set'): Designator =>
  ({ cursor }) => ({
    kind,
    member: parseMember(cursor, kind === 'get' || kind === 'set' ? 'field' : 'method'),
  });

const type =
  (kind: 'handler' | 'this' | 'target' | 'staticinitialization' | 'within'): Designator =>
  ({ cursor }, span) => ({ kind, type: parseTypePattern(cursor), span });

const annotation =
  (kind: '@annotation' | '@within' | '@withincode'): Designator =>
  ({ cursor }) => ({ kind, annotation: parseAnnotationNames(cursor) });

const flow =
  (kind: 'cflow' | 'cflowbelow'): Designator =>
  (reader, span) => {
    const { cursor, named } = reader;
    const [start, namedBefore] = [cursor.at, named.length];
    const entry = parseExpression(reader);
    const text = [kind, cursor.source.value.slice(start, cursor.at), ...named.slice(namedBefore)];
    return { kind, entry, text: text.join('\n'), span };
  };

const designators: Record<string, Designator> = {
  execution: member('execution'),
  call: member('call'),
  get: member('get'),
  set: member('set'),
  withincode: member('withincode'),
  handler: type('handler'),
  staticinitialization: type('staticinitialization'),
  within: type('within'),
  this: type('this'),
  target: type('target'),
  '@annotation': annotation('@annotation'),
  '@within': annotation('@within'),
  '@withincode': annotation('@withincode'),
  cflow: flow('cflow'),
  cflowbelow: flow('cflowbelow'),
  adviceexecution: (_, span) => ({ kind: 'adviceexecution', span }),
  args: ({ cursor }, span) => ({ kind: 'args', parameters: parseParameters(cursor, false), span }),
  if: parseIf,
  file: parseFile,
  package: parsePackage,
};

const withoutCounterpart: Record<string, string> = {
  initialization: 'Use execution(Type.new(..)).',
  preinitialization: 'Use call(Type.new(..)), which comes before any constructor runs.',
  '@this': 'Annotations are not kept at run time. Use @within(name).',
  '@target': 'Annotations are not kept at run time. Use target(@name *).',
  '@args': 'Annotations are not kept at run time. Use args(@name *).',
};

export function parsePointcut(cursor: Cursor, findNamed: FindNamed): Pointcut {
  return parseExpression({ cursor, findNamed, named: [] });
}

function parseExpression(reader: Reader): Pointcut {
  const { cursor } = reader;
  return cursor.combination(() =>
    cursor.sees('(') ? cursor.parenthesized(() => parseExpression(reader)) : parseOperand(reader),
  );
}

function parseOperand(reader: Reader): Pointcut {
  const { cursor } = reader;
  const start = cursor.skipSpace();
  const name =
    cursor.read(/@?[\p{ID_Continue}$]+(?:\.[\p{ID_Continue}$]+)*/uy) ??
    cursor.expected('a pointcut', 'A pointcut looks like execution(* shop..*Service.*(..)).');
  const span = cursor.spanFrom(start);
  if (Object.hasOwn(designators, name)) {
    const pointcut = cursor.parenthesized(() => designators[name]!(reader, span));
    return noteClause(pointcut, cursor, start);
  }
  const named = reader.findNamed(name, span, cursor);
  if (named) {
    cursor.read(/\(\s*\)/y);
    reader.named.push(named.text);
    return named.pointcut;
  }
  const notes = Object.hasOwn(withoutCounterpart, name)
    ? [withoutCounterpart[name]!]
    : [
        ...didYouMean(name, Object.keys(designators)),
        `A pointcut is one of ${Object.keys(designators).join(', ')}, or a named pointcut.`,
      ];
  const end = cursor.at;
  // A word before "(" was meant as a pointcut, so this error outranks a type pattern's.
  const progress = cursor.sees('(') ? cursor.at + 1 : start;
  return cursor.failAhead(progress, `"${name}" is not a pointcut`, start, end, ...notes);
}

function parseIf({ cursor }: Reader): Pointcut {
  const start = cursor.skipSpace();
  const note =
    'Give if() the name of a function: a member of the aspect, or an export of its file.';
  const predicate = cursor.read(/[\p{ID_Continue}$]+/uy) ?? cursor.expected('a name', note);
  const span = cursor.spanFrom(start);
  cursor.read(/\(\s*\)/y);
  if (!cursor.sees(')')) cursor.expected('")"', note);
  if (predicate === 'true' || predicate === 'false') {
    return { kind: 'constant', value: predicate === 'true' };
  }
  return { kind: 'if', predicate, span };
}

function parseFile({ cursor }: Reader): Pointcut {
  const start = cursor.skipSpace();
  // Brackets and parentheses are common in route folders, so they stand for themselves.
  const glob = parseString(cursor, 'file("src/api/**")')
    .replaceAll('\\', '/')
    .replace(/^\.\//, '')
    .replace(/\/$/, '/**')
    .normalize('NFC');
  const isMatch = globAt(cursor, start, glob);
  return { kind: 'file', matches: ({ file }) => isMatch(file.normalize('NFC')) };
}

function globAt(cursor: Cursor, start: number, glob: string): (path: string) => boolean {
  const isMatch = compileGlob(glob);
  if (isMatch) return isMatch;
  const message = `these braces make more than ${maxAlternatives} alternatives`;
  return cursor.tooLarge(message, start, 'Write * in place of some of them.');
}

/** No package has brackets in its name, so here they mean what they do to picomatch. */
function packageGlobAt(cursor: Cursor, start: number, glob: string): (name: string) => boolean {
  if (!/[[(!|\\]/.test(glob)) return globAt(cursor, start, glob === '*' ? '**' : glob);
  const backtracksLittle = glob.split(/[*({]/).length <= 5 && !/\+|\*\(|\)\*/.test(glob);
  if (backtracksLittle) return picomatch()(glob);
  const fix = 'Keep to *, ? and {a,b}, and join several package() with !, && and ||.';
  return cursor.tooLarge(`"${glob}" could take too long to match`, start, fix);
}

function parsePackage({ cursor }: Reader): Pointcut {
  const start = cursor.skipSpace();
  const text = parseString(cursor, 'package("pg@>=8")');
  const range = parsePackageRange(text);
  if (!range) {
    const note = 'Write a name and an optional semver range, as in package("pg@>=8").';
    return cursor.fail(`"${text}" has no valid version range`, start, cursor.at, note);
  }
  const isName = packageGlobAt(cursor, start, range.name);
  return {
    kind: 'package',
    matches: ({ package: own }) => !!own && isName(own.name) && range.allows(own.version),
  };
}

function parseString(cursor: Cursor, example: string): string {
  const text = cursor.read(/"[^"]+"|'[^']+'/y);
  return text?.slice(1, -1) ?? cursor.expected('text in quotes', `For example: ${example}.`);
}
