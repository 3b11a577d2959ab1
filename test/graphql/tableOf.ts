import { buildSchema } from 'graphql';

const BUILT_IN = ['Int', 'Float', 'String', 'Boolean', 'ID'];

/**
 * A schema of Hasura's shape with one table, `things`, whose columns have these scalars. Each scalar's comparison is
 * named by `suffix`, and has the operators of every column, and those in `more`.
 */
export function tableOf(columns: Record<string, string>, { suffix = '_comparison_exp', more = '' } = {}) {
    const named = (type: string) => type.replace('!', '');
    const scalars = [...new Set(Object.values(columns).map(named))];
    const operators = (type: string) => `_eq _neq _gt _gte _lt _lte ${more}`.replace(/\w+/g, `$&: ${type}`);
    const each = (print: (type: string) => string) =>
        Object.entries(columns).map(([name, type]) => `${name}: ${print(type)}`);
    return buildSchema(`
        ${scalars.map(type => (BUILT_IN.includes(type) ? '' : `scalar ${type}`))}
        ${scalars.map(type => `input ${type}${suffix} { ${operators(type)} _in: [${type}!] _is_null: Boolean }`)}
        type things { ${each(type => type)} }
        input things_bool_exp { _and: [things_bool_exp!] ${each(type => named(type) + suffix)} }
        type Query { things(where: things_bool_exp): [things!]! }`);
}
