export const english = {
    related: {
        some: 'At least one',
        none: 'None',
        every: 'All',
        some_where: 'at least one where %{conditions}',
        none_where: 'none where %{conditions}',
        every_where: 'all where %{conditions}',
        every_hint: 'Also holds where there are none',
        rows: 'Conditions of filter %{number}',
        count: 'Number of %{name}',
        apart: '%{name}: filters %{numbers} may each match a different one.',
        join: 'Match the same one',
    },
};
