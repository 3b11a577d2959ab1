// Model-translated.
import type { english } from '../../ui/bar/english.js';

export const japanese: typeof english = {
    bar: {
        label: 'フィルター',
        placeholder: '絞り込み・検索…',
        type_value: '値を入力',
        find_value: '値を検索',
        suggestions: '候補',
        suggested: '候補%{smart_count}件',
        rows: '%{number}件',
        recent: '最近の条件',
        saved: '保存済みフィルター',
        saved_filters: '保存済みフィルター',
        fields: '項目',
        values: '値',
        search: '検索',
        search_for: '「%{text}」を検索',
        open_form: 'フォームで開く',
        all_fields: 'すべての項目に戻る',
        more: '入力すると、ほかの候補も探せます。',
        example: 'クエリも入力できます。例：%{example}',
        range_example: '範囲は %{example} のように入力します',
        applied: 'フィルターを適用しました。',
        removed: 'フィルターを削除しました。',
        clear: 'フィルターをクリア',
        copy: 'テキストとしてコピー',
        copied: 'コピーしました。このバーに貼り付けると同じフィルターになります。',
        copy_by_hand: 'ブラウザーがコピーを許可しませんでした。選択されたテキストをコピーしてください。',
        no_text: 'このフィルターの一部はテキストで表せません。代わりにページのリンクを送ってください。',
    },
    table: {
        column: 'この列で絞り込む',
        cell: 'この値で絞り込む',
        only: 'この値のみ',
        exclude: 'この値を除外',
        remove: 'このフィルターを削除',
    },
    query: {
        unclosed_quote: '引用符が閉じられていません。テキストの最後に " を付けてください。',
        after_quote: '閉じる引用符の後にスペースを入れてください。引用符の中では、引用符を \\" と書きます。',
        single_quotes: '値は title:"two words" のように二重引用符で囲んでください。',
        unclosed_bracket: '括弧が閉じられていません。) を追加してください。',
        unopened_bracket:
            'この括弧に対応する括弧がありません。削除するか、テキストを引用符で囲んでください。',
        empty_brackets: '括弧の中に条件を入れるか、括弧を削除してください。',
        needs_condition: '%{text} の前後に条件がありません。条件を追加するか、%{text} を削除してください。',
        lower_case: '%{keyword} は大文字で書いてください。「%{text}」を検索するには引用符で囲みます。',
        needs_field: '「%{text}」の前に項目名を付けてください。検索するには引用符で囲みます。',
        no_condition:
            '「%{text}」は条件ではありません。%{name}:… または -%{name}:… と書いてください。検索するには引用符で囲みます。',
        needs_value: '「%{text}」に値がありません。値を追加してください。',
        stray_comma: 'カンマは同じ項目の値の間に置きます。条件の間はスペースで区切ってください。',
        one_value:
            '%{text} に指定できる値は1つです。数値はカンマなしで、テキストは引用符で囲んで書いてください。',
        grouped_number:
            '「%{text}」は1つの数値とも複数の数値とも読めます。%{one} または %{several} と書いてください。',
        bad_range: '範囲は 10..20 のように両端を指定します。上限や下限がない場合は * と書きます。',
        bad_star:
            '* は title:grid* のように、項目のテキストの先頭か末尾にのみ置けます。「%{text}」をそのまま探すには引用符で囲みます。',
        near_field: '「%{text}」という項目はありません。%{nearest} のことですか？',
        unknown_field:
            '「%{text}」という項目はありません。%{names} などを指定するか、検索するには引用符で囲んでください。',
        no_fields: '「%{text}」という項目はありません。検索するには引用符で囲んでください。',
        ambiguous_field: '「%{text}」に当たる項目が複数あります。%{names} のいずれかを指定してください。',
        ambiguous_value:
            '「%{text}」という名前の値が複数あります。一覧から選ぶか、ID（%{names}）を指定してください。',
        near_value: '%{name}に「%{text}」という値はありません。%{nearest} のことですか？',
        unknown_value: '%{name}に「%{text}」という値はありません。%{names} などを指定してください。',
        operator: '%{name} はこの方法では絞り込めません。使える書き方：%{forms}',
        no_relation: '%{name} には関連する項目がありません。複数の値は %{name}:a,b と書きます。',
        no_groups:
            'この一覧では、条件をこのように組み合わせたり否定したりできません。すべてを満たす条件だけを使ってください。',
        no_search: '「%{text}」を検索できる項目がありません。title:grid のように項目を指定してください。',
    },
};
