import { stepsTo, type Field } from '../core/fields.js';

type FieldAt = (path: string) => Field | undefined;

/** `salary` for `*.salary`, which means a field of that name wherever it is. */
export const nameAnywhere = (exclusion: string): string | undefined =>
    exclusion.startsWith('*.') ? exclusion.slice(2) : undefined;

/** `manager.salary` ends in `salary`, and `base_salary` does not. */
export const endsInName = (path: string, name: string): boolean => `.${path}`.endsWith(`.${name}`);

/**
 * Whether `exclude` covers a path. A relation takes its fields with it. Where `fieldAt` knows which resource a column
 * belongs to, every other path to that column is covered too: `salary` covers `manager.salary`.
 */
export function exclusionTest(
    exclude: readonly string[],
    fieldAt: FieldAt = () => undefined,
): (path: string) => boolean {
    /** The same for every path to one column. */
    function identityOf(path: string): string {
        const origin = fieldAt(path)?.origin;
        return JSON.stringify(origin ? [origin.resource, origin.name] : [path]);
    }

    const names = exclude.flatMap(each => nameAnywhere(each) ?? []);
    const identities = new Set(exclude.map(identityOf));
    const covers = (step: string): boolean =>
        identities.has(identityOf(step)) || names.some(name => endsInName(step, name));
    return path => exclude.length > 0 && stepsTo(path).some(covers);
}
