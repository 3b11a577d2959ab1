const mui = (version: string) => ({ '@mui/material': version, '@mui/icons-material': version });
const router = (version: string) => ({ 'react-router': version, 'react-router-dom': version });
const react = (version: string, types: string) => ({
    react: version,
    'react-dom': version,
    '@types/react': types,
    '@types/react-dom': types,
});
const admin = (version: string) => ({
    'react-admin': version,
    'ra-core': version,
    'ra-ui-materialui': version,
    'ra-i18n-polyglot': version,
    'ra-language-english': version,
    'ra-data-fakerest': version,
});

/**
 * What each app installs beside the package. Together they hold the lowest version of every peer range.
 * A range stands for the release in `pins/`.
 */
export const stacks: Record<string, Record<string, string>> = {
    oldest: {
        ...react('18.0.0', '18'),
        ...mui('5.16.12'),
        ...router('6.28.1'),
        ...admin('5.5.0'),
        'react-hook-form': '7.53.0',
        graphql: '15.0.0',
        typescript: '5.4',
    },
    // The first react-admin with the router hooks that /navigation imports.
    mui5: {
        ...react('18.0.0', '18'),
        ...mui('5.16.12'),
        ...router('6.28.1'),
        ...admin('5.14.0'),
        'react-hook-form': '7.65.0',
        graphql: '16.0.0',
        typescript: '5.4',
    },
    mui6: {
        ...react('18', '18'),
        ...mui('6.0.0'),
        ...router('6'),
        ...admin('5'),
        graphql: '15',
        typescript: '7',
    },
    mui7: {
        ...react('19.0.0', '19'),
        ...mui('7.0.2'),
        ...router('7.1.1'),
        ...admin('5'),
        graphql: '16',
        typescript: '7',
    },
    mui9: { ...react('19', '19'), ...mui('9.0.0'), ...admin('5'), graphql: '16', typescript: '7' },
    // MUI, the router and react-hook-form are left to react-admin, which gets the newest that it accepts.
    newest: {
        ...react('19', '19'),
        ...admin('5'),
        graphql: '16',
        typescript: '7',
    },
};
