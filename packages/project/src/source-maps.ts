// For Penweave's own packages, which pin this one's version.
export { EditedText } from './source-maps/edited-text.ts';
export { chain, inOriginal, MAP_COMMENT, parseMap } from './source-maps/source-map.ts';
export type { Mappings } from './source-maps/source-map.ts';
