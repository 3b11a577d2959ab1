import { Autocomplete, MenuItem, TextField } from '@mui/material';
import { memo, useState, type ReactElement } from 'react';
import { get, useFormState } from 'react-hook-form';
import { findOperator } from '../config/operators.js';
import type { FilterOperator } from '../config/types.js';
import type { BlankRow, Row } from '../state/items.js';
import { useText } from '../i18n/useText.js';
import { useScope, type Scope } from '../scope/FiltersScope.js';
import { formClasses } from './formStyles.js';
import { ItemFrame, type ItemProps } from './ItemFrame.js';
import type { RowError } from './resolver.js';
import { useEditsContext } from './useEdits.js';
import { ValueCell } from './ValueCell.js';

/** The operators of a field that the backend can answer. */
const offeredOperators = ({ config, capabilities }: Scope, field: string): FilterOperator[] =>
    (config[field]?.operators ?? []).filter(
        operator => capabilities?.supports(field, operator.value) ?? true,
    );

/** The fields that have such an operator. */
export const offeredFields = ({ config, capabilities }: Scope): string[] =>
    Object.keys(config).filter(field =>
        config[field].operators?.some(operator => capabilities?.supports(field, operator.value) ?? true),
    );

export const FilterRow = /* @__PURE__ */ memo(function FilterRow({
    item,
    number,
    fields,
}: ItemProps<Row | BlankRow> & { fields: string[] }): ReactElement {
    const scope = useScope();
    const text = useText();
    const edits = useEditsContext();
    const [isTyping, setTyping] = useState(false);
    const row = item.kind === 'row' ? item : undefined;
    const name = `${row?.slot}.value`;
    const error: RowError | undefined = get(useFormState({ name }).errors, name);
    // What was loaded shows even if it is not on offer.
    const operators = row ? offeredOperators(scope, row.field) : [];
    if (row && !operators.some(({ value }) => value === row.operator.value)) operators.push(row.operator);

    function pickField(field: string): void {
        const [operator] = offeredOperators(scope, field);
        if (operator) edits.setField(item, field, scope.config[field], operator);
    }

    return (
        <ItemFrame
            item={item}
            number={number}
            error={error?.text}
            note={row?.origin && row.problem && text(row.problem.text)}
        >
            <Autocomplete
                className={formClasses.sourceInput}
                options={row && !fields.includes(row.field) ? [...fields, row.field] : fields}
                // MUI types a value that cannot be cleared as never null, yet shows null as empty.
                value={row?.field ?? (null as never)}
                onChange={(_event, field) => pickField(field)}
                getOptionLabel={scope.fieldLabel}
                getOptionKey={field => field}
                // Clearing the text on the way to another field would otherwise drop the row's value.
                disableClearable
                autoHighlight
                autoSelect={isTyping}
                onInputChange={(_event, typed, reason) => setTyping(reason === 'input' && !!typed)}
                size="small"
                noOptionsText={text('no_options')}
                openText={text('open')}
                closeText={text('close')}
                renderInput={params => <TextField {...params} size="small" label={text('field')} />}
            />
            <div className={formClasses.operatorInput}>
                <TextField
                    select
                    size="small"
                    label={text('operator')}
                    disabled={!row}
                    value={row?.operator.value ?? ''}
                    onChange={({ target }) =>
                        row &&
                        edits.setOperator(
                            row,
                            operators.find(({ value }) => value === target.value)!,
                        )
                    }
                >
                    {operators.map(operator => (
                        <MenuItem key={operator.value} value={operator.value}>
                            {scope.operatorLabel(row!.definition, operator)}
                        </MenuItem>
                    ))}
                </TextField>
            </div>
            <div className={formClasses.valueInput}>
                {row ? (
                    <ValueCell key={`${row.slot} ${row.operator.value}`} row={latest(row, scope)} />
                ) : (
                    <TextField disabled size="small" label={text('value')} />
                )}
            </div>
        </ItemFrame>
    );
});

/** The row under today's config, whose choices may have loaded since the row was made. */
function latest(row: Row, { config }: Scope): Row {
    const definition = config[row.field] ?? row.definition;
    return { ...row, definition, operator: findOperator(definition, row.operator.value) ?? row.operator };
}
