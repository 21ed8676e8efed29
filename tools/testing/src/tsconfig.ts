/** What a user's project would have: strict TypeScript for Node, from `src` to `dist`. */
export const usualTsconfig: object = {
  compilerOptions: {
    strict: true,
    module: 'nodenext',
    target: 'es2022',
    rootDir: 'src',
    outDir: 'dist',
    types: [],
  },
  include: ['src'],
};
