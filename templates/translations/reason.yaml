# Why a finding has its verdict.
pass_at_most:
  en: "{indicator}: {value}, within the limit of at most {limit}."
  uk: "{indicator}: {value} за норми не більше {limit}."
  ru: "{indicator}: {value} при норме не более {limit}."
pass_at_least:
  en: "{indicator}: {value}, within the limit of at least {limit}."
  uk: "{indicator}: {value} за норми не менше {limit}."
  ru: "{indicator}: {value} при норме не менее {limit}."
pass_equals:
  en: "{indicator}: {value}, as required."
  uk: "{indicator}: {value}, як і вимагається."
  ru: "{indicator}: {value}, как и требуется."
fail_at_most:
  en: "{indicator}: {value}, above the limit of {limit}."
  uk: "{indicator}: {value}, що перевищує норму {limit}."
  ru: "{indicator}: {value}, что превышает норму {limit}."
fail_at_least:
  en: "{indicator}: {value}, below the limit of {limit}."
  uk: "{indicator}: {value}, що нижче за норму {limit}."
  ru: "{indicator}: {value}, что ниже нормы {limit}."
fail_equals:
  en: "{indicator}: {value}, where the rule requires “{limit}”."
  uk: "{indicator}: {value}, тоді як правило вимагає «{limit}»."
  ru: "{indicator}: {value}, тогда как правило требует «{limit}»."
in_any_case:
  en: "{reason} {doubt} The verdict holds in any case."
  uk: "{reason} {doubt} На висновок це не впливає."
  ru: "{reason} {doubt} На вывод это не влияет."
lacks:
  en: “{indicator}” is not known. Supply `{needs}`.
  uk: Показник «{indicator}» невідомий. Задайте `{needs}`.
  ru: Показатель «{indicator}» неизвестен. Задайте `{needs}`.
no_subject:
  en: The project has nothing to check this on. Supply {needs}.
  uk: У проєкті немає об’єктів для цієї перевірки. Задайте {needs}.
  ru: В проекте нет объектов для этой проверки. Задайте {needs}.
condition:
  en: "Nothing in the project meets the rule's condition: {condition}."
  uk: "Ніщо в проєкті не відповідає умові правила: {condition}."
  ru: "Ничто в проекте не отвечает условию правила: {condition}."
excused:
  en: "The rule's own exception holds: {condition}."
  uk: "Діє виняток із правила: {condition}."
  ru: "Действует исключение из правила: {condition}."
undefined:
  en: "The rule's expression has no value here: `{expression}`."
  uk: "Вираз правила тут не має значення: `{expression}`."
  ru: "Выражение правила здесь не имеет значения: `{expression}`."
manual:
  en: Compare with the printed norm.
  uk: Звірте з текстом норми.
  ru: Сверьте с текстом нормы.
shown:
  en: "{indicator}: {value}."
  uk: "{indicator}: {value}."
  ru: "{indicator}: {value}."
not_stated:
  en: "{indicator}: not stated."
  uk: "{indicator}: не задано."
  ru: "{indicator}: не задано."
interpolated:
  en: >-
    The value is within the error of interpolation from its limit. Set `hydraulics.full_loop: true`.
  uk: >-
    Значення відрізняється від норми менше ніж на похибку інтерполяції. Задайте
    `hydraulics.full_loop: true`.
  ru: >-
    Значение отличается от нормы меньше чем на погрешность интерполяции. Задайте
    `hydraulics.full_loop: true`.
unsolved:
  en: "Hydraulics did not converge with these out: {states}."
  uk: "Гідравлічний розрахунок не зійшовся при відмові: {states}."
  ru: "Гидравлический расчёт не сошёлся при отказе: {states}."
not_covered:
  en: The log does not cover all of this period.
  uk: Журнал охоплює не весь цей період.
  ru: Журнал охватывает не весь этот период.
open_rows:
  en: "These rows of the log lack a start, an end, a zone or a number of subscribers: {rows}."
  uk: "У цих рядках журналу бракує початку, кінця, зони або кількості абонентів: {rows}."
  ru: "В этих строках журнала не хватает начала, конца, зоны или числа абонентов: {rows}."
no_notice:
  en: "These rows of the log have no time of notice: {rows}."
  uk: "У цих рядках журналу немає часу повідомлення: {rows}."
  ru: "В этих строках журнала нет времени уведомления: {rows}."
either:
  en: "{first} or {second}"
  uk: "{first} або {second}"
  ru: "{first} или {second}"
rehearsed:
  en: >-
    Run over days with no failure, the model leaves it under 70 % of demand for {hours} h. Check its
    tanks and controls.
  uk: >-
    У багатодобовому розрахунку без відмов модель дає йому менше 70 % витрати протягом {hours} год.
    Перевірте резервуари й керування.
  ru: >-
    В многосуточном расчёте без отказов модель даёт ему меньше 70 % расхода в течение {hours} ч.
    Проверьте резервуары и управление.
scheduled:
  en: The model's schedule may shut it off. Supply `hydraulics`.
  uk: Розклад моделі може його відключати. Задайте `hydraulics`.
  ru: Расписание модели может его отключать. Задайте `hydraulics`.
