import { Box, Button, MenuItem, Select } from '@mui/material';
import type { ReactElement } from 'react';
import { MATCHES, type Group, type Item, type Match } from '../state/items.js';
import { useText } from '../i18n/useText.js';
import { useScope } from '../scope/FiltersScope.js';
import { useDispatch } from '../scope/useDispatch.js';
import { FilterRow } from './FilterRow.js';
import { FlaggedRow } from './FlaggedRow.js';
import { formClasses } from './formStyles.js';
import { AddIcon } from './icons.js';
import { RemoveButton, type ItemProps } from './ItemFrame.js';

type FilterItemProps<Shown extends Item> = ItemProps<Shown> & { fields: string[] };

export function FilterItem({ item, ...props }: FilterItemProps<Item>): ReactElement {
    if (item.kind === 'group') return <FilterGroup item={item} {...props} />;
    return item.kind === 'flagged' ? (
        <FlaggedRow item={item} {...props} />
    ) : (
        <FilterRow item={item} {...props} />
    );
}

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
            {item.items.map((child, index) => (
                <FilterItem key={child.id} item={child} number={`${number}.${index + 1}`} fields={fields} />
            ))}
            <Box sx={{ display: 'flex', flexWrap: 'wrap', gap: 1 }}>
                <AddButtons group={item} level={number.split('.').length + 1} />
            </Box>
        </div>
    );
}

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
                alignSelf: 'flex-start',
                my: 'auto',
                typography: 'subtitle2',
                '& .MuiSelect-select': { py: 0.5, paddingInlineStart: 0.5, borderRadius: 1 },
                '& .MuiSelect-select:focus-visible': { bgcolor: 'action.focus' },
            }}
        >
            {(Object.keys(MATCHES) as Match[]).map(match => (
                <MenuItem key={match} value={match}>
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
