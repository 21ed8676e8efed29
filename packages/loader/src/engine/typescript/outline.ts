import type * as Oxc from 'oxc-parser';

/** What a name is, as far as that decides how the code that uses it compiles. */
export type Kind = 'value' | 'class' | 'type' | 'const-enum' | 'ambient-enum' | 'unknown';

/** An export of another module. The name `*` stands for that module itself. */
export interface Reference {
  from: string;
  name: string;
}

/** The names at the top of a module. */
export interface Outline {
  locals: Map<string, Kind | Reference>;
  exports: Map<string, Kind | Reference>;
  /** The modules of `export * from`. */
  stars: string[];
  /** Every module that it names in a declaration. */
  specifiers: string[];
  /** What a name may be that the outline cannot follow, such as a member of a namespace. */
  rest: Kind;
}

export const CONST_ENUM: RegExp = /\bconst\s+enum\s+([\p{ID_Continue}$]+)/gu;

const nameOf = (node: Oxc.ModuleExportName): string => ('name' in node ? node.name : node.value);

export function outlineOf(program: Oxc.Program, text: string, isAmbient: boolean): Outline {
  const rest = text.search(CONST_ENUM) >= 0 ? 'ambient-enum' : 'unknown';
  const outline: Outline = {
    locals: new Map(),
    exports: new Map(),
    stars: [],
    specifiers: [],
    rest,
  };
  const { locals, exports, specifiers } = outline;
  /** The local name behind each exported one. */
  const exported = new Map<string, string>();

  const declare = (node: Oxc.Node): string[] => {
    const names = namesOf(node);
    const kind = kindOf(node, isAmbient) ?? rest;
    if (typeof kind === 'object') specifiers.push(kind.from);
    for (const name of names) {
      // Of declarations that merge, the one that exists at run time decides.
      const known = locals.get(name);
      if (known === undefined || known === 'type' || kind === 'class') locals.set(name, kind);
    }
    return names;
  };

  for (const node of program.body) {
    const from = 'source' in node ? node.source?.value : undefined;
    if (from !== undefined) specifiers.push(from);
    if (node.type === 'ImportDeclaration') {
      for (const each of node.specifiers) {
        const isNamed = each.type === 'ImportSpecifier';
        const whole = each.type === 'ImportDefaultSpecifier' ? 'default' : '*';
        const isType = node.importKind === 'type' || (isNamed && each.importKind === 'type');
        const name = isNamed ? nameOf(each.imported) : whole;
        locals.set(each.local.name, isType ? 'type' : { from: from!, name });
      }
    } else if (node.type === 'ExportNamedDeclaration') {
      for (const name of node.declaration ? declare(node.declaration) : [])
        exported.set(name, name);
      for (const each of node.specifiers) {
        const [name, outer] = [nameOf(each.local), nameOf(each.exported)];
        if (node.exportKind === 'type' || each.exportKind === 'type') exports.set(outer, 'type');
        else if (from === undefined) exported.set(outer, name);
        else exports.set(outer, { from, name });
      }
    } else if (node.type === 'ExportAllDeclaration') {
      if (node.exportKind === 'type') continue;
      if (node.exported) exports.set(nameOf(node.exported), { from: from!, name: '*' });
      else outline.stars.push(from!);
    } else if (node.type === 'ExportDefaultDeclaration' || node.type === 'TSExportAssignment') {
      const value = 'declaration' in node ? node.declaration : node.expression;
      const [name] = value.type === 'Identifier' ? [value.name] : declare(value);
      if (name === undefined) exports.set('default', 'value');
      else exported.set('default', name);
    } else {
      declare(node);
    }
  }
  for (const [outer, name] of exported) exports.set(outer, locals.get(name) ?? rest);
  return outline;
}

function namesOf(node: Oxc.Node): string[] {
  const ids =
    node.type === 'VariableDeclaration'
      ? node.declarations.map(({ id }) => id)
      : ['id' in node ? node.id : null];
  return ids.flatMap((id) => (id?.type === 'Identifier' ? id.name : []));
}

function kindOf(node: Oxc.Node, isAmbient: boolean): Kind | Reference | undefined {
  switch (node.type) {
    case 'ClassDeclaration':
      return 'class';
    case 'TSInterfaceDeclaration':
    case 'TSTypeAliasDeclaration':
      return 'type';
    case 'TSEnumDeclaration':
      return !node.const ? 'value' : isAmbient || node.declare ? 'ambient-enum' : 'const-enum';
    case 'TSImportEqualsDeclaration':
      return node.moduleReference.type === 'TSExternalModuleReference'
        ? { from: node.moduleReference.expression.value, name: '*' }
        : 'unknown';
    case 'TSModuleDeclaration':
      return undefined;
    default:
      return 'value';
  }
}
