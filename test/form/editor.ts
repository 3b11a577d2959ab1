import { valuesOf, withValues } from '../../src/ui/state/draft.js';
import { draftSchema } from '../../src/ui/state/draftSchema.js';
import { leavesOf, rowsOf } from '../../src/ui/state/items.js';
import { readListState } from '../../src/ui/state/listState.js';
import { createDraft, reduceDraft } from '../../src/ui/state/reduceDraft.js';

/** Drives a draft as the form does, with no React. Rows are named by their place, from 0. */
export function openEditor(config, filter = {}, { permanent = {}, groups = true, capabilities } = {}) {
    const refusedWith = () => ({ text: 'refusals.of_field' as const, isRefusal: true });
    const allowed = { config, groups, capabilities, refusedWith };
    let list = readListState(filter, permanent, allowed);
    let draft = createDraft(list, { lastId: 0 });
    const typed = {};

    const values = () => ({ ...valuesOf(draft), ...typed });
    const entered = () => withValues(draft, values(), 'en');
    const leaf = place => leavesOf(draft.root)[place];
    const operatorOf = (field, suffix) => config[field].operators.find(({ value }) => value === suffix);
    const dispatch = edit => (draft = reduceDraft(draft, edit));

    return {
        draft: () => draft,
        leaf,
        dispatch,
        setField(place, field, suffix) {
            const operator = operatorOf(field, suffix);
            dispatch({ type: 'setField', id: leaf(place).id, field, definition: config[field], operator });
        },
        setOperator(place, suffix) {
            const { id, field, slot } = leaf(place);
            const operator = operatorOf(field, suffix);
            const { value } = rowsOf(entered().root).find(row => row.slot === slot);
            dispatch({ type: 'setOperator', id, operator, entered: value });
        },
        enter(place, value) {
            typed[leaf(place).slot] = { value };
        },
        follow(next) {
            list = readListState(next, permanent, allowed);
            dispatch({ type: 'follow', stored: list, values: values(), locale: 'en' });
        },
        filter: () => list.stateWith([entered().root], draft.unoffered),
        /** The first message of each row that has one, by the row's place. */
        async problems() {
            const say = problem => problem.text;
            const schema = draftSchema(entered(), { list, allowed, locale: 'en', say, translate: String });
            const { error } = await schema.safeParseAsync(valuesOf(entered()));
            const placeOf = ({ path }) => rowsOf(draft.root).findIndex(row => row.slot === path[0]);
            return Object.fromEntries(
                (error?.issues ?? []).reverse().map(each => [placeOf(each), each.message]),
            );
        },
    };
}
