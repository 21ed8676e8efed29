// What `introduce`, `declareParents` and `declareAnnotation` write into a class. The code of an
// introduced member stays in the aspect, among the names that it uses; the class gets a member of
// the same name that leads there.
import type * as oxc from 'oxc-parser';
import {
  type Annotation,
  type Introduction,
  type Parents,
  titleOf,
} from '../aspects/definition.ts';
import { calleeName } from '../source/exports.ts';
import {
  constructorOf,
  depthOf,
  directivesOf,
  dottedPath,
  type FunctionNode,
  isClass,
  isField,
  isIdentifier,
  type Node,
} from '../source/nodes.ts';
import { requiredCount } from '../shadows/function-shape.ts';
import type { Member } from '../types/members.ts';
import { addStaticCode, classIn, prependElements } from './class-sites.ts';
import { quote } from './quote.ts';
import type { WovenFile } from './woven-file.ts';

/** A call of the runtime about one member of an aspect. */
function ask(
  file: WovenFile,
  declaration: Annotation | Introduction | Parents,
  method: string,
  ...args: unknown[]
): string {
  const { aspect, key } = declaration;
  const list = [file.bindingIndex(aspect.binding), quote(key), ...args];
  return `${file.use('A')}(${quote(titleOf(declaration))}).${method}(${list})`;
}

export function addMember(
  file: WovenFile,
  node: oxc.Class,
  introduction: Introduction,
  member: Member,
): void {
  const name = quote(member.name);
  const isStatic = member.modifiers.includes('static');
  const descriptor = ask(file, introduction, 'member', name, Number(isStatic));
  const add = (text: string): void => prependElements(file, node, text);
  if (member.kind === 'field' && isStatic)
    return addStaticCode(
      file,
      node,
      `${file.use('D')}(${classIn(file, node)},${name},()=>${descriptor}.value)`,
    );
  if (member.kind === 'field')
    return add(`${name}=${ask(file, introduction, 'field', name, 'this')};`);

  const holder = member.node.parent!;
  const accessor = member.isAccessor && 'kind' in holder ? holder.kind : undefined;
  const parameters =
    accessor === 'set'
      ? ['v']
      : Array.from(
          { length: requiredCount(member.node as FunctionNode) },
          (_, i) => `${file.prefix}p${i}`,
        );
  const head = `${isStatic ? 'static ' : ''}${accessor ?? ''}${name}(${parameters})`;
  add(`${head}{return ${file.use('J')}(${descriptor}.${accessor ?? 'value'},this,arguments)}`);
}

export function addSuperclass(
  file: WovenFile,
  node: oxc.Class,
  declaration: Parents,
  index: number,
): void {
  const { edits, module } = file;
  const parent = ask(file, declaration, 'parent', index);
  const depth = depthOf(node);
  if (node.superClass) {
    edits.open(node.superClass.start, '(', depth);
    edits.close(node.superClass.end, `,${parent})`, depth);
    return;
  }
  const afterDecorators = module.skipTrivia(Math.max(node.start, node.decorators.at(-1)?.end ?? 0));
  const afterKeyword = module.text.indexOf('class', afterDecorators) + 'class'.length;
  edits.close((node.typeParameters ?? node.id)?.end ?? afterKeyword, ` extends ${parent} `, depth);
  file.newlyDerived.add(node);
  const body = constructorOf(node)?.value.body;
  if (!body) return;
  const directive = directivesOf(body.body).at(-1);
  edits.open(directive?.end ?? body.start + 1, `${directive ? ';' : ''}super();`, depth);
}

export function decorateClass(
  file: WovenFile,
  node: oxc.Class,
  annotation: Annotation,
  legacy: boolean,
): void {
  const decorate = (type: string): string =>
    ask(file, annotation, 'decorate', Number(legacy), type);
  if (node.type === 'ClassDeclaration' && node.id) {
    file.edits.close(node.end, `${node.id.name}=${decorate(node.id.name)};`, depthOf(node));
    return;
  }
  const refusal =
    `${titleOf(annotation)} returned a new class, ` +
    'which only a named class declaration can be replaced by.';
  const type = node.id ? 'this' : classIn(file, node);
  const check = `if(${decorate(type)}!==${type})throw ${file.use('_')}().Error(${quote(refusal)})`;
  addStaticCode(file, node, check, 'last');
}

/** @param element The class's method, accessor or field, or a parameter property. */
export function decorateMember(
  file: WovenFile,
  node: oxc.Class,
  element: Node,
  name: string,
  annotation: Annotation,
  legacy: boolean,
): void {
  const isStatic = 'static' in element && element.static;
  const methodKinds = { get: 'getter', set: 'setter', method: 'method', constructor: 'method' };
  const kind = element.type === 'MethodDefinition' ? methodKinds[element.kind] : 'field';
  const call = ask(
    file,
    annotation,
    'decorate',
    Number(legacy),
    classIn(file, node),
    quote({ kind, name, static: isStatic }),
  );
  if (legacy) return addStaticCode(file, node, call, 'last');
  const initialize = file.variable();
  addStaticCode(file, node, `${initialize}=${call}`);
  // A private field is the one place to run code for each instance that adds no visible member.
  const onClass = `${initialize}(${classIn(file, node)})`;
  if (isStatic && !(isField(element) && element.value))
    return addStaticCode(file, node, onClass, isField(element) ? 'last' : 'first');
  const hook = isStatic ? `static{${onClass}}` : `#${initialize}=${initialize}(this);`;
  if (isField(element)) file.edits.close(element.end, `;${hook}`, depthOf(node) + 1);
  else prependElements(file, node, hook);
}

export function labelClass(file: WovenFile, node: oxc.Class, name: string): void {
  addStaticCode(file, node, `${file.use('L')}(${classIn(file, node)},${quote(name)})`);
}

/** @param node A class, or a constructor function. */
export function brandClass(file: WovenFile, node: Node, brands: readonly string[]): void {
  const brand = (type: string): string => `${file.use('K')}(${type},${brands.map(quote)})`;
  if (isClass(node)) return addStaticCode(file, node, brand(classIn(file, node)));
  const name = node.type === 'FunctionDeclaration' ? node.id?.name : undefined;
  const statement = node.parent?.type.startsWith('Export') ? node.parent : node;
  const block = statement.parent;
  if (name === undefined || (block?.type !== 'Program' && block?.type !== 'BlockStatement')) return;
  // A function's prototype is often replaced further down.
  const last = (block.body as Node[]).findLast((each) => replacesPrototype(each, name));
  const after = last && last.end > statement.end ? last : statement;
  file.edits.close(after.end, `;${brand(name)};`, depthOf(after) - 0.5);
}

function replacesPrototype(statement: Node, name: string): boolean {
  const value = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
  if (value?.type === 'CallExpression' && /(?:inherits|extends)$/.test(calleeName(value) ?? ''))
    return isIdentifier(value.arguments[0], name);
  const target = value?.type === 'AssignmentExpression' ? dottedPath(value.left) : undefined;
  return target?.join('.') === `${name}.prototype`;
}
