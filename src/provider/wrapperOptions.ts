import type { PerResource, WrapperOptions } from './types.js';

/** What the app gave for one resource. */
export const givenFor = <Options extends WrapperOptions>(
    options: PerResource<Options> | undefined,
    resource: string,
): Options | false | undefined => (typeof options === 'function' ? options(resource) : options);

/** One resource's options, checked and with their defaults. False where the app leaves the resource alone. */
export function optionsOf<Options extends WrapperOptions>(
    options: PerResource<Options> | undefined,
    resource: string,
): Options | false {
    const given = givenFor(options, resource);
    if (given === false) return false;
    // Here `fields` describes and does not forbid: a permanent filter may use a field that no form offers.
    const all = { allowUnlisted: true, ...given } as Options;
    const { clientFallback, passthrough = [] } = all;
    if (!Array.isArray(passthrough) && typeof passthrough !== 'function') {
        throw new TypeError("passthrough must be a list of keys or a function, such as ['distance_lte'].");
    }
    if (clientFallback) checkFallback(clientFallback);
    return all;
}

/** A longer timer would fire at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

function checkFallback(settings: NonNullable<WrapperOptions['clientFallback']>): void {
    const { maxRows, keepFor = 0, maxEmptyPages = 1, pageSize = 1 } = settings;
    if (!(maxRows >= 1)) {
        throw new TypeError('clientFallback needs a positive maxRows, such as { maxRows: 5000 }.');
    }
    if (!(keepFor >= 0 && keepFor <= LONGEST_DELAY)) {
        throw new TypeError('clientFallback.keepFor must be a number of milliseconds, such as 60000, or 0.');
    }
    if (!Number.isInteger(pageSize) || pageSize < 1) {
        throw new TypeError('clientFallback.pageSize must be a whole number of rows, such as 500.');
    }
    if (!(maxEmptyPages >= 1)) throw new TypeError('clientFallback.maxEmptyPages must be 1 or more.');
}
