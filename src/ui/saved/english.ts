export const english = {
    saved: {
        label: 'Saved filters',
        save: 'Save this filter',
        name: 'Name',
        empty: 'Nothing is saved yet.',
        needs_filter: 'Apply a filter to save it.',
        needs_name: 'Enter a name.',
        taken: 'Another saved filter has this name.',
        remove: 'Delete %{name}',
    },
};
