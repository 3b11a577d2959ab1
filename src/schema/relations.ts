import { faultOfName } from './names.js';
import type { ForeignKey, Table } from './tables.js';
import { stemOf } from './words.js';

/** One join, along a foreign key or against it. */
export interface Step {
    from: Table;
    table: Table;
    foreignKey: ForeignKey;
    isReverse: boolean;
}

export interface NamedRelation {
    name: string;
    many: boolean;
    steps: Step[];
}

/** A relation with the name that it would like, and the one that it takes where that is contested. */
interface Claim extends NamedRelation {
    longName: string;
}

/** The relations of each table. */
export function relationsOf(tables: Table[]): Map<Table, NamedRelation[]> {
    const byResource = new Map(tables.map(table => [table.resource, table]));
    const outgoing = new Map<Table, Step[]>(tables.map(table => [table, []]));
    const incoming = new Map<Table, Step[]>(tables.map(table => [table, []]));
    for (const table of tables) {
        for (const foreignKey of table.foreignKeys) {
            const target = byResource.get(foreignKey.resource)!;
            outgoing.get(table)!.push({ from: table, table: target, foreignKey, isReverse: false });
            incoming.get(target)!.push({ from: target, table, foreignKey, isReverse: true });
        }
    }

    function relations(table: Table): NamedRelation[] {
        const reverses = incoming.get(table)!;
        const throughJoinTables = reverses
            .filter(step => isJoinTable(step.table))
            .map(near =>
                through(
                    near,
                    outgoing.get(near.table)!.find(far => far.foreignKey !== near.foreignKey)!,
                ),
            );
        return settle(table, [outgoing.get(table)!.map(forward), reverses.map(reverse), throughJoinTables]);
    }

    return new Map(tables.map(table => [table, relations(table)]));
}

/** Two foreign keys, and nothing else but perhaps a key of its own. */
function isJoinTable({ columns, foreignKeys, primaryKey }: Table): boolean {
    const linking = foreignKeys.flatMap(key => key.columns);
    const others = [...columns.keys()].filter(name => !linking.includes(name));
    const isOwnKey = primaryKey.length === 1 && others.length === 1 && others[0] === primaryKey[0];
    return foreignKeys.length === 2 && (others.length === 0 || isOwnKey);
}

/** `customer` for `customer_id`, and `country` for a `country_code` that points to `code`. */
function stemOfKey({ columns, to }: ForeignKey): string | undefined {
    // Of several columns, those that both tables name alike, such as `tenant_id`, say nothing of this relation.
    const telling = columns.length === 1 ? columns : columns.filter((name, index) => name !== to[index]);
    if (telling.length !== 1) return undefined;
    const [name] = telling;
    const suffix = `_${to[columns.indexOf(name)]}`;
    return stemOf(name) ?? (name.endsWith(suffix) ? name.slice(0, -suffix.length) : undefined);
}

function forward(step: Step): Claim {
    const { table, foreignKey } = step;
    const longName = [...foreignKey.columns, table.resource].join('_');
    return { name: stemOfKey(foreignKey) ?? table.name, longName, many: false, steps: [step] };
}

function reverse(step: Step): Claim {
    const { table, foreignKey } = step;
    const isWithinKey = (key: string[]) =>
        key.length > 0 && key.every(name => foreignKey.columns.includes(name));
    const many = ![table.primaryKey, ...table.uniqueKeys].some(isWithinKey);
    const longName = [table.resource, 'by', ...foreignKey.columns].join('_');
    return { name: table.name, longName, many, steps: [step] };
}

function through(near: Step, far: Step): Claim {
    const longName = [
        near.table.resource,
        stemOfKey(far.foreignKey) ?? far.foreignKey.columns.join('_'),
    ].join('_');
    return { name: far.table.name, longName, many: true, steps: [near, far] };
}

/**
 * A name goes to the column, or else to the one relation of the earliest rank that wants it. Every other relation
 * takes its long name, so that none gets a contested name by the luck of its order.
 */
function settle(table: Table, ranks: Claim[][]): NamedRelation[] {
    const taken = new Set(table.columns.keys());
    const winners = new Set<Claim>();
    for (const claims of ranks) {
        for (const claim of claims) {
            const isAlone = !claims.some(other => other !== claim && other.name === claim.name);
            if (isAlone && !taken.has(claim.name) && !faultOfName(claim.name)) winners.add(claim);
        }
        for (const { name } of claims) taken.add(name);
    }

    function freeName(longName: string): string {
        const wanted = longName.replaceAll('.', '_');
        let name = wanted;
        for (let number = 2; taken.has(name); number++) name = `${wanted}_${number}`;
        taken.add(name);
        return name;
    }

    return ranks
        .flat()
        .map(claim => (winners.has(claim) ? claim : { ...claim, name: freeName(claim.longName) }));
}
