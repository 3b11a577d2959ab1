import type { ReactElement, ReactNode } from 'react';
import { ValueText } from '../chips/ValueText.js';
import { useIntlLocale, useText } from '../i18n/useText.js';
import { useScope } from '../scope/useScope.js';
import { barClasses } from './barClasses.js';
import { ConditionsText } from './ConditionsText.js';
import { PhrasedScope } from './PhrasedScope.js';
import type { Section, Suggestion } from './suggestion.js';
import { useBarText } from './useSetting.js';

export interface SuggestionListProps {
    id: string;
    list: Suggestion[];
    highlighted?: Suggestion;
    /** The rows that some of them would leave. Undefined until it is known. */
    counts: Map<Suggestion, number | undefined>;
    note?: string;
    takesSeveral: boolean;
    idOf: (suggestion: Suggestion) => string;
    onHighlight: (suggestion: Suggestion) => void;
    onTake: (suggestion: Suggestion) => void;
}

/** Runs of suggestions that are in the same section. */
function sectionsOf(list: Suggestion[]): { section?: Section; members: Suggestion[] }[] {
    const sections: ReturnType<typeof sectionsOf> = [];
    for (const suggestion of list) {
        const last = sections.at(-1);
        if (last && last.section === suggestion.section) last.members.push(suggestion);
        else sections.push({ section: suggestion.section, members: [suggestion] });
    }
    return sections;
}

/** The listbox. Its options are plain elements, since they are drawn again at every keystroke. */
export function SuggestionList({
    id,
    list,
    highlighted,
    counts,
    note,
    takesSeveral,
    idOf,
    onHighlight,
    onTake,
}: SuggestionListProps): ReactElement {
    const text = useBarText();
    const formText = useText();
    const locale = useIntlLocale();
    const { config } = useScope();

    function labelOf({ label, action }: Suggestion): ReactNode {
        if (label !== undefined) return <bdi>{label}</bdi>;
        if (action.kind === 'tick')
            return <ValueText definition={config[action.choice.field]} value={action.choice.id} />;
        return (
            'conditions' in action && action.conditions && <ConditionsText conditions={action.conditions} />
        );
    }

    function option(suggestion: Suggestion, place: number): ReactElement {
        const { action, hint, isOn } = suggestion;
        const count = counts.get(suggestion);
        return (
            <div
                // By place, so that a keystroke changes the text of options and makes no new ones.
                key={place}
                id={idOf(suggestion)}
                role="option"
                className={barClasses.option}
                aria-selected={isOn ?? (!takesSeveral && suggestion === highlighted)}
                data-highlighted={suggestion === highlighted || undefined}
                data-tick={action.kind === 'tick' ? (takesSeveral ? 'several' : 'one') : undefined}
                // Not on entering, which also fires when the list changes under a pointer at rest.
                onMouseMove={event =>
                    (event.movementX || event.movementY) &&
                    suggestion !== highlighted &&
                    onHighlight(suggestion)
                }
                onClick={() => onTake(suggestion)}
            >
                <span>{labelOf(suggestion)}</span>
                {hint && count === undefined && (
                    <small aria-hidden dir="auto">
                        {hint}
                    </small>
                )}
                {count !== undefined && (
                    <small className={barClasses.count}>
                        {' '}
                        {text('bar.rows', { smart_count: count, number: count.toLocaleString(locale) })}
                    </small>
                )}
            </div>
        );
    }

    const nameOf = (section: Section): string =>
        section === 'operators' ? formText('operator') : text(`bar.${section}`);

    return (
        <PhrasedScope>
            {list.length > 0 && (
                <div
                    id={id}
                    role="listbox"
                    aria-label={text('bar.suggestions')}
                    aria-multiselectable={takesSeveral || undefined}
                    tabIndex={-1}
                >
                    {sectionsOf(list).map(({ section, members }, index) =>
                        section ? (
                            <div
                                key={section}
                                role="group"
                                aria-label={nameOf(section)}
                                data-section={section}
                            >
                                {members.map(option)}
                            </div>
                        ) : (
                            <div key={index} role="presentation">
                                {members.map(option)}
                            </div>
                        ),
                    )}
                </div>
            )}
            {note && <p className={barClasses.note}>{note}</p>}
        </PhrasedScope>
    );
}
