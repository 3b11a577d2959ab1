import { addons } from 'storybook/manager-api';
import { create, getPreferredColorScheme } from 'storybook/theming';

addons.setConfig({
    theme: create({ base: getPreferredColorScheme(), brandTitle: 'ra-stacked-filters' }),
    navSize: 220,
    layoutCustomisations: { showPanel: () => false },
});
