import type { FieldType } from '../../core/fieldTypes.js';
import { isPlainObject } from '../../core/options.js';
import type { BuilderName, Recipe } from './recipe.js';

const printText = (text: string): string =>
    `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;

const printKey = (key: string): string => (/^[A-Za-z_$][\w$]*$/.test(key) ? key : printText(key));

const printProperties = (object: object): string[] =>
    Object.entries(object).map(([key, value]) => `${printKey(key)}: ${printValue(value)}`);

function printValue(value: unknown): string {
    if (Array.isArray(value)) return `[${value.map(printValue).join(', ')}]`;
    if (isPlainObject(value)) return `{ ${printProperties(value).join(', ')} }`;
    return typeof value === 'string' ? printText(value) : String(value);
}

/** The type that a builder gives a field which states none. */
const OWN_TYPES: Record<BuilderName, FieldType> = {
    textFilter: 'text',
    numberFilter: 'number',
    dateFilter: 'date',
    dateTimeFilter: 'datetime',
    timeFilter: 'time',
    booleanFilter: 'boolean',
    choicesFilter: 'enum',
    choicesArrayFilter: 'enum',
    referenceFilter: 'id',
    referenceArrayFilter: 'id',
};

function printCall({ builder, field, operators, props, searchKey }: Recipe): string {
    const isDefault = (name: string, value: unknown): boolean =>
        (name === 'type' && value === OWN_TYPES[builder]) ||
        (name === 'nullable' && value === true) ||
        (name === 'integer' && value === false);
    // The catalog's own notes and SQL are of no use to a form, and a function cannot be printed.
    const { origin, sql, serialize, ...printable } = field;
    const stated = Object.entries(printable).filter(([name, value]) => !isDefault(name, value));
    const properties = printProperties({ ...Object.fromEntries(stated), ...props, operators });
    if (searchKey) properties.push(`filterToQuery: text => ({ ${printKey(searchKey)}: text })`);
    const call = `${builder}({ ${properties.join(', ')} })`;
    return field.type ? call : `{ ...${call}, type: undefined }`;
}

/** The source of a config that offers these fields. */
export function printConfig(recipes: [path: string, recipe: Recipe][]): string {
    const builders = [...new Set(recipes.map(([, { builder }]) => builder))].sort();
    return [
        `import { ${builders.join(', ')} } from 'ra-stacked-filters';`,
        '',
        'export const config = {',
        ...recipes.map(([path, recipe]) => `    ${printKey(path)}: ${printCall(recipe)},`),
        '};',
    ].join('\n');
}
