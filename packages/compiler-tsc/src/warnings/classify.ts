import type { Problem } from '@penweave/problems';
import { tagsOf } from '@penweave/problems/internal/syntax';
import type { SyntaxTree } from '@penweave/problems/internal/syntax';
import type { ProblemsRequest } from '@penweave/project';

type Node = ReturnType<SyntaxTree['nodesAt']>[number];

interface Source {
  text: string;
  parse(): SyntaxTree;
  options: ProblemsRequest['project']['warnings']['options'];
}

type Classifier = (found: Problem, source: Source) => string | undefined;

/** By TypeScript's codes. One code may stand for several warnings, which the syntax tells apart. */
const CLASSES: [codes: number[], id: string | Classifier][] = [
  [[7027], 'dead-code'],
  [[7028], 'unused-label'],
  [[6192], 'unused-import'],
  [[6138], 'unused-private'],
  [[6205], 'unused-type-parameter'],
  [[6133, 6196, 6198, 6199], unused],
  [[6385, 6387], deprecation],
  [[4114, 4116, 4119], overriding],
  [[4115, 4120], 'special-param-hiding'],
  [[2531, 2532, 2533, 2721, 2722, 2723, 18047, 18048, 18049], 'null-dereference'],
  [[2322, 2345], nullGiven],
];

const BY_CODE = new Map(CLASSES.flatMap(([codes, id]) => codes.map((code) => [`ts${code}`, id])));

/** The id of the warning that one of TypeScript's diagnostics stands for, if any. */
export function classify(found: Problem, source: Source): string | undefined {
  const id = BY_CODE.get(found.id);
  return typeof id === 'function' ? id(found, source) : id;
}

const BINDING = /^(?:(?:Private)?Identifier|\w+Pattern|Property|RestElement|Literal|Decorator)$/;
const FUNCTION = /Function(?:Declaration|Expression)$/;

function unused({ span }: Problem, { parse, options }: Source): string | undefined {
  const tree = parse();
  const { start, end } = span!;
  const nodes = tree.nodesAt(start).filter(({ type }) => !BINDING.test(type));
  const [owner] = nodes;
  const type = owner?.type ?? '';
  if (type.startsWith('Import') || type === 'TSImportEqualsDeclaration') return 'unused-import';
  if (type.startsWith('TSTypeParameter')) return 'unused-type-parameter';
  if (/Definition$|^AccessorProperty$|^TSParameterProperty$/.test(type)) return 'unused-private';
  const isOwnName = owner && 'id' in owner && owner.id?.start === start;
  if (!FUNCTION.test(type) || isOwnName) return 'unused-local';

  const [, member, , holder] = nodes;
  if (member?.type === 'MethodDefinition' && member.kind !== 'constructor') {
    if (member.override && !options.unusedParamOverriding) return undefined;
    const isVisible = member.key.type !== 'PrivateIdentifier' && member.accessibility !== 'private';
    const implementsAny = holder && 'implements' in holder && Boolean(holder.implements?.length);
    if (implementsAny && isVisible && !member.override && !options.unusedParamImplementing) {
      return undefined;
    }
  }
  if (options.unusedParamIncludeDoc) return 'unused-param';
  const declaration = nodes.slice(0, 4).find((node) => tree.docsOf(node).length > 0);
  const names = (declaration ? tree.docsOf(declaration) : [])
    .flatMap(tagsOf)
    .filter(({ name }) => name === 'param')
    .map(({ body }) => /^\s*(?:\{.*\}\s*)?\[?([\p{ID_Continue}$]+)/u.exec(body)?.[1]);
  return names.includes(tree.text.slice(start, end)) ? undefined : 'unused-param';
}

const IMPORT_LIST_END = /^[^;(){}=]*\}\s*from\s*['"]/;

function deprecation({ span }: Problem, { text, parse, options }: Source): string | undefined {
  // Each use is reported, so the name in an import or a re-export need not be.
  if (IMPORT_LIST_END.test(text.slice(span!.start))) return undefined;
  if (options.allDeprecation || !text.includes('@deprecated')) return 'deprecation';
  const tree = parse();
  const isDeprecated = (node: Node): boolean =>
    tree.docsOf(node).some((doc) => tagsOf(doc).some(({ name }) => name === 'deprecated'));
  return tree.nodesAt(span!.start).some(isDeprecated) ? undefined : 'deprecation';
}

function overriding({ span }: Problem, { parse }: Source): string {
  const member = parse()
    .nodesAt(span!.start)
    .find(({ type }) => /Definition$|AccessorProperty$/.test(type));
  return member?.type.endsWith('PropertyDefinition') ? 'field-hiding' : 'over-ann';
}

function nullGiven({ message, notes = [] }: Problem): string | undefined {
  const isAboutNull = (line: string): boolean =>
    /ype '(?:null|undefined)' is not assignable/.test(line);
  return [message, ...notes].some(isAboutNull) ? 'null-annot' : undefined;
}
