import { english as form } from '../i18n/english.js';

/** The form's strings and those of the chips. */
export const english = {
    ...form,
    chips: {
        label: 'Active filters',
        remove: 'Remove',
        and: 'and',
        or: 'or',
        not: 'not',
        colon: ': ',
        more: '+%{smart_count} more',
        last_days: 'Last %{smart_count} day |||| Last %{smart_count} days',
        next_days: 'Next %{smart_count} day |||| Next %{smart_count} days',
    },
};
