import { ProblemError } from '../problem.ts';
import { thisOwner } from '../source/context.ts';
import { containsNode, isClass, isField, type Node } from '../source/nodes.ts';
import { elementMember, type Member } from '../types/members.ts';
import type { Located } from '../types/references.ts';

/** The members of the class or object literal given to `introduce`. */
export function readIntroducedMembers({ module, node }: Located): Member[] {
  const refuse = (at: Node, message: string, fix: string): never => {
    throw new ProblemError('invalid-aspect', message, module.spanOf(at), fix);
  };
  if (!isClass(node) && node.type !== 'ObjectExpression') {
    const fix = 'Write the members as a class or an object literal, here or in a constant.';
    return refuse(node, 'the members to introduce cannot be read', fix);
  }
  if (isClass(node) && node.superClass) {
    const fix = 'Use declareParents to give classes a superclass.';
    refuse(node.superClass, 'a class of members to introduce cannot extend another', fix);
  }
  const elements: readonly Node[] = isClass(node) ? node.body.body : node.properties;
  return elements.flatMap((element) => {
    if (element.type === 'SpreadElement') {
      refuse(element, 'members to introduce cannot be spread in', 'List each member by name.');
    }
    const member = elementMember(module, element);
    const isTypeOnly =
      ('declare' in element && element.declare) ||
      element.type.startsWith('TSAbstract') ||
      member?.node.type === 'TSEmptyBodyFunctionExpression';
    if (!member || isTypeOnly) return [];
    if (member.kind === 'constructor') {
      const fix = 'Give the fields initial values, or use after advice on execution(Type.new(..)).';
      refuse(element, 'a constructor cannot be introduced', fix);
    }
    if (/^[#[]/.test(member.name)) {
      const fix = "Use a plain name; TypeScript's `private` keeps it to the aspect.";
      refuse(element, `"${member.name}" cannot be introduced, since it has no plain name`, fix);
    }
    const isOwnThis = (inner: Node): boolean =>
      inner.type === 'ThisExpression' && thisOwner(inner) === element;
    if (isField(element) && !element.static && containsNode(element, isOwnThis)) {
      const fix = 'It is evaluated apart from the instance. Use a method or a getter instead.';
      refuse(element, `the initial value of "${member.name}" cannot use "this"`, fix);
    }
    // An arrow function in a class field belongs to each instance, like any other value there.
    return isField(element) ? { ...member, kind: 'field' } : member;
  });
}
