import type { ReactElement } from 'react';
import { shortened } from '../../core/shortened.js';
import type { FilterDefinition } from '../config/types.js';
import { useText } from '../i18n/useText.js';
import { useScope } from '../scope/useScope.js';
import type { BareKey } from '../state/bareKeys.js';
import { ValuesText } from './ValueText.js';

const asJson = (value: unknown): string => shortened(JSON.stringify(value), 200);

/** A bare key as "Status: Ordered". It names no operator, since only the data provider knows which it stands for. */
export function BareDescription({ bareKey: { field, value } }: { bareKey: BareKey }): ReactElement {
    const { config, fieldLabel } = useScope();
    const text = useText();
    // Access control hides this field, so neither its label nor the names of its values are given away.
    if (!Object.hasOwn(config, field)) return <code dir="ltr">{`${field}: ${asJson(value)}`}</code>;

    const definition = config[field];
    const values: unknown[] = Array.isArray(value) ? value : [value];
    const isReadable = values.length > 0 && values.every(each => canBeNamed(each, definition));
    return (
        <>
            <b dir="auto">{fieldLabel(field)}</b>
            {text('chips.colon')}
            {isReadable ? (
                <b>
                    <ValuesText definition={definition} values={values} />
                </b>
            ) : (
                <code dir="ltr">{asJson(value)}</code>
            )}
        </>
    );
}

/** A bare key can hold anything. What would be misread or invisible as a value of its field is shown as JSON. */
function canBeNamed(value: unknown, { type, built }: FilterDefinition): boolean {
    if (type === 'boolean') return [true, false, 'true', 'false'].includes(value as boolean | string);
    if (typeof value === 'string') return value.trim() !== '';
    if (typeof value === 'number') return true;
    const isReference = !!built?.picker?.reference;
    return !isReference && (typeof value === 'boolean' || value instanceof Date);
}
