export { format } from './format.ts';
export type { FormatOptions } from './format.ts';
export type { FormatRange } from './layout/freeze.ts';
export type { FormatSettings } from './options/table.ts';
export { findSettings } from './profile/project-profile.ts';
export { readProfile } from './profile/read-profile.ts';
