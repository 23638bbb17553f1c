# The report, its workbook and the comparison.
binding_limits:
  en: Binding limits
  uk: Обов’язкові норми
  ru: Обязательные нормы
derived_limits:
  en: Derived limits
  uk: Похідні норми
  ru: Производные нормы
do_first:
  en: Do first
  uk: Що зробити насамперед
  ru: Что сделать в первую очередь
cut_short:
  en: The search for measures stopped at its budget. `vodonorm improve` searches further.
  uk: Пошук заходів зупинено через обмеження обсягу. `vodonorm improve` шукає далі.
  ru: Поиск мер остановлен из-за ограничения объёма. `vodonorm improve` ищет дальше.
failures_now:
  en: "Failing findings now: {count}."
  uk: "Порушень зараз: {count}."
  ru: "Нарушений сейчас: {count}."
cost:
  en: Cost
  uk: Витрати
  ru: Затраты
failures_left:
  en: Failures left
  uk: Лишається порушень
  ru: Остаётся нарушений
worsens:
  en: "Makes worse: {count}."
  uk: "Погіршує висновків: {count}."
  ru: "Ухудшает выводов: {count}."
past_note:
  en: A past period cannot be mended. The log shows what drove each failure.
  uk: Минулий період виправити неможливо. Журнал показує, що спричинило кожне порушення.
  ru: Прошедший период исправить невозможно. Журнал показывает, что вызвало каждое нарушение.
plan_note:
  en: >-
    Each step was applied to a copy of the project and checked again. The plan is chosen step by
    step, and is not proved to be the cheapest.
  uk: >-
    Кожен крок застосовано до копії проєкту й перевірено повторно. План складено покроково; не
    доведено, що він найдешевший.
  ru: >-
    Каждый шаг применён к копии проекта и проверен повторно. План составлен пошагово; не доказано,
    что он самый дешёвый.
mended:
  en: Mended
  uk: Усунено
  ru: Устранено
broken:
  en: Broken
  uk: Погіршилося
  ru: Ухудшилось
verdict:
  en: Verdict
  uk: Висновок
  ru: Вывод
in_force_from:
  en: in force from {day}
  uk: чинний з {day}
  ru: действует с {day}
repealed_from:
  en: repealed from {day}
  uk: втратив чинність з {day}
  ru: утратил силу с {day}
no_dates:
  en: no dates of force are stated
  uk: строк чинності не вказано
  ru: срок действия не указан
document:
  en: Document
  uk: Документ
  ru: Документ
basis:
  en: Basis
  uk: Підстава
  ru: Основание
