import { boundsOf } from '../../src/core/bounds.js';
import type { SerializedCondition } from '../../src/core/columns/storedTree.js';
import { checkSeconds } from '../../src/translate/precision.js';
import type { OwnSubquery, QueryTree } from '../../src/translate/subqueries.js';
import { SIGNS } from './chain.js';
import type { Names } from './names.js';
import { isDayInWest } from './postgresValues.js';

type Tree = QueryTree<string>;
type Range = SerializedCondition<'range'>;

/** PostgreSQL compiles so many ranges in a moment, and a thousand in 20 seconds. */
const FEW_RANGES = 50;

/** The members of an OR, where a long list of days or minutes on one column is read from arrays. For PostgreSQL. */
export function foldDays(members: Tree[], names: Names, bind: (value: unknown) => string): Tree[] {
    if (members.length <= FEW_RANGES) return members;
    const byShape = new Map<string, Range[]>();
    const others: Tree[] = [];
    for (const member of members) {
        if (!isPlainRange(member)) {
            others.push(member);
            continue;
        }
        const shape = `${Object.keys(member.value).join()} ${member.field.path}`;
        if (byShape.has(shape)) byShape.get(shape)!.push(member);
        else byShape.set(shape, [member]);
    }
    const folded = [...byShape.values()].flatMap((ranges): Tree[] =>
        ranges.length > FEW_RANGES ? [inAnyOf(ranges, names, bind)] : ranges,
    );
    return [...others, ...folded];
}

/** On a column that is compared with its values as they are. */
function isPlainRange(node: Tree): node is Range {
    if (node.kind !== 'condition' || node.operator !== 'range') return false;
    const { type, jsonPath, array, storage } = node.field;
    const isSpelled = !!jsonPath || storage === 'text';
    return !isSpelled && !array && (type === 'date' || type === 'datetime' || type === 'time');
}

function inAnyOf(ranges: Range[], names: Names, bind: (value: unknown) => string): OwnSubquery<string> {
    const [{ key, field, value }] = ranges;
    const column = names.columnOf(field);
    const bounds = boundsOf(value).map(([bound]) => bound);

    /** As text, a day sorts before the instant at which it starts. */
    function daysInText(starts: string[]): string {
        const isText = `pg_typeof(CASE WHEN FALSE THEN ${column} END)::text ~ 'text|char'`;
        return ` WHEN ${isText} THEN ${bind(starts.map(start => start.slice(0, 10)))}`;
    }

    function write(): string {
        const lists = bounds.map(bound => {
            for (const range of ranges) checkSeconds(range, range.value[bound], 6);
            const limits = ranges.map(range => range.value[bound]);
            const inText = isDayInWest(field, SIGNS[bound]) ? daysInText(limits as string[]) : '';
            // The branch that is never taken gives the parameter the type of the column.
            return `CASE WHEN FALSE THEN ARRAY[${column}]${inText} ELSE ${bind(limits)} END`;
        });
        const ends = bounds.map(bound => `_${bound}`);
        const tests = bounds.map(bound => `${column} ${SIGNS[bound]} _${bound}`);
        return `EXISTS (SELECT 1 FROM unnest(${lists.join(', ')}) AS _d (${ends.join(', ')}) WHERE ${tests.join(' AND ')})`;
    }

    return { kind: 'subquery', key, parts: [], write };
}
