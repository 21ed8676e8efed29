import { fixed, general, hexadecimal, scientific } from './decimal.ts';
import type { Specifier } from './format-syntax.ts';

/** Gives nothing where the conversion does not suit the number. */
export function formatNumber(specifier: Specifier, value: number | bigint): string | undefined {
  const { conversion, flags, precision } = specifier;
  if (Number.isNaN(value)) return 'NaN';
  const negative = value < 0 || (Object.is(value, -0) && 'efga'.includes(conversion));
  const magnitude = value < 0 ? -value : value === 0 ? 0 : value;
  if (magnitude === Infinity) return signed({ ...specifier, width: 0 }, negative, '', 'Infinity');

  let digits: string;
  switch (conversion) {
    case 'x':
    case 'o':
      return formatRadix(specifier, value);
    case 'a':
      return signed(specifier, negative, '0x', hexadecimal(Number(magnitude)));
    case 'e':
      digits = scientific(magnitude, precision ?? 6);
      break;
    case 'g':
      digits = general(magnitude, precision === undefined ? 6 : precision || 1);
      break;
    case 'f':
      digits = fixed(magnitude, precision ?? 6);
      if (precision === 0 && flags.includes('#')) digits += '.';
      break;
    default:
      // Java refuses a fraction here; dropping it would misreport the value.
      digits = magnitude >= 1e21 ? fixed(magnitude, 0) : `${magnitude}`;
  }
  return signed(specifier, negative, '', flags.includes(',') ? grouped(digits) : digits);
}

/** A negative number shows its two's complement, as Java's int or long; a BigInt, its sign. */
function formatRadix(specifier: Specifier, value: number | bigint): string | undefined {
  if (typeof value === 'number' && !Number.isInteger(value)) return undefined;
  const wraps = typeof value === 'number' && value < 0;
  const whole = wraps
    ? BigInt.asUintN(value >= -(2 ** 31) ? 32 : 64, BigInt(value))
    : BigInt(value);
  const isHex = specifier.conversion === 'x';
  const prefix = specifier.flags.includes('#') ? (isHex ? '0x' : '0') : '';
  return signed(
    specifier,
    whole < 0n,
    prefix,
    (whole < 0n ? -whole : whole).toString(isHex ? 16 : 8),
  );
}

function grouped(digits: string): string {
  let end = digits.search(/\D|$/);
  let text = digits.slice(end);
  for (; end > 3; end -= 3) text = `,${digits.slice(end - 3, end)}${text}`;
  return digits.slice(0, end) + text;
}

function signed(
  { flags, width }: Specifier,
  negative: boolean,
  prefix: string,
  digits: string,
): string {
  if (flags === '') return (negative ? '-' : '') + prefix + digits;
  const close = negative && flags.includes('(') ? ')' : '';
  const positive = flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
  const open = (negative ? (close ? '(' : '-') : positive) + prefix;
  const hasZeros = flags.includes('0') && !flags.includes('-');
  return (
    open + (hasZeros ? digits.padStart(width - open.length - close.length, '0') : digits) + close
  );
}
