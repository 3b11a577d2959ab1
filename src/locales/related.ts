// Model-translated. A relation's name can have any gender, so the phrases speak of "an item".
import type { english } from '../ui/related/english.js';

type Related = typeof english.related;

export const french: Related = {
    some: 'Au moins un',
    none: 'Aucun',
    every: 'Tous',
    some_where: 'au moins un élément où %{conditions}',
    none_where: 'aucun élément où %{conditions}',
    every_where: 'uniquement des éléments où %{conditions}',
    every_hint: 'Vrai aussi s’il n’y en a aucun',
    rows: 'Conditions du filtre %{number}',
    count: 'Nombre de %{name}',
    apart: '%{name}\u00a0: les filtres %{numbers} peuvent porter chacun sur un élément différent.',
    join: 'Exiger le même élément',
};

export const german: Related = {
    some: 'Mindestens ein Eintrag',
    none: 'Kein Eintrag',
    every: 'Alle Einträge',
    some_where: 'für mindestens einen Eintrag gilt: %{conditions}',
    none_where: 'für keinen Eintrag gilt: %{conditions}',
    every_where: 'für alle Einträge gilt: %{conditions}',
    every_hint: 'Gilt auch, wenn es keine gibt',
    rows: 'Bedingungen von Filter %{number}',
    count: 'Anzahl %{name}',
    apart: '%{name}: Die Filter %{numbers} können auf verschiedene Einträge zutreffen.',
    join: 'Denselben Eintrag verlangen',
};

export const spanish: Related = {
    some: 'Al menos uno',
    none: 'Ninguno',
    every: 'Todos',
    some_where: 'al menos un elemento donde %{conditions}',
    none_where: 'ningún elemento donde %{conditions}',
    every_where: 'solo elementos donde %{conditions}',
    every_hint: 'También se cumple si no hay ninguno',
    rows: 'Condiciones del filtro %{number}',
    count: 'Número de %{name}',
    apart: '%{name}: los filtros %{numbers} pueden coincidir con elementos distintos.',
    join: 'Exigir el mismo elemento',
};

export const japanese: Related = {
    some: '1件以上',
    none: '該当なし',
    every: 'すべて',
    some_where: '「%{conditions}」を満たすものが1件以上ある',
    none_where: '「%{conditions}」を満たすものがない',
    every_where: 'すべてが「%{conditions}」を満たす',
    every_hint: '1件もない場合も該当します',
    rows: 'フィルター%{number}の条件',
    count: '%{name}の件数',
    apart: '%{name}：フィルター%{numbers}は、それぞれ別の項目に一致する場合があります。',
    join: '同じ項目に一致させる',
};

export const arabic: Related = {
    some: 'واحد على الأقل',
    none: 'لا يوجد',
    every: 'الكل',
    some_where: 'عنصر واحد على الأقل حيث %{conditions}',
    none_where: 'لا يوجد عنصر حيث %{conditions}',
    every_where: 'في كل العناصر %{conditions}',
    every_hint: 'يتحقق أيضًا إذا لم يوجد أي عنصر',
    rows: 'شروط عامل التصفية %{number}',
    count: 'عدد %{name}',
    apart: '%{name}: قد يطابق كل من عوامل التصفية %{numbers} عنصرًا مختلفًا.',
    join: 'مطابقة العنصر نفسه',
};
