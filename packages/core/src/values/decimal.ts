// Exact decimals, held as text so that no digit is lost to a float.

const DECIMAL_TEXT = /^([+-]?)(\d*)(?:\.(\d+))?(?:e([+-]?\d{1,3}))?$/i;
const MAX_LENGTH = 1000;

/** Plain digits with no exponent, sign on zero or leading zeros. Trailing zeros stay as written. */
export function readDecimal(text: string): string | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const [, sign, whole = '', fraction = '', exponent = '0'] = DECIMAL_TEXT.exec(text) ?? [];
  if (!whole && !fraction) return undefined;
  // The exponent moves the point. Zeros fill in where it moves past the first or last digit.
  const point = whole.length + Number(exponent);
  const digits = ('0'.repeat(Math.max(0, -point)) + whole + fraction).padEnd(point, '0');
  const split = Math.max(0, point);
  const plain =
    (digits.slice(0, split).replace(/^0+/, '') || '0') + (split < digits.length ? `.${digits.slice(split)}` : '');
  if (plain.length >= MAX_LENGTH) return undefined;
  return sign === '-' && /[1-9]/.test(plain) ? `-${plain}` : plain;
}

/** An exact decimal as an integer and the number of its digits that follow the point. */
export function toScaled(value: string | number): readonly [digits: bigint, scale: number] {
  const [whole = '', fraction = ''] = (readDecimal(String(value)) ?? '0').split('.');
  return [BigInt(whole + fraction), fraction.length];
}

export function compareDecimals(left: string | number, right: string | number): number {
  // Rounding to a float never reverses an order, so only ties need exact arithmetic.
  const [roughLeft, roughRight] = [Number(left), Number(right)];
  if (roughLeft !== roughRight) return roughLeft < roughRight ? -1 : 1;
  if (left === right) return 0;
  const [[a, scaleA], [b, scaleB]] = [toScaled(left), toScaled(right)];
  return Math.sign(Number(a * 10n ** BigInt(scaleB) - b * 10n ** BigInt(scaleA)));
}
