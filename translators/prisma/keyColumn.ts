import { isReserved, listedField, resolveField, type ResolvedField } from '../../src/core/fields.js';
import type { TranslateOptions } from '../../src/core/options.js';
import { conditionsOf, type MeaningTree } from '../../src/core/tree.js';

const takesIn = ({ type, array, relations, jsonPath, counted }: ResolvedField): boolean =>
    !!type && type !== 'boolean' && !array && !relations.length && !jsonPath && !counted;

/** Prisma needs a column to say "no row", and a model need not have an `id`. */
export function keyColumnOf(tree: MeaningTree, options: TranslateOptions): string {
    const { fields = {}, allowUnlisted } = options;
    const id = listedField(fields, 'id');
    if (id) return id.path ?? 'id';
    const named = conditionsOf(tree).find(({ field }) => takesIn(field));
    if (named) return named.field.column;
    // Where `fields` is only a form's config, it may list what no column holds.
    const listed = allowUnlisted ? [] : Object.keys(fields).filter(name => !isReserved(name));
    return listed.map(name => resolveField(name, name, options)).find(takesIn)?.column ?? 'id';
}
