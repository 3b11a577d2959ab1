import type { SerializedCondition } from '../../src/core/columns/storedTree.js';
import { isTextual } from '../../src/core/fieldTypes.js';
import { storageOf } from '../../src/core/storages.js';
import { valuesOf } from '../../src/core/tree.js';
import type { Failure } from '../../src/provider/withRecovery.js';
import { embed, group, text, type Clause, type Source } from './clause.js';
import { explain, faultOf, type Fault } from './faults.js';
import { contradiction } from './noRow.js';
import type { ClauseOptions, Lesson } from './options.js';

/** One source for each operator on each column, and first those that have a value which the error quotes. */
function suspectsIn({ sources }: Clause, { message }: Fault): Source[] {
    const isQuoted = ({ condition }: Source) =>
        condition && valuesOf(condition).some(value => message.includes(`"${text(value)}"`));
    const suspects = new Map<string, Source>();
    for (const source of [...sources.filter(isQuoted), ...sources]) {
        const { resources, condition } = source;
        const name = [resources, condition?.field.path, condition?.operator].join();
        if (!suspects.has(name)) suspects.set(name, source);
    }
    return [...suspects.values()];
}

/** A query with just this test, which PostgreSQL has to read but no row passes. */
function probeOf({ resources, condition, clause }: Source): Clause {
    const tests = condition && clause ? [contradiction(condition.field.column), clause] : [];
    return resources.reduceRight((part, name, depth) => embed(`_f${depth}`, name, part), group('and', tests));
}

/** The storages whose values the translation checks, so that it sends none that they cannot hold. */
const CHECKED = /* @__PURE__ */ new Set<unknown>(['uuid', 'int2', 'int4', 'int8', 'float4', 'float8']);

/** What would make the condition work, beyond what is known already. */
function lessonOf(
    { field, operator }: SerializedCondition,
    fault: Fault,
    known: Lesson = {},
): Lesson | undefined {
    const { type } = fault;
    if (!type || field.jsonPath || /json|\[\]/.test(type)) return undefined;
    const storage = storageOf({ storage: type });
    const isChecked = CHECKED.has(storage);
    // A time that is kept as a number needs its unit, which no error tells.
    const mayLearn = field.type !== 'date' && field.type !== 'datetime';
    if (isChecked && mayLearn && !known.storage && field.storage !== storage) return { ...known, storage };

    const isSearch = operator === 'q' || operator === 'starts_with' || operator === 'ends_with';
    const isEquality = operator === 'eq' || operator === 'eq_any';
    // As text, these have one spelling for each value. A timestamp has many.
    const comparesAsText = (isChecked || fault.isEnum) && (!field.type || isTextual(field));
    const suitsText = isSearch || (isEquality && comparesAsText);
    return suitsText && !known.asText ? { ...known, asText: true } : undefined;
}

/**
 * An error names a value or a type but no column, and may as well come from the app's own keys, a view or a policy.
 * So a key is only blamed if the request works without ours, and fails with that one alone.
 */
export async function recover(failure: Failure<Clause, ClauseOptions>): Promise<ClauseOptions> {
    const { error, query, options, errorOf } = failure;
    const reported = faultOf(error);
    if (!reported || (await errorOf())) throw error;

    for (const source of suspectsIn(query, reported)) {
        const fault = faultOf(await errorOf(probeOf(source)));
        if (!fault) continue;
        const { condition } = source;
        const lessons = new Map(options.lessons);
        const lesson = condition && lessonOf(condition, fault, lessons.get(condition.field.path));
        if (!lesson) throw explain(source, fault);
        return { ...options, lessons: lessons.set(condition.field.path, lesson) };
    }
    throw error;
}
