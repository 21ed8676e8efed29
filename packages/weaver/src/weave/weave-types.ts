import type * as oxc from 'oxc-parser';
import {
  type Annotation,
  type MemberDefinition,
  type Parents,
  titleOf,
} from '../aspects/definition.ts';
import {
  addMember,
  addSuperclass,
  decorateClass,
  decorateMember,
  labelClass,
} from '../emit/declarations.ts';
import { leavesOf } from '../pointcut/ast.ts';
import { isInert } from '../shadows/inert.ts';
import { completed, printSignature, writtenSignature } from '../shadows/shadow.ts';
import { isClass, type Node, wrapped } from '../source/nodes.ts';
import { typeOfDeclaration, typesAround, typesIn } from '../types/declarations.ts';
import { declaredMembers } from '../types/declared-members.ts';
import { constructorMember, type Member } from '../types/members.ts';
import { namingOf } from '../types/naming.ts';
import { simpleName, type TypeInfo } from '../types/type-info.ts';
import type { Subject } from './report.ts';
import type { WeaveContext } from './weave-context.ts';

/** Applies to each of the file's types the rules and declarations that match it. */
export function weaveTypes(context: WeaveContext): void {
  const { module, rules, file } = context;
  for (const type of [typeOfDeclaration(module.program, module), ...typesIn(module)]) {
    const { node } = type.declaration!;
    if (node.type === 'TSTypeAliasDeclaration') continue;
    checkRules(context, type);
    if (context.isOffLimits(node)) continue;
    const classNode = isClass(node) && !isInert(node) ? node : undefined;
    const isAmbiguous = rules.runtimeTypes.ambiguousNames.has(simpleName(type));
    if (classNode && isAmbiguous) labelClass(file, classNode, type.name);
    for (const declaration of rules.declared.parentsFor(type))
      addParents(context, type, declaration, classNode);
    introduce(context, type, classNode);
    annotate(context, type, classNode);
    for (const declaration of rules.declared.undecidedFor(type))
      reportUndecided(context, declaration, type);
  }
}

function typeSubject({ module }: WeaveContext, type: TypeInfo): Subject {
  const { node } = type.declaration!;
  const start = { type: 'EmptyStatement', start: node.start, end: node.start } as Node;
  const anchor = node.type === 'Program' ? start : (namingOf(node, module)?.nameNode ?? node);
  const { name } = type;
  return {
    anchor,
    kind: 'type',
    signature: name,
    name: simpleName(type),
    declaringType: name,
    within: () => name,
  };
}

function checkRules(context: WeaveContext, type: TypeInfo): void {
  const { module, rules, report } = context;
  for (const rule of rules.typeRules) {
    // `shop..* && !hasfield(id)` is about classes, not about the files that hold them.
    const isAboutModules = leavesOf(rule.types!).some(
      (part) => part.kind === 'is' && part.category === 'ModuleType',
    );
    if (type.category === 'module' && !isAboutModules) continue;
    const truth = rules.members.typeMatcher.match(rule.types!, type);
    if (
      truth === false ||
      !rules.isInScope(rule.aspect, () => typesAround(module, type.declaration!.node))
    )
      continue;
    if (truth) report.breach(rule, typeSubject(context, type));
    else reportUndecided(context, rule, type);
  }
}

function reportUndecided(context: WeaveContext, member: MemberDefinition, type: TypeInfo): void {
  const hasChecker = context.rules.types.oracleFor(context.module) !== undefined;
  context.report.undecided(member, typeSubject(context, type), hasChecker);
}

function addParents(
  context: WeaveContext,
  type: TypeInfo,
  declaration: Parents,
  node: oxc.Class | undefined,
): void {
  const { rules, report, file } = context;
  if (!context.applies(declaration.aspect)) return;
  const subject = typeSubject(context, type);
  report.match(declaration, subject);
  const isSubtype = (sub: TypeInfo, ancestor: TypeInfo): boolean =>
    rules.types.ancestry(sub).types.some(({ name }) => name === ancestor.name);
  declaration.parents.forEach(({ type: parent, isValue }, index) => {
    if (!isValue || !node) return;
    const current = node.superClass ? rules.types.writtenSupertypes(type)[0] : undefined;
    if (current && isSubtype(current, parent)) return;
    // The new parent may go between a class and its superclass, but may not take that away.
    const fits = node.superClass
      ? current && isSubtype(parent, current)
      : !file.newlyDerived.has(node);
    if (fits) return addSuperclass(file, node, declaration, index);
    const other = current?.name ?? 'another class';
    report.error(
      'parent-clash',
      `${titleOf(declaration)} cannot make ${simpleName(type)} extend ${simpleName(parent)}`,
      subject.anchor,
      `It already extends ${other}. Make ${simpleName(parent)} extend that, or narrow the pattern.`,
    );
  });
}

function introduce(context: WeaveContext, type: TypeInfo, node: oxc.Class | undefined): void {
  const { rules, report, file } = context;
  const introductions = rules.declared
    .introductionsFor(type)
    .filter(({ introduction }) => context.applies(introduction.aspect));
  if (introductions.length === 0) return;
  const subject = typeSubject(context, type);
  const slotOf = ({ name, modifiers }: Member): string => `${modifiers.includes('static')} ${name}`;
  const own = new Map(declaredMembers(type.declaration!).map((member) => [slotOf(member), member]));
  const takenBy = new Map<string, string>();
  for (const { introduction, members } of introductions) {
    const title = titleOf(introduction);
    report.match(introduction, subject);
    for (const member of members) {
      const slot = slotOf(member);
      const other = takenBy.get(slot) ?? title;
      const existing = own.get(slot);
      takenBy.set(slot, other);
      if (existing || other !== title) {
        const anchor =
          existing && (namingOf(existing.node, context.module)?.nameNode ?? existing.node);
        const owner = simpleName(type);
        const message = `${title} introduces "${member.name}", which ${owner} already has`;
        const fix = `Rename one of them, or leave this type out: && !${owner}.`;
        report.error(
          'member-clash',
          message,
          anchor ?? subject.anchor,
          existing ? fix : `${other} introduces it too. ${fix}`,
        );
      } else if (node) {
        addMember(file, node, introduction, member);
        context.reflection?.introductions.push({
          aspect: introduction.aspect.qualifiedName,
          member: introduction.key,
          type: type.name,
          name: member.name,
          static: member.modifiers.includes('static'),
          visibility: member.modifiers[0],
        });
      }
    }
  }
}

function annotate(context: WeaveContext, type: TypeInfo, node: oxc.Class | undefined): void {
  const { module, rules, report, file, options } = context;
  if (rules.declared.annotationDeclarations.length === 0) return;
  const legacy = options.decorators === 'legacy';
  const apply = (
    annotations: Annotation[],
    subject: Subject,
    obstacle: string | false,
    decorate: (a: Annotation) => void,
  ): void => {
    for (const annotation of annotations.filter(({ aspect }) => context.applies(aspect))) {
      if (annotation.isDecorator && obstacle) {
        report.skip(annotation, subject, `${obstacle}, though @annotation sees it`);
        continue;
      }
      report.match(annotation, subject);
      if (annotation.isDecorator) decorate(annotation);
    }
  };
  const notInClass = !node && 'a decorator applies only to a class and its members';
  const onClass = (annotation: Annotation): void => decorateClass(file, node!, annotation, legacy);
  apply(rules.declared.annotationsForType(type), typeSubject(context, type), notInClass, onClass);

  const written = declaredMembers(type.declaration!).filter(
    ({ node: at }) => !at.type.startsWith('TSEmptyBody'),
  );
  const implicit =
    node && written.every(({ kind }) => kind !== 'constructor')
      ? [constructorMember(module, node)]
      : [];
  for (const member of [...implicit, ...written]) {
    const signature = completed(writtenSignature(member, type));
    const element = member.kind === 'field' ? member.node : wrapped(member.node).parent!;
    const subject: Subject = {
      ...typeSubject(context, type),
      anchor: 'key' in element ? element.key : member.node,
      kind: member.kind,
      signature: printSignature({ kind: 'method-execution', signature }),
    };
    const isElement =
      element.parent?.type === 'ClassBody' || element.type === 'TSParameterProperty';
    const obstacle =
      notInClass ||
      (member.kind !== 'constructor' &&
        (!isElement || /^[#[]/.test(member.name)) &&
        'a decorator needs a member that the class declares by a plain name');
    // JavaScript has no decorators for constructors: the class is its constructor.
    const onMember = (annotation: Annotation): void =>
      decorateMember(file, node!, element, member.name, annotation, legacy);
    apply(
      rules.declared.annotationsForMember(signature),
      subject,
      obstacle,
      member.kind === 'constructor' ? onClass : onMember,
    );
  }
}
