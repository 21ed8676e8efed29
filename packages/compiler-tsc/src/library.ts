/** Whether a file of a program, named as TypeScript names it, is one that came with TypeScript. */
export const isLibrary = (name: string): boolean =>
  /^bundled:|\/@typescript\/typescript-[\w-]+\/lib\/lib\.[^/]*d\.ts$/.test(name);
