import type { Node } from 'oxc-parser';
import type { Placement, Token } from '../tokens/token.ts';
import type { NodeOf, Visit } from '../tokens/tree.ts';
import { separateDeclarations, separateMembers } from './blank-lines.ts';
import { braces, offerOneLine, onePerLine } from './body.ts';
import { alignColumns } from './columns.ts';
import { assignment } from './operators.ts';
import { indented } from './plan.ts';
import type { Plan, Rules } from './plan.ts';
import { wrap } from './wrap-points.ts';

export const DECLARATIONS: Rules = {
  ClassDeclaration: classRule,
  ClassExpression: classRule,

  TSInterfaceDeclaration(plan, node, visit) {
    heritage(plan, node.extends, plan.first(node), visit);
    members(plan, node.body, plan.first(node), 'type');
  },

  TSModuleBlock(plan, node, { parent }) {
    onePerLine(plan, node.body, typeBody(plan, node, plan.first(parent!.node), 'type'));
    separateDeclarations(plan, node.body, false);
    alignColumns(plan, node.body);
  },

  TSEnumBody(plan, node, { parent, depth }) {
    const { style } = plan;
    const open = plan.first(node);
    const inside = braces(plan, {
      open,
      header: plan.first(parent!.node),
      position: style.brace_position_for_enum_declaration,
      place: 'opening_brace_in_enum_declaration',
      isIndented: style.indent_body_declarations_compare_to_enum_declaration_header,
      isType: true,
    });
    plan.statementEnds.add(open.partner!);
    plan.commas(node.members, 'comma_in_enum_declarations', open.partner);
    const points = node.members.map((member) => plan.first(member));
    if (points[0]) {
      plan.line(points[0], inside);
      wrap(plan, {
        points,
        alignment: style.alignment_for_enum_constants,
        anchor: points[0],
        end: open.partner!.previous,
        depth,
        offset: 0,
      });
    }
    offerOneLine(plan, open, node.members, style.keep_enum_declaration_on_one_line);
  },

  TSEnumMember: (plan, node, visit) => assignment(plan, node.initializer, visit),
  TSTypeAliasDeclaration: (plan, node, visit) => assignment(plan, node.typeAnnotation, visit),
  TSImportEqualsDeclaration: (plan, node, visit) => assignment(plan, node.moduleReference, visit),
  TSExportAssignment: (plan, node) =>
    plan.space(plan.before(node.expression), 'assignment_operator'),
  VariableDeclarator: (plan, node, visit) => assignment(plan, node.init, visit),

  VariableDeclaration(plan, node, { parent, depth }) {
    const { declarations } = node;
    if (declarations.length < 2) return;
    const isInFor = parent!.node.type === 'ForStatement' && parent!.node.init === node;
    plan.commas(
      declarations,
      isInFor ? 'comma_in_for_inits' : 'comma_in_multiple_local_declarations',
    );
    wrap(plan, {
      points: declarations.slice(1).map((one) => plan.first(one)),
      alignment: plan.style.alignment_for_multiple_fields,
      anchor: plan.first(node),
      columnAfter: plan.first(node),
      end: plan.last(node),
      depth,
    });
  },

  PropertyDefinition: field,
  AccessorProperty: field,
  TSAbstractPropertyDefinition: field,
  TSAbstractAccessorProperty: field,
  MethodDefinition: (plan, node, visit) => decorators(plan, node, 'method', visit),
};

function classRule(
  plan: Plan,
  node: NodeOf<'ClassDeclaration' | 'ClassExpression'>,
  visit: Visit,
): void {
  const header = plan.first(node);
  decorators(plan, node, 'type', visit);
  if (node.superClass) {
    wrap(plan, {
      points: [plan.before(node.superClass)],
      alignment: plan.style.alignment_for_superclass_in_type_declaration,
      anchor: header,
      end: plan.last(node.superTypeArguments ?? node.superClass),
      depth: visit.depth,
    });
  }
  heritage(plan, node.implements ?? [], header, visit);
  members(plan, node.body, header, node.type === 'ClassExpression' ? 'anonymous_type' : 'type');
}

function heritage(plan: Plan, types: readonly Node[], header: Token, { depth }: Visit): void {
  if (!types[0]) return;
  plan.commas(types, 'comma_in_superinterfaces');
  wrap(plan, {
    points: [plan.before(types[0]), ...types.map((type) => plan.first(type))],
    first: 'preferred',
    alignment: plan.style.alignment_for_superinterfaces_in_type_declaration,
    anchor: header,
    end: plan.last(types.at(-1)!),
    depth,
  });
}

type Kind = 'type' | 'anonymous_type';

function typeBody(plan: Plan, node: Node & { body: Node[] }, header: Token, kind: Kind): Placement {
  const { style } = plan;
  const open = plan.first(node);
  const inside = braces(plan, {
    open,
    header,
    position: style[`brace_position_for_${kind}_declaration`],
    place: `opening_brace_in_${kind}_declaration`,
    isIndented: style.indent_body_declarations_compare_to_type_header,
    isType: true,
  });
  if (kind === 'type') plan.statementEnds.add(open.partner!);
  offerOneLine(plan, open, node.body, style[`keep_${kind}_declaration_on_one_line`]);
  return inside;
}

function members(plan: Plan, node: Node & { body: Node[] }, header: Token, kind: Kind): void {
  onePerLine(plan, node.body, typeBody(plan, node, header, kind));
  separateMembers(plan, node.body);
  alignColumns(plan, node.body);
}

function field(plan: Plan, node: Node & { value: Node | null }, visit: Visit): void {
  decorators(plan, node, 'field', visit);
  assignment(plan, node.value, visit);
}

export function decorators(
  plan: Plan,
  node: Node,
  on: 'type' | 'field' | 'method' | 'parameter',
  { depth }: Visit,
): void {
  const list: Node[] = ('decorators' in node && node.decorators) || [];
  if (list.length === 0) return;
  const anchor = plan.first(list[0]!);
  for (const decorator of list) {
    plan.space(plan.first(decorator), 'at_in_annotation');
    plan.last(decorator).spaceAfter = true;
  }
  const end = plan.last(list.at(-1)!);
  wrap(plan, {
    points: list.slice(1).map((decorator) => plan.first(decorator)),
    alignment: plan.style[`alignment_for_annotations_on_${on}`],
    anchor,
    end,
    depth,
    offset: 0,
  });
  end.next.placement = indented(anchor);
  if (plan.style[`insert_new_line_after_annotation_on_${on}`]) end.next.breaks = 1;
}
