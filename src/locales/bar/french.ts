// Model-translated.
import type { english } from '../../ui/bar/english.js';

export const french: typeof english = {
    bar: {
        label: 'Filtrer',
        placeholder: 'Filtrer ou rechercher…',
        type_value: 'Saisissez une valeur',
        find_value: 'Chercher une valeur',
        suggestions: 'Suggestions',
        suggested: '%{smart_count} suggestion |||| %{smart_count} suggestions',
        rows: '%{number} ligne |||| %{number} lignes',
        recent: 'Récents',
        saved: 'Filtre enregistré',
        saved_filters: 'Filtres enregistrés',
        fields: 'Champs',
        values: 'Valeurs',
        search: 'Recherche',
        search_for: 'Rechercher «\u00a0%{text}\u00a0»',
        open_form: 'Ouvrir dans le formulaire',
        all_fields: 'Revenir à tous les champs',
        more: 'Saisissez du texte pour en trouver d’autres.',
        example: 'Ou saisissez une requête, comme %{example}',
        range_example: 'Pour un intervalle, saisissez %{example}',
        applied: 'Filtre appliqué.',
        removed: 'Filtre retiré.',
        clear: 'Effacer les filtres',
        copy: 'Copier en texte',
        copied: 'Copié. Collez-le dans cette barre pour retrouver le même filtre.',
        copy_by_hand: 'Le navigateur a refusé la copie. Le texte est sélectionné, copiez-le vous-même.',
        no_text: 'Une partie de ce filtre ne peut pas s’écrire en texte. Envoyez plutôt le lien de la page.',
    },
    table: {
        column: 'Filtrer sur cette colonne',
        cell: 'Filtrer sur cette valeur',
        only: 'Seulement cette valeur',
        exclude: 'Exclure cette valeur',
        remove: 'Retirer ce filtre',
    },
    query: {
        unclosed_quote: 'Ce guillemet n’est pas fermé. Terminez le texte par ".',
        after_quote:
            'Mettez une espace après le guillemet fermant. Entre guillemets, un guillemet s’écrit \\".',
        single_quotes: 'Entourez une valeur de guillemets doubles, comme dans titre:"deux mots".',
        unclosed_bracket: 'Cette parenthèse n’est pas fermée. Ajoutez une ).',
        unopened_bracket: 'Cette parenthèse ne ferme rien. Retirez-la, ou mettez le texte entre guillemets.',
        empty_brackets: 'Mettez une condition entre ces parenthèses, ou retirez-les.',
        needs_condition: 'Il manque une condition à côté de %{text}. Ajoutez-en une, ou retirez %{text}.',
        lower_case:
            'Écrivez %{keyword} en majuscules, ou mettez «\u00a0%{text}\u00a0» entre guillemets pour le rechercher.',
        needs_field:
            'Mettez le nom d’un champ avant «\u00a0%{text}\u00a0», ou mettez-le entre guillemets pour le rechercher.',
        no_condition:
            '«\u00a0%{text}\u00a0» n’est pas une condition. Écrivez %{name}:… ou -%{name}:…, ou mettez-le entre guillemets pour le rechercher.',
        needs_value: 'Il manque une valeur dans «\u00a0%{text}\u00a0». Ajoutez-en une.',
        stray_comma:
            'La virgule sépare deux valeurs d’un même champ. Entre deux conditions, mettez une espace.',
        one_value:
            '%{text} prend une seule valeur. Écrivez un nombre sans virgule, et un texte entre guillemets.',
        grouped_number:
            '«\u00a0%{text}\u00a0» peut être un nombre ou plusieurs. Écrivez %{one}, ou %{several}.',
        bad_range: 'Un intervalle a deux bornes, comme dans 10..20. Écrivez * pour une borne ouverte.',
        bad_star:
            'Un * ne se met qu’au début ou à la fin du texte d’un champ, comme dans titre:grille*. Mettez «\u00a0%{text}\u00a0» entre guillemets pour le chercher tel quel.',
        near_field: 'Il n’y a pas de champ «\u00a0%{text}\u00a0». Vouliez-vous dire %{nearest}\u00a0?',
        unknown_field:
            'Il n’y a pas de champ «\u00a0%{text}\u00a0». Essayez par exemple %{names}, ou mettez le texte entre guillemets pour le rechercher.',
        no_fields:
            'Il n’y a pas de champ «\u00a0%{text}\u00a0». Mettez le texte entre guillemets pour le rechercher.',
        ambiguous_field:
            '«\u00a0%{text}\u00a0» désigne plusieurs champs. Écrivez l’un de ceux-ci\u00a0: %{names}.',
        ambiguous_value:
            'Plusieurs valeurs s’appellent «\u00a0%{text}\u00a0». Choisissez-en une dans la liste, ou écrivez son identifiant\u00a0: %{names}.',
        near_value: '%{name} n’a pas de valeur «\u00a0%{text}\u00a0». Vouliez-vous dire %{nearest}\u00a0?',
        unknown_value: '%{name} n’a pas de valeur «\u00a0%{text}\u00a0». Essayez par exemple %{names}.',
        operator: '%{name} ne peut pas être testé ainsi. Ce champ accepte %{forms}',
        no_relation: '%{name} n’a pas d’éléments liés à tester. Pour plusieurs valeurs, écrivez %{name}:a,b.',
        no_groups:
            'Cette liste ne peut pas combiner ou nier des conditions ainsi. Tenez-vous-en à des conditions qui doivent toutes être vraies.',
        no_search:
            'Il n’y a aucun champ où chercher «\u00a0%{text}\u00a0». Nommez-en un, comme dans titre:grille.',
    },
};
