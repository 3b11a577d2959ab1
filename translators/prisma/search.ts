import { filterError } from '../../src/core/errors.js';
import { listedField } from '../../src/core/fields.js';
import { storageTraitsOf } from '../../src/core/storages.js';
import { escapeLike, type TextCondition } from '../../src/translate/like.js';
import { refuse } from '../../src/translate/refuse.js';
import type { PrismaOptions, Where } from './options.js';

const TEXT_TESTS = { q: 'contains', starts_with: 'startsWith', ends_with: 'endsWith' };

const MAX_WIDTH = 255;

/** Undefined on a column that holds no text. */
export function search(
    condition: TextCondition,
    { nativeCollation, fields }: PrismaOptions,
): Where | undefined {
    const { key, field, operator, value } = condition;
    const { type = 'text' } = storageTraitsOf(field);
    if (type !== 'text' || field.values) return undefined;
    const text = escapeLike(value);
    if (nativeCollation && text !== value) {
        throw filterError(
            'unsupported',
            key,
            'Prisma cannot look for %, _ or \\ here. Remove them.',
            'characters',
        );
    }
    const mode = !nativeCollation && { mode: 'insensitive' };
    const finds = (pattern: string): Where => ({
        [field.column]: { [TEXT_TESTS[operator]]: pattern, ...mode },
    });
    const meetsPadding = field.storage === 'char' && (operator === 'ends_with' || value.endsWith(' '));
    if (!meetsPadding) return finds(text);

    // LIKE sees the spaces that fill up a char(n), so each number of them gets a test of its own.
    const width = Number(/\d+/.exec(listedField(fields, field.name)?.storage ?? '')?.[0]);
    if (!(width <= MAX_WIDTH)) {
        const what = `ignore the padding of this column without knowing a width of at most ${MAX_WIDTH}`;
        refuse('Prisma', key, 'setup', what, "State it, as in `storage: 'char(5)'`.");
    }
    function withPadding(spaces: number): Where {
        if (operator === 'ends_with') return finds(text + ' '.repeat(spaces));
        // With no `mode`, Prisma casts the column to text, which drops the padding.
        const hasMore = { [field.column]: { endsWith: ' '.repeat(spaces + 1), ...mode } };
        return { ...finds(text + '_'.repeat(spaces)), NOT: hasMore };
    }
    const room = Math.max(width - [...value].length, 0);
    return { OR: Array.from({ length: room + 1 }, (_, spaces) => withPadding(spaces)) };
}
