import { fieldPropertiesOf, listedField, withDeclared, withImplied, type Field } from '../../core/fields.js';
import { takesOperator, type FieldType } from '../../core/fieldTypes.js';
import type { Operator } from '../../core/operators.js';

export type BuilderName =
    | 'textFilter'
    | 'numberFilter'
    | 'dateFilter'
    | 'dateTimeFilter'
    | 'timeFilter'
    | 'booleanFilter'
    | 'choicesFilter'
    | 'choicesArrayFilter'
    | 'referenceFilter'
    | 'referenceArrayFilter';

/** The call of a builder as plain data, so that it can be made, or printed for the app to paste. */
export interface Recipe {
    builder: BuilderName;
    field: Field;
    operators: Operator[];
    /** The props of its input. */
    props: Record<string, unknown>;
    /** The key with which a picker searches, in place of a bare `q`. */
    searchKey?: string;
}

const EQUALITY: Operator[] = ['eq', 'neq', 'eq_any', 'neq_any'];
const ORDER: Operator[] = ['eq', 'neq', 'lt', 'lte', 'gt', 'gte', 'between', 'nbetween'];

/** Each type's builder, and what people ask of it. Ordering text or ids is left out: it follows each backend's collation. */
const BY_TYPE: Record<FieldType, [builder: BuilderName, useful: Operator[]]> = {
    text: ['textFilter', ['q', 'nq', ...EQUALITY, 'starts_with', 'ends_with']],
    number: ['numberFilter', [...ORDER, 'eq_any', 'neq_any']],
    date: ['dateFilter', [...ORDER, 'within']],
    datetime: ['dateTimeFilter', [...ORDER, 'within']],
    time: ['timeFilter', ORDER],
    boolean: ['booleanFilter', ['eq']],
    id: ['textFilter', EQUALITY],
    enum: ['textFilter', EQUALITY],
    json: ['textFilter', []],
    relation: ['textFilter', []],
};

function usefulOperators({ type, array, values }: Field): Operator[] {
    if (!type) return [];
    if (array) return ['inc', 'inc_any', 'ninc_any'];
    return values ? EQUALITY : BY_TYPE[type][1];
}

/** How the form offers the field at a path. Undefined where no operator is left that `isOffered` lets through. */
export function recipeFor(
    given: Field,
    path: string,
    isOffered: (operator: Operator) => boolean,
): Recipe | undefined {
    const column = withDeclared({}, withImplied(fieldPropertiesOf(given)));
    const isPickable = column.origin?.referenced?.isPickable ?? column.type !== 'relation';
    const isKey = column.reference !== undefined && isPickable;
    const field: Field = isKey ? { ...column, type: 'id' } : column;
    const { type, array, nullable, blank, values } = field;
    // A required column still has no value where it is blank, its array is empty or its row is missing.
    const mayBeEmpty = nullable !== false || blank || array || path.includes('.');
    const nullTests: Operator[] = mayBeEmpty ? ['not_null', 'is_null'] : [];
    const operators = [...usefulOperators(field), ...nullTests].filter(
        operator => takesOperator(field, operator) && isOffered(operator),
    );
    if (!operators.length) return undefined;

    if (isKey) {
        return {
            builder: array ? 'referenceArrayFilter' : 'referenceFilter',
            field,
            operators,
            ...picker(field),
        };
    }
    if (values) {
        const choices = values.map(id => (typeof id === 'string' ? id : { id, name: String(id) }));
        return {
            builder: array ? 'choicesArrayFilter' : 'choicesFilter',
            field,
            operators,
            props: { choices },
        };
    }
    return { builder: BY_TYPE[type ?? 'text'][0], field, operators, props: {} };
}

/** The same for one of several fields. A column named `price_lt` takes that key from `price`. */
export function recipeIn(fields: Record<string, Field>, path: string): Recipe | undefined {
    const field = listedField(fields, path);
    return field && recipeFor(field, path, operator => !listedField(fields, `${path}_${operator}`));
}

/** Records are shown and found by their name, or else by their key. With no catalog, that is left to react-admin. */
function picker({ origin }: Field): Pick<Recipe, 'props' | 'searchKey'> {
    if (!origin?.referenced) return { props: {} };
    const { key, label, hasSearch } = origin.referenced;
    const shownBy = (name: string) => ({ optionText: name, sort: { field: name, order: 'ASC' } });
    if (hasSearch) return { props: label ? shownBy(label) : {} };
    if (label) return { props: shownBy(label), searchKey: `${label}_q` };
    return { props: shownBy(key), searchKey: `${key}_eq` };
}
