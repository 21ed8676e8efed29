// In a bundle, `import.meta` and `module` are the bundle's own, or are gone. So where one names a
// logger, a call that gives the module's name takes its place. That is no longer than either, which
// leaves every source map right.
import { basename, dirname } from 'node:path';
import { parse } from '@penweave/problems/internal/syntax';
import type { OnDemandWeaver, WovenModule } from '@penweave/project';
import { checkLimits, Manifests, route } from '@penweave/project/internal';
import { wovenOffset } from '../text/edits.ts';
import { lastName, walk } from '../text/nodes.ts';
import type { Node } from '../text/nodes.ts';
import { slashed } from './module-ids.ts';
import { PEN_SPECIFIER } from './providers.ts';

const NAME_FUNCTION = 'pw$n';
const MODULE_AS_ARGUMENT = /\(\s*(?:import\s*\.\s*meta|module)\s*[,)]/;
const PASSES_PEN_ON =
  /\bexport\s*(?:\*|\{[^}]*\b(?:getLogger|LoggerManager)\s*(?:,[^}]*)?\})\s*from\s*['"]@?penweave\/pen['"]/;

/** False where the text shows, with no need to parse it, that it names no logger for its module. */
const mayNameLoggers = (text: string): boolean =>
  text.includes('getLogger') && MODULE_AS_ARGUMENT.test(text);

/**
 * Gives each `getLogger(import.meta)` the name that it has outside a bundle.
 *
 * @param file The file that the text is of, where `path` stands for the scripts of a component.
 */
export function nameLoggers(
  weaver: OnDemandWeaver,
  { path, text, file }: Record<'path' | 'text' | 'file', string>,
  woven: WovenModule,
): WovenModule {
  if (!mayNameLoggers(text)) return woven;
  // The edits of a file that was woven before count from a text that is not at hand.
  const isRewoven = text.includes('//# penweave=');
  const places = moduleArguments(weaver, path, isRewoven ? woven.code : text);
  const edits = [...(woven.edits ?? [])];
  let { code } = woven;
  for (const { start, end } of places) {
    const at = isRewoven ? start : wovenOffset(woven, start);
    if (at === undefined) continue;
    const call = `${NAME_FUNCTION}()`.padEnd(end - start);
    code = code.slice(0, at) + call + code.slice(at + call.length);
    edits.push({ start, end, length: call.length });
  }
  if (code === woven.code) return woven;
  const declaration = `\nfunction ${NAME_FUNCTION}(){return ${JSON.stringify(loggerName(file))}}\n`;
  edits.push({ start: text.length, end: text.length, length: declaration.length });
  edits.sort((a, b) => a.start - b.start || a.end - b.end);
  return { ...woven, code: code + declaration, edits };
}

function moduleArguments(weaver: OnDemandWeaver, path: string, text: string): Node[] {
  try {
    checkLimits(path, text);
  } catch {
    // Whoever weaves the file reports that.
    return [];
  }
  const isPen = (source: Node | undefined): boolean => {
    if (source?.type !== 'Literal' || typeof source.value !== 'string') return false;
    if (PEN_SPECIFIER.test(source.value)) return true;
    const file = weaver.host.resolve(source.value, path, 'code');
    return PASSES_PEN_ON.test((file && weaver.host.read(file)) ?? '');
  };
  /** For each local name, what it is in the module that it comes from, and that module. */
  const imports = new Map<string, [imported: string | undefined, source: Node | undefined]>();
  const calls: { callee: Node; argument: Node }[] = [];
  let declaresModule = false;
  walk(parse(path, text).program, (node, ancestors) => {
    if (node.type === 'Identifier' && node.name === 'module')
      declaresModule ||= isBinding(node, ancestors);
    if (node.type === 'ImportDeclaration') {
      for (const each of node.specifiers) {
        const imported = each.type === 'ImportSpecifier' ? lastName(each.imported) : undefined;
        imports.set(each.local.name, [imported, node.source]);
      }
    } else if (node.type === 'VariableDeclarator' && node.init && sourceOf(node.init)) {
      const { id } = node;
      if (id.type === 'Identifier') imports.set(id.name, [undefined, sourceOf(node.init)]);
      for (const each of id.type === 'ObjectPattern' ? id.properties : []) {
        if (each.type === 'Property' && each.value.type === 'Identifier')
          imports.set(each.value.name, [lastName(each.key), sourceOf(node.init)]);
      }
    } else if (node.type === 'CallExpression' && node.arguments[0]) {
      const [argument] = node.arguments;
      const isMeta = argument.type === 'MetaProperty' && argument.meta.name === 'import';
      if (isMeta || (argument.type === 'Identifier' && argument.name === 'module'))
        calls.push({ callee: withoutWrappers(node.callee), argument });
    }
  });
  return calls.flatMap(({ callee, argument }) => {
    let root = callee;
    while (root.type === 'MemberExpression') root = root.object;
    const [imported, source = sourceOf(root)] = imports.get(lastName(root) ?? '') ?? [];
    const name = root === callee ? imported : lastName(callee);
    const isOwnVariable = argument.type === 'Identifier' && declaresModule;
    return name === 'getLogger' && !isOwnVariable && isPen(source) ? argument : [];
  });
}

function isBinding(node: Node, ancestors: readonly Node[]): boolean {
  const parent = ancestors.at(-1)!;
  if ('params' in parent) return (parent.params as Node[]).includes(node);
  if (parent.type === 'VariableDeclarator') return parent.id === node;
  return /Pattern$|^Import/.test((parent.type === 'Property' ? ancestors.at(-2)! : parent).type);
}

/** Compilers call an import as `(0, pen.getLogger)(…)`. */
function withoutWrappers(node: Node): Node {
  if (node.type === 'ParenthesizedExpression') return withoutWrappers(node.expression);
  return node.type === 'SequenceExpression' ? withoutWrappers(node.expressions.at(-1)!) : node;
}

/** The `x` of `require(x)` or `await import(x)`. */
function sourceOf(expression: Node): Node | undefined {
  const node = withoutWrappers(expression);
  if (node.type === 'AwaitExpression') return sourceOf(node.argument);
  if (node.type === 'ImportExpression') return node.source;
  const isRequire = node.type === 'CallExpression' && lastName(node.callee) === 'require';
  return isRequire ? node.arguments[0] : undefined;
}

/** The name that pen works out as a program runs. A test holds the two equal. */
function loggerName(file: string): string {
  const installed = /^.*\/node_modules\/@?(.*)$/.exec(slashed(file))?.[1];
  const home = new Manifests().nearest(dirname(file))?.dir;
  const own = home ? route(home, file) : basename(file);
  return (installed ?? own.replace(/^(?:src|dist|lib|build|out)\/(?:src\/)?/, ''))
    .replace(/\.(?:[cm]?[jt]sx?|vue|svelte)$/, '')
    .replaceAll('/', '.')
    .normalize('NFC');
}
