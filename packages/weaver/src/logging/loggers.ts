import { type Node, isFunction, staticKey, unwrap } from '../source/nodes.ts';
import { findDeclaration } from '../source/scopes.ts';
import type { SourceModule } from '../source/source-module.ts';
import { Inference } from '../types/inference.ts';
import type { TypeInfo } from '../types/type-info.ts';
import type { TypeSystem } from '../types/type-system.ts';

const maxDepth = 12;

/**
 * Tells whether an expression is certain to be one of pen's loggers. It asks no checker, so that a
 * build, the loader and a bundler all rewrite the same calls.
 */
export class Loggers {
  readonly #types: TypeSystem;
  readonly #inference: Inference;

  constructor(types: TypeSystem) {
    this.#types = types;
    this.#inference = new Inference(types, true);
  }

  has(module: SourceModule, expression: Node, depth = 0): boolean {
    if (depth > maxDepth) return false;
    // What is cast to a logger is often a stand-in for one.
    const node = unwrap(expression);
    const target = this.#types.references.follow(module, node);
    const isInferred = (): boolean => {
      const types = this.#inference.typesOf(module, node) ?? [];
      return types.length > 0 && types.every(isLoggerType);
    };
    if (target.typed) return isInferred();
    if (target.kind !== 'node') return false;
    if (
      target.node.type === 'CallExpression' &&
      this.#makes(target.module, target.node.callee, depth)
    )
      return true;
    return isInferred() && !this.#isReplaced(module, node, depth);
  }

  /** `child`, `LoggerManager.getLogger`, or a function that does nothing but return a logger. */
  #makes(module: SourceModule, callee: Node, depth: number): boolean {
    const called = unwrap(callee);
    if (called.type === 'MemberExpression') {
      const name = staticKey(called.property, called.computed);
      if (name === 'child') return this.has(module, called.object, depth + 1);
      const owner = name === 'getLogger' && this.#types.references.follow(module, called.object);
      if (owner && owner.kind === 'node' && isPen(owner.module)) return true;
    }
    const target = this.#types.references.follow(module, called);
    if (target.kind !== 'node' || !isFunction(target.node)) return false;
    const { body, async, generator } = target.node;
    if (!body || async || generator) return false;
    const [first] = body.type === 'BlockStatement' ? body.body : [];
    const value = first?.type === 'ReturnStatement' ? first.argument : body;
    return !!value && this.has(target.module, value, depth + 1);
  }

  /** In JavaScript, a property that starts as a logger may be given anything later. */
  #isReplaced(module: SourceModule, node: Node, depth: number): boolean {
    const name = module.isTypeScript ? undefined : propertyBehind(node, depth);
    if (name === undefined) return false;
    return module.outline.members.some((member) => {
      const { parent } = member;
      if (parent?.type !== 'AssignmentExpression' || parent.left !== member) return false;
      if (staticKey(member.property, member.computed) !== name) return false;
      const types = this.#inference.typesOf(module, parent.right, depth);
      return !types?.length || !types.every(isLoggerType);
    });
  }
}

function isLoggerType({ localName, declaration }: TypeInfo): boolean {
  return localName === 'Logger' && !!declaration && isPen(declaration.module);
}

function isPen({ identity }: SourceModule): boolean {
  return identity.package?.name === '@penweave/pen';
}

/** The `log` of `a.log`, and of a variable that was read or destructured from it. */
function propertyBehind(node: Node, depth: number): string | undefined {
  if (node.type === 'MemberExpression') return staticKey(node.property, node.computed);
  if (node.type !== 'Identifier' || depth > maxDepth) return undefined;
  const holder = findDeclaration(node, node.name, 'value')?.parent;
  if (holder?.type === 'Property') return staticKey(holder.key, holder.computed);
  const value = holder?.type === 'VariableDeclarator' ? holder.init : undefined;
  return value ? propertyBehind(unwrap(value), depth + 1) : undefined;
}
