import { listedField, type Field } from '../core/fields.js';
import { checkCatalog, own, type Catalog } from '../schema/catalog.js';
import { withCatalog, type WithCatalog } from '../schema/withCatalog.js';
import type { ForComponents, PerResource, WrapperOptions } from './types.js';
import { optionsOf } from './wrapperOptions.js';

/** The app's options for each resource, with `fields` completed by what else is known. */
export interface ResourceOptions<Options> {
    /** False where the app leaves the resource alone. */
    of: (resource: string) => Promise<WithCatalog<Options> | false>;
    /** Takes the fields that a form has guessed from records. It says whether they are news. */
    assume: (resource: string, fields: Record<string, Field>) => boolean;
}

export function resourceOptions<Options extends WrapperOptions>(
    options: PerResource<Options> | undefined,
): ResourceOptions<Options> {
    const assumed = new Map<string, Record<string, Field>>();
    const load = catalogLoader();

    return {
        async of(resource) {
            const given = optionsOf(options, resource);
            if (!given) return false;
            const catalog = given.catalog && (await load(given.catalog, resource));
            if (catalog && own(catalog, resource)) return withCatalog(given, catalog, resource);
            return withAssumed(given, assumed.get(resource));
        },
        assume(resource, fields) {
            const isNews = JSON.stringify(fields) !== JSON.stringify(assumed.get(resource));
            assumed.set(resource, fields);
            return isNews;
        },
    };
}

/** A guess never changes what the app has declared, nor widens an allow-list. */
export function withAssumed<Options extends WrapperOptions>(
    options: Options,
    assumed: Record<string, Field> | undefined,
): Options & Pick<ForComponents, 'guessed'> {
    const isClosed = options.strict || (options.fields && !options.allowUnlisted);
    if (!assumed || isClosed) return options;
    const guessed = Object.keys(assumed).filter(name => !listedField(options.fields, name));
    return { ...options, fields: { ...assumed, ...options.fields }, allowUnlisted: true, guessed };
}

/** Calls a function that fetches the catalog once. */
function catalogLoader(): (
    given: NonNullable<WrapperOptions['catalog']>,
    resource: string,
) => Promise<Catalog> {
    // An options function may make a new one for each request, so each fetch is kept under its resource too.
    const fetches = new Map<unknown, Promise<Catalog>>();

    async function checked(pending: Catalog | Promise<Catalog>): Promise<Catalog> {
        const catalog = await pending;
        checkCatalog(catalog);
        return catalog;
    }

    return async (given, resource) => {
        if (typeof given !== 'function') return checked(given);
        let pending = fetches.get(resource) ?? fetches.get(given);
        if (!pending) {
            pending = checked(given());
            fetches.set(given, pending).set(resource, pending);
        }
        try {
            return await pending;
        } catch (error) {
            // Going on without the types could select other rows, so the request fails, and the next one asks again.
            for (const [key, each] of fetches) if (each === pending) fetches.delete(key);
            throw error;
        }
    };
}
