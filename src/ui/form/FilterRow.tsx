import { MenuItem, TextField } from '@mui/material';
import { memo, useId, type ReactElement } from 'react';
import { useFormContext, useFormState } from 'react-hook-form';
import { startingOperator } from '../config/operators.js';
import { useIntlLocale, useText } from '../i18n/useText.js';
import { Note } from '../inputs/Note.js';
import { SearchSelect } from '../inputs/SearchSelect.js';
import { useWithin } from '../related/useWithin.js';
import { useScope } from '../scope/useScope.js';
import { useDispatch } from '../scope/useDispatch.js';
import type { FormValues } from '../state/draft.js';
import {
    fieldSourceOf,
    mapRows,
    operatorSourceOf,
    sourceOf,
    underConfig,
    type BlankRow,
    type Row,
} from '../state/items.js';
import { offeredOperators } from '../state/offers.js';
import { enterValue } from '../state/values.js';
import { formClasses } from './formClasses.js';
import { ItemFrame, Message, RemoveButton, type ItemProps } from './ItemFrame.js';
import { errorOf } from './resolver.js';
import { ValueCell } from './ValueCell.js';

export const FilterRow = /* @__PURE__ */ memo(function FilterRow({
    item,
    number,
    fields,
}: ItemProps<Row | BlankRow> & { fields: string[] }): ReactElement {
    const scope = useScope();
    const text = useText();
    const dispatch = useDispatch();
    const locale = useIntlLocale();
    const within = useWithin();
    const messageId = useId();
    const { getValues } = useFormContext();
    const row = item.kind === 'row' ? item : undefined;
    // A blank row has no value, and so no error under this name.
    const { errors } = useFormState<FormValues>({
        name: (row ? [sourceOf(row), operatorSourceOf(row)] : item.id) as never,
    });
    const error = row && errorOf(errors, row);
    const note = row?.origin && row.problem && text(row.problem.text, row.problem.args);
    const isAboutField = error?.part === 'field';
    const isAboutOperator = error?.part === 'operator';
    const isAboutValue = !isAboutField && !isAboutOperator;
    const message = (error?.text || note) && <Message id={messageId} error={error?.text} note={note} />;
    const offered = row ? offeredOperators(scope, row.field, within) : [];
    // What was loaded shows even if it is not on offer.
    const isUnlisted = row && !offered.some(({ value }) => value === row.operator.value);
    const operators = isUnlisted ? [...offered, row.operator] : offered;

    function entered(): unknown {
        const withValue = (each: Row): Row => enterValue(each, getValues(sourceOf(each)), locale);
        if (row?.where) return { ...row.where, items: mapRows(row.where.items, withValue) };
        return row && withValue(row).value;
    }

    function pickField(field: string): void {
        const definition = scope.config[field];
        const operator = definition && startingOperator(definition, offeredOperators(scope, field, within));
        if (operator) dispatch({ type: 'setField', id: item.id, field, definition, operator });
    }

    function pickOperator(suffix: string): void {
        const operator = operators.find(({ value }) => value === suffix)!;
        dispatch({ type: 'setOperator', id: item.id, operator, entered: entered() });
    }

    return (
        <ItemFrame item={item} number={number} describedBy={message ? messageId : undefined}>
            <div>
                <SearchSelect
                    className={formClasses.sourceInput}
                    label={text('field')}
                    optionsFor={() => (row && !fields.includes(row.field) ? [...fields, row.field] : fields)}
                    value={row?.field}
                    nameOf={field => scope.fieldLabel(field, within)}
                    onPick={pickField}
                    source={row ? fieldSourceOf(row) : `${item.id}.field`}
                    isInvalid={isAboutField}
                    message={isAboutField && message}
                />
                <div className={formClasses.operatorInput}>
                    <TextField
                        select
                        label={text('operator')}
                        disabled={!row}
                        error={isAboutOperator}
                        value={row?.operator.value ?? ''}
                        onChange={({ target }) => pickOperator(target.value)}
                    >
                        {operators.map(operator => (
                            <MenuItem key={operator.value} value={operator.value} dense>
                                {scope.operatorLabel(row!.definition, operator)}
                            </MenuItem>
                        ))}
                    </TextField>
                    {isAboutOperator && message}
                </div>
                {row ? (
                    <ValueCell
                        key={row.field}
                        row={underConfig(row, scope.config)}
                        offered={offered}
                        entered={entered}
                        error={isAboutValue ? error : undefined}
                    >
                        {isAboutValue && message}
                        {row.operator.value === '_every' && <Note>{text('related.every_hint')}</Note>}
                    </ValueCell>
                ) : (
                    <div className={formClasses.valueInput} data-plain>
                        <TextField disabled label={text('value')} />
                    </div>
                )}
            </div>
            <RemoveButton item={item} number={number} />
        </ItemFrame>
    );
});
