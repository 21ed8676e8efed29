// Names that are public but stand in no type: they are read from the source of the packages.
import { join } from 'node:path';
import { parseSync } from 'oxc-parser';
import { readFolder, readWorkspace } from 'penweave-testing';
import { walk } from './walk.ts';

const nodes = [];
for (const { dir } of readWorkspace('packages')) {
  for (const [file, text] of Object.entries(readFolder(join(dir, 'src'))))
    if (file.endsWith('.ts')) walk(parseSync(file, text).program, (node) => void nodes.push(node));
}

const sorted = (names: string[]) => [...new Set(names)].toSorted();

/** The identifiers and whole strings that match, so not what a comment or a message mentions. */
export function namesLike(pattern: RegExp): string[] {
  const names = nodes.map((node) => (node.type === 'Literal' ? node.value : node.name));
  return sorted(names.filter((name) => typeof name === 'string' && pattern.test(name)));
}

/** The strings that an expression may give, with `*` for a part that varies. */
function stringsOf(node): string[] {
  switch (node?.type) {
    case 'Literal':
      return typeof node.value === 'string' ? [node.value] : [];
    case 'TemplateLiteral':
      return [node.quasis.map(({ value }) => value.cooked).join('*')];
    case 'ConditionalExpression':
      return [node.consequent, node.alternate].flatMap(stringsOf);
    case 'LogicalExpression':
      return [node.left, node.right].flatMap(stringsOf);
    case 'Identifier':
      return /^[A-Z_]+$/.test(node.name)
        ? nodes.filter(({ id }) => id?.name === node.name).flatMap(({ init }) => stringsOf(init))
        : [];
    default:
      return [];
  }
}

/** The id where a node makes a problem: as an object, or through the weaver's two shortcuts. */
function idOf({ type, properties, callee, arguments: args }) {
  if (type === 'ObjectExpression') {
    const value = (name) => properties.find(({ key }) => key?.name === name)?.value;
    return (value('message') ?? value('notes')) && value('id');
  }
  return (callee?.name === 'ProblemError' || callee?.property?.name === 'error') && args[0];
}

export const problemIds = (): string[] =>
  sorted(nodes.flatMap((node) => stringsOf(idOf(node)))).filter((id) => !id.includes(' '));
