import type { TranslateOptions } from '../../src/model/options.js';
import type { Bounds, FilterTree } from '../../src/model/tree.js';
import { serializeCondition, type SerializedCondition } from '../core/serialize.js';
import { orderFor, readerFor } from './comparables.js';

export type Predicate = (record: object) => boolean;

type Test = (value: unknown) => boolean;

const BOUNDS: Record<keyof Bounds, (order: number) => boolean> = {
    gt: order => order > 0,
    gte: order => order >= 0,
    lt: order => order < 0,
    lte: order => order <= 0,
};

export function compilePredicate(tree: FilterTree, options: TranslateOptions): Predicate {
    if (tree.kind === 'condition') return compileCondition(serializeCondition(tree), options);
    if (tree.kind === 'not') {
        const child = compilePredicate(tree.child, options);
        return record => !child(record);
    }
    const children = tree.children.map(child => compilePredicate(child, options));
    return tree.kind === 'and'
        ? record => children.every(child => child(record))
        : record => children.some(child => child(record));
}

function compileCondition(condition: SerializedCondition, { timeZone }: TranslateOptions): Predicate {
    const { field } = condition;
    const read = readerFor(field, timeZone);
    const some = (test: Test) => someValue(field.path.split('.'), test);
    const among = (items: unknown[]) => {
        const wanted = new Set(items.map(read));
        wanted.delete(undefined);
        return some(value => wanted.has(read(value)));
    };
    switch (condition.operator) {
        case 'not_null':
            return some(() => true);
        case 'eq':
            return among([condition.value]);
        case 'eq_any':
        case 'inc_any':
            return among(condition.value);
        case 'inc': {
            const each = condition.value.map(item => among([item]));
            return record => each.every(has => has(record));
        }
        case 'range': {
            const order = orderFor(field);
            const bounds = Object.entries(condition.value).map(
                ([bound, limit]) => [BOUNDS[bound as keyof Bounds], read(limit)!] as const,
            );
            return some(raw => {
                const value = read(raw);
                return value !== undefined && bounds.every(([holds, limit]) => holds(order(value, limit)));
            });
        }
        default: {
            const text = condition.value.toLowerCase();
            const method = ({ q: 'includes', starts_with: 'startsWith', ends_with: 'endsWith' } as const)[
                condition.operator
            ];
            return some(value => typeof value !== 'object' && String(value).toLowerCase()[method](text));
        }
    }
}

/** Whether some value at the path passes, looking into every array on the way. */
function someValue(path: string[], test: Test): Test {
    const [step, ...rest] = path;
    const next = path.length ? someValue(rest, test) : test;
    const visit: Test = value => {
        // A function is inherited, like `toString`, and no data.
        if (value == null || typeof value === 'function') return false;
        if (Array.isArray(value)) return value.some(visit);
        if (step === undefined) return test(value);
        return typeof value === 'object' && next((value as Record<string, unknown>)[step]);
    };
    return visit;
}
