import { Autocomplete, MenuItem, TextField } from '@mui/material';
import { memo, useState, type ReactElement } from 'react';
import { get, useFormContext, useFormState } from 'react-hook-form';
import type { FilterOperator } from '../config/types.js';
import { sourceOf, underConfig, type BlankRow, type Row } from '../state/items.js';
import { useText } from '../i18n/useText.js';
import { useScope, type Scope } from '../scope/FiltersScope.js';
import { useDispatch } from '../scope/useDispatch.js';
import { formClasses } from './formStyles.js';
import { ItemFrame, type ItemProps } from './ItemFrame.js';
import type { RowError } from './resolver.js';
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
    const dispatch = useDispatch();
    const { getValues } = useFormContext();
    const [isTyping, setTyping] = useState(false);
    const row = item.kind === 'row' ? item : undefined;
    // A blank row has no value, and so no error under this name.
    const name = row ? sourceOf(row) : item.id;
    const error: RowError | undefined = get(useFormState({ name }).errors, name);
    // What was loaded shows even if it is not on offer.
    const operators = row ? offeredOperators(scope, row.field) : [];
    if (row && !operators.some(({ value }) => value === row.operator.value)) operators.push(row.operator);

    function pickField(field: string): void {
        const [operator] = offeredOperators(scope, field);
        if (operator)
            dispatch({ type: 'setField', id: item.id, field, definition: scope.config[field], operator });
    }

    function pickOperator(suffix: string): void {
        const operator = operators.find(({ value }) => value === suffix)!;
        dispatch({ type: 'setOperator', id: item.id, operator, entered: getValues(name) });
    }

    return (
        <ItemFrame
            item={item}
            number={number}
            error={error?.text}
            note={row?.origin && row.problem && text(row.problem.text, row.problem.args)}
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
                    onChange={({ target }) => pickOperator(target.value)}
                >
                    {operators.map(operator => (
                        <MenuItem key={operator.value} value={operator.value}>
                            {scope.operatorLabel(row!.definition, operator)}
                        </MenuItem>
                    ))}
                </TextField>
            </div>
            {row ? (
                <ValueCell key={`${row.slot} ${row.operator.value}`} row={underConfig(row, scope.config)} />
            ) : (
                <div className={formClasses.valueInput}>
                    <TextField disabled size="small" label={text('value')} />
                </div>
            )}
        </ItemFrame>
    );
});
