import type { Style } from '../options/style.ts';
import type { Line, Placement, Token } from '../tokens/token.ts';

const toTabStop = ({ tab }: Style, column: number): number => Math.ceil(column / tab) * tab;

/** Whether lines can only start at tab stops. */
export const hasOnlyTabs = (style: Style): boolean =>
  style['tabulation.char'] === 'tab' && !style.use_tabs_only_for_leading_indentations;

/** The column at which a token starts, if the one before it on its line ends at `column`. */
export function startAfter(style: Style, column: number, token: Token): number {
  return token.isOnTabStop ? toTabStop(style, column + token.gap) : column + token.gap;
}

/** The column at which a token ends, on a line that is indented by `indent`. */
export function endFrom(start: number, token: Token, indent: number): number {
  if (token.lastWidth < 0) return start + token.width;
  return token.lastWidth + (token.kind === 'literal' ? 0 : indent);
}

/** The line that a placement gives, from its anchor's line and the column that it lines up with. */
export function lineFor(
  style: Style,
  { kind, offset }: Placement,
  base: Line,
  column: number,
): Line {
  if (kind === 'block' || kind === 'wrap') {
    const blockIndent = base.blockIndent + (kind === 'block' ? offset : 0);
    return { indent: base.indent + offset, blockIndent };
  }
  const indent = (hasOnlyTabs(style) ? toTabStop(style, column) : column) + offset;
  return { indent, blockIndent: Math.min(indent, base.blockIndent) };
}

export function whitespaceOf(style: Style, { indent, blockIndent }: Line): string {
  if (style['tabulation.char'] === 'space') return ' '.repeat(indent);
  const tabs = Math.floor(
    (style.use_tabs_only_for_leading_indentations ? blockIndent : indent) / style.tab,
  );
  return '\t'.repeat(tabs) + ' '.repeat(indent - tabs * style.tab);
}
