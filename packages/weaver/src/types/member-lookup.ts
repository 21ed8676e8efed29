import { isClass, isFunction, type Node } from '../source/nodes.ts';
import { constructorMember, functionMember, type Member } from './members.ts';
import type { TypeInfo } from './type-info.ts';
import type { Ancestry, TypeSystem } from './type-system.ts';

export interface FoundMember {
  member: Member;
  /** The type that declares it. */
  owner: TypeInfo;
  /** Whether it has several signatures, of which only a checker can pick the one that is called. */
  isOverloaded: boolean;
}

/** The member that a receiver has under a name. A static one is preferred if `isStatic`. */
export function findMember(
  types: TypeSystem,
  receivers: TypeInfo[],
  name: string,
  isStatic = false,
): FoundMember | undefined {
  const search = (fits: (member: Member) => boolean): FoundMember | undefined => {
    for (const receiver of receivers) {
      const { types: owners, gaps } = types.ancestry(receiver);
      for (const owner of owners) {
        // What an interface promises of a class may be declared in a superclass that is not known.
        const isPromise = receiver.category === 'class' && owner.category === 'interface';
        if (isPromise && gaps.length > 0) continue;
        const all = types.members(owner)?.filter(fits) ?? [];
        // Of overloads, only the one with a body can be `async`.
        const member = all.find(({ node }) => isFunction(node)) ?? all[0];
        if (member) return { member, owner, isOverloaded: all.length > 1 && !member.isAccessor };
      }
    }
    return undefined;
  };
  return (
    search((each) => each.name === name && each.modifiers.includes('static') === isStatic) ??
    search((each) => each.name === name)
  );
}

/**
 * The constructor that gives a class its parameters: its own, or the nearest that it inherits. The
 * search ends at one that is not written if that is as far as the source goes.
 */
export function constructorIn(types: TypeSystem, ancestry: Ancestry): Member | undefined {
  const constructors = ancestry.types.flatMap((type) => {
    const { module, node } = types.withSource(type).declaration ?? {};
    if (isClass(node)) return constructorMember(module!, node);
    return isFunction(node) ? functionMember(node, module!) : [];
  });
  return constructors.find(({ node }) => !isInherited(node));
}

/** Whether a constructor's node is a class that takes its parameters from its superclass. */
export function isInherited(node: Node): boolean {
  return isClass(node) && node.superClass !== null;
}
