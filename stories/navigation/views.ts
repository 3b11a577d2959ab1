/** Filtered lists of features that the menus offer as places. */
export const views = {
    newly: { label: 'Newly available', filter: { baseline_eq: 'low' } },
    limited: { label: 'Limited', filter: { baseline_eq: 'limited', discouraged_eq: false } },
    discouraged: { label: 'Discouraged', filter: { discouraged_eq: true } },
};

export const view = (name: keyof typeof views) => ({
    name: `features.${name}`,
    resource: 'features',
    ...views[name],
});
