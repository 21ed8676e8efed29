/**
 * A number as `0.digits × 10^point`. Java rounds the shortest decimal form half up, so that 1.005
 * becomes 1.01, where `toFixed` rounds the binary value and gives 1.00.
 */
interface Decimal {
  digits: string;
  point: number;
}

function decimalOf(magnitude: number | bigint): Decimal {
  if (typeof magnitude === 'bigint')
    return { digits: `${magnitude}`, point: `${magnitude}`.length };
  const [mantissa, exponent] = magnitude.toExponential().split('e');
  return { digits: mantissa!.replace('.', ''), point: Number(exponent) + 1 };
}

function rounded({ digits, point }: Decimal, kept: number): Decimal {
  if (kept >= digits.length) return { digits, point };
  if (kept < 0 || digits[kept]! < '5') return { digits: digits.slice(0, Math.max(kept, 0)), point };
  const raised = `${BigInt(digits.slice(0, kept)) + 1n}`;
  return { digits: raised, point: point + raised.length - kept };
}

export function fixed(magnitude: number | bigint, precision: number): string {
  if (typeof magnitude === 'number' && precision <= 15) {
    // Away from a tie the two ways of rounding agree, and whole numbers are far quicker.
    const scaled = magnitude * 10 ** precision;
    if (scaled < 1e12 && Math.abs((scaled % 1) - 0.5) > 1e-3) {
      const digits = `${Math.round(scaled)}`.padStart(precision + 1, '0');
      return precision === 0
        ? digits
        : `${digits.slice(0, -precision)}.${digits.slice(-precision)}`;
    }
  }
  const exact = decimalOf(magnitude);
  const { digits, point } = rounded(exact, exact.point + precision);
  const whole = point > 0 ? digits.slice(0, point).padEnd(point, '0') : '0';
  if (precision === 0) return whole;
  const fraction = point > 0 ? digits.slice(point) : '0'.repeat(-point) + digits;
  return `${whole}.${fraction.padEnd(precision, '0').slice(0, precision)}`;
}

export function scientific(magnitude: number | bigint, precision: number): string {
  const { digits, point } = rounded(decimalOf(magnitude), precision + 1);
  const fraction = precision > 0 ? `.${digits.slice(1, precision + 1).padEnd(precision, '0')}` : '';
  const exponent = `${Math.abs(point - 1)}`.padStart(2, '0');
  return `${digits[0]}${fraction}e${point < 1 ? '-' : '+'}${exponent}`;
}

export function general(magnitude: number | bigint, precision: number): string {
  const { point } = rounded(decimalOf(magnitude), precision);
  const isMiddling = point > -4 && point <= precision;
  return isMiddling ? fixed(magnitude, precision - point) : scientific(magnitude, precision - 1);
}

/** As `Double.toHexString`, without the leading `0x`. */
export function hexadecimal(magnitude: number): string {
  if (magnitude === 0) return '0.0p0';
  const bits = new BigUint64Array(Float64Array.of(magnitude).buffer)[0]!;
  const exponent = Number(bits >> 52n);
  const fraction = BigInt.asUintN(52, bits).toString(16).padStart(13, '0');
  const digits = fraction.replace(/(?<=.)0+$/, '');
  return `${exponent === 0 ? 0 : 1}.${digits}p${Math.max(exponent, 1) - 1023}`;
}
