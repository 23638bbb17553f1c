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
title:
  en: Water supply reliability report
  uk: Звіт про надійність водопостачання
  ru: Отчёт о надёжности водоснабжения
contents:
  en: Contents
  uk: Зміст
  ru: Содержание
summary:
  en: Summary
  uk: Підсумок
  ru: Итог
findings:
  en: Findings by clause
  uk: Висновки за пунктами норм
  ru: Выводы по пунктам норм
network:
  en: The network
  uk: Мережа
  ru: Сеть
blocks:
  en: Blocks in series
  uk: Послідовні блоки
  ru: Последовательные блоки
operations:
  en: The outage log
  uk: Журнал відключень
  ru: Журнал отключений
remedies:
  en: Remedies
  uk: Заходи
  ru: Меры
calculation:
  en: Calculation
  uk: Розрахунок
  ru: Расчёт
grounds:
  en: Basis and signatures
  uk: Підстави та підписи
  ru: Основания и подписи
object:
  en: Object
  uk: Об’єкт
  ru: Объект
date:
  en: Date
  uk: Дата
  ru: Дата
year_checked:
  en: Year checked
  uk: Звітний рік
  ru: Отчётный год
norms:
  en: Norms applied
  uk: Застосовані норми
  ru: Применённые нормы
program:
  en: Program
  uk: Програма
  ru: Программа
means_pass:
  en: Every rule that applies was checked, and each is met.
  uk: Усі застосовні правила перевірено, і кожне виконано.
  ru: Все применимые правила проверены, и каждое выполнено.
means_fail:
  en: At least one limit is broken.
  uk: Порушено щонайменше одну норму.
  ru: Нарушена по меньшей мере одна норма.
means_incomplete:
  en: Nothing failed, but a rule could not be checked, or none applied. This is not a pass.
  uk: >-
    Порушень не знайдено, але якесь правило не перевірено або жодне не застосовано. Це не означає
    відповідності.
  ru: >-
    Нарушений не найдено, но какое-то правило не проверено или ни одно не применено. Это не означает
    соответствия.
manual_left:
  en: "Left to check by hand: {count}."
  uk: "Лишається перевірити вручну: {count}."
  ru: "Остаётся проверить вручную: {count}."
findings_count:
  en: Findings
  uk: Висновків
  ru: Выводов
more_warnings:
  en: "More warnings, in the last section: {count}."
  uk: "Ще застережень в останньому розділі: {count}."
  ru: "Ещё предупреждений в последнем разделе: {count}."
worst_findings:
  en: The worst findings
  uk: Найсерйозніші висновки
  ru: Самые серьёзные выводы
like_this:
  en: "Findings like this: {count}."
  uk: "Таких висновків: {count}."
  ru: "Таких выводов: {count}."
supply_data:
  en: Supply the data that the unchecked rules name, and check again.
  uk: Внесіть дані, яких бракує неперевіреним правилам, і повторіть перевірку.
  ru: Внесите данные, которых не хватает непроверенным правилам, и повторите проверку.
flip_note:
  en: >-
    Each rule shows its worst subject. The flip factor is what all failure rates would have to be
    multiplied by to change a verdict; “!” marks one within a factor of {factor}.
  uk: >-
    Для кожного правила показано найгірший об’єкт. Критичний множник — у скільки разів мають
    змінитися всі інтенсивності відмов, щоб змінився висновок; «!» позначає зміну менш ніж у
    {factor} раза.
  ru: >-
    Для каждого правила показан худший объект. Критический множитель — во сколько раз должны
    измениться все интенсивности отказов, чтобы изменился вывод; «!» отмечает изменение менее чем в
    {factor} раза.
flip:
  en: Flip factor
  uk: Критичний множник
  ru: Критический множитель
refund:
  en: Refund, %
  uk: Зменшення плати, %
  ru: Снижение платы, %
all:
  en: all
  uk: усі
  ru: все
ruleset:
  en: Ruleset
  uk: Набір правил
  ru: Набор правил
rule:
  en: Rule
  uk: Правило
  ru: Правило
clause:
  en: Clause
  uk: Пункт
  ru: Пункт
search:
  en: Search
  uk: Пошук
  ru: Поиск
sort:
  en: Order
  uk: Порядок
  ru: Порядок
sort_clause:
  en: as in the norms
  uk: як у нормах
  ru: как в нормах
sort_verdict:
  en: worst first
  uk: спершу найгірші
  ru: сначала худшие
sort_subject:
  en: by subject
  uk: за об’єктом
  ru: по объекту
shown:
  en: Shown
  uk: Показано
  ru: Показано
not_all_searchable:
  en: Only each rule's worst findings are in this page. The workbook has them all.
  uk: На цій сторінці є лише найгірші висновки кожного правила. Усі вони є в книзі xlsx.
  ru: На этой странице есть только худшие выводы каждого правила. Все они есть в книге xlsx.
requirement:
  en: Requirement
  uk: Вимога
  ru: Требование
value:
  en: Value
  uk: Значення
  ru: Значение
limit:
  en: Limit
  uk: Норма
  ru: Норма
margin:
  en: Margin
  uk: Запас
  ru: Запас
subject:
  en: Subject
  uk: Об’єкт
  ru: Объект
id:
  en: ID
  uk: Код
  ru: Код
period:
  en: Period
  uk: Період
  ru: Период
indicator:
  en: Indicator
  uk: Показник
  ru: Показатель
reason:
  en: Why
  uk: Пояснення
  ru: Пояснение
no_findings:
  en: No rule was applied.
  uk: Жодного правила не застосовано.
  ru: Ни одно правило не применено.
more_rows:
  en: "Rows not shown: {count}. The .xlsx output has them all."
  uk: "Не показано рядків: {count}. Усі вони є у файлі .xlsx."
  ru: "Не показано строк: {count}. Все они есть в файле .xlsx."
map_caption:
  en: Consumers by their worst verdict, and weak pipes.
  uk: Споживачі за найгіршим висновком і слабкі ділянки.
  ru: Потребители по худшему выводу и слабые участки.
schematic:
  en: A diagram, not to scale.
  uk: Схема без масштабу.
  ru: Схема без масштаба.
zoom_in:
  en: Zoom in
  uk: Збільшити
  ru: Увеличить
zoom_out:
  en: Zoom out
  uk: Зменшити
  ru: Уменьшить
zoom_reset:
  en: Whole map
  uk: Уся карта
  ru: Вся карта
find:
  en: Node or pipe
  uk: Вузол або ділянка
  ru: Узел или участок
show:
  en: Show
  uk: Показати
  ru: Показать
map_help:
  en: Drag, scroll and click, or use the arrows, + and −, and Enter.
  uk: Тягніть, прокручуйте й клацайте або користуйтеся стрілками, + і −, Enter.
  ru: Тяните, прокручивайте и щёлкайте или пользуйтесь стрелками, + и −, Enter.
node:
  en: Node
  uk: Вузол
  ru: Узел
link:
  en: Pipe
  uk: Ділянка
  ru: Участок
not_on_map:
  en: The map has nothing of that name.
  uk: На карті немає елемента з такою назвою.
  ru: На карте нет элемента с таким названием.
legend_pass:
  en: passes
  uk: відповідає
  ru: соответствует
legend_fail:
  en: fails
  uk: не відповідає
  ru: не соответствует
legend_not_checked:
  en: not fully checked
  uk: перевірено не все
  ru: проверено не всё
legend_manual:
  en: manual check
  uk: ручна перевірка
  ru: ручная проверка
legend_unjudged:
  en: no rule applies
  uk: правил немає
  ru: правил нет
legend_high:
  en: high
  uk: висока
  ru: высокая
legend_moderate:
  en: moderate
  uk: помірна
  ru: умеренная
legend_transitional:
  en: transitional
  uk: перехідна
  ru: переходная
legend_low:
  en: low
  uk: низька
  ru: низкая
legend_source:
  en: source
  uk: джерело
  ru: источник
legend_tank:
  en: tank
  uk: резервуар
  ru: резервуар
legend_pump:
  en: pump
  uk: насос
  ru: насос
legend_weak_pipe:
  en: costliest pipes
  uk: найслабші ділянки
  ru: самые слабые участки
legend_failing_pipe:
  en: pipe that fails a rule
  uk: ділянка з порушенням
  ru: участок с нарушением
method:
  en: Supply is judged
  uk: Подачу оцінено
  ru: Подача оценена
method_connection:
  en: by connection alone
  uk: лише за зв’язністю
  ru: только по связности
method_pressure:
  en: by pressure
  uk: за напорами
  ru: по напорам
centre:
  en: Centre of equal reliability
  uk: Центр рівнонадійності
  ru: Центр равнонадёжности
centre_at:
  en: on pipe {pipe}, {metres} m from node {node}
  uk: на ділянці {pipe}, за {metres} м від вузла {node}
  ru: на участке {pipe}, в {metres} м от узла {node}
zone_maps:
  en: Reliability zones
  uk: Зони надійності
  ru: Зоны надёжности
zones_note:
  en: >-
    High: Pⱼ is above its limit in every season. Moderate: near it. Transitional: above in one
    season and below in another. Low: below in every season.
  uk: >-
    Висока: Pⱼ вища за норму в усі сезони. Помірна: близька до неї. Перехідна: в одному сезоні вища,
    в іншому нижча. Низька: нижча в усі сезони.
  ru: >-
    Высокая: Pⱼ выше нормы во все сезоны. Умеренная: близка к ней. Переходная: в одном сезоне выше,
    в другом ниже. Низкая: ниже во все сезоны.
whole_year:
  en: Whole year
  uk: Увесь рік
  ru: Весь год
limit_is:
  en: limit {value}
  uk: норма {value}
  ru: норма {value}
interval_is:
  en: repair interval {hours} h
  uk: міжремонтний період {hours} год
  ru: межремонтный период {hours} ч
hours_since_overhaul:
  en: Hours since the overhaul
  uk: Годин після ремонту
  ru: Часов после ремонта
worst_first:
  en: From the worst to the best
  uk: Від найгіршого до найкращого
  ru: От худшего к лучшему
consumers:
  en: Consumers, the weakest first
  uk: Споживачі, від найменш надійного
  ru: Потребители, от наименее надёжного
by_pressure:
  en: Supply by pressure
  uk: Подача за напорами
  ru: Подача по напорам
connection:
  en: Connection to a source
  uk: Зв’язок із джерелом
  ru: Связь с источником
connection_note:
  en: The chance of keeping a path to a source through a year with no repairs.
  uk: Імовірність зберегти шлях до джерела протягом року без ремонтів.
  ru: Вероятность сохранить путь к источнику в течение года без ремонтов.
weak_pipes:
  en: Pipes by the cost of failure
  uk: Ділянки за наслідками відмов
  ru: Участки по последствиям отказов
dead_ends:
  en: Dead ends
  uk: Тупикові ділянки
  ru: Тупиковые участки
cuts:
  en: Minimal cuts
  uk: Мінімальні розрізи
  ru: Минимальные сечения
cuts_note:
  en: >-
    Losing these pipes together cuts off a consumer. Cuts of one pipe: {single}. Of two: {double}.
  uk: >-
    Одночасна втрата цих ділянок відключає споживача. Розрізів з однієї ділянки: {single}. З двох:
    {double}.
  ru: >-
    Одновременная потеря этих участков отключает потребителя. Сечений из одного участка: {single}.
    Из двух: {double}.
pipes:
  en: Pipes
  uk: Ділянки
  ru: Участки
cut_size:
  en: Pipes in the cut
  uk: Ділянок у розрізі
  ru: Участков в сечении
cut_chance:
  en: Share of time that all are out
  uk: Частка часу, коли всі відключено
  ru: Доля времени, когда все отключены
causes:
  en: Why consumers fail
  uk: Причини порушень
  ru: Причины нарушений
cause_shares:
  en: Failures and their shares
  uk: Відмови та їхні частки
  ru: Отказы и их доли
share:
  en: "{what} ({percent} %)"
  uk: "{what} ({percent} %)"
  ru: "{what} ({percent} %)"
modelled:
  en: modelled
  uk: за моделлю
  ru: по модели
weakest:
  en: the weakest block
  uk: найслабший блок
  ru: самый слабый блок
chain_of:
  en: Feeding node {node}
  uk: Живлення вузла {node}
  ru: Питание узла {node}
chain_common:
  en: Common to all sources
  uk: Спільне для всіх джерел
  ru: Общее для всех источников
facilities:
  en: Facilities
  uk: Споруди
  ru: Сооружения
station_curve:
  en: "{name}: P(t) with {working} working and {reserve} in reserve"
  uk: "{name}: P(t), робочих агрегатів {working}, резервних {reserve}"
  ru: "{name}: P(t), рабочих агрегатов {working}, резервных {reserve}"
zone_grid:
  en: Verdicts by zone and month
  uk: Висновки за зонами й місяцями
  ru: Выводы по зонам и месяцам
worst_zone:
  en: Worst zone
  uk: Найгірша зона
  ru: Худшая зона
mean_zone:
  en: Mean of zones
  uk: Середнє за зонами
  ru: Среднее по зонам
years_chart:
  en: This year against earlier ones
  uk: Звітний рік і попередні
  ru: Отчётный год и предыдущие
zones_in_year:
  en: Zones in {year}
  uk: Зони у {year} році
  ru: Зоны в {year} году
system_by_period:
  en: The system by period
  uk: Система за періодами
  ru: Система по периодам
system_note:
  en: >-
    Interruptions and their hours are summed over the zones. Limits are judged for each zone, never
    on these totals.
  uk: >-
    Перерви та їхню тривалість підсумовано за зонами. Норми перевірено для кожної зони, а не для цих
    сум.
  ru: >-
    Перерывы и их длительность просуммированы по зонам. Нормы проверены для каждой зоны, а не для
    этих сумм.
per_subscriber:
  en: Interruptions per subscriber
  uk: Перерви на одного абонента
  ru: Перерывы на одного абонента
longest_events:
  en: The longest events
  uk: Найдовші перерви
  ru: Самые долгие перерывы
start:
  en: Start
  uk: Початок
  ru: Начало
hours:
  en: Hours
  uk: Годин
  ru: Часов
rows:
  en: Rows
  uk: Рядки
  ru: Строки
row:
  en: Row
  uk: Рядок
  ru: Строка
event_note:
  en: Address, cause
  uk: Адреса, причина
  ru: Адрес, причина
years:
  en: Years of the log
  uk: Роки журналу
  ru: Годы журнала
year:
  en: Year
  uk: Рік
  ru: Год
breaks:
  en: Breaks
  uk: Аварій
  ru: Аварий
planned:
  en: Planned
  uk: Планових
  ru: Плановых
known_hours:
  en: Known hours off
  uk: Відомих годин перерв
  ru: Известных часов перерывов
unknown_length:
  en: Rows of unknown length
  uk: Рядків без тривалості
  ru: Строк без длительности
repeated_pipes:
  en: Pipes that break repeatedly
  uk: Повторні аварії
  ru: Повторные аварии
breaks_ever:
  en: Breaks in all years
  uk: Аварій за всі роки
  ru: Аварий за все годы
breaks_this_year:
  en: In the year checked
  uk: У звітному році
  ru: В отчётном году
measured_rates:
  en: Measured failure rates
  uk: Виміряна аварійність
  ru: Измеренная аварийность
rates_note:
  en: >-
    Breaks per km a year over the log's years, with the exact 95 % Poisson interval.
    `network.measured_rates` puts them in place of the catalogue's.
  uk: >-
    Аварій на км за рік за роки журналу, з точним 95-відсотковим інтервалом Пуассона.
    `network.measured_rates` підставляє їх замість каталожних.
  ru: >-
    Аварий на км в год за годы журнала, с точным 95-процентным интервалом Пуассона.
    `network.measured_rates` подставляет их вместо каталожных.
material:
  en: Material
  uk: Матеріал
  ru: Материал
diameter_class:
  en: Diameter, mm
  uk: Діаметр, мм
  ru: Диаметр, мм
length_km:
  en: Length, km
  uk: Довжина, км
  ru: Длина, км
measured_rate:
  en: Measured
  uk: Виміряно
  ru: Измерено
interval_low:
  en: From
  uk: Від
  ru: От
interval_high:
  en: To
  uk: До
  ru: До
catalogue_rate:
  en: Catalogue
  uk: Каталог
  ru: Каталог
mean_repair:
  en: Repair, h
  uk: Ремонт, год
  ru: Ремонт, ч
month_factors:
  en: Failures by month
  uk: Аварійність за місяцями
  ru: Аварийность по месяцам
factors_note:
  en: Over the log's years. The factor can be used as a season's `failure_factor`.
  uk: За роки журналу. Коефіцієнт можна використати як `failure_factor` сезону.
  ru: За годы журнала. Коэффициент можно использовать как `failure_factor` сезона.
month:
  en: Month
  uk: Місяць
  ru: Месяц
mean_breaks:
  en: Mean breaks
  uk: Аварій у середньому
  ru: Аварий в среднем
failure_factor:
  en: Seasonal factor
  uk: Сезонний коефіцієнт
  ru: Сезонный коэффициент
quality:
  en: Data quality
  uk: Якість даних
  ru: Качество данных
quality_note:
  en: >-
    Rows in the log: {total}, of them in the year checked: {in_year}. It covers {start} to {end}.
    Any rows that were left out are named under “How the files were read”.
  uk: >-
    Рядків у журналі: {total}, у звітному році: {in_year}. Він охоплює час з {start} до {end}.
    Невраховані рядки, якщо вони є, названо в розділі «Як прочитано файли».
  ru: >-
    Строк в журнале: {total}, в отчётном году: {in_year}. Он охватывает время с {start} по {end}.
    Неучтённые строки, если они есть, названы в разделе «Как прочитаны файлы».
no_defects:
  en: No row has a defect.
  uk: Вад у рядках не знайдено.
  ru: Недостатков в строках не найдено.
table:
  en: Table
  uk: Таблиця
  ru: Таблица
defect:
  en: Defect
  uk: Вада
  ru: Недостаток
count:
  en: Count
  uk: Кількість
  ru: Количество
plan:
  en: Plan
  uk: План
  ru: План
step:
  en: Step
  uk: Крок
  ru: Шаг
measure:
  en: Measure
  uk: Захід
  ru: Мера
total_cost:
  en: "In all: {cost}."
  uk: "Разом: {cost}."
  ru: "Итого: {cost}."
not_least:
  en: "A smaller size may do: the search stopped before it could try."
  uk: "Можливо, достатньо й меншого обсягу: пошук зупинено раніше."
  ru: "Возможно, достаточно и меньшего объёма: поиск остановлен раньше."
single_measures:
  en: Each measure on its own
  uk: Кожен захід окремо
  ru: Каждая мера отдельно
single_note:
  en: >-
    These are alternatives. Each was applied alone to the project as it stands, and checked again.
  uk: Це альтернативи. Кожен захід окремо застосовано до наявного проєкту й перевірено повторно.
  ru: >-
    Это альтернативы. Каждая мера отдельно применена к существующему проекту и проверена повторно.
side_effects:
  en: Side effects
  uk: Побічні наслідки
  ru: Побочные последствия
elements:
  en: Elements
  uk: Елементи
  ru: Элементы
advice:
  en: What no measure mends
  uk: Чого заходи не усувають
  ru: Чего меры не устраняют
weakest_direction:
  en: "The weakest direction: to consumer {name}"
  uk: "Найменш надійний напрямок: до споживача {name}"
  ru: "Наименее надёжное направление: к потребителю {name}"
element:
  en: Element
  uk: Елемент
  ru: Элемент
block:
  en: Block
  uk: Блок
  ru: Блок
term_rate:
  en: ωᵢ, a year
  uk: ωᵢ, за рік
  ru: ωᵢ, в год
term_hours:
  en: Tᵢ, h
  uk: Tᵢ, год
  ru: Tᵢ, ч
term_product:
  en: ωᵢTᵢ, h a year
  uk: ωᵢTᵢ, год/рік
  ru: ωᵢTᵢ, ч/год
part_rate:
  en: λ, an hour
  uk: λ, за годину
  ru: λ, в час
other_failures:
  en: others ({count})
  uk: інші ({count})
  ru: прочие ({count})
pipe_rate:
  en: Failure rate of a pipe, a year
  uk: Параметр потоку відмов ділянки, за рік
  ru: Параметр потока отказов участка, в год
by_pressure_of:
  en: "Supply by pressure: {subject}"
  uk: "Подача за напорами: {subject}"
  ru: "Подача по напорам: {subject}"
year_mean:
  en: The mean over the year
  uk: Середнє за рік
  ru: Среднее за год
ring_of:
  en: Parametric reliability of pipe {name}
  uk: Параметрична надійність ділянки {name}
  ru: Параметрическая надёжность участка {name}
block_of:
  en: Block “{name}”
  uk: Блок «{name}»
  ru: Блок «{name}»
unit_availability:
  en: Availability of a unit
  uk: Коефіцієнт готовності агрегату
  ru: Коэффициент готовности агрегата
group_availability:
  en: Availability of the group
  uk: Коефіцієнт готовності групи
  ru: Коэффициент готовности группы
unit_reliability:
  en: P of a unit
  uk: Імовірність P агрегату
  ru: Вероятность P агрегата
group_reliability:
  en: P of the group
  uk: Імовірність P групи
  ru: Вероятность P группы
worst_month:
  en: "The worst month: {subject}"
  uk: "Найгірший місяць: {subject}"
  ru: "Худший месяц: {subject}"
warnings:
  en: Warnings
  uk: Застереження
  ru: Предупреждения
assumptions:
  en: Assumptions and defaults
  uk: Припущення й типові значення
  ru: Допущения и значения по умолчанию
checklist:
  en: To check by hand
  uk: Перевірити вручну
  ru: Проверить вручную
done:
  en: Done
  uk: Є
  ru: Есть
project_has:
  en: In the project
  uk: У проєкті
  ru: В проекте
inputs:
  en: Inputs and rulesets
  uk: Вхідні файли й набори правил
  ru: Входные файлы и наборы правил
file:
  en: File
  uk: Файл
  ru: Файл
checked_by:
  en: Checked by
  uk: Перевірив
  ru: Проверил
approved_by:
  en: Approved by
  uk: Затвердив
  ru: Утвердил
full_name:
  en: Name and position
  uk: Прізвище, посада
  ru: Фамилия, должность
signature:
  en: Signature
  uk: Підпис
  ru: Подпись
sheet_system:
  en: System
  uk: Система
  ru: Система
sheet_consumer:
  en: Consumers
  uk: Споживачі
  ru: Потребители
sheet_pipe:
  en: Pipes
  uk: Ділянки
  ru: Участки
sheet_facility:
  en: Facilities
  uk: Споруди
  ru: Сооружения
sheet_zone:
  en: Zones
  uk: Зони
  ru: Зоны
sheet_periods:
  en: "{title} by period"
  uk: "{title} за періодами"
  ru: "{title} по периодам"
only_bounds:
  en: Known only as a bound
  uk: Відомі лише як межа
  ru: Известны только как граница
comparison:
  en: Comparison of variants
  uk: Порівняння варіантів
  ru: Сравнение вариантов
comparison_note:
  en: "What was mended and what broke is counted against the first: {name}."
  uk: "Усунене й погіршене пораховано відносно першого варіанта: {name}."
  ru: "Устранённое и ухудшенное посчитано относительно первого варианта: {name}."
failures_by_rule:
  en: Failures by rule
  uk: Порушення за правилами
  ru: Нарушения по правилам
before:
  en: Before
  uk: Було
  ru: Было
after:
  en: After
  uk: Стало
  ru: Стало
sheet_findings:
  en: Findings
  uk: Висновки
  ru: Выводы
least_shown:
  en: "{heading}: the least, where the log leaves a figure open"
  uk: "{heading}: найменше можливе, де журнал не дає точного значення"
  ru: "{heading}: наименьшее возможное, где журнал не даёт точного значения"
relaxed:
  en: Gone, but not mended
  uk: Зникло, але не усунено
  ru: Исчезло, но не устранено
differing_facts:
  en: Facts that differ
  uk: Відмінні вихідні умови
  ru: Различия в исходных условиях
end_of_range:
  en: "{value}, which is only one end of the range {range}"
  uk: "{value}, і це лише один кінець проміжку {range}"
  ru: "{value}, и это лишь один конец промежутка {range}"
