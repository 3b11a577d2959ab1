/** What the user is told of a `FilterError`: one of the first four sentences, with one of the rest as its `reason`. */
export const english = {
    refusals: {
        // `field` is a field's label, such as "Views" or "Number of tags".
        of_field: 'The filter on “%{field}” cannot be applied. %{reason}',
        // The text in the list's search box.
        of_search: 'The search cannot be applied. %{reason}',
        // No single field is at fault.
        of_filter: 'The filter cannot be applied. %{reason}',
        // Follows the reason. `detail` is a sentence for developers, mostly in English.
        detail: 'Details: %{detail}',

        // A value that does not fit. `value` is what was given, and `example` is written as the user's locale has it.
        number: '“%{value}” is not a number. Enter one such as %{example}.',
        date: '“%{value}” is not a real date. Enter one such as %{example}.',
        time: '“%{value}” is not a time of day. Enter one such as 09:30.',
        period: '“%{value}” is not a period. Pick one, such as today or last week.',
        boolean: '“%{value}” is neither yes nor no. Pick one of the two.',
        choice: '“%{value}” is not one of this field’s values. Pick one of those.',
        range: 'A range needs a start and an end. Enter it again.',
        characters: 'The text has a character that cannot be searched for. Remove that character.',
        digits: 'The value has more digits than the server can compare. Use fewer.',
        // A period such as "the last 2 hours", on a field of dates.
        whole_days: 'This field has days with no time. Count in days or more.',
        // The filter's structure is broken, as after a link was edited.
        malformed: 'It is not written as a filter should be. Remove it, and add it again.',
        invalid_value: 'The value does not fit this field. Change it, or remove the filter.',

        unknown_field: 'This list has no such field. Remove the filter.',
        // "Operator" is the form's word for "Equals", "Contains" and the like.
        unfit_operator: 'This operator does not suit this field. Pick another.',
        no_search: 'This list has no field to search in. Clear the search, and filter by a field.',
        ungroupable: 'It works only once, and outside any group. Move it out, or remove it.',

        // What the backend cannot do.
        operator: 'The server does not have this operator for this field. Pick another.',
        or: 'The server cannot match just any one of several conditions. Keep one, or require them all.',
        negation: 'The server cannot look for the opposite of this. Ask for what should match instead.',
        list: 'The server cannot compare this field with several values. Pick one value.',
        combination: 'The server cannot combine these conditions on one field. Keep one of them.',
        // "Related records" are those of another resource, such as a post's comments.
        relation: 'The server cannot filter by these related records. Use a field of the record itself.',
        same_row: 'The server cannot test related records in this way. Filter by one of their fields alone.',
        count: 'The server cannot compare this count. Ask whether there is any, or none.',
        accents: 'The server cannot ignore accents in this search. Pick another operator.',
        // "Nested data" is what a JSON column holds.
        json: 'The server cannot make this test inside nested data. Pick another operator or field.',
        no_rows: 'No record can match it, and the server cannot be asked for that. Change or remove it.',
        incomplete: 'The list could not be read in full. Try again, or sort it by id.',
        // Only the app's developers can mend this one.
        setup: 'The app is not set up for it. Remove it, and tell the app’s administrator.',
        unsupported: 'The server does not support it. Change or remove it.',

        // `limit` is a formatted number, nearly always 30 or more.
        too_many_conditions: 'There are too many conditions. Remove some.',
        too_many_values: 'There are more than %{limit} values. Use fewer.',
        too_deep: 'Groups are nested too deeply. Use fewer levels.',
        too_long: 'The text is too long. Shorten it.',
        too_many_rows:
            'It would have to go through more than %{limit} records. Narrow the list with another filter first.',
        url: 'It is too long to send to the server. Use fewer or shorter values.',
        too_large: 'It is too large. Use fewer conditions or values.',
    },
};
