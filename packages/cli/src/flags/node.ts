import type { Flag } from '../arguments/parse.ts';

export const NODE_FLAG: Flag<{ nodeFlags: string[] }> = {
  names: ['--node'],
  value: 'FLAG',
  help: 'Give Node a flag, such as --inspect',
  apply: ({ nodeFlags }, flag) => void nodeFlags.push(flag),
};
