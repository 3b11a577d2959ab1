import polyglotI18nProvider from 'ra-i18n-polyglot';
import english from 'ra-language-english';

export const resources = {
    features: {
        fields: {
            baseline_low_date: 'Newly available',
            baseline_high_date: 'Widely available',
            group_ids: 'Groups',
            browser_ids: 'Supported in',
            chrome_version: 'Chrome version',
            firefox_version: 'Firefox version',
            safari_version: 'Safari version',
            first_browser_id: 'First shipped in',
            first_shipped_at: 'First shipped at',
            specs: 'Specifications',
        },
    },
    groups: { fields: { parent_id: 'Parent', feature_count: 'Features' } },
    browsers: { fields: { feature_count: 'Features' } },
};

export const i18nProvider = polyglotI18nProvider(() => ({ ...english, resources }), 'en', undefined, {
    allowMissing: true,
});
