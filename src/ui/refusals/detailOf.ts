import { FilterError, tagOf } from '../../core/errors.js';
import type { RefusalKind } from '../../core/refusalKinds.js';
import { FALLBACK_HINT } from '../../provider/planRequest.js';

/** The sentences of these kinds do not say why, so the error's own reason follows in every language. */
const VAGUE: RefusalKind[] = ['invalid_value', 'characters', 'setup', 'unsupported', 'too_large'];

/** The reason for these may name a limit, or what to change on the server. Those who read English get it too. */
const PARTIAL: RefusalKind[] = [
    'unfit_operator',
    'no_search',
    'operator',
    'negation',
    'combination',
    'relation',
    'same_row',
    'count',
    'accents',
    'json',
    'digits',
    'incomplete',
    'too_many_conditions',
    'too_long',
    'url',
];

/** A reason that ends so says nothing that its kind's sentence does not. */
const USUAL_WAY_OUT = /(Use another operator|Keep one of them|Ask whether there is any, or none)\.$/;

/** The message without the key in front. */
export function reasonOf({ code, key, message }: FilterError): string {
    const start = new FilterError(code, key, '').message;
    return message.startsWith(start) ? message.slice(start.length) : message;
}

/** The error's own reason, where a user needs it beside the sentence for its kind. */
export function detailOf(error: FilterError, locale: string): string | undefined {
    const [kind] = tagOf(error) ?? [];
    const reason = reasonOf(error).replace(FALLBACK_HINT, '');
    if (!kind || VAGUE.includes(kind)) return reason;
    const addsToEnglish = PARTIAL.includes(kind) && !USUAL_WAY_OUT.test(reason);
    return addsToEnglish && locale.startsWith('en') ? reason : undefined;
}
