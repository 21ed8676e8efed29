import type * as oxc from 'oxc-parser';
import { visitorKeys } from 'oxc-parser';
import { type Invocation, isDirectEval } from './expressions.ts';
import { boundIdentifiers, type FunctionNode, type Node, unwrap } from './nodes.ts';

/** What the code of a function, its arrows included, takes from being that very function. */
export interface Usage {
  arguments: boolean;
  callee: boolean;
  super: boolean;
  eval: boolean;
  newTargets: Node[];
}

/** The nodes of a module that can be join points or types, each list in source order. */
export interface Outline {
  functions: FunctionNode[];
  classes: oxc.Class[];
  /** Interfaces, enums, namespaces, type aliases and object literals. */
  otherTypes: Node[];
  invocations: Invocation[];
  members: oxc.MemberExpression[];
  handlers: oxc.CatchClause[];
  usages: Map<Node, Usage>;
  /** Names that are assigned to anywhere, whichever variable they mean there. */
  assignedNames: Set<string>;
}

const typeOnlyKeys = new Set([
  'typeAnnotation',
  'returnType',
  'typeParameters',
  'typeArguments',
  'superTypeArguments',
]);

const childKeys = new Map(
  Object.entries(visitorKeys).map(([type, keys]) => [
    type,
    keys.filter((k) => !typeOnlyKeys.has(k)),
  ]),
);

function noUsage(): Usage {
  return { arguments: false, callee: false, super: false, eval: false, newTargets: [] };
}

/** The one walk over a whole module. It also gives every node outside a type its `parent`. */
export function outline(program: oxc.Program): Outline {
  const found: Outline = {
    functions: [],
    classes: [],
    otherTypes: [],
    invocations: [],
    members: [],
    handlers: [],
    usages: new Map(),
    assignedNames: new Set(),
  };
  const noteAssigned = (target: Node): void => {
    for (const { name } of boundIdentifiers(unwrap(target))) found.assignedNames.add(name);
  };

  const visit = (node: Node, parent: Node | null, outer: Usage): void => {
    (node as { parent: Node | null }).parent = parent;
    let usage = outer;
    const { type } = node;
    switch (type) {
      case 'Identifier':
        if (node.name === 'arguments' && !isPropertyName(node, parent!)) {
          usage.arguments = true;
          usage.callee ||= readsCallee(parent!);
        }
        if (!node.decorators?.length) return;
        break;
      case 'Literal':
        return;
      case 'FunctionDeclaration':
      case 'FunctionExpression':
        // Its name is declared in the function around it.
        if (node.id?.name === 'arguments') outer.arguments = true;
        found.usages.set(node, (usage = noUsage()));
        found.functions.push(node);
        break;
      case 'ArrowFunctionExpression':
        found.functions.push(node);
        break;
      case 'StaticBlock':
        usage = noUsage();
        break;
      case 'ClassDeclaration':
      case 'ClassExpression':
        found.classes.push(node);
        break;
      case 'TSInterfaceDeclaration':
      case 'TSEnumDeclaration':
      case 'TSModuleDeclaration':
      case 'TSTypeAliasDeclaration':
      case 'ObjectExpression':
        found.otherTypes.push(node);
        break;
      case 'CallExpression':
        usage.eval ||= isDirectEval(node);
        found.invocations.push(node);
        break;
      case 'NewExpression':
      case 'TaggedTemplateExpression':
        found.invocations.push(node);
        break;
      case 'MemberExpression':
        found.members.push(node);
        break;
      case 'CatchClause':
        found.handlers.push(node);
        break;
      case 'Super':
        usage.super = true;
        break;
      case 'MetaProperty':
        if (node.meta.name === 'new') usage.newTargets.push(node);
        return;
      case 'AssignmentExpression':
      case 'ForInStatement':
      case 'ForOfStatement':
        noteAssigned(node.left);
        break;
      case 'UpdateExpression':
        noteAssigned(node.argument);
        break;
    }
    const keys = childKeys.get(type)!;
    const isField = type === 'PropertyDefinition' || type === 'AccessorProperty';
    // Counting loops, as `for…of` is slow until the engine has optimised it.
    for (let k = 0; k < keys.length; k++) {
      const key = keys[k]!;
      const child = (node as unknown as Record<string, Node | (Node | null)[] | null>)[key];
      if (!child) continue;
      if (!Array.isArray(child)) visit(child, node, isField && key === 'value' ? noUsage() : usage);
      else for (let i = 0; i < child.length; i++) if (child[i]) visit(child[i]!, node, usage);
    }
  };
  visit(program, null, noUsage());
  return found;
}

function isPropertyName(node: Node, parent: Node): boolean {
  if (parent.type === 'MemberExpression') return parent.property === node && !parent.computed;
  return parent.type === 'Property' && parent.key === node && !parent.computed && !parent.shorthand;
}

function readsCallee(parent: Node): boolean {
  if (parent.type !== 'MemberExpression') return false;
  const { property } = parent;
  if (property.type === 'Literal') return property.value === 'callee';
  return !parent.computed && property.type === 'Identifier' && property.name === 'callee';
}
