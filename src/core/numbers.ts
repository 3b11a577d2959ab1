/** A double, or the plain digits of a number that a double would round. */
export type Numeric = number | string;

const MAX_LENGTH = 1000;
const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i;

/** Undefined for anything but a finite number, or one written with digits and a decimal point. */
export function readNumber(value: unknown): Numeric | undefined {
    // Adding zero turns -0 into 0.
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
    const floor = BigInt(whole) - (number.startsWith('-') ? 1n : 0n);
    return [readNumber(floor)!, readNumber(floor + 1n)!];
}

/** The number times a power of ten, exactly. Undefined where that has too many digits. */
export const shiftPoint = (number: Numeric | bigint, places: number): Numeric | undefined =>
    readNumber(`${plainDigits(String(number))}e${places}`);

/** As `integersAround`, for the numbers that have at most so many decimals. */
export function neighboursOf(number: Numeric, decimals: number): [floor: Numeric, ceiling: Numeric] {
    if (decimals === 0) return integersAround(number);
    const [floor, ceiling] = integersAround(shiftPoint(number, decimals) ?? 0);
    return [shiftPoint(floor, -decimals)!, shiftPoint(ceiling, -decimals)!];
}

/** One spelling for each number: no exponent, plus sign or padding zeroes. */
export function plainDigits(text: string): string | undefined {
    const match = text.length > MAX_LENGTH ? null : DECIMAL.exec(text);
    if (!match) return undefined;
    const [, sign, givenWhole, givenFraction = '', exponent = '0'] = match;
    const [whole, fraction] = cutAtPoint(givenWhole + givenFraction, givenWhole.length + Number(exponent));
    // Anchored at the start, since a pattern for trailing zeroes takes quadratic time on 1e-999.
    const decimals = /^\d*[1-9]/.exec(fraction)?.[0];
    const digits = decimals ? `${BigInt(whole)}.${decimals}` : `${BigInt(whole)}`;
    if (digits.length >= MAX_LENGTH) return undefined;
    return sign === '-' && digits !== '0' ? `-${digits}` : digits;
}

/** The digits on each side of a decimal point, with zeroes added where the point lies beyond them. */
function cutAtPoint(digits: string, point: number): [whole: string, fraction: string] {
    if (point < 0) return ['0', '0'.repeat(-point) + digits];
    return [digits.slice(0, point).padEnd(point, '0'), digits.slice(point)];
}

/** Negative, zero or positive as `a` is below, at or above `b`, however many digits they have. */
export function compareNumbers(a: Numeric, b: Numeric): number {
    const difference = Number(a) - Number(b);
    if (difference || (typeof a === 'number' && typeof b === 'number')) return difference;
    // They round to the same double, but at least one of them has more digits than a double holds.
    const [aWhole, aFraction = ''] = plainDigits(String(a))!.split('.');
    const [bWhole, bFraction = ''] = plainDigits(String(b))!.split('.');
    const scale = Math.max(aFraction.length, bFraction.length);
    return Number(
        BigInt(aWhole + aFraction.padEnd(scale, '0')) - BigInt(bWhole + bFraction.padEnd(scale, '0')),
    );
}
