import { toHasura } from '../../translators/hasura/toHasura.js';
import type { SimpleGraphqlOptions } from '../../translators/simple-graphql/dialect.js';
import { toSimpleGraphql } from '../../translators/simple-graphql/toSimpleGraphql.js';
import { FilterError } from '../core/errors.js';
import type { Field } from '../core/fields.js';
import { OPERATORS, type Operator } from '../core/operators.js';
import { sampleValue } from '../core/samples.js';
import type { Catalog } from '../schema/catalog.js';
import { fieldAt, memberAt, type Table } from '../schema/graphql/table.js';
import type { FilterDefinition } from '../ui/config/types.js';
import { buildRecipe } from '../ui/infer/buildRecipe.js';
import { recipeFor } from '../ui/infer/recipe.js';

/** For each schema, whether a kind of field takes an operator. All of its tables share these. */
const hasuraAnswers = /* @__PURE__ */ new WeakMap<Catalog, Map<string, boolean>>();

/** Gives the form's field for a path of the table, or undefined where the backend answers no operator on it. */
export function filterInferrer(
    table: Table,
    options: SimpleGraphqlOptions,
): (path: string) => FilterDefinition | undefined {
    const isHasura = table.argument === 'where';
    const translate = isHasura ? toHasura : toSimpleGraphql;
    const answers = (isHasura && hasuraAnswers.get(table.catalog)) || new Map<string, boolean>();
    if (isHasura) hasuraAnswers.set(table.catalog, answers);
    const definitions = new Map<string, FilterDefinition | undefined>();

    /** Asking the translator keeps the form from offering what it would refuse. */
    function translates(path: string, field: Field, operator: Operator): boolean {
        try {
            translate({ [`${path}_${operator}`]: sampleValue(field, operator) }, options);
            return true;
        } catch (error) {
            if (error instanceof FilterError) return false;
            throw error;
        }
    }

    /** Hasura answers alike for all fields of one type that are compared through one input, so it is asked once. */
    function kindOf(path: string, { type, storage, array, nullable }: Field): string {
        if (!isHasura) return path;
        const input = type !== 'relation' && memberAt(table.types, table.input, path)?.named;
        return [input, type, storage, array, nullable, path.includes('.')].join();
    }

    function infer(
        path: string,
        field: Field,
        kind: string,
        taken: Operator[],
    ): FilterDefinition | undefined {
        const recipe = recipeFor(field, path, operator => {
            if (taken.includes(operator)) return false;
            const question = `${kind} ${operator}`;
            if (!answers.has(question)) answers.set(question, translates(path, field, operator));
            return answers.get(question)!;
        });
        return recipe && buildRecipe(recipe);
    }

    return path => {
        const field = fieldAt(table, path);
        if (!field) return undefined;
        const { origin, values, reference, many } = field;
        // A column named `price_lt` takes that key from `price`.
        const taken = OPERATORS.filter(
            operator => table.types[origin!.resource]![`${origin!.name}_${operator}`],
        );
        const kind = kindOf(path, field);
        // Of thousands of paths, only some dozens differ in more than their place.
        const likeness = JSON.stringify([kind, values, reference, many, taken]);
        if (!definitions.has(likeness)) definitions.set(likeness, infer(path, field, kind, taken));
        const definition = definitions.get(likeness);
        return definition && { ...definition, operators: [...definition.operators!], origin };
    };
}
