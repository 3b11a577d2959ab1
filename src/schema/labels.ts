import { withImplied } from '../core/fields.js';
import type { CatalogColumn } from './catalog.js';

/** The best first. A first name alone tells few people apart. */
const LABELS = [
    /^(name|title|label)$/i,
    /^((display|full|user)_?name|login)$/i,
    /^(last_?|sur)name$/i,
    /name|title|label|login/i,
    /^(email|code|reference|slug)$/i,
];

const SECRET = /password|token|secret|hash/i;

/** The text column that best names a record. */
export function labelOf(columns: Record<string, CatalogColumn>, key: string): string | undefined {
    const texts = Object.keys(columns).filter(name => {
        const { type, array } = withImplied(columns[name]);
        return type === 'text' && !array && !name.includes('.') && !SECRET.test(name);
    });
    const labels = LABELS.map(pattern => texts.find(name => pattern.test(name)));
    return labels.find(Boolean) ?? texts.find(name => name === key);
}
