// Vitest counts each function, statement and branch of the code that runs, under the source to which
// its first token leads. It takes a token with no source for the next one. So for coverage, the
// weaver's own lead to a file that does not exist, and Vitest leaves that out of the report.
import { childrenOf, parse } from '@penweave/problems/internal/syntax';
import type { WovenModule } from '@penweave/project';
import { EditedText } from '@penweave/project/internal/source-maps';
import { insertions } from '../text/edits.ts';
import { isFunction, walk } from '../text/nodes.ts';
import type { FunctionNode, Node } from '../text/nodes.ts';

const NOWHERE = 'penweave-added-code.js';
const STATEMENT = /(?<!Block|Empty)Statement$/;
const BRANCH = /^(?:ConditionalExpression|LogicalExpression|AssignmentPattern)$/;

type Edit = NonNullable<WovenModule['edits']>[number];

/** What Vitest counts. An item of the woven code can stand for one of the source of its kind. */
interface Item {
  kind: string;
  node: Node;
}

/** The module with a map for coverage tools, where its edits say all that was done to the text. */
export function forCoverage(path: string, text: string, woven: WovenModule): WovenModule {
  const { map } = woven;
  const { code, edits } = withImportsApart(woven);
  const growth = edits.reduce((sum, edit) => sum + growthOf(edit), 0);
  if (!map || edits.length === 0 || text.length + growth !== code.length) return woven;
  const edited = new EditedText(text, code, edits);
  const unmatched = new Map<string, Node>();
  for (const { kind, node } of itemsOf(parse(path, text).program))
    unmatched.set(`${kind} ${node.start},${node.end}`, node);
  const claim = ({ kind, node }: Item): Node | undefined => {
    const key = `${kind} ${edited.sourceRange(node.start, node.end)}`;
    const original = unmatched.get(key);
    // A compiler may map an arrow's start to the `return` before it. Such repeats count as one.
    if (!(kind === 'statement' && original && isFunction(bare(original)))) unmatched.delete(key);
    return original;
  };

  const { program } = parse(path, code);
  const marks = new Map<number, number | undefined>();
  const own = new Map<number, number | undefined>();
  const items = itemsOf(program);
  const functions = ownFunctions(program, edited, unmatched);
  for (const item of items) {
    const { kind, node } = item;
    if (kind === 'arrow') continue;
    // The outermost of those that hold the same source runs whenever the source would have.
    const original = claim(item);
    if (original) own.set(bare(node).start, bare(original).start);
    else for (const start of countedStarts(item, edited)) marks.set(start, undefined);
  }
  for (const [fn, { head, isOwn }] of functions) {
    for (const { start } of [head, fn.id ?? head, bare(fn.body)]) {
      if (!isOwn) marks.set(start, undefined);
      else if (!own.has(start)) own.set(start, edited.sourceRange(start, start + 1)[0]);
    }
  }
  const mappings = edited.markedMappings(new Map([...marks, ...own]));
  return {
    ...woven,
    code,
    edits,
    map: { ...map, sources: [path, NOWHERE], sourcesContent: [text, ''], mappings },
  };
}

/** Vite rewrites specifiers with no source map, which would shift whatever follows on the line. */
function withImportsApart(woven: WovenModule): Required<Pick<WovenModule, 'code' | 'edits'>> {
  const { code, edits = [] } = woven;
  const added = insertions(woven);
  const index = added.findIndex(({ text }) => /^;?import\b/.test(text));
  if (index < 0) return { code, edits };
  const header = edits[index]!;
  const growth = edits.slice(0, index).reduce((sum, edit) => sum + growthOf(edit), 0);
  const end = header.start + growth + header.length;
  return {
    code: `${code.slice(0, end)}\n${code.slice(end)}`,
    edits: edits.with(index, { ...header, length: header.length + 1 }),
  };
}

const growthOf = ({ start, end, length }: Edit): number => length - (end - start);

const bare = (node: Node): Node =>
  node.type === 'ParenthesizedExpression' ? bare(node.expression) : node;

/** Istanbul goes by where the arms of a branch start. */
function countedStarts({ kind, node }: Item, edited: EditedText): number[] {
  const arms = BRANCH.test(kind) ? childrenOf(node) : [];
  const starts = arms.map((arm) => bare(arm).start).filter((start) => edited.isAdded(start));
  return [bare(node).start, ...starts];
}

/** From the outermost in. */
function itemsOf(program: Node): Item[] {
  const items: Item[] = [];
  walk(program, (node, ancestors) => {
    const parent = ancestors.at(-1);
    const isBody = parent?.type === 'ArrowFunctionExpression' && parent.body === node;
    const isValue =
      (parent?.type === 'VariableDeclarator' && parent.init === node) ||
      (parent?.type === 'PropertyDefinition' && parent.value === node);
    if (STATEMENT.test(node.type) || (isBody && node.type !== 'BlockStatement'))
      items.push({ kind: 'statement', node });
    if (isValue) items.push({ kind: 'value', node });
    if (BRANCH.test(node.type)) items.push({ kind: node.type, node });
    if (node.type === 'ArrowFunctionExpression') items.push({ kind: 'arrow', node });
  });
  return items;
}

/** Each function, with the node that starts it, and whether the source has it. */
function ownFunctions(
  program: Node,
  edited: EditedText,
  originals: ReadonlyMap<string, Node>,
): Map<FunctionNode, { head: Node; isOwn: boolean }> {
  const functions = new Map<FunctionNode, { head: Node; isOwn: boolean }>();
  // An arrow may have become a method, or have been put inside others. The innermost is it.
  const arrows = new Map<string, Node>();
  walk(program, (node, ancestors) => {
    if (!isFunction(node) || !node.body) return;
    const parent = ancestors.at(-1)!;
    const isMethod =
      parent.type === 'MethodDefinition' ||
      (parent.type === 'Property' && (parent.method || parent.kind !== 'init'));
    const head = isMethod ? parent : node;
    const key = `arrow ${edited.sourceRange(head.start, head.end)}`;
    const isArrow = originals.has(key);
    functions.set(node, { head, isOwn: !isArrow && !edited.isAdded(head.start) });
    if (isArrow) arrows.set(key, node);
  });
  for (const node of arrows.values()) functions.get(node as FunctionNode)!.isOwn = true;
  return functions;
}
