// React Compiler gives up on a component that holds woven code. So each advised function in one is
// split into a shell and a body, the shells are woven, and the compiler is left the bodies:
//
//   function Cart(props) { <woven> const Cart$pw = (props) => { … }; Cart$pw(props) </woven> }
//
// The shell of a function inside a component is lifted out, to the end of the module:
//
//   const add = (item, ...more) => lifted((item) => { … })(item, ...more);
//   function lifted(body) { return (item) => <woven> body(item) </woven> }
import { locateProblems } from '@penweave/problems';
import type { Problem } from '@penweave/problems';
import { parse, SyntaxTree } from '@penweave/problems/internal/syntax';
import type { WovenModule } from '@penweave/project';
import { chain } from '@penweave/project/internal/source-maps';
import MagicString from 'magic-string';
import { insertions, mapOf } from '../text/edits.ts';
import type { WeaveScript } from '../text/edits.ts';
import { isFunction, walk } from '../text/nodes.ts';
import type { FunctionNode, Node } from '../text/nodes.ts';
import { compiledFunctions, isExecution } from './compiled-functions.ts';
import type { Advised, CompiledFunction } from './compiled-functions.ts';
import { argumentsOf, BODY_MARK, splitFunction } from './split-function.ts';

/** The two halves of a split function, in some text. */
interface Halves {
  shell: FunctionNode;
  body: FunctionNode;
}

/** Weaves a module so that React Compiler memoises what it would unwoven, or warns that it won't. */
export function keepCompilable(weave: WeaveScript, path: string, text: string): WovenModule {
  const plain = weave(path, text);
  if (!plain.map || text.includes('//# penweave=')) return plain;
  const tree = new SyntaxTree({ path, text });
  const touched = compiledFunctions(tree.program, plain.matches).filter(({ node }) =>
    hasWovenCode(plain, (at) => within(node, at)),
  );
  const hasInnerAdvice = ({ node }: CompiledFunction): boolean =>
    plain.matches.some(
      (match) =>
        within(node, match.span.start) &&
        !isExecution(match) &&
        !match.skipped &&
        !match.kind.startsWith('declare'),
    );
  const split = touched.filter((each) => each.advised.length > 0 && !hasInnerAdvice(each));
  const { woven = plain, kept = [] } =
    split.length > 0 ? weaveSplit(weave, tree, plain, split) : {};
  const lost = touched
    .filter((each) => !kept.includes(each))
    .map((each) => notMemoised(path, each));
  const problems = [...plain.problems, ...locateProblems(lost, () => text)];
  return { ...plain, code: woven.code, map: woven.map, edits: undefined, problems };
}

function weaveSplit(
  weave: WeaveScript,
  tree: SyntaxTree,
  plain: WovenModule,
  compiled: readonly CompiledFunction[],
): { woven?: WovenModule; kept?: CompiledFunction[] } {
  const { path } = tree;
  const advised = compiled.flatMap((each) => each.advised);
  const splitText = new MagicString(tree.text);
  for (const { node } of advised) splitFunction(splitText, tree, node);
  const woven = weave(path, splitText.toString());
  // Advice must run where it would have, which a type that the shell has lost may prevent.
  const count = ({ matches }: WovenModule): number => matches.filter(isExecution).length;
  const halves = count(woven) === count(plain) && findHalves(path, woven.code, advised);
  if (!halves || !woven.map) return {};

  const result = new MagicString(woven.code);
  for (const { node, name, advised: functions } of compiled) {
    for (const each of functions) {
      const { shell, body } = halves.get(each)!;
      if (each.node !== node) lift(result, each, { shell, body });
      else giveName(result, body, `${name}$pw`);
    }
  }
  const map = chain(mapOf(result, path), chain(woven.map, mapOf(splitText, path)));
  // Call sites for pen's records are woven into the body itself.
  const kept = compiled.filter(({ node }) => !callSitesIn(plain, node));
  return { woven: { ...woven, code: result.toString(), map }, kept };
}

/** Each body is known by its mark, and each shell by its depth below the body around it. */
function findHalves(
  path: string,
  code: string,
  advised: readonly Advised[],
): Map<Advised, Halves> | undefined {
  const bodies: { body: FunctionNode; around: FunctionNode[] }[] = [];
  walk(parse(path, code).program, (node, ancestors) => {
    if (isFunction(node) && code.endsWith(BODY_MARK, node.start))
      bodies.push({ body: node, around: ancestors.filter(isFunction) });
  });
  if (bodies.length !== advised.length) return undefined;
  const halves = new Map<Advised, Halves>();
  for (const [index, each] of advised.entries()) {
    const { body, around } = bodies[index]!;
    const outer = each.parent ? around.indexOf(halves.get(each.parent)!.body) : -1;
    halves.set(each, { body, shell: around[outer + 1 + each.depth]! });
  }
  return halves;
}

/** The compiler knows an arrow for a component or a hook only by the variable that holds it. */
function giveName(result: MagicString, body: FunctionNode, name: string): void {
  result
    .appendLeft(body.start, `(()=>{const ${name}=`)
    .prependRight(body.end, `;return ${name}})()`);
}

function lift(result: MagicString, { node, isMethod }: Advised, { shell, body }: Halves): void {
  const code = result.original;
  const factory = `pw$lift${body.start}`;
  const keyword = isMethod ? `${shell.async ? 'async ' : ''}function` : '';
  const lifted = `${code.slice(shell.start, body.start)}pw$body${code.slice(body.end, shell.end)}`;
  result.append(`\nfunction ${factory}(pw$body){return ${keyword}${lifted}}\n`);

  // As many named parameters as make its `length`.
  const params: Node[] = node.params;
  const optional = params.findIndex(({ type }) => /^(?:AssignmentPattern|RestElement)$/.test(type));
  const list = [...argumentsOf(node).slice(0, optional < 0 ? undefined : optional), '...pw$more'];
  const isArrow = node.type === 'ArrowFunctionExpression';
  const head = isArrow || isMethod ? '' : `function ${node.id?.name ?? ''}`;
  result.update(
    shell.start,
    body.start,
    `${head}(${list})${isArrow ? '=>' : '{return '}${factory}(`,
  );
  result.update(body.end, shell.end, `)(${list})${isArrow ? '' : '}'}`);
}

const within = ({ start, end }: Node, offset: number): boolean => start <= offset && offset < end;

/** A call that was stripped leaves only `void 0`. */
function hasWovenCode(woven: WovenModule, isWanted: (offset: number) => boolean): boolean {
  return insertions(woven).some(({ start, text }) => isWanted(start) && !text.startsWith('void '));
}

function callSitesIn(woven: WovenModule, node: Node): boolean {
  return insertions(woven).some(({ start, text }) => within(node, start) && /^logAt\b/.test(text));
}

function notMemoised(path: string, { node, name }: CompiledFunction): Problem {
  return {
    id: 'component-not-memoised',
    severity: 'warning',
    message: `React Compiler may not memoise ${name}, for the code that is woven into it`,
    span: { path, start: node.start, end: node.body.start },
    notes: [
      'Only advice on execution() is kept out of its way, and not other advice or "callSites".',
      'Narrow the pointcut, or mark the function with /** @noweave */ or "use no memo".',
    ],
  };
}
