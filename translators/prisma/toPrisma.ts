import type { Filter } from '../../src/core/options.js';
import { parseMeaning } from '../../src/core/parseMeaning.js';
import type { Translator } from '../../src/translate/backend.js';
import { translateTree } from '../../src/translate/translateTree.js';
import { prismaBackend } from './backend.js';
import { checkRelations } from './checkRelations.js';
import { checkComparisons, checkSize } from './checkSize.js';
import { DB_NULL } from './jsonPlaces.js';
import { keyColumnOf } from './keyColumn.js';
import type { PrismaOptions } from './options.js';
import { readClient } from './readClient.js';
import { parseWithModel, type Parsed } from './withModel.js';

// The rest are left for the app's own conditions.
const MAX_VALUES = 32_000;

function parse(filter: Filter, options: PrismaOptions): Parsed {
    const client = options.model && readClient(options.model);
    return client
        ? parseWithModel(filter, options, client)
        : { tree: parseMeaning(filter, options), options };
}

/**
 * Translates a filter to a Prisma `where`.
 *
 * @example
 * prisma.post.findMany({ where: toPrisma({ views_gt: 10 }, { model: prisma.post, fields, strict: true }) });
 */
export const toPrisma: Translator<Record<string, unknown>, PrismaOptions> = (filter, given) => {
    const { tree, options, keyColumn, storageOf } = parse(filter, given ?? {});
    checkRelations(tree);
    const backend = prismaBackend(options, {
        keyColumn: () => keyColumn ?? keyColumnOf(tree, options),
        dbNull: () => options.dbNull ?? DB_NULL,
    });
    const where = translateTree(tree, { ...backend, storageOf }, options);
    checkSize(where, tree, MAX_VALUES, 'too_large');
    if (!options.nativeCollation) checkComparisons(where);
    return where;
};
