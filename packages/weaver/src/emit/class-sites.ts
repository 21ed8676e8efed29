// The join points of a class that are not in any function: its static initialisation, the
// constructor that it does not write, and the first values of its fields.
import type * as oxc from 'oxc-parser';
import { staticInitializers } from '../shadows/obstacles.ts';
import { superStatement } from '../source/context.ts';
import { isInNewCallee } from '../source/expressions.ts';
import { inferredName } from '../source/inferred-name.ts';
import { depthOf, isClass, isField, isFunction, type Node, unwrap } from '../source/nodes.ts';
import { wrapping } from './plan.ts';
import { type Site, wraps } from './step.ts';
import type { WovenFile } from './woven-file.ts';

/** Adds elements ahead of the class's own. Those added first come first. */
export function prependElements(file: WovenFile, node: oxc.Class, text: string): void {
  file.edits.open(node.body.start + 1, text, depthOf(node));
}

function appendElements(file: WovenFile, node: oxc.Class, text: string): void {
  file.edits.open(node.body.end - 1, `;${text}`, depthOf(node));
}

/**
 * Compiled for an older target, a static block would give a class that has no name the name of a
 * temporary. One that has static code of its own is lowered so anyway.
 */
function takesNoBlock(node: oxc.Class): boolean {
  const isUnnamed = !node.id && node.type === 'ClassExpression' && inferredName(node) === '';
  return isUnnamed && node.decorators.length === 0 && staticInitializers(node).length === 0;
}

/**
 * The expression for a class in the code that is added to it. When TypeScript compiles a decorated
 * class for an older target, `this` there becomes `undefined`.
 */
export function classIn(file: WovenFile, node: oxc.Class): string {
  if (takesNoBlock(node)) return `${file.prefix}k`;
  return file.module.isTypeScript && node.id ? node.id.name : 'this';
}

/** Adds code that runs as the class is defined, before or after its own static code. */
export function addStaticCode(
  file: WovenFile,
  node: oxc.Class,
  code: string,
  place: 'first' | 'last' = 'first',
): void {
  if (!takesNoBlock(node))
    return (place === 'first' ? prependElements : appendElements)(file, node, `static{${code}}`);
  const isConstructed = node.parent?.type === 'NewExpression' || isInNewCallee(node);
  const [open, close] = isConstructed ? ['(', ')'] : ['', ''];
  const depth = depthOf(node) - 0.5;
  file.edits.open(node.start, `${open}${file.use('Z')}(`, depth);
  file.edits.close(node.end, `,${file.prefix}k=>{${code}})${close}`, depth);
}

export function weaveStaticInitialization(file: WovenFile, site: Site, node: oxc.Class): void {
  const { edits, prefix } = file;
  const spec = file.spec(site);
  const initializers = staticInitializers(node);
  const wrapBlock = (block: Node, open: string, close: string): void => {
    edits.open(file.module.skipTrivia(block.start + 'static'.length) + 1, open, depthOf(block));
    edits.close(block.end, `${close}}`, depthOf(block));
  };
  if (site.steps.some(wraps)) {
    const [open, close] = [`${file.use('X')}(${spec}).run(${classIn(file, node)},[],()=>{`, ')'];
    if (initializers[0]) wrapBlock(initializers[0], open, close);
    else addStaticCode(file, node, `${open}}${close}`);
    return;
  }
  const region = file.variable();
  addStaticCode(file, node, `${region}=${file.use('E')}(${classIn(file, node)},[],${spec})`);
  if (site.steps.every(({ kind }) => kind === 'before')) return;
  for (const element of initializers) {
    const value = isField(element) ? element.value! : undefined;
    const inner = value && unwrap(value);
    if (!value) wrapBlock(element, 'try{', `catch(${prefix}e){${region}.fail(${prefix}e)}`);
    // An unnamed function or class takes its name from the field only while it stands there bare.
    else if (!isFunction(inner) && !isClass(inner))
      wrapValue(file, value, `${region}.guard(()=>(`, '))', -0.5);
  }
  addStaticCode(file, node, `${region}.leave()`, 'last');
}

function wrapValue(file: WovenFile, value: Node, open: string, close: string, shift = 0): void {
  const depth = depthOf(value.parent!) + shift;
  file.edits.open(value.start, open, depth);
  file.edits.close(value.end, close, depth);
}

/**
 * Injectors look in a class's text for its constructor, and go on to the superclass if there is
 * none. So the name is spelt with an escape. A compiler may spell it out again, and they then find
 * the names of the inherited parameters.
 */
export function weaveImplicitConstructor(file: WovenFile, site: Site, node: oxc.Class): void {
  const run = (args: string): string =>
    `${file.entryCall(site, file.entryFor(site, wrapping), '', 'this', args)},()=>{})`;
  if (node.superClass && node.decorators.length > 0) {
    // With a constructor of its own the class would stop inheriting its `design:paramtypes`.
    appendElements(file, node, `#${file.prefix}=${run('[]')};`);
    return;
  }
  const isDerived = node.superClass || file.newlyDerived.has(node);
  const superCall = isDerived ? `super(${node.superClass ? '...arguments' : ''});` : '';
  const head = `"\\x63onstructor"(${inheritedParameters(site)})`;
  prependElements(file, node, `${head}{${superCall}${run('arguments')}}`);
}

/** Optional, which keeps the class's `length` at 0. */
function inheritedParameters({ shadow: { signature } }: Site): string {
  const names = (signature.parameters ?? []).map(({ name, rest }) => (rest ? undefined : name));
  const isUsable = (name = ''): boolean =>
    /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(name) && !reservedInClasses.test(name);
  const isWhole = names.every((name) => isUsable(name)) && new Set(names).size === names.length;
  return isWhole ? names.map((name) => `${name}=void 0`).join() : '';
}

const reservedInClasses =
  /^(?:arguments|await|eval|implements|interface|let|package|private|protected|public|static|this|yield)$/;

export function weaveFieldInitializer(file: WovenFile, site: Site, node: Node): void {
  if (isField(node)) {
    const owner = node.static ? classIn(file, node.parent!.parent as oxc.Class) : 'this';
    return wrapValue(file, node.value!, `${file.use('I')}(${file.spec(site)},${owner},`, ')');
  }
  // The compiler has stored a parameter property by now, so only another value is stored again.
  const constructor = node.parent as oxc.Function;
  const { name } = site.shadow.signature;
  const offset = superStatement(constructor)?.end ?? constructor.body!.start + 1;
  const [owner, value] = [`${file.prefix}o`, `${file.prefix}v`];
  const isOther = `${value}!==${name}&&(${value}===${value}||${name}===${name})`;
  const write = `(${owner},${value})=>{if(${isOther})${owner}.${name}=${value}}`;
  const store = `;${file.use('S')}(${file.spec(site)},this,this,0,${write}).v=${name};`;
  file.edits.open(offset, store, depthOf(constructor) - 0.5);
}
