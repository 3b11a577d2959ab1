/** A double, or the plain digits of a number that a double would round. */
export type Numeric = number | string;

const MAX_LENGTH = 1000;
const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i;

/** Undefined for anything but a finite number, or one written with digits and a decimal point. */
export function readNumber(value: unknown): Numeric | undefined {
    if (typeof value === 'number') return Number.isFinite(value) ? value + 0 : undefined;
    if (typeof value !== 'string' && typeof value !== 'bigint') return undefined;
    const digits = plainDigits(String(value).trim());
    if (digits === undefined) return undefined;
    const number = Number(digits);
    return plainDigits(String(number)) === digits ? number : digits;
}

/** The greatest integer not above the number, and the least not below it. */
export function integersAround(number: Numeric): [floor: Numeric, ceiling: Numeric] {
    if (typeof number === 'number') return [Math.floor(number), Math.ceil(number) + 0];
    const [whole, fraction] = number.split('.');
    if (!fraction) return [number, number];
    const floor = BigInt(whole) - (number[0] === '-' ? 1n : 0n);
    return [readNumber(floor)!, readNumber(floor + 1n)!];
}

/** One spelling for each number: no exponent, plus sign or padding zeroes. */
export function plainDigits(text: string): string | undefined {
    const match = text.length > MAX_LENGTH ? null : DECIMAL.exec(text);
    if (!match) return undefined;
    const [, sign, whole, fraction = '', exponent = 0] = match;
    const point = whole.length + Number(exponent);
    const all = '0'.repeat(Math.max(-point, 0)) + (whole + fraction).padEnd(point, '0');
    const cut = Math.max(point, 0);
    // Anchored at the start: a pattern for trailing zeroes takes quadratic time on 1e999.
    const digits = BigInt(all.slice(0, cut)) + (/^\.\d*[1-9]/.exec(`.${all.slice(cut)}`)?.[0] ?? '');
    if (digits.length >= MAX_LENGTH) return undefined;
    return sign === '-' && digits !== '0' ? `-${digits}` : digits;
}
