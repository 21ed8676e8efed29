import type * as oxc from 'oxc-parser';
import { Constants } from '../aspects/constants.ts';
import { adviceKinds } from '../aspects/definition.ts';
import { PointcutReader } from '../aspects/pointcut-reader.ts';
import type { ExplainContext } from '../explain/explain-context.ts';
import { createQuery } from '../explain/query.ts';
import { inMember, inPointcut, namesInType, type NameUse } from '../lint/name-uses.ts';
import { allParts, type Pointcut } from '../pointcut/ast.ts';
import { type Cursor, parseWhole } from '../pointcut/cursor.ts';
import { parseCompoundMember, parseTypePattern } from '../pointcut/parse-pattern.ts';
import { collecting, type Problem, type Span } from '../problem.ts';
import { dottedPath, type Node } from '../source/nodes.ts';
import type { SourceModule } from '../source/source-module.ts';
import { type Located, References } from '../types/references.ts';
import type { PatternName, WrittenPattern } from './inspector.ts';
import type { NameFinder } from './name-finder.ts';

type Form = WrittenPattern['form'];
type Properties = ReadonlyMap<string, Located>;

const forms: Record<string, Form> = {
  ...Object.fromEntries(adviceKinds.map((kind) => [kind, 'pointcut'])),
  pointcut: 'pointcut',
  declareWarning: 'rule',
  declareError: 'rule',
  declareParents: 'type',
  introduce: 'type',
};

/** Finds patterns by the calls that take them, so that one which does not parse is found too. */
export class PatternFinder {
  readonly #context: ExplainContext;
  readonly #names: NameFinder;
  readonly #constants: Constants;

  constructor(context: ExplainContext, names: NameFinder) {
    this.#context = context;
    this.#names = names;
    this.#constants = new Constants(new References(context.rules.types.program, 'code'));
  }

  find(paths: readonly string[]): WrittenPattern[] {
    const { program } = this.#context.rules.types;
    const calls = paths
      .flatMap((path) => program.module(path) ?? [])
      .flatMap((module) =>
        module.outline.invocations.flatMap((node) => {
          const kind = this.#constants.apiCall({ module, node });
          return kind ? { kind, module, node: node as oxc.CallExpression } : [];
        }),
      );
    const bodies = calls
      .filter(({ kind }) => kind === 'aspect')
      .map((call) => ({ call, members: this.#properties(call.module, call.node.arguments[0]) }));
    // A pointcut outside every aspect may use the members of whichever takes it in.
    const anyMembers = new Map(bodies.flatMap(({ members }) => [...members]));
    return calls.flatMap(({ kind, module, node }) => {
      const around = bodies.find(
        ({ call }) =>
          call.module === module && call.node.start <= node.start && node.end <= call.node.end,
      );
      const name = kind === 'pointcut' ? nameOf(node) : undefined;
      return this.#argumentsOf(kind, module, node).flatMap(([form, at]) => {
        const pattern = collecting([], () => this.#read(form, at, around?.members ?? anyMembers));
        return pattern ? { ...pattern, name } : [];
      });
    });
  }

  #properties(module: SourceModule, node: Node | undefined): Properties {
    const read = node && collecting([], () => this.#constants.properties({ module, node }, ''));
    return read ?? new Map();
  }

  #argumentsOf(kind: string, module: SourceModule, call: oxc.CallExpression): [Form, Located][] {
    const args = call.arguments.map((node): Located => ({ module, node }));
    const [first, second] = args;
    if (kind === 'declarePrecedence') return args.map((arg) => ['type', arg]);
    if (kind === 'aspect') {
      const given = this.#properties(module, second?.node).get('scope');
      const scope = given && this.#constants.follow(given);
      if (scope?.node.type !== 'ArrayExpression') return scope ? [['type', scope]] : [];
      const items = scope.node.elements.filter((node) => node !== null);
      return items.map((node) => ['type', { module: scope.module, node }]);
    }
    if (kind === 'declareAnnotation' && first && second) {
      const target = collecting([], () => this.#constants.string(first, '').value) ?? '';
      const form = target.endsWith('type') ? 'type' : target.endsWith('field') ? 'field' : 'method';
      return [[form, second]];
    }
    return first && Object.hasOwn(forms, kind) ? [[forms[kind]!, first]] : [];
  }

  #read(form: Form, at: Located, siblings: Properties): WrittenPattern {
    const source = this.#constants.string(at, '');
    const span = at.module.spanOf(at.node);
    const named: PatternName[] = [];
    const lead = (text: string, from: Span, { module, node }: Located): void => {
      const resolve = (): Span[] => [module.spanOf(node)];
      named.push({ kind: 'pointcut', text, span: from, resolve, fits: () => false });
    };
    const { program } = this.#context.rules.types;
    const reader = new PointcutReader(program, this.#constants, siblings, lead);
    const problems: Problem[] = [];
    const { uses = [], pointcut } =
      collecting(problems, () => parseWhole(source, (cursor) => parse(form, cursor, reader))) ?? {};
    for (const part of pointcut ? allParts(pointcut) : []) {
      if (part.kind !== 'if') continue;
      const root = { kind: 'node', module: at.module, node: at.module.program } as const;
      const exported = this.#constants.references.member(root, part.predicate);
      const target = siblings.get(part.predicate) ?? (exported?.kind === 'node' && exported);
      if (target) lead(part.predicate, part.span, target);
    }
    return {
      form,
      value: source.value,
      locate: (start, end) => source.locate(start, end),
      span,
      members: this.#context.aspects
        .flatMap((aspect) => aspect.members)
        .filter(({ textSpan }) => textSpan.path === span.path && textSpan.start === span.start)
        .map(({ aspect, key }) => ({ aspect: aspect.qualifiedName, key })),
      problems,
      names: [...named, ...uses.flatMap((use) => this.#names.namesOf(use))],
      query: pointcut && (() => createQuery(this.#context, source.value, pointcut)),
    };
  }
}

function nameOf({ parent }: Node): string | undefined {
  if (parent?.type === 'VariableDeclarator') return dottedPath(parent.id)?.[0];
  return parent?.type === 'Property' ? dottedPath(parent.key)?.[0] : undefined;
}

interface Parsed {
  uses: NameUse[];
  pointcut?: Pointcut;
}

function parse(form: Form, cursor: Cursor, reader: PointcutReader): Parsed {
  const at = { site: 'declared', isProven: false } as const;
  const asPointcut = (): Parsed => {
    const pointcut = reader.parse(cursor);
    cursor.expectEnd();
    return { pointcut, uses: inPointcut(pointcut, at) };
  };
  const asTypes = (): Parsed => {
    const types = cursor.list(')', () => parseTypePattern(cursor));
    cursor.expectEnd();
    return { uses: types.flatMap((type) => namesInType(type, at)) };
  };
  if (form === 'pointcut') return asPointcut();
  if (form === 'type') return asTypes();
  if (form === 'rule') return cursor.firstOf(asPointcut, asTypes);
  return { uses: inMember(parseCompoundMember(cursor, form), at) };
}
