import { isRelative } from '../../core/periods.js';
import { printPlainValue } from '../../query/plainValues.js';
import type { Span } from '../../query/problems.js';
import { tokenize, type Term, type Token } from '../../query/tokenize.js';
import { asName, asValue } from '../../query/words.js';
import { formatValue } from '../chips/formatValue.js';
import { offeredAs } from '../conditions/offered.js';
import { isLikeAnId } from './choices.js';
import { isPicked, type OfferedField } from './fieldIndex.js';
import { bestMatches, FIT, fold } from './matching.js';
import type { Sources, Suggestion } from './suggestion.js';
import { choiceRow, equalityRow, matchChoices, matchPeriods } from './suggestValues.js';
import { readTyped } from './typedValues.js';

const MOST_COMPLETIONS = 8;
const MOST_CHOICES = 3;

export interface Completions {
    list: Suggestion[];
    /** Whether the caret is in a word that they would finish, as opposed to a place where nothing is typed yet. */
    isStarted: boolean;
    /** Whether they are other readings of an unclear value. */
    hasGuesses?: boolean;
}

export const touches = ([start, end]: Span, caret: number): boolean => start <= caret && caret <= end;

/** What could stand at the caret of a query: a field, or a value of the field before it. */
export function completionsAt(text: string, caret: number, sources: Sources): Completions {
    const { setting } = sources;
    const { index, scope } = setting;

    function replacing(
        [start, end]: Span,
        inserted: string,
        more: Omit<Suggestion, 'id' | 'action'>,
        isValue: boolean,
    ): Suggestion {
        const completed = text.slice(0, start) + inserted + text.slice(end);
        const isLast = isValue && text.slice(end).trim() === '';
        return {
            ...more,
            id: `complete ${inserted}`,
            action: { kind: 'complete', text: completed, caret: start + inserted.length, isLast },
        };
    }

    /** `ending` is what follows each name. */
    function ofFields(
        typed: string,
        span: Span,
        within: string,
        ending: (field: OfferedField) => string,
        isValue = false,
    ): Completions {
        const fields = index.fields(within);
        const byPath = fields.filter(({ path }) => path.toLowerCase().startsWith(typed.toLowerCase()));
        const byLabel = bestMatches(fields, fold(typed), MOST_COMPLETIONS)
            .filter(({ fit }) => fit < FIT.part)
            .map(({ found }) => found);
        const list = [...new Set([...byPath, ...byLabel])]
            .filter(field => field.path + ending(field) !== typed)
            .slice(0, MOST_COMPLETIONS)
            .map(field => {
                const inserted = asName(field.path) + ending(field);
                return replacing(
                    span,
                    inserted,
                    { label: field.label, hint: inserted, section: 'fields' },
                    isValue,
                );
            });
        return { list, isStarted: typed !== '' };
    }

    const toField = (typed: string, span: Span, within: string): Completions =>
        ofFields(typed, span, within, ({ name }) => (offeredAs(scope, name, '_some', within) ? ':(' : ':'));

    /** Each with the word that is inserted for it, and its label. */
    function valuesOf(field: OfferedField, typed: string): [word: string, label: string][] {
        if (isPicked(field)) {
            const matches = matchChoices(field, typed, sources, MOST_COMPLETIONS).map(({ found }) => found);
            const known = field.entering === 'reference' ? matches : index.choices(field);
            return matches.map(({ id, name, folded }) => {
                const isShared = known.some(
                    other => other.id !== id && (other.folded === folded || String(other.id) === name),
                );
                const needsId = isShared || (field.entering === 'reference' && isLikeAnId(name));
                return [asValue(needsId ? String(id) : name), name];
            });
        }
        if (field.entering !== 'date' && field.entering !== 'number') return [];
        const { value, guesses } = readTyped(typed, field, setting);
        const periods =
            field.entering === 'date' && value === undefined
                ? matchPeriods(typed, setting, MOST_COMPLETIONS)
                : [];
        return [...new Set([...guesses, ...periods.map(({ found }) => found.word)])]
            .filter(each => !isRelative(each) || equalityRow(field, each, setting))
            .map(each => [
                printPlainValue(each, field.definition, field.name),
                formatValue(each, field.definition.type, setting.locale, setting.formText),
            ]);
    }

    function areGuesses(field: OfferedField, typed: string): boolean {
        if (!isPicked(field)) return readTyped(typed, field, setting).guesses.length > 0;
        if (field.entering !== 'reference') return false;
        return isLikeAnId(typed) || matchChoices(field, typed, sources, 1)[0]?.fit === FIT.elsewhere;
    }

    /** In a query, the `paid` of `views>10 paid` is a search. These make it the choice. */
    function toChoices(typed: string, span: Span): Suggestion[] {
        return bestMatches(index.allChoices(), fold(typed), MOST_CHOICES)
            .filter(({ found, fit }) => fit < FIT.part && choiceRow(found, 'eq', setting))
            .map(({ found }) => {
                const inserted = `${asName(found.field)}:${asValue(String(found.id))}`;
                const label = `${scope.fieldLabel(found.field)}: ${found.name}`;
                return replacing(span, inserted, { label, hint: inserted }, true);
            });
    }

    function inTerm({ name, sign, values }: Term, within: string): Completions {
        if (touches(name.span, caret)) return ofFields(name.text, name.span, within, () => '');
        const word = values.find(({ span }) => touches(span, caret)) ?? values[0];
        const [field] = index.named(name.text, within);
        if (!field && sign === ':' && /^(has|no)$/i.test(name.text))
            return ofFields(word.text, word.span, within, () => '', true);
        const options = field ? valuesOf(field, word.text) : [];
        const list = options
            .filter(([inserted]) => inserted !== text.slice(...word.span))
            .map(([inserted, label]) => replacing(word.span, inserted, { label, section: 'values' }, true));
        // Which of two readings was meant is for the user to say.
        const hasGuesses = field && areGuesses(field, word.text);
        const isWhole = list.length < options.length;
        return { list, isStarted: word.text !== '' && !isWhole && !hasGuesses, hasGuesses };
    }

    const relations: string[] = [];
    let token: Token | undefined;
    for (const each of tokenize(text)) {
        if (each.span[0] > caret) break;
        const within = relations.at(-1) ?? '';
        if (each.span[1] <= caret && each.kind === 'open')
            relations.push((each.name && index.named(each.name.text, within)[0]?.name) ?? within);
        if (each.span[1] <= caret && each.kind === 'close') relations.pop();
        if (touches(each.span, caret) && (each.kind === 'term' || each.kind === 'search')) token = each;
    }
    const within = relations.at(-1) ?? '';
    if (token?.kind === 'term') return inTerm(token, within);
    if (token?.kind === 'search') {
        if (token.word.isQuoted) return { list: [], isStarted: false };
        const fields = toField(token.word.text, token.span, within);
        // After a lone `-paid`, the ranked suggestions have the choice already.
        const isAlone = !/\s/.test(text.trim());
        const choices = within || isAlone ? [] : toChoices(token.word.text, token.span);
        return { list: [...fields.list, ...choices], isStarted: fields.list.length > 0 };
    }
    return text[caret - 1] === ')' ? { list: [], isStarted: false } : toField('', [caret, caret], within);
}
