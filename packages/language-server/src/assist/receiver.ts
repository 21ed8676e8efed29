const OPENERS: Record<string, string> = { ')': '(', ']': '[' };

/**
 * Before a dot, the offset of the name whose type is the receiver's: in `a.b(c).`, that of `b`.
 * TypeScript takes the type of a function for what it returns.
 */
export function receiverBefore(text: string, dot: number): number | undefined {
  const open: string[] = [];
  for (let at = dot - 1; at >= 0; at--) {
    const character = text[at]!;
    if (character === ')' || character === ']') open.push(OPENERS[character]!);
    else if (character === open.at(-1)) open.pop();
    else if (open.length === 0 && !/[\s?!]/.test(character))
      return /[\p{ID_Continue}$]/u.test(character) ? at : undefined;
  }
  return undefined;
}
