// Model-translated.
import type { english } from '../../ui/bar/english.js';

export const german: typeof english = {
    bar: {
        label: 'Filter',
        placeholder: 'Filtern oder suchen…',
        type_value: 'Wert eingeben',
        find_value: 'Wert suchen',
        suggestions: 'Vorschläge',
        suggested: '%{smart_count} Vorschlag |||| %{smart_count} Vorschläge',
        rows: '%{number} Zeile |||| %{number} Zeilen',
        recent: 'Zuletzt verwendet',
        saved: 'Gespeicherter Filter',
        saved_filters: 'Gespeicherte Filter',
        fields: 'Felder',
        values: 'Werte',
        search: 'Suche',
        search_for: 'Nach „%{text}“ suchen',
        open_form: 'Im Formular öffnen',
        all_fields: 'Zurück zu allen Feldern',
        more: 'Tippen Sie, um weitere zu finden.',
        example: 'Oder geben Sie eine Abfrage ein, etwa %{example}',
        range_example: 'Für einen Bereich geben Sie %{example} ein',
        applied: 'Filter angewendet.',
        removed: 'Filter entfernt.',
        clear: 'Filter leeren',
        copy: 'Als Text kopieren',
        copied: 'Kopiert. In diese Leiste eingefügt, ergibt der Text denselben Filter.',
        copy_by_hand:
            'Der Browser hat das Kopieren verweigert. Der Text ist markiert, damit Sie ihn selbst kopieren können.',
        no_text:
            'Ein Teil dieses Filters lässt sich nicht als Text schreiben. Senden Sie stattdessen den Link der Seite.',
    },
    table: {
        column: 'Nach dieser Spalte filtern',
        cell: 'Nach diesem Wert filtern',
        only: 'Nur dieser Wert',
        exclude: 'Diesen Wert ausschließen',
        remove: 'Diesen Filter entfernen',
    },
    query: {
        unclosed_quote: 'Dieses Anführungszeichen wird nicht geschlossen. Beenden Sie den Text mit ".',
        after_quote:
            'Nach dem schließenden Anführungszeichen fehlt ein Leerzeichen. Im Text selbst schreiben Sie ein Anführungszeichen als \\".',
        single_quotes: 'Setzen Sie einen Wert in doppelte Anführungszeichen, wie in titel:"zwei Wörter".',
        unclosed_bracket: 'Diese Klammer wird nicht geschlossen. Fügen Sie eine ) hinzu.',
        unopened_bracket:
            'Diese Klammer schließt nichts. Entfernen Sie sie, oder setzen Sie den Text in Anführungszeichen.',
        empty_brackets: 'Schreiben Sie eine Bedingung in diese Klammern, oder entfernen Sie sie.',
        needs_condition:
            'Neben %{text} fehlt eine Bedingung. Fügen Sie eine hinzu, oder entfernen Sie %{text}.',
        lower_case:
            'Schreiben Sie %{keyword} groß, oder setzen Sie „%{text}“ in Anführungszeichen, um danach zu suchen.',
        needs_field:
            'Schreiben Sie einen Feldnamen vor „%{text}“, oder setzen Sie es in Anführungszeichen, um danach zu suchen.',
        no_condition:
            '„%{text}“ ist keine Bedingung. Schreiben Sie %{name}:… oder -%{name}:…, oder setzen Sie es in Anführungszeichen, um danach zu suchen.',
        needs_value: 'In „%{text}“ fehlt ein Wert. Fügen Sie einen hinzu.',
        stray_comma:
            'Ein Komma steht zwischen zwei Werten eines Feldes. Trennen Sie Bedingungen mit einem Leerzeichen.',
        one_value:
            '%{text} nimmt nur einen Wert. Schreiben Sie Zahlen ohne Komma und Text in Anführungszeichen.',
        grouped_number: '„%{text}“ kann eine Zahl sein oder mehrere. Schreiben Sie %{one} oder %{several}.',
        bad_range: 'Ein Bereich hat zwei Enden, wie in 10..20. Ein offenes Ende schreiben Sie als *.',
        bad_star:
            'Ein * kann nur am Anfang oder Ende des Textes für ein Feld stehen, wie in titel:raster*. Setzen Sie „%{text}“ in Anführungszeichen, um genau das zu finden.',
        near_field: 'Es gibt kein Feld „%{text}“. Meinten Sie %{nearest}?',
        unknown_field:
            'Es gibt kein Feld „%{text}“. Versuchen Sie etwa %{names}, oder setzen Sie den Text in Anführungszeichen, um danach zu suchen.',
        no_fields:
            'Es gibt kein Feld „%{text}“. Setzen Sie den Text in Anführungszeichen, um danach zu suchen.',
        ambiguous_field: '„%{text}“ bezeichnet mehrere Felder. Schreiben Sie eines davon: %{names}.',
        ambiguous_value:
            'Mehrere Werte heißen „%{text}“. Wählen Sie einen aus der Liste, oder schreiben Sie seine ID: %{names}.',
        near_value: '%{name} hat keinen Wert „%{text}“. Meinten Sie %{nearest}?',
        unknown_value: '%{name} hat keinen Wert „%{text}“. Versuchen Sie etwa %{names}.',
        operator: '%{name} lässt sich so nicht prüfen. Möglich sind %{forms}',
        no_relation: '%{name} hat keine verknüpften Einträge. Für mehrere Werte schreiben Sie %{name}:a,b.',
        no_groups:
            'Diese Liste kann Bedingungen so nicht verknüpfen oder verneinen. Verwenden Sie nur Bedingungen, die alle gelten müssen.',
        no_search:
            'Es gibt kein Feld, in dem „%{text}“ gesucht werden kann. Nennen Sie eines, wie in titel:raster.',
    },
};
