import type { ListProvider, PerResource, WrapperOptions } from './types.js';

/** The most rows that `withMemoryFilters` reads, unless it is told otherwise. */
export const MAX_ROWS_IN_MEMORY = 100_000;

export function checkProvider(dataProvider: ListProvider): void {
    demand(
        typeof dataProvider?.getList === 'function',
        'This is no data provider, since it has no getList. If it is a promise, await it.',
    );
}

/** What the app gave for one resource. */
export function givenFor<Options extends object>(
    options: PerResource<Options> | undefined,
    resource: string,
): Options | false | undefined {
    const given = typeof options === 'function' ? options(resource) : options;
    demand(!(given instanceof Promise), 'The options function cannot be async.');
    return given;
}

/** One resource's options, checked and with their defaults. False where the app leaves the resource alone. */
export function optionsOf<Options extends WrapperOptions>(
    options: PerResource<Options> | undefined,
    resource: string,
): Options | false {
    const given = givenFor(options, resource);
    if (given === false) return false;
    // Here `fields` describes and does not forbid: a permanent filter may use a field that no form offers.
    const all = { allowUnlisted: true, ...given } as Options;
    checkOptions(all);
    return all;
}

export const isPassthrough = (
    { passthrough = [] }: Pick<WrapperOptions, 'passthrough'>,
    key: string,
    value: unknown,
): boolean => (typeof passthrough === 'function' ? passthrough(key, value) : passthrough.includes(key));

function demand(holds: boolean, message: string): void {
    if (!holds) throw new TypeError(message);
}

/** A longer timer would fire at once. */
const LONGEST_DELAY = 2 ** 31 - 1;

function checkOptions(options: WrapperOptions): void {
    const { fields, search = [], passthrough = [], clientFallback } = options;
    demand(!Array.isArray(fields), "fields must be an object, such as { title: { type: 'text' } }.");
    demand(!search || Array.isArray(search), "search must be a list of fields, such as ['name'].");
    demand(
        Array.isArray(passthrough) || typeof passthrough === 'function',
        "passthrough must be a list of keys or a function, such as ['distance_lte'].",
    );
    if (!clientFallback) return;
    const { maxRows, keepFor = 0, maxEmptyPages = 1, pageSize = 1 } = clientFallback;
    demand(maxRows >= 1, 'clientFallback needs a positive maxRows, such as { maxRows: 5000 }.');
    demand(keepFor >= 0 && keepFor <= LONGEST_DELAY, 'clientFallback.keepFor must be milliseconds, or 0.');
    demand(Number.isInteger(pageSize) && pageSize >= 1, 'clientFallback.pageSize must be a number of rows.');
    demand(maxEmptyPages >= 1, 'clientFallback.maxEmptyPages must be 1 or more.');
}
