import type { CompletionItem } from 'vscode-languageserver';

export interface Matching {
  camelCaseMatch: boolean;
  substringMatch: boolean;
}

const startsHump = (character: string): boolean => /[\p{Lu}\d]/u.test(character);

/**
 * Each capital of the pattern starts the next hump of the name, and the small letters after it go
 * on as that hump does. So `gOT` and `getOrTo` match `getOrderTotal`, and `gT` does not.
 */
function matchesHumps(typed: string, name: string): boolean {
  if (typed[0] !== name[0]) return false;
  let at = 1;
  for (const wanted of typed.slice(1)) {
    if (name[at] !== wanted) {
      if (!startsHump(wanted)) return false;
      while (at < name.length && name[at] !== wanted && !/\p{Lu}/u.test(name[at]!)) at++;
      if (name[at] !== wanted) return false;
    }
    at++;
  }
  return true;
}

/** Gives the function that keeps the proposals whose name matches what has been typed. */
export function matcher(
  typed: string,
  { camelCaseMatch, substringMatch }: Matching,
): (item: CompletionItem, name?: string) => CompletionItem | undefined {
  const lower = typed.toLowerCase();
  return (item, name = item.label) => {
    const at = name.toLowerCase().indexOf(lower);
    if (at === 0 || (at === 1 && name.startsWith('#'))) return item;
    const matches = (substringMatch && at > 0) || (camelCaseMatch && matchesHumps(typed, name));
    if (!matches) return undefined;
    // An editor filters once more, by its own rules, unless the text that it goes by is what was
    // typed. A filter text that is more than the name covers more than the typed word.
    const filterText = (item.filterText ?? name).replace(name, () => typed + name);
    return { ...item, filterText, sortText: `~${item.sortText ?? item.label}` };
  };
}
