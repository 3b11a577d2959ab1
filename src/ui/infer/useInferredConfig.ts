import { useEffect, useMemo, useState } from 'react';
import { useEvent, useListContext } from 'react-admin';
import { listedField, type Field } from '../../core/fields.js';
import type { FilterDefinition, FiltersConfig } from '../config/types.js';
import type { Backend } from '../scope/useCapabilities.js';
import { filtersFromFields } from './filtersFromFields.js';
import { printConfig } from './printConfig.js';
import { recipeIn, type Recipe } from './recipe.js';
import { useGuessedFields } from './useGuessedFields.js';

declare const process: { env: { NODE_ENV?: string } };

type Fields = Record<string, Field>;

/** The config of a form that was given none: from the provider's catalog, or else from the list's records. */
export function useInferredConfig(resource: string, backend: Backend): FiltersConfig | undefined {
    const { capabilities, isPending, refresh } = backend;
    const described = capabilities?.fields;
    const guessed = useGuessedFields(resource, !isPending && !described);
    const { data, filterValues, isFetching, refetch } = useListContext();

    // A catalog that could not be fetched is there once the list has its rows.
    const hasAnswer = isPending || !!capabilities;
    useEffect(() => {
        if (data && !hasAnswer) refresh();
    }, [data, hasAnswer, refresh]);

    // A refetch would only join a first request that is still under way.
    const [isStale, setStale] = useState(false);
    useEffect(() => {
        if (!isStale || isFetching) return;
        setStale(false);
        refetch();
    }, [isFetching, isStale, refetch]);

    // The wrapper must read a key as the form means it, and may have answered the list before it knew.
    const tellBackend = useEvent((fields: Fields) => {
        if (!capabilities?.assume) return;
        if (capabilities.assume(fields) && Object.keys(filterValues ?? {}).length > 0) setStale(true);
        refresh();
    });
    useEffect(() => {
        if (guessed) tellBackend(guessed);
    }, [guessed, hasAnswer, tellBackend]);

    const declared = capabilities?.declared;
    const fields = useMemo(
        () => described ?? (guessed && overlaid(guessed, declared)),
        [declared, described, guessed],
    );
    useEffect(() => {
        if (process.env.NODE_ENV !== 'production' && fields) logConfig(resource, fields, !!described);
    }, [described, fields, resource]);
    return useMemo(() => fields && configOf(fields), [fields]);
}

const overlaid = (guessed: Fields, declared: Fields | undefined): Fields =>
    Object.fromEntries(
        Object.keys(guessed).map(name => [name, listedField(declared, name) ?? guessed[name]]),
    );

/** A wrapper's `fields` may be a form's config already. */
function configOf(fields: Fields): FiltersConfig {
    const built = Object.entries<FilterDefinition>(fields).filter(([, field]) => field.operators);
    return filtersFromFields(fields, { overrides: Object.fromEntries(built) });
}

/** The last message for each resource. The button and the chips of one list would both log it. */
const logged = /* @__PURE__ */ new Map<string, string>();

function logConfig(resource: string, fields: Fields, isDescribed: boolean): void {
    const recipes = Object.keys(fields).flatMap((path): [string, Recipe][] => {
        const recipe = recipeIn(fields, path);
        return recipe ? [[path, recipe]] : [];
    });
    const advice = isDescribed
        ? 'from the catalog. To change them, paste this and pass it as `config`'
        : "from the list's records. Check this, and pass it as `config` and as your wrapper's `fields`";
    const message = `Guessed the filters of "${resource}" ${advice}:\n\n${printConfig(recipes)}`;
    if (!recipes.length || logged.get(resource) === message) return;
    logged.set(resource, message);
    console.log(message);
}
