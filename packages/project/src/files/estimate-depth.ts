const STRING = /"(?:[^"\\\n]+|\\[^])*"?|'(?:[^'\\\n]+|\\[^])*'?/y;
const COMMENT = /\/\/.*|\/\*[^]*?(?:\*\/|$)/y;
const REGEX = /\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\]){1,4000}\//y;
const TEMPLATE_TEXT = /(?:[^`\\$]+|\\[^]|\$(?!\{))*/y;
const GOES_ON = /\s*(?:else|while)\b/y;
const STARTS_STATEMENT = /(?:const|let|var|function|class|export|import|interface|type)\s+[\w{[*]/y;

const isWord = (code: number): boolean =>
  (code >= 97 && code <= 122) ||
  (code >= 65 && code <= 90) ||
  (code >= 48 && code <= 57) ||
  code === 95 ||
  code === 36 ||
  code > 127;

/**
 * The offset at which the syntax tree may grow deeper than `limit`, found without parsing. No
 * tree is deeper than the tokens that the open brackets and the unfinished statements hold.
 */
export function estimateDepth(text: string, limit: number): number | undefined {
  if (text.length <= limit) return undefined;
  const open: { floor: number; depth: number; angles: number; isTemplate: boolean }[] = [];
  let floor = 0;
  let depth = 0;
  // A comma does not end a level between the angle brackets of a type.
  let angles = 0;
  let last = '';
  let isLineStart = true;
  let at = 0;

  const matchEnd = (pattern: RegExp, from: number): number => {
    pattern.lastIndex = from;
    return pattern.test(text) ? pattern.lastIndex : -1;
  };
  const enter = (isTemplate: boolean): void => {
    open.push({ floor, depth: ++depth, angles, isTemplate });
    floor = depth;
    angles = 0;
  };
  const skipTemplateText = (): void => {
    at = matchEnd(TEMPLATE_TEXT, at) + 1;
    if (text[at - 1] !== '$') return;
    at++;
    enter(true);
  };

  while (at < text.length) {
    if (depth > limit) return at;
    const code = text.charCodeAt(at);
    if (code <= 32) {
      isLineStart ||= code === 10;
      at++;
      continue;
    }
    let char = text[at]!;
    if (isWord(code)) {
      const isNew =
        isLineStart && last !== '=' && last !== '>' && matchEnd(STARTS_STATEMENT, at) > 0;
      if (isNew || (last === '}' && isLineStart && matchEnd(GOES_ON, at) < 0)) depth = floor;
      while (isWord(text.charCodeAt(++at)));
      depth++;
      char = text.startsWith('return', at - 6) ? '=' : 'a';
    } else if (char === '"' || char === "'") at = matchEnd(STRING, at);
    else if (char === '/' && (text[at + 1] === '/' || text[at + 1] === '*')) {
      at = matchEnd(COMMENT, at);
      continue;
    } else if (char === '/' && !'a)]"\'`<'.includes(last) && matchEnd(REGEX, at) > 0) {
      at = REGEX.lastIndex;
      char = 'a';
    } else {
      at++;
      if (char === '(' || char === '[' || char === '{') enter(false);
      else if (char === ')' || char === ']' || char === '}') {
        const outer = open.pop();
        if (outer) ({ floor, depth, angles } = outer);
        if (outer?.isTemplate) {
          depth--;
          skipTemplateText();
        }
      } else if (char === '`') {
        depth++;
        skipTemplateText();
      } else if (char === ',') depth = floor + 2 * angles;
      else if (char === ';') {
        if (matchEnd(GOES_ON, at) < 0) [depth, angles] = [floor, 0];
      } else {
        depth++;
        if (char === '<') angles++;
        else if (char === '>' && angles > 0) angles--;
      }
    }
    last = char;
    isLineStart = false;
  }
  return depth > limit ? at - 1 : undefined;
}
