import { countedField } from '../../src/core/counts.js';
import { FilterError } from '../../src/core/errors.js';
import { listedField, vocabularyOf } from '../../src/core/fields.js';
import type { Filter } from '../../src/core/options.js';
import { impliedOperator, isUnset, type Entry } from '../../src/core/syntax/entries.js';
import { extractEntries } from '../../src/core/syntax/extractEntries.js';
import { parseKeys } from '../../src/core/syntax/parseKeys.js';
import { printKeys, printValue } from '../../src/core/syntax/printKeys.js';
import { splitKey } from '../../src/core/syntax/splitKey.js';
import { KeyClash, saysTheSame } from '../../src/provider/mergeIntoFilter.js';
import type { ListParams } from '../../src/provider/types.js';
import { NO_ROW } from '../../src/translate/flat/constraints.js';
import { dialectOf, type ParamOptions } from './dialect.js';
import { asFilter } from './toParams.js';
import { writeParams, type Param, type WriteOptions } from './writeParams.js';

/** A key that the request has already, or the target of `getManyReference`, which providers write over ours. */
interface AppKey {
    key: string;
    value: unknown;
    entry?: Entry;
}

/** A key that `fields` lacks, and that the server reads as it stands, is one that the app was already sending. */
export function isNative(key: string, _value: unknown, options: ParamOptions): boolean {
    const dialect = dialectOf(options);
    const { field, suffix } = splitKey(key, vocabularyOf(options.fields));
    if (suffix === undefined || listedField(options.fields, field)) return false;
    if (countedField(options.fields, field)) return false;
    const isAllowed = !!options.allowUnlisted && !options.strict;
    return !!dialect.isNative?.(key) || (isAllowed && !!dialect.understands?.(field, suffix));
}

/** Providers flatten nested keys, so `{ views: { gte } }`, `views.gte` and `views[gte]` may all be one parameter. */
const parameterOf = (key: string): string => key.replaceAll('[', '.').replaceAll(']', '');

const leavesOf = (entry: Entry): Entry[] =>
    entry.kind === 'nesting' ? entry.entries.flatMap(leavesOf) : [entry];

interface Clash {
    param: Param;
    appKey: AppKey;
}

/**
 * The request with a filter's keys beside the app's own. Where both need one key, as a tab's `status` and the form's
 * `status_eq` do, the two are joined so that both hold. Null where no row can match.
 */
export function besideAppKeys(
    request: ListParams & { filter: Filter },
    filter: Filter,
    options: WriteOptions,
): ListParams | null {
    const entries = parseKeys(request.filter, { isField: () => true });
    const appKeys: AppKey[] = entries
        .flatMap(leavesOf)
        .filter(entry => !isUnset(entry))
        .map(entry => ({ key: entry.key, value: printValue(entry), entry }));
    if (typeof request.target === 'string') appKeys.push({ key: request.target, value: request.id });

    const alone = writeParams(filter, options);
    if (alone === NO_ROW) return null;

    // Where the dialect cannot merge two values, the app's key is read as one more condition of the filter.
    const toRead = clashesOf(alone, appKeys).filter(clash => mergedValue(clash, options) === undefined);
    const conditions = toRead.map(({ param, appKey }) => conditionFor(appKey, param, options));
    const params = toRead.length ? tryToWrite({ _and: [filter, ...conditions] }, options) : alone;
    if (!params) throw new KeyClash(toRead[0].appKey.key);
    if (params === NO_ROW) return null;

    const query = asFilter(params);
    const joined = new Set(toRead.flatMap(({ appKey }) => appKey.entry ?? []));
    const others = appKeys.filter(({ entry }) => !entry || !joined.has(entry));
    for (const clash of clashesOf(params, others)) {
        const value = mergedValue(clash, options);
        if (value === undefined) throw new KeyClash(clash.appKey.key);
        query[clash.param.key] = value;
        joined.add(clash.appKey.entry!);
    }
    const { left } = extractEntries(entries, entry => (joined.has(entry) ? 'take' : 'enter'));
    return { ...request, filter: { ...printKeys(left), ...query } };
}

const clashesOf = (params: Param[], appKeys: AppKey[]): Clash[] =>
    params.flatMap(param =>
        appKeys
            .filter(({ key }) => parameterOf(key) === parameterOf(param.key))
            .filter(({ value }) => !saysTheSame(value, param.value))
            .map(appKey => ({ param, appKey })),
    );

/** One value that means both, as one pattern can for two. A list may be ORed, so the app's must be a single value. */
function mergedValue({ param, appKey }: Clash, options: WriteOptions): unknown {
    if (!appKey.entry || param.field.many || typeof appKey.value === 'object') return undefined;
    return dialectOf(options).merge?.(param.key, [appKey.value, param.value]);
}

/** The condition for which we would have written the app's key and value ourselves. So that is what they mean. */
function conditionFor(appKey: AppKey, { key, field }: Param, options: WriteOptions): Filter {
    const operators = ['gte', 'lte', 'gt', 'lt', field.array ? 'inc' : impliedOperator(appKey.value)];
    const candidates = operators.map(operator => ({ [`${field.name}_${operator}`]: appKey.value }));
    const found = candidates.find(candidate => {
        const params = tryToWrite(candidate, { ...options, allowsSuperset: false });
        if (!params || params === NO_ROW) return false;
        // Beside a bare key, a dialect may add a guard that changes nothing of its meaning.
        const isWhole = params.length === 1 || key === field.path;
        return (
            isWhole &&
            params.some(
                param => param.key === key && saysTheSame([param.value].flat(), [appKey.value].flat()),
            )
        );
    });
    if (!found) throw new KeyClash(appKey.key);
    return found;
}

function tryToWrite(filter: Filter, options: WriteOptions): Param[] | typeof NO_ROW | undefined {
    try {
        return writeParams(filter, options);
    } catch (error) {
        if (error instanceof FilterError) return undefined;
        throw error;
    }
}
