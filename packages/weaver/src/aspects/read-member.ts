import { allParts, leavesOf, type Pointcut, type TypePattern } from '../pointcut/ast.ts';
import { type Cursor, parseWhole, type PatternText } from '../pointcut/cursor.ts';
import { lastSegment } from '../pointcut/name-pattern.ts';
import { parseCompoundMember, parseTypePattern } from '../pointcut/parse-pattern.ts';
import { ProblemError, type Span } from '../problem.ts';
import { decoratorName } from '../source/annotations.ts';
import type { SourceModule } from '../source/source-module.ts';
import { didYouMean } from '../suggest.ts';
import type { Located } from '../types/references.ts';
import { simpleName } from '../types/type-info.ts';
import type { TypeSystem } from '../types/type-system.ts';
import type { Constants } from './constants.ts';
import {
  adviceKinds,
  type AspectDefinition,
  type MemberDefinition,
  type Parent,
  titleOf,
} from './definition.ts';
import { checkMessage } from './message.ts';
import type { PointcutReader } from './pointcut-reader.ts';
import { readAdvice, type Trust } from './read-advice.ts';
import { readIntroducedMembers } from './read-introduction.ts';

export interface MemberReading {
  aspect: AspectDefinition;
  key: string;
  module: SourceModule;
  span: Span;
  constants: Constants;
  pointcuts: PointcutReader;
  types: TypeSystem;
  trust: Trust;
}

const usage: Record<string, string> = {
  ...Object.fromEntries(adviceKinds.map((kind) => [kind, 'pointcut, advice'])),
  declareWarning: 'pattern, message',
  declareError: 'pattern, message',
  declarePrecedence: 'aspects',
  declareAnnotation: 'target, pattern, annotation',
  declareParents: 'types, parent',
  introduce: 'types, members',
};

export const memberKinds: string[] = Object.keys(usage);

const annotationTargets = ['type', 'method', 'constructor', 'field'] as const;
const dynamicParts = new Set(['this', 'target', 'args', 'if', 'cflow', 'cflowbelow']);

/** Reads one call of `before`, `introduce` or their like. */
export function readMember(reading: MemberReading, kind: string, call: Located): MemberDefinition {
  const { aspect, key, span, constants, pointcuts } = reading;
  const { module, node } = call;
  const title = titleOf(reading);
  const args = (node.type === 'CallExpression' ? node.arguments : []).map((arg) => ({
    module,
    node: arg,
  }));
  if (args.length < usage[kind]!.split(',').length) {
    const fix = `Write ${kind}(${usage[kind]}).`;
    throw new ProblemError(
      'invalid-aspect',
      `${title} lacks an argument`,
      module.spanOf(node),
      fix,
    );
  }
  const [first, second, third] = args as [Located, Located, Located];
  const patternAt = kind === 'declareAnnotation' ? second : first;
  const source = constants.string(patternAt, `the pattern of ${title}`);
  const placed = {
    aspect,
    key,
    module: reading.module,
    span,
    text: source.value,
    textSpan: module.spanOf(patternAt.node),
  };
  const types = (): TypePattern => parseWhole(source, parseTypePattern);

  switch (kind) {
    case 'declareWarning':
    case 'declareError': {
      const message = checkMessage(constants.string(second, `the message of ${title}`));
      return { ...placed, kind, message, ...readRulePattern(source, pointcuts, kind) };
    }
    case 'declarePrecedence': {
      const lists = args.map((arg) => constants.string(arg, `the pattern of ${title}`));
      const parseList = (cursor: Cursor): TypePattern[] =>
        cursor.list(')', () => parseTypePattern(cursor));
      return { ...placed, kind, order: lists.flatMap((list) => parseWhole(list, parseList)) };
    }
    case 'declareAnnotation': {
      const annotation = { ...placed, kind, ...readAnnotation(third, constants, title) } as const;
      const target = readAnnotationTarget(constants.string(first, `the target of ${title}`));
      if (target === 'type') return { ...annotation, target, types: types() };
      const form = target === 'field' ? 'field' : 'method';
      const members = parseWhole(source, (cursor) => parseCompoundMember(cursor, form));
      return { ...annotation, target, members };
    }
    case 'declareParents':
      return {
        ...placed,
        kind,
        types: types(),
        parents: args.slice(1).map((arg) => readParent(arg, reading)),
      };
    case 'introduce':
      return {
        ...placed,
        kind,
        types: types(),
        added: readIntroducedMembers(constants.follow(second)),
      };
    default: {
      const pointcut = parseWhole(source, pointcuts.parse);
      const advice = readAdvice(second, constants.references, reading.trust);
      return { ...placed, kind: kind as (typeof adviceKinds)[number], pointcut, reading: advice };
    }
  }
}

function readRulePattern(
  source: PatternText,
  pointcuts: PointcutReader,
  kind: string,
): { pointcut: Pointcut } | { types: TypePattern } {
  const pattern = parseWhole(source, (cursor) => {
    const whole = <Result>(result: Result): Result => (cursor.expectEnd(), result);
    return cursor.firstOf<ReturnType<typeof readRulePattern>>(
      () => whole({ pointcut: pointcuts.parse(cursor) }),
      () => whole({ types: parseTypePattern(cursor) }),
    );
  });
  const parts = 'pointcut' in pattern ? leavesOf(pattern.pointcut) : [];
  const dynamic = parts.find((part) => dynamicParts.has(part.kind));
  if (dynamic && 'span' in dynamic) {
    throw new ProblemError(
      'invalid-pointcut',
      `${kind} cannot use ${dynamic.kind}(), which only the running program can decide`,
      dynamic.span,
      'Use within(), withincode() or a signature instead, or throw from before advice.',
    );
  }
  return pattern;
}

function readAnnotationTarget(text: PatternText): (typeof annotationTargets)[number] {
  const target = annotationTargets.find((name) => name === text.value.replace(/^@/, ''));
  if (target) return target;
  throw new ProblemError(
    'invalid-aspect',
    `"${text.value}" is not something to annotate`,
    text.locate(0, text.value.length),
    ...didYouMean(text.value, annotationTargets),
    `The first argument of declareAnnotation is one of ${annotationTargets.join(', ')}.`,
  );
}

function readAnnotation(
  at: Located,
  constants: Constants,
  title: string,
): { annotation: string; isDecorator: boolean; reference?: Located } {
  if (constants.isString(at)) {
    const { value } = constants.string(at, `the annotation of ${title}`);
    return { annotation: value.replace(/^@/, ''), isDecorator: false };
  }
  const ownName = 'id' in at.node && at.node.id?.type === 'Identifier' ? at.node.id.name : '';
  return { annotation: decoratorName(at.node) ?? ownName, isDecorator: true, reference: at };
}

function readParent(at: Located, { constants, types }: MemberReading): Parent {
  const { module, node } = at;
  const span = module.spanOf(node);
  if (!constants.isString(at)) {
    const value = node.type === 'ArrowFunctionExpression' ? node.body : node;
    const type = types.typeOfTarget(types.references.follow(module, value));
    if (type) return { type, isValue: true, span };
    const fix =
      'Give the name of a class, `() => TheClass`, or the name of an interface in quotes.';
    throw new ProblemError(
      'invalid-aspect',
      'this parent is not a class that can be found',
      span,
      fix,
    );
  }
  const name = constants.string(at, 'the name of a parent').value;
  const [inScope] = types.resolveName(module, module.program, name.split('.')) ?? [];
  const candidates = inScope?.module
    ? [inScope]
    : types.program
        .typesNamed(lastSegment(name))
        .filter((type) => type.name === name || type.localName === name);
  if (candidates.length === 1) return { type: candidates[0]!, isValue: false, span };
  const notes =
    candidates.length > 1
      ? [`Choose one of ${candidates.map((type) => type.name).join(', ')}.`]
      : [
          ...didYouMean(name, types.program.allTypes().map(simpleName)),
          'Import it with `import type`.',
        ];
  const message = `${candidates.length > 1 ? 'several types are' : 'no type is'} named "${name}"`;
  throw new ProblemError('invalid-aspect', message, span, ...notes);
}

/** The names that the member's `if()`s call. */
export function predicatesOf(member: MemberDefinition): { predicate: string; span: Span }[] {
  const pointcut = 'pointcut' in member ? member.pointcut : undefined;
  return pointcut ? allParts(pointcut).filter((part) => part.kind === 'if') : [];
}
