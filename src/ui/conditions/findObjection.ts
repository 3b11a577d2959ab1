import { composeValidators, type Validator } from 'react-admin';
import { hasBuildersInput, shapeOf, takesValue } from '../config/operators.js';
import { valuesOf } from '../state/draft.js';
import { draftSchema, type Surroundings } from '../state/draftSchema.js';
import { keyOf, leavesOf, rowsOf, type Row } from '../state/items.js';
import { createDraft } from '../state/reduceDraft.js';
import { stateOf, type Conditions } from './additions.js';

/** Why a change was not made. */
export interface Objection {
    /** In the user's language. */
    message: string;
    /** The key at fault, if one is. */
    key?: string;
}

export interface Checking extends Surroundings {
    /** Translates what a `validate` of the app's returns. */
    sayError: (error: unknown) => string;
}

/** What the form would say of these conditions at Apply. Those that the list has already are not held against them. */
export async function findObjection(next: Conditions, checking: Checking): Promise<Objection | undefined> {
    const { list, allowed, say, sayError } = checking;
    const earlier = list.items.flatMap(leavesOf);
    const unreadable = next.items
        .flatMap(leavesOf)
        .find(leaf => leaf.kind === 'flagged' && !earlier.includes(leaf));
    if (unreadable?.kind === 'flagged')
        return { message: say({ text: 'errors.invalid' }), key: unreadable.key };

    const draft = createDraft({ ...list, items: next.items }, { lastId: 0 });
    const { error } = await draftSchema(draft, checking).safeParseAsync(valuesOf(draft));
    for (const row of rowsOf(draft.root).filter(each => !each.origin)) {
        const ownError = await ownErrorOf(row);
        const message = ownError
            ? sayError(ownError)
            : error?.issues.find(({ path }) => path[0] === row.slot)?.message;
        if (message) return { message, key: keyOf(row) };
    }
    const refusal =
        !list.refusal && allowed.capabilities?.check?.({ ...stateOf(list, next), ...list.permanent });
    return refusal ? { message: say(allowed.refusedWith(refusal)), key: refusal.key } : undefined;
}

/** Runs the `validate` that the app gave a builder, as the builder's input would. */
async function ownErrorOf({ definition, operator, value, field }: Row): Promise<unknown> {
    const validate = definition.built?.inputProps.validate as Validator | Validator[] | undefined;
    if (!validate || !hasBuildersInput(definition, operator) || !takesValue(operator)) return undefined;
    const isRange = shapeOf(operator.value) === 'range';
    for (const each of isRange ? (value as unknown[]) : [value]) {
        const error: unknown = await composeValidators(validate)(each, {}, { source: field });
        if (error) return error;
    }
    return undefined;
}
