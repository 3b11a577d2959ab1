import { useCallback, useRef, useState, type ClipboardEvent } from 'react';
import { useFormContext } from 'react-hook-form';
import { hasBuildersInput, typeOf } from '../config/operators.js';
import type { FilterOperator } from '../config/types.js';
import { useIntlLocale } from '../i18n/useText.js';
import { cellsOf } from '../paste/cells.js';
import { listKindOf } from '../paste/listKinds.js';
import { useDispatch } from '../scope/useDispatch.js';
import { sourceOf, type Row } from '../state/items.js';
import { isEmpty } from '../state/values.js';

/** The operator that takes several values in place of one. */
const LIST_OPERATORS: Record<string, string | undefined> = {
    eq: 'eq_any',
    q: 'eq_any',
    neq: 'neq_any',
    nq: 'neq_any',
};
const ARRAY_LIST_OPERATORS: Record<string, string | undefined> = { eq_any: 'inc_any', neq_any: 'ninc_any' };

export interface ColumnPaste {
    onPaste: (event: ClipboardEvent) => void;
    takePasted: () => string | undefined;
    /** What to tell the user of the last paste, while it still holds. */
    outcome?: { becameList: boolean; count: number };
    forget: () => void;
}

/** Catches a column that is pasted where a row takes one value. The browser would join it into one text. */
export function useColumnPaste(row: Row, offered: FilterOperator[], entered: () => unknown): ColumnPaste {
    const dispatch = useDispatch();
    const locale = useIntlLocale();
    const { setValue } = useFormContext();
    const pasted = useRef(row.unresolved);
    const [outcome, setOutcome] = useState<{ becameList: boolean; count: number; suffix: string }>();

    function listOperator(): FilterOperator | undefined {
        const suffix = LIST_OPERATORS[row.operator.value] ?? '';
        const find = (wanted?: string) =>
            offered.find(each => each.value === wanted && hasBuildersInput(row.definition, each));
        return find(suffix) ?? find(ARRAY_LIST_OPERATORS[suffix]);
    }

    /** Two cells are the two ends of a range. */
    function fillRange(text: string): boolean {
        if (typeOf(row.operator) !== 'range' || row.definition.built?.picker) return false;
        const ends = listKindOf(row, locale).read(text);
        if (ends.length !== 2) return false;
        ends.forEach((end, index) => setValue(`${sourceOf(row)}.${index}`, end));
        return true;
    }

    function onPaste(event: ClipboardEvent): void {
        const input = event.target;
        const isOurs = hasBuildersInput(row.definition, row.operator);
        const takesOne = isOurs
            ? typeOf(row.operator) !== 'multiple'
            : ['single', 'range'].includes(typeOf(row.operator));
        if (!(input instanceof HTMLInputElement) || !takesOne) return;
        const text = event.clipboardData.getData('text');
        const count = cellsOf(text).length;
        if (count < 2) return;
        event.preventDefault();

        if (count === 2 && isOurs && fillRange(text)) return;
        const operator = listOperator();
        setOutcome({ becameList: !!operator, count, suffix: (operator ?? row.operator).value });
        if (!operator) return;
        const isReplaced = input.selectionStart === 0 && input.selectionEnd === input.value.length;
        const isKept = !isReplaced && typeOf(row.operator) === 'single' && !isEmpty(entered());
        pasted.current = text;
        dispatch({ type: 'makeList', id: row.id, operator, items: isKept ? [entered()] : [] });
    }

    const takePasted = useCallback(() => {
        const text = pasted.current;
        pasted.current = undefined;
        return text;
    }, []);

    return {
        onPaste,
        takePasted,
        outcome: outcome?.suffix === row.operator.value ? outcome : undefined,
        forget: () => setOutcome(undefined),
    };
}
