/** Shortens text to a length, the mark included, so that cutting twice changes nothing more. */
export function cut(text: string, length: number): string {
  if (text.length <= length) return text;
  const mark = `…[cut from ${text.length} characters]`;
  return head(text, Math.max(0, length - mark.length)) + mark;
}

/** The start of a text, without half of a surrogate pair at its end. */
export function head(text: string, length: number): string {
  const last = text.charCodeAt(length - 1);
  return text.slice(0, last >= 0xd800 && last <= 0xdbff ? length - 1 : length);
}
