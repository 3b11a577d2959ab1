import type { SerializedCondition } from '../../src/core/columns/storedTree.js';
import type { Primitive } from '../../src/core/tree.js';
import type { BuiltInBackend, Spelling, Spellings, Translator } from '../../src/translate/backend.js';
import { defineTranslator } from '../../src/translate/defineTranslator.js';
import { postgresDays } from '../../src/translate/postgresDays.js';
import { embed, group, type Clause, type Not } from './clause.js';
import { columnSpellings } from './columnSpellings.js';
import { count } from './counts.js';
import { jsonSpellings } from './jsonSpellings.js';
import type { ClauseOptions } from './options.js';
import { hasManySearches } from './search.js';

/** Only ever the whole filter. PostgREST cannot read an empty group, so each caller says this in its own way. */
export const NO_ROW: Clause = /* @__PURE__ */ group('or', []);

function spellings(not: Not, options: ClauseOptions): Spellings<Clause> {
    const onColumn = columnSpellings(not, options);
    const inJson = jsonSpellings(not, options);

    const spelling = (name: keyof Spellings<Clause>) => (condition: SerializedCondition) => {
        const { key, field } = condition;
        // A test inside JSON has several parts, and is negated as a whole.
        if (field.jsonPath && not && name !== 'not_null') return undefined;
        const spell = (field.jsonPath ? inJson : onColumn)[name] as Spelling<Clause, Primitive>;
        const clause = spell(condition)!;
        return { ...clause, sources: [{ key, resources: [], condition, clause }] };
    };
    const names = Object.keys(onColumn) as (keyof Spellings<Clause>)[];
    return Object.fromEntries(names.map(name => [name, spelling(name)])) as unknown as Spellings<Clause>;
}

function postgrest(options: ClauseOptions = {}): BuiltInBackend<Clause> {
    let embeds = 0;
    return {
        name: 'PostgREST',
        and: parts => group('and', parts),
        or: parts => (parts.length ? group('or', parts) : NO_ROW),
        not: part => group('not.and', [part]),
        // Each condition finds its own related row, so each has its own alias.
        related({ name }, part, key) {
            embeds += 1;
            const anyRow = { ...group('and', []), sources: [{ key, resources: [] }] };
            return embed(`_f${embeds}`, name, part ?? anyRow);
        },
        sameRow: true,
        count: range => count(range, options),
        ignoresAccents: true,
        nullIsUnknown: true,
        hasSubqueries: true,
        storages: ['citext', 'char', 'uuid', 'json'],
        storageOf: field => options.lessons?.get(field.path)?.storage,
        days: postgresDays,
        operators: spellings('', options),
        negated: spellings('not.', options),
    };
}

const translate = /* @__PURE__ */ defineTranslator(postgrest);

export const toClause: Translator<Clause, ClauseOptions> = (filter, options) => {
    const clause = translate(filter, options);
    return hasManySearches(clause) ? translate(filter, { ...options, prefersLike: true }) : clause;
};
