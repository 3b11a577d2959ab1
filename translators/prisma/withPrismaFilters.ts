import { toStoredTree } from '../../src/core/columns/toStoredTree.js';
import { filterError } from '../../src/core/errors.js';
import { isPlainObject, type Filter } from '../../src/core/options.js';
import { parseMeaning } from '../../src/core/parseMeaning.js';
import { printJson } from '../../src/core/printJson.js';
import { nameField } from '../../src/provider/defaultSearch.js';
import type {
    Adapter,
    FilteringProvider,
    ListProvider,
    PerResource,
    WrapperOptions,
} from '../../src/provider/types.js';
import { withFilters } from '../../src/provider/withFilters.js';
import type { Translator } from '../../src/translate/backend.js';
import { refuse } from '../../src/translate/refuse.js';
import { translateTree } from '../../src/translate/translateTree.js';
import { prismaBackend } from './backend.js';
import { checkNullable } from './checkNullable.js';
import { checkRelations } from './checkRelations.js';
import { checkSize } from './checkSize.js';
import { keyColumnOf } from './keyColumn.js';
import type { PrismaOptions, Where } from './options.js';

/** A browser has no Prisma client. */
type Options = Omit<PrismaOptions, 'model' | 'dbNull'>;

// Each value is sent three times.
const MAX_VALUES = 10_500;

/** Prisma's groups, its steps through a relation, and the handler's path into JSON. */
const NATIVE_KEY = /^(AND|OR|NOT)(\.|$)|\.(some|every|none|is|isNot)(\.|$)|_pgjson(\.|$)/;

/** The provider posts JSON, which has no bigint and no Date. Prisma reads both from text. */
const asJson = (where: Where): Where => JSON.parse(printJson(where)) as Where;

/** Nor can JSON carry `Prisma.DbNull`. */
const dbNull = (key: string): never =>
    refuse(
        'Prisma',
        key,
        'negation',
        'be asked through this provider for what JSON lacks',
        'Use a positive operator.',
    );

/** As `toPrisma`, but a form's config seldom mirrors the schema, so this assumes nothing that it leaves unsaid. */
const toJsonWhere: Translator<Where, Options> = (filter, options = {}) => {
    const tree = parseMeaning(filter, options);
    checkRelations(tree);
    const backend = prismaBackend(options, { keyColumn: () => keyColumnOf(tree, options), dbNull });
    checkNullable(toStoredTree(tree, options, backend));
    const where = translateTree(tree, backend, options);
    // Not `too_large`, since `clientFallback` can still answer.
    checkSize(where, tree, MAX_VALUES, 'unsupported');
    return asJson(where);
};

/** The members of one of the app's own groups. The handler ignores a group that is not a list of objects. */
const membersOf = (group: unknown): Where[] | undefined =>
    Array.isArray(group) && group.every(isPlainObject) ? group : undefined;

/**
 * Only `AND`, `OR` and `NOT` reach Prisma untouched, and the handler replaces each one that its own `where` has too.
 * So all three say the same, and any one of them that is left is enough.
 */
function inEveryGroup(filter: Filter, where: Where): Filter {
    const alternatives = membersOf(filter.OR);
    const groups = {
        AND: [...(membersOf(filter.AND) ?? []), where],
        OR: [alternatives ? { OR: alternatives, AND: [where] } : where],
        NOT: [...(membersOf(filter.NOT) ?? []), { NOT: where }],
    };
    function isFree(name: string): boolean {
        // An empty OR matches no row where it stands, but Prisma drops it from inside another.
        if (name === 'OR' && alternatives?.length === 0) return false;
        // The handler builds an object under this name from a key such as `NOT.status`.
        return !Object.keys(filter).some(key => key.startsWith(`${name}.`));
    }
    const free = Object.entries(groups).filter(([name]) => isFree(name));
    if (!free.length) {
        const reason = "the app's own keys take up AND, OR and NOT. Give one of them as a list.";
        throw filterError('unsupported', '', reason, 'setup');
    }
    return { ...filter, ...Object.fromEntries(free) };
}

const adapter: Adapter<Where, Options> = {
    send: (params, where) =>
        Object.keys(where).length ? { ...params, filter: inEveryGroup(params.filter, where) } : params,
    isNative: key => NATIVE_KEY.test(key),
    // The handler ignores `q`.
    defaultSearch: nameField,
};

/**
 * Teaches ra-data-simple-prisma the filter keys. Its handler needs no change.
 *
 * @example
 * const dataProvider = withPrismaFilters(simplePrismaProvider('/api'), { fields: config });
 */
export const withPrismaFilters = <Provider extends ListProvider>(
    dataProvider: Provider,
    options?: PerResource<Options & WrapperOptions>,
): FilteringProvider<Provider> => withFilters(dataProvider, toJsonWhere, options, adapter);
