// Jest's transformers move `jest.mock(…)` above the imports. They know the call by its shape, and
// Babel's refuses a factory that uses any name from outside. So the weaver never sees those calls.
import { parse } from '@penweave/problems/internal/syntax';
import type { WovenModule } from '@penweave/project';
import { checkLimits } from '@penweave/project/internal';

const HOISTED = /^(?:mock|unmock|deepUnmock|enableAutomock|disableAutomock)$/;

interface Node {
  type?: string;
  name?: string;
  start: number;
  end: number;
  expression?: Node;
  callee?: Node;
  object?: Node;
  property?: Node;
}

function isHoisted(call: Node | undefined): boolean {
  const { object, property } = (call?.type === 'CallExpression' && call.callee) || {};
  return HOISTED.test(property?.name ?? '') && (object?.name === 'jest' || isHoisted(object));
}

function hoistedIn(node: Node): Node[] {
  if (node.type === 'ExpressionStatement' && isHoisted(node.expression)) return [node];
  return Object.values(node).flatMap((part) =>
    typeof part === 'object' && part !== null ? hoistedIn(part) : [],
  );
}

/** Weaves a text with its hoisted calls left as they are. */
export function aroundMockCalls(
  path: string,
  text: string,
  weave: (text: string) => WovenModule,
): WovenModule {
  if (!/\bjest\s*\.\s*\w*mock\b/i.test(text)) return weave(text);
  checkLimits(path, text);
  const calls = hoistedIn(parse(path, text, { sourceType: 'unambiguous' }).program as Node);
  let blanked = text;
  for (const { start, end } of calls) {
    // One statement of the same length and lines, in which the weaver has nothing to edit.
    const filler = `0${text.slice(start + 1, end - 1).replaceAll(/./g, ' ')};`;
    blanked = blanked.slice(0, start) + filler + blanked.slice(end);
  }
  const woven = weave(blanked);
  let { code } = woven;
  for (const { start, end } of calls) {
    const before = (woven.edits ?? []).filter((edit) => edit.end <= start);
    const at = before.reduce((sum, edit) => sum + edit.length - (edit.end - edit.start), start);
    code = code.slice(0, at) + text.slice(start, end) + code.slice(at + end - start);
  }
  return { ...woven, code };
}
