/** Matches in a text, less those in lines that look like comments. */
function inCode(text: string, pattern: RegExp): RegExpExecArray[] {
  return Array.from(text.matchAll(pattern)).filter(({ index }) => {
    const before = text.slice(text.lastIndexOf('\n', index) + 1, index);
    return !/^\s*(?:\/\/|\*\s)/.test(before) || before.includes('*/');
  });
}

const CONST_ENUM = /\bconst\s+enum\b/g;
const ALIAS = /\bimport\s+[\w$]+\s*=|\bexport\s*=/g;
const COMMENT = String.raw`/\*(?:[^*]|\*(?!/))*\*/|//.*\n`;
const GAP = String.raw`(?:\s|${COMMENT})*`;
const LITERAL = String.raw`-?\d+|'[^'\\\n]*'|"[^"\\\n]*"`;
const PLAIN_MEMBER = String.raw`[\w$]+\s*(?:=\s*(?:${LITERAL})${GAP})?(?:,${GAP}|(?=\}))`;
/** An enum with a member that is more than a name and a literal. */
const COMPUTED_ENUM = new RegExp(
  String.raw`\benum\s+[\w$\P{ASCII}]+\s*\{(?!${GAP}(?:${PLAIN_MEMBER})*\})`,
  'gu',
);
const IMPORT_CLAUSE = new RegExp(
  String.raw`\bimport\b((?:${COMMENT}|[^/;'"()])*?)\bfrom\s*['"]`,
  'g',
);
const EXPORTED_NAMES = new RegExp(
  String.raw`\bexport\s*\{((?:${COMMENT}|[^/}])*)\}(\s*from\b)?|` +
    String.raw`\bexport\s+default\s+(?!(?:async|function|class|abstract)\b)[\s(]*([\w$]+)`,
  'g',
);

const namesIn = (text: string): string[] =>
  text.replaceAll(new RegExp(COMMENT, 'g'), ' ').match(/[\w$\P{ASCII}]+/gu) ?? [];

export const hasConstEnum = (text: string): boolean =>
  text.includes('enum') && inCode(text, CONST_ENUM).length > 0;

export const hasComputedEnum = (text: string): boolean =>
  text.includes('enum') && inCode(text, COMPUTED_ENUM).length > 0;

/**
 * Whether a module's JavaScript can be had from its text alone, in a program with no `const enum`.
 * Otherwise only other files can tell the value of an enum member, or whether an exported name is
 * a type. In doubt the answer is no.
 */
export function standsAlone(text: string): boolean {
  if (!/^(?:export|import)[\s{*]/m.test(text) || inCode(text, ALIAS).length > 0) return false;
  if (hasComputedEnum(text)) return false;
  const exports = inCode(text, EXPORTED_NAMES);
  if (exports.length === 0) return true;
  const imported = new Set(inCode(text, IMPORT_CLAUSE).flatMap(([, clause]) => namesIn(clause!)));
  return exports.every(([, list = '', from, name = list]) => {
    // Of `a as b`, only `a` could be imported.
    const locals = namesIn(name).filter((word, i, all) => word !== 'as' && all[i - 1] !== 'as');
    return from === undefined && !locals.some((local) => imported.has(local));
  });
}
