// A translator as a library would publish it: each part a function of its own, with its declarations emitted.
import {
    defineTranslator,
    parseFilter,
    withFilters,
    type Adapter,
    type Backend,
    type Bounds,
    type Condition,
    type FieldType,
    type Filter,
    type FilteringProvider,
    type FilterTree,
    type FilterValue,
    type Group,
    type ListParams,
    type ListProvider,
    type Negation,
    type PerResource,
    type Primitive,
    type Relation,
    type SerializedCondition,
    type Spelling,
    type Spellings,
    type WrapperOptions,
} from 'ra-stacked-filters/translators';

const SIGNS: Record<keyof Bounds, string> = { gt: '>', gte: '>=', lt: '<', lte: '<=' };

export function literal(value: unknown, type: FieldType | undefined): string {
    return type === 'number' ? String(value) : JSON.stringify(value);
}

export function and(parts: string[]): string {
    return parts.length === 1 ? parts[0] : `(${parts.join(' AND ') || 'TRUE'})`;
}

export function infix<P extends Primitive>(sign: string): Spelling<string, P> {
    return ({ field, value }) => `${field.column} ${sign} ${literal(value, field.type)}`;
}

export function range({ field, value }: SerializedCondition<'range'>): string {
    const bounds = Object.keys(value) as (keyof Bounds)[];
    return and(bounds.map(bound => `${field.column} ${SIGNS[bound]} ${literal(value[bound], field.type)}`));
}

export function related({ name }: Relation, part: string | undefined): string {
    return `${name}.(${part ?? 'TRUE'})`;
}

export const operators: Spellings<string> = {
    eq: infix<'eq'>('='),
    eq_any: null,
    range,
    q: infix<'q'>('~'),
    starts_with: null,
    ends_with: null,
    not_null: null,
    inc: null,
    inc_any: null,
    not_empty: null,
};

export const backend: Backend<string> = { name: 'Search', and, operators, related };

export const toSearch = defineTranslator(backend);

export function send(params: ListParams, search: string): ListParams {
    return { ...params, search };
}

export const adapter: Adapter<string> = { send };

export function withSearchFilters<Provider extends ListProvider>(
    provider: Provider,
    options?: PerResource<WrapperOptions>,
): FilteringProvider<Provider> {
    return withFilters(provider, toSearch, options, adapter);
}

export function childrenOf(tree: Group | Negation): FilterTree[] {
    return tree.kind === 'not' ? [tree.child] : tree.children;
}

export function operandsOf(condition: Condition): FilterValue[] {
    return condition.operator === 'range' ? Object.values(condition.value) : [condition.value].flat();
}

export function valuesIn(tree: FilterTree): FilterValue[] {
    return tree.kind === 'condition' ? operandsOf(tree) : childrenOf(tree).flatMap(valuesIn);
}

// With no annotation, the compiler has to find a name for each of these itself.
export const { eq } = operators;
export const limitsOf = (condition: Condition<'range'>) => condition.value;
export const operandOf = (condition: Condition) => condition.value;
export const branchOf = (tree: FilterTree) => (tree.kind === 'condition' ? undefined : tree);
export const { encode } = adapter;

const options: WrapperOptions = { fields: { views: { type: 'number', integer: true } }, allowUnlisted: true };
export const provider = withSearchFilters(
    { getList: async (_resource: string, sent: ListParams) => ({ data: [], sent }) },
    options,
);

const filter: Filter = { views_gte: 10.5, 'author.name_eq': 'Ann' };
void provider.getList('posts', { filter: { ...filter, q: 'grid' } }).then(({ sent }) => {
    console.log(JSON.stringify({ sent, values: valuesIn(parseFilter(filter, options)) }));
});
