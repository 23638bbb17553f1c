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
  en: "These rows of the log can be read in more than one way: {rows} ({defects})."
  uk: "Ці рядки журналу можна прочитати по-різному: {rows} ({defects})."
  ru: "Эти строки журнала можно прочитать по-разному: {rows} ({defects})."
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
unread:
  en: Some input that could change it was not read. {entry}
  uk: Не прочитано дані, які можуть це змінити. {entry}
  ru: Не прочитаны данные, которые могут это изменить. {entry}
other_reductions:
  en: Other failures may reduce supply for longer. Supply `hydraulics`.
  uk: Інші відмови можуть знижувати подачу довше. Задайте `hydraulics`.
  ru: Другие отказы могут снижать подачу дольше. Задайте `hydraulics`.
row_no_start:
  en: no start
  uk: немає початку
  ru: нет начала
row_no_end:
  en: no end
  uk: немає кінця
  ru: нет окончания
row_no_time:
  en: no time of ending
  uk: немає часу закінчення
  ru: нет времени окончания
row_no_start_time:
  en: no time of starting
  uk: немає часу початку
  ru: нет времени начала
row_end_before_start:
  en: an end before the start
  uk: кінець раніше за початок
  ru: окончание раньше начала
row_duration_differs:
  en: a duration that disagrees with the end
  uk: тривалість не збігається з кінцем
  ru: продолжительность не совпадает с окончанием
row_no_zone:
  en: no certain zone
  uk: зона невідома
  ru: зона неизвестна
row_similar_zone:
  en: perhaps this zone too
  uk: можливо, і ця зона
  ru: возможно, и эта зона
row_ambiguous_kind:
  en: an interruption or a reduction
  uk: перерва чи зниження
  ru: перерыв или снижение
row_ambiguous_planning:
  en: planned or an accident
  uk: планове чи аварія
  ru: плановое или авария
row_ambiguous_duration:
  en: a duration with two readings
  uk: тривалість читається двояко
  ru: продолжительность читается двояко
row_rival_time:
  en: another start or end
  uk: інший початок або кінець
  ru: другое начало или окончание
row_unknown_service:
  en: perhaps another service
  uk: можливо, інша послуга
  ru: возможно, другая услуга
row_cancelled:
  en: perhaps cancelled
  uk: можливо, скасовано
  ru: возможно, отменено
row_unread_sheet:
  en: a sheet that `sheet` does not name
  uk: аркуш, не названий у `sheet`
  ru: лист, не названный в `sheet`
row_odd_year:
  en: perhaps a mistyped year
  uk: можливо, помилка в році
  ru: возможно, ошибка в годе
row_no_notice_time:
  en: no time of notice
  uk: немає часу повідомлення
  ru: нет времени уведомления
row_subscribers:
  en: subscribers not known by zone
  uk: невідомо, скільки абонентів у зоні
  ru: неизвестно, сколько абонентов в зоне
row_daily:
  en: perhaps repeated or longer
  uk: можливо, повторювалося або тривало довше
  ru: возможно, повторялось или длилось дольше
