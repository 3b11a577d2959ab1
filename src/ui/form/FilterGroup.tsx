import { Box, Button, MenuItem, Select } from '@mui/material';
import { useMemo, type CSSProperties, type ReactElement } from 'react';
import { inPhrase } from '../chips/inPhrase.js';
import { MATCHES, outerRowsOf, type Group, type Item, type Match } from '../state/items.js';
import { offeredFields } from '../state/offers.js';
import { useIntlLocale, useText } from '../i18n/useText.js';
import { WithinContext } from '../related/useWithin.js';
import { useScope } from '../scope/useScope.js';
import { useDispatch } from '../scope/useDispatch.js';
import { FlaggedRow } from './FlaggedRow.js';
import { formClasses } from './formClasses.js';
import { AddIcon } from './icons.js';
import { RemoveButton, type ItemProps } from './ItemFrame.js';
import { RowInSight } from './RowInSight.js';
import { RowsApartNotes } from './RowsApartNotes.js';

type FilterItemProps<Shown extends Item> = ItemProps<Shown> & { fields: string[] };

interface FilterItemsProps {
    /** Those that list state holds beside the group, such as an unknown key, are ANDed with it. */
    items: Item[];
    group: Group;
    /** The group's place in the form. The form's own has none. */
    number?: string;
    fields: string[];
    /** The word before the first item, unless the group is negated. */
    opening?: string;
}

/** The rows of one level give their fields one width, so that they line up and the longest name fits. */
export function fieldWidth(items: Item[], labelOf: (field: string) => string): CSSProperties {
    const lengths = items.flatMap(outerRowsOf).map(row => labelOf(row.field).length);
    return { '--field-letters': Math.max(0, ...lengths) } as CSSProperties;
}

/** Items, each after the word that joins it to those before, so that together they read as a sentence. */
export function FilterItems({ items, group, number, fields, opening }: FilterItemsProps): ReactElement {
    const text = useText();
    const { joins, isNegated } = MATCHES[group.match];

    function jointOf(item: Item, index: number): string {
        if (index > 0) return text(`chips.${group.items.includes(item) ? joins : 'and'}`);
        return isNegated ? '' : (opening ?? '');
    }

    const placeAt = (index: number): string => (number ? `${number}.${index + 1}` : String(index + 1));

    return (
        <>
            {items.map((item, index) => (
                <div key={item.id} data-line={index === 0 ? 'first' : 'next'}>
                    <span className={formClasses.joint}>{jointOf(item, index)}</span>
                    <FilterItem item={item} number={placeAt(index)} fields={fields} />
                </div>
            ))}
            <RowsApartNotes group={{ ...group, items }} numberOf={row => placeAt(items.indexOf(row))} />
        </>
    );
}

function FilterItem({ item, fields, number }: FilterItemProps<Item>): ReactElement {
    if (item.kind === 'group') return <FilterGroup item={item} number={number} fields={fields} />;
    if (item.kind === 'flagged') return <FlaggedRow item={item} number={number} />;
    return (
        <>
            <RowInSight item={item} number={number} fields={fields} />
            {item.kind === 'row' && item.where && (
                <RelatedRows item={item.where} number={number} relation={item.field} />
            )}
        </>
    );
}

/** What the rows of a relation have to meet, under the row that names it. */
function RelatedRows({ item, number, relation }: ItemProps<Group> & { relation: string }): ReactElement {
    const scope = useScope();
    const text = useText();
    const opening = inPhrase(text('phrases.where'), useIntlLocale());
    const fields = useMemo(() => offeredFields(scope, relation), [relation, scope]);
    return (
        <div
            role="group"
            aria-label={text('related.rows', { number })}
            className={formClasses.related}
            style={fieldWidth(item.items, field => scope.fieldLabel(field, relation))}
        >
            <WithinContext.Provider value={relation}>
                {hasMatchSelect(item, scope.groups) && <MatchSelect group={item} />}
                <FilterItems
                    items={item.items}
                    group={item}
                    number={number}
                    fields={fields}
                    opening={opening}
                />
            </WithinContext.Provider>
            <InnerButtons item={item} number={number} />
        </div>
    );
}

const InnerButtons = ({ item, number }: ItemProps<Group>): ReactElement => (
    <Box sx={{ display: 'flex', flexWrap: 'wrap', gap: 1 }}>
        <AddButtons group={item} level={number.split('.').length + 1} />
    </Box>
);

function FilterGroup({ item, number, fields }: FilterItemProps<Group>): ReactElement {
    const text = useText();
    return (
        <div
            role="group"
            aria-label={text('group', { number })}
            className={formClasses.group}
            data-item={item.id}
        >
            <Box sx={{ display: 'flex', alignItems: 'center', justifyContent: 'space-between' }}>
                <MatchSelect group={item} />
                <RemoveButton item={item} number={number} />
            </Box>
            <FilterItems items={item.items} group={item} number={number} fields={fields} />
            <InnerButtons item={item} number={number} />
        </div>
    );
}

/** The form and a relation have the menu once there is something to combine. */
export const hasMatchSelect = (group: Group, groups: boolean): boolean =>
    group.match !== 'all' || (groups && group.items.length > 1);

export function MatchSelect({ group }: { group: Group }): ReactElement {
    const text = useText();
    const dispatch = useDispatch();
    return (
        <Select
            variant="standard"
            disableUnderline
            value={group.match}
            onChange={event =>
                dispatch({ type: 'setMatch', id: group.id, match: event.target.value as Match })
            }
            inputProps={{ 'aria-label': text('match.label') }}
            sx={{
                justifySelf: 'start',
                my: 'auto',
                typography: 'subtitle2',
                '& .MuiSelect-select': { py: 0.5, paddingInlineStart: 0.5, borderRadius: 1 },
                '& .MuiSelect-select:focus-visible': { bgcolor: 'action.focus' },
            }}
        >
            {(Object.keys(MATCHES) as Match[]).map(match => (
                <MenuItem key={match} value={match} dense>
                    {text(`match.${match}`)}
                </MenuItem>
            ))}
        </Select>
    );
}

export function AddButtons({ group, level }: { group: Group; level: number }): ReactElement {
    const text = useText();
    const { groups, maxDepth } = useScope();
    const dispatch = useDispatch();
    return (
        <>
            <Button
                size="small"
                startIcon={<AddIcon />}
                onClick={() => dispatch({ type: 'addRow', id: group.id })}
            >
                {text('add_filter')}
            </Button>
            {groups && level < maxDepth && (
                <Button
                    size="small"
                    startIcon={<AddIcon />}
                    onClick={() => dispatch({ type: 'addGroup', id: group.id })}
                >
                    {text('add_group')}
                </Button>
            )}
        </>
    );
}
