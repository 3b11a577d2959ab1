import { dayOf, readMoment } from '../../core/dates.js';
import { listedField, resolveField, withDeclared } from '../../core/fields.js';
import { asMeant } from '../../provider/check/meantValues.js';
import type { FilterCondition } from '../conditions/oneCondition.js';
import type { Scope } from '../scope/useScope.js';

/** The conditions that keep, and that drop, the rows which have one value of a cell. */
export interface CellValue {
    only: FilterCondition;
    exclude: FilterCondition;
}

const MOST_VALUES = 6;

/** What a record holds, as a filter says it: 19.99 for 1999 cents. There are none where that cannot be told. */
export function cellValuesOf(stored: unknown, name: string, { config, capabilities }: Scope): CellValue[] {
    // The wrapper's own fields may know how the column is stored, and the form's not.
    const declared = listedField(capabilities?.declared, name);
    const field = resolveField(name, name, {
        fields: { [name]: withDeclared(config[name], declared ?? {}) },
    });
    if (stored === undefined || field.serialize) return [];

    const items = field.array && Array.isArray(stored) ? stored : [stored];
    const present = items.filter(item => item !== null && !(field.blank && item === ''));
    if (!present.length)
        return [
            { only: { field: name, operator: 'is_null' }, exclude: { field: name, operator: 'not_null' } },
        ];

    return [...new Set(present)].slice(0, MOST_VALUES).flatMap(item => {
        const meant = asMeant(item instanceof Date ? item.toJSON() : item, field);
        const moment = field.type === 'date' && readMoment(meant);
        const value = moment ? dayOf(moment, capabilities?.timeZone) : meant;
        if (!['string', 'number', 'boolean'].includes(typeof value) || value === '') return [];
        return [
            {
                only: { field: name, operator: 'eq', value },
                exclude: { field: name, operator: 'neq', value },
            },
        ];
    });
}
