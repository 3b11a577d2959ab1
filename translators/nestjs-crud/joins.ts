import { filterError } from '../../src/core/errors.js';
import { backendPath, type Relation } from '../../src/core/fields.js';
import { lastSegmentOf, ownerOf } from '../../src/core/syntax/entries.js';
import { refuse } from '../../src/translate/refuse.js';
import type { JoinOptions, NestCrudOptions } from './options.js';

/** What one condition needs of one relation. */
export interface Join {
    /** The condition's key, for messages. */
    key: string;
    relation: Relation;
    /** The condition holds for only some of a record's joined rows, and the server returns only those. */
    picksRows: boolean;
}

const declaredJoin = ({ join = {} }: NestCrudOptions, path: string): JoinOptions | undefined =>
    Object.hasOwn(join, path) ? join[path] : undefined;

/** The name by which `s` knows a joined relation. */
export const aliasOf = ({ path }: Pick<Relation, 'path'>, options: NestCrudOptions): string =>
    declaredJoin(options, path)?.alias ?? lastSegmentOf(path);

const eagerPaths = ({ join = {} }: NestCrudOptions): string[] =>
    Object.keys(join).filter(path => join[path].eager);

/** The server fails on two joins of one name, and finds a nested parent only by its alias. */
function checkAliases({ key, relation }: Join, joined: string[], options: NestCrudOptions): void {
    const parent = ownerOf(relation.path);
    const isTaken = joined.some(
        path => path !== relation.path && aliasOf({ path }, options) === aliasOf(relation, options),
    );
    const lacksParent = parent.includes('.') && !declaredJoin(options, parent)?.alias;
    if (!isTaken && !lacksParent) return;
    const wayOut = `Give "${isTaken ? relation.path : parent}" an \`alias\` of its own, in the controller and in \`join\`.`;
    refuse('NestJS CRUD', key, 'setup', `join "${relation.path}" here`, wayOut);
}

/** The primary key of the related rows. */
export function primaryKeyOf(relation: Relation, { fields = {} }: NestCrudOptions): string {
    // The filter's name for the relation need not be the server's.
    const name = Object.keys(fields).find(each => backendPath(each, fields) === relation.path);
    return lastSegmentOf(backendPath(`${name ?? relation.path}.id`, fields));
}

/** Refuses what one join of a to-many relation cannot answer. The browser can, where the records hold the rows. */
export function refuseToMany({ key, relation }: Join, what: string): never {
    const wayOut = relation.many
        ? `Remove it, or turn on \`clientFallback\` and fetch "${relation.path}" with the records.`
        : `If a record has only one "${relation.path}", list that in \`fields\` with the type "relation".`;
    return refuse('NestJS CRUD', key, 'relation', what, wayOut);
}

/**
 * The relations that a request must join for these conditions, parents first. `requested` holds the values of the
 * `join` parameters that it has already.
 */
export function relationsToJoin(joins: Join[], requested: string[], options: NestCrudOptions): Relation[] {
    const missing = new Map<string, Relation>();
    for (const join of joins) {
        const { key, relation, picksRows } = join;
        const { path } = relation;
        const declared = declaredJoin(options, path);
        if (!declared) {
            const reason = `NestJS CRUD is not known to join "${path}".`;
            const wayOut = "Allow it in the controller's `query.join`, and copy that to the `join` option.";
            throw filterError('unsupported', key, `${reason} ${wayOut}`, 'relation');
        }

        // A parameter reads `relation||columns||conditions`.
        const request = requested.map(value => value.split('||')).find(([name]) => name === path);
        if (request?.[2]) {
            const reason = `the request joins only some rows of "${path}", and NestJS CRUD cannot join it twice.`;
            throw filterError(
                'unsupported',
                key,
                `${reason} Remove this condition, or the join's.`,
                'relation',
            );
        }

        if (declared.eager || request) {
            if (picksRows) refuseToMany(join, `filter on "${path}" and still return all of them`);
        } else if (declared.required) {
            const reason = `NestJS CRUD would drop the records that have no "${path}", since that join is required.`;
            throw filterError('unsupported', key, `${reason} Make it eager, or not required.`, 'setup');
        } else {
            const joined = [
                ...eagerPaths(options),
                ...requested.map(value => value.split('||')[0]),
                ...missing.keys(),
            ];
            checkAliases(join, joined, options);
            missing.set(path, relation);
        }
    }
    return [...missing.values()];
}

/** A `join` parameter that fetches as little as the server allows, which is the primary key. */
export const printJoin = (relation: Relation, options: NestCrudOptions): string =>
    `${relation.path}||${primaryKeyOf(relation, options)}`;
