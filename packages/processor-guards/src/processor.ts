import type { Declaration, Processor, ProcessorContext } from '@penweave/build';
import { GuardWriter } from './guard-writer.ts';

const KINDS = ['interface', 'type', 'enum'];

/**
 * For the types of `shop/user.ts` that are tagged `@guard`, generates `shop/user.guards.ts` with a
 * function such as `isUser(value): value is User` for each.
 */
export const guards: Processor = {
  annotations: ['guard'],
  options: ['guards.prefix'],

  process(declaration, context) {
    const { kind, name, exportedAs, parent, file } = declaration;
    if (!KINDS.includes(kind) || parent) {
      context.report(
        'error',
        `@guard is for a top-level interface, type or enum, and "${name}" is none`,
      );
    } else if (exportedAs === undefined) {
      context.report('error', `"${name}" must be exported, or its guard cannot name it`);
    } else {
      const byFile = taggedIn(context);
      byFile.set(file, [...(byFile.get(file) ?? []), declaration]);
    }
  },

  finish(context) {
    const prefix = context.options['guards.prefix'] ?? 'is';
    if (typeof prefix !== 'string' || !/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(prefix)) {
      return context.report('error', `"guards.prefix" must be an identifier, not "${prefix}"`);
    }
    for (const [file, declarations] of taggedIn(context)) {
      const path = file.replace(/(?:\.d)?\.([cm]?)tsx?$/, '.guards.$1ts');
      context.generate(path, moduleFor(path, prefix, declarations, context));
    }
  },
};

function taggedIn({ state }: ProcessorContext): Map<string, Declaration[]> {
  return (state.tagged ??= new Map()) as Map<string, Declaration[]>;
}

function moduleFor(
  path: string,
  prefix: string,
  declarations: Declaration[],
  context: ProcessorContext,
): string {
  const writer = new GuardWriter((message, at) => context.report('error', message, at));
  const names = declarations.map(({ name, exportedAs }) =>
    name === exportedAs ? name : `${exportedAs} as ${name}`,
  );
  const from = JSON.stringify(context.specifier(path, declarations[0]!));
  const exported = declarations.map((declaration) => publicGuard(prefix, declaration, writer));
  const head = `import type { ${names.join(', ')} } from ${from};`;
  return `${[head, ...exported, ...writer.functions()].join('\n\n')}\n`;
}

/** A generic type's guard takes a guard for each type parameter. */
function publicGuard(prefix: string, declaration: Declaration, writer: GuardWriter): string {
  const { name, typeParameters } = declaration;
  // A constraint may name types that this module does not import.
  const free = typeParameters.filter(({ type }) => !type).map((each) => each.name);
  const list = (items: string[]): string => (items.length > 0 ? `<${items.join(', ')}>` : '');
  const args = typeParameters.map((each) => (each.type ? 'any' : each.name));
  const parameters = typeParameters.map(
    (each) =>
      `is${each.name}: (value: unknown) => ${each.type ? 'boolean' : `value is ${each.name}`}`,
  );
  const passed = ['value', ...typeParameters.map((each) => `is${each.name}`)];
  const signature = `${list(free)}(${['value: unknown', ...parameters].join(', ')})`;
  return [
    `/** Whether a value is ${/^[AEIO]/.test(name) ? 'an' : 'a'} {@link ${name}}. */`,
    `export function ${prefix}${name}${signature}: value is ${name}${list(args)} {`,
    `  return ${writer.functionFor(declaration)}(${passed.join(', ')});`,
    '}',
  ].join('\n');
}
