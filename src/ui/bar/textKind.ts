import { parseSyntax } from '../../query/parseSyntax.js';
import { tokenize, type Token } from '../../query/tokenize.js';
import { nameIn } from '../../query/words.js';
import type { FieldIndex } from './fieldIndex.js';

/** `conditions` name fields. `searches` do not, but have quotes, a negation or an OR. */
export type TextKind = 'words' | 'searches' | 'conditions';

/** Stray marks, as in `5" nail (long`, make no query of a text. Nor does the colon of a time or a URL. */
export function kindOf(text: string, index: FieldIndex): TextKind {
    function namesField(token: Token): boolean {
        if (token.kind === 'search') {
            const name = nameIn(token.word);
            return !!name && index.named(name.text).length > 0;
        }
        if (token.kind !== 'term') return token.kind === 'open' && !!token.name;
        const isOtherColon = /^\d/.test(token.name.text) || token.values[0].text.startsWith('//');
        return !isOtherColon || index.named(token.name.text).length > 0;
    }

    function isMarked(token: Token): boolean {
        return token.kind === 'search' ? token.word.isQuoted : ['AND', 'OR', 'NOT'].includes(token.kind);
    }

    const tokens = [...tokenize(text)];
    if (tokens.some(namesField)) return 'conditions';
    try {
        return tokens.some(isMarked) && parseSyntax(text) ? 'searches' : 'words';
    } catch {
        return 'words';
    }
}
