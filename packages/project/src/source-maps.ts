// For Penweave's own packages, which pin this one's version.
export { EditedText } from './source-maps/edited-text.ts';
export { readOwnMap } from './source-maps/own-map.ts';
export type { OwnMap } from './source-maps/own-map.ts';
export { chain, inOriginal, MAP_COMMENT } from './source-maps/source-map.ts';
export type { Mappings, TracedMap } from './source-maps/source-map.ts';
export { asCommentUrl, asRelativeUrl, hasScheme } from './source-maps/urls.ts';
