/** Puts a line first, or second after a shebang. */
export function prepend(code: string, line: string): string {
  return code.replace(/^(?:#!.*\r?\n)?/, (shebang) => `${shebang}${line}\n`);
}
