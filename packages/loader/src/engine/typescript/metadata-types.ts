import type * as Oxc from 'oxc-parser';
import { childrenOf, nodesIn } from '../syntax-tree.ts';

/** Metadata says `Object`, `Array` or `Function` for these, whatever they hold. */
const OPAQUE = /^TS(?:TypeLiteral|ArrayType|TupleType|FunctionType|ConstructorType|MappedType)$/;

/** The names of the types that `emitDecoratorMetadata` turns into values. */
export function metadataTypes(program: Oxc.Program): Set<string> {
  const annotations = [...nodesIn(program)].flatMap((node) => {
    if (node.type !== 'ClassDeclaration' && node.type !== 'ClassExpression') return [];
    return node.body.body.flatMap((member): (Oxc.Node | null | undefined)[] => {
      if (!('kind' in member)) return isDecorated(member) ? [annotationOf(member)] : [];
      const { params, returnType } = member.value;
      const owner = member.kind === 'constructor' ? node : member;
      return [owner, ...params].some(isDecorated) ? [returnType, ...params.map(annotationOf)] : [];
    });
  });
  return new Set(annotations.flatMap((annotation) => (annotation ? namesIn(annotation) : [])));
}

const isDecorated = (node: Oxc.Node): boolean =>
  'decorators' in node && Boolean(node.decorators?.length);

function annotationOf(node: Oxc.Node): Oxc.Node | undefined {
  if (node.type === 'TSParameterProperty') return annotationOf(node.parameter);
  if (node.type === 'AssignmentPattern') return annotationOf(node.left);
  const annotation = ('typeAnnotation' in node && node.typeAnnotation) || undefined;
  // A rest parameter is described by its elements.
  const type = annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation : undefined;
  return node.type === 'RestElement' && type?.type === 'TSArrayType'
    ? type.elementType
    : annotation;
}

/** A qualified name comes out as one that nothing declares. */
function namesIn(node: Oxc.Node): string[] {
  if (node.type === 'TSTypeReference') return ['name' in node.typeName ? node.typeName.name : '.'];
  return OPAQUE.test(node.type) ? [] : childrenOf(node).flatMap(namesIn);
}
