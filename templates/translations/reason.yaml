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
    The value is within the error of the shortcuts from its limit. Set `hydraulics.full_loop: true`.
  uk: >-
    Значення відрізняється від норми менше ніж на похибку скороченого розрахунку. Задайте
    `hydraulics.full_loop: true`.
  ru: >-
    Значение отличается от нормы меньше чем на погрешность сокращённого расчёта. Задайте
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
scheduled:
  en: The model's schedule may shut it off. Supply `hydraulics`.
  uk: Розклад моделі може його відключати. Задайте `hydraulics`.
  ru: Расписание модели может его отключать. Задайте `hydraulics`.
no_repair_time:
  en: "These failures could not be run, for want of a repair time: {states}."
  uk: "Ці відмови не розраховано, бо не задано час відновлення: {states}."
  ru: "Эти отказы не рассчитаны, так как не задано время восстановления: {states}."
some_repair_times:
  en: "Some of the failures that interrupt it have no repair time. Supply `repair_time_h`."
  uk: >-
    Для деяких відмов, що припиняють подачу, не задано час відновлення. Задайте `repair_time_h`.
  ru: >-
    Для некоторых отказов, прекращающих подачу, не задано время восстановления. Задайте
    `repair_time_h`.
unfinished:
  en: >-
    After some failure, supply had not come back when the run ended. Check the controls that should
    restore it.
  uk: >-
    Після однієї з відмов подача не відновилася до кінця розрахунку. Перевірте автоматику, яка має
    її відновлювати.
  ru: >-
    После одного из отказов подача не восстановилась до конца расчёта. Проверьте автоматику, которая
    должна её восстанавливать.
tank_falling:
  en: "It depends on a tank whose level keeps falling with no failure: {tanks}."
  uk: "Він залежить від резервуара, рівень у якому постійно знижується й без відмов: {tanks}."
  ru: "Он зависит от резервуара, уровень в котором постоянно снижается и без отказов: {tanks}."
intact_unsolved:
  en: Hydraulics did not converge for the intact network.
  uk: Гідравлічний розрахунок справної мережі не зійшовся.
  ru: Гидравлический расчёт исправной сети не сошёлся.
no_pipes:
  en: The network has no pipes.
  uk: У мережі немає труб.
  ru: В сети нет труб.
