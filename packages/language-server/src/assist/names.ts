// Suggests names for a variable, a parameter or a field, from its type.
import { SyntaxTree } from '@penweave/problems/internal/syntax';
import { checkLimits } from '@penweave/project/internal';
import type { CodeAssist } from '@penweave/project/internal';

export type Role = 'local' | 'argument' | 'field' | 'staticField';

/** A place where a name is being declared. */
export interface Naming {
  role: Role;
  /** The type that is written after it or made for it, if there is one yet. */
  type?: string;
}

export interface Suggestion {
  name: string;
  /** The type to write after it, where there is none. */
  type?: string;
}

const PLACEHOLDER = 'name$';
const MODIFIERS =
  /\b(?:(?:public|protected|private|static|readonly|override|declare|accessor)\s+)+#?$/;
const RESERVED = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new
  null package private protected public return static super switch this throw true try typeof var
  void while with yield`.split(/\s+/),
);

function roleByTree(path: string, text: string, start: number): Role | undefined {
  checkLimits(path, text);
  const [name, holder, outer] = new SyntaxTree({ path, text }).nodesAt(start);
  if (name?.start !== start || !holder) return undefined;
  if (holder.type === 'PropertyDefinition' && holder.key === name)
    return holder.static ? 'staticField' : 'field';
  const isWrapped =
    holder.type === 'RestElement' || (holder.type === 'AssignmentPattern' && holder.left === name);
  const [owner, parameter] = isWrapped ? [outer, holder] : [holder, name];
  const parameters: unknown[] = owner && 'params' in owner ? owner.params : [];
  return parameters.includes(parameter) ? 'argument' : undefined;
}

/**
 * Whether the word from `start` to `end` is the name in a declaration.
 *
 * @param isExpression Whether TypeScript takes it for one, as it does in `(a` before the arrow.
 */
export function namingAt(
  path: string,
  text: string,
  [start, end]: [number, number],
  isExpression: boolean,
): Naming | undefined {
  const before = text.slice(Math.max(0, start - 200), start);
  const after = text.slice(end, end + 200);
  const type =
    /^[?!]?\s*:\s*(?:readonly\s+)?([\w$.]+(?:<[^;=(){}\n]*>)?(?:\[\])*)/.exec(after)?.[1] ??
    /^\s*=\s*new\s+([\w$.]+(?:<[^;=(){}\n]*>)?)/.exec(after)?.[1];
  if (/\b(?:const|let|var|using)\s+$/.test(before)) return { role: 'local', type };
  const modifiers = MODIFIERS.exec(before)?.[0];
  if (modifiers && !after.startsWith('('))
    return { role: modifiers.includes('static') ? 'staticField' : 'field', type };
  if ((isExpression && !type) || !/(?:[(,{;}]|\.\.\.|\n)\s*$/.test(before)) return undefined;
  const role = roleByTree(path, text.slice(0, start) + PLACEHOLDER + text.slice(end), start);
  if (role) return { role, type };
  // Code that is not closed yet has no tree.
  const isInList = /\b(?:function\b[^()]*|constructor\s*)\((?:[^()]*,)?\s*$/.test(before);
  return isInList ? { role: 'argument', type } : undefined;
}

function plural(word: string): string {
  if (/[^aeiou]y$/.test(word)) return `${word.slice(0, -1)}ies`;
  return /(?:s|x|ch|sh)$/.test(word) ? `${word}es` : `${word}s`;
}

const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** `OrderService` gives `orderService` and `service`, and `Order[]` gives `orders`. */
function stemsOf(type: string): string[] {
  const element =
    /^(.*)\[\]$/.exec(type)?.[1] ??
    /^(?:(?:Readonly)?(?:Array|Set)|Iterable)<(.*)>$/.exec(type)?.[1];
  const name = (element ?? type)
    .replace(/[<[].*/, '')
    .split('.')
    .at(-1)!;
  const words = name.match(/\p{Lu}+(?!\p{Ll})\d*|\p{Lu}?[\p{Ll}\d]+/gu) ?? [];
  return words.map((first, index) => {
    const stem = first.toLowerCase() + words.slice(index + 1).join('');
    return element ? plural(stem) : stem;
  });
}

function joined(start: string, stem: string): string {
  return start + (/[\p{L}\d]$/u.test(start) ? capitalized(stem) : stem);
}

/** Names that start as `typed` does. With no type, those of the types that the file knows. */
export function suggestNames(
  { role, type }: Naming,
  typed: string,
  text: string,
  options: CodeAssist,
): Suggestion[] {
  const [prefixes, suffixes] = [options[`${role}Prefixes`], options[`${role}Suffixes`]].map(
    (list) => (list.length > 0 ? list : ['']),
  ) as [string[], string[]];
  const names = (stem: string, lead: (prefix: string) => string): string[] =>
    prefixes
      .flatMap((prefix) => suffixes.map((suffix) => joined(lead(prefix), stem) + suffix))
      .filter((name) => !RESERVED.has(name) && name.toLowerCase().startsWith(typed.toLowerCase()));
  const plain = (stem: string): string[] => names(stem, (prefix) => prefix);
  if (type === undefined) {
    return knownTypes(text).flatMap((known) =>
      plain(stemsOf(known)[0]!).map((name) => ({
        name,
        type: role === 'local' ? undefined : known,
      })),
    );
  }
  const stems = stemsOf(type);
  const found = stems.flatMap(plain);
  // What has been typed is then a first word of the user's own: `my` gives `myOrder`.
  const lead = (prefix: string): string => (typed.startsWith(prefix) ? typed : prefix);
  const all = found.length > 0 ? found : stems.flatMap((stem) => names(stem, lead));
  return [...new Set(all)].map((name) => ({ name }));
}

function knownTypes(text: string): string[] {
  const imported = Array.from(text.matchAll(/^import\b([^'"]*)\bfrom\b/gm), ([, names]) => names);
  const declared = text.match(/(?<=\b(?:class|interface|enum|type)\s+)[\w$]+/g) ?? [];
  const words = [...imported, ...declared].join(' ').replaceAll(/[\w$]+\s+as\b/g, '');
  return [...new Set(words.match(/(?<![\w$])\p{Lu}[\w$]*\p{Ll}[\w$]*/gu))];
}
