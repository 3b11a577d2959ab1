import { isPlainObject } from '../core/options.js';

const numbers = /* @__PURE__ */ new WeakMap<object, number>();
let count = 0;

/** JSON cannot see into a function, a Map or an instance of a class, so each is the same only as itself. */
function numberOf(opaque: object): number {
    if (!numbers.has(opaque)) {
        count += 1;
        numbers.set(opaque, count);
    }
    return numbers.get(opaque)!;
}

function spelled(_key: string, value: unknown): unknown {
    if (typeof value === 'bigint') return { bigint: String(value) };
    const isData = Object(value) !== value || Array.isArray(value) || isPlainObject(value);
    return isData ? value : { opaque: numberOf(value as object) };
}

/** A text that two values share only if they are the same. Undefined for a value that holds itself. */
export function signatureOf(value: unknown): string | undefined {
    try {
        return JSON.stringify(value, spelled);
    } catch {
        return undefined;
    }
}
