# Every text that the program shows, in Russian. All languages have the same keys, in this order.
#
# {name} is a blank that the program fills in. Move it where the sentence needs it, but keep its
# name. Leave `words in backticks` as they are: the user types them. Put a text in "quotes" if it
# starts with { or `, or holds a colon.
#
# {count|строка|строки|строк|строки} is a plural: the form is chosen by the number in {count}, which
# it does not print. Give all four forms: for 1 or 21, for 2 or 23, for 0, 5 or 11, and for 1,5.
# The first also serves 21, so it must not speak of one thing alone. en.yaml says more.

# Words, units and names that all outputs share.
term:
  "yes": да
  "no": нет
  and_more: "{items} и ещё {count}"
  # %Y is the year, %m the month and %d the day.
  date_pattern: "%d.%m.%Y"
  spreadsheet_date_pattern: dd.mm.yyyy
  opening_quote: «
  closing_quote: »
  setting: "`{key}`: {value}"
  power_law: "{coefficient} · D^({exponent}), где D в мм,"
  constant_law: "{coefficient}"
  project_file: файл проекта
  pass: Соответствует
  fail: Не соответствует
  not_checked: Не проверено
  not_applicable: Не применяется
  manual: Ручная проверка
  incomplete: Проверка неполная
  binding: обязательная норма
  derived: производная норма
  text: по тексту нормы
  quoted: по другому источнику
  of_system: система
  of_consumer: потребитель {id}
  of_pipe: участок {id}
  of_pump: насос {id}
  of_facility: "{id}"
  of_intact: исправная сеть
  whole_system: вся система
  no_zone: строки без зоны
  system: Система
  consumer: Потребитель
  pipe: Участок
  facility: Сооружение
  zone: Зона
  whole: год
  season: сезон
  month: месяц
  quarter: квартал
  year: год
  word_high: высокая
  word_moderate: умеренная
  word_transitional: переходная
  word_low: низкая
  word_intake: водозабор
  word_pump_station: насосная станция
  word_main: водовод
  word_treatment: очистные сооружения
  word_storage: резервуары
  word_network: сеть
  word_water: водоснабжение
  word_sewerage: канализация
  word_unstated: не задано
  word_I: I
  word_II: II
  word_III: III
  block_unit: агрегат
  block_suction: всасывающий
  block_pressure: напорный
  block_electrical: электрический
  block_building: строительный
  unit_h: ч
  unit_min: мин
  unit_m: м
  unit_mm: мм
  unit_km: км
  unit_m3: м³
  unit_m3_per_h: м³/ч
  unit_m3_per_year: м³/год
  unit_h_per_year: ч/год
  unit_per_year: в год
  unit_per_h: в час
  unit_per_km_year: на км в год
  # The number is put before it. A column's heading has none, and takes the form for 100.
  unit_working_days: "{count|рабочий день|рабочих дня|рабочих дней|рабочего дня}"
  quantity_pipe_km: "{amount} км труб"
  quantity_unit: "{amount} {amount|агрегат|агрегата|агрегатов|агрегата}"
  quantity_line: "{amount} {amount|линия|линии|линий|линии} станции"
  quantity_main: "{amount} {amount|линия|линии|линий|линии} водовода"
  quantity_valve: "{amount} {amount|задвижка|задвижки|задвижек|задвижки}"
  quantity_storage_m3: "{amount} м³ объёма"
  quantity_source: "{amount} {amount|новая скважина|новые скважины|новых скважин|новой скважины}"
  quantity_repair_h: ремонт короче на {amount}
  quantity_overhaul_per_year: >-
    {amount} {amount|дополнительный ремонт|дополнительных ремонта|дополнительных
    ремонтов|дополнительного ремонта} в год
  defect_no_start: Нет пригодного времени начала
  defect_no_end: Нет ни конца, ни длительности
  defect_no_time: Окончание указано датой без времени
  defect_end_before_start: Конец раньше начала
  defect_duration_differs: Продолжительность и окончание не совпадают; учтено и то и другое
  defect_duplicate: Повторяет предыдущую строку
  defect_no_zone: Зона неизвестна; может быть любая
  defect_unknown_pipe: Участка нет в реестре
  defect_unreadable_cell: Ячейка не прочитана; она считается пустой
  defect_clock_change: Приходится на перевод часов; взято большее
  defect_zero_diameter: Диаметра нет или он нулевой
  defect_zero_length: Длины нет или она нулевая
  defect_repeated_pipe: Повторяет код участка
  table_log: Журнал
  table_inventory: Реестр труб
  and: и
  or: или
  not: не
  defect_no_start_time: Начало указано датой без времени
  defect_similar_zone: >-
    Могло затронуть другую зону: с похожим названием или из непрочитанного столбца
  defect_ambiguous_kind: Может быть перерывом или снижением подачи
  defect_ambiguous_planning: Может быть плановыми работами или аварией
  defect_ambiguous_duration: Продолжительность читается двояко
  defect_rival_time: Другой столбец или другое прочтение даёт другое начало или окончание
  defect_unknown_service: Может относиться к другой услуге
  defect_cancelled: Помечено как отменённое или выполненное без отключения; может не учитываться
  defect_unread_sheet: На листе, который не назван
  defect_odd_year: Год отличается от года соседних строк
  defect_moved_year: Перенесено в год соседних строк
  defect_before_laying: Раньше, чем проложена труба; не учтено в интенсивности отказов
  defect_no_notice_time: Уведомление указано датой без времени
  at_least: ≥ {value}
  on_sheet: "{rows} листа «{sheet}»"
  defect_daily: Могло повторяться в другие дни или длиться дольше
  unit_s: с
  requirement: "{norm}, «{indicator}»"
  two_sentences: "{first} {second}"
  quantity_tower: >-
    {amount} {amount|новая башня или резервуар|новые башни или резервуара|новых башен или
    резервуаров|новой башни или резервуара}
  hydrant: Гидрант
  event: Событие
  of_hydrant: гидрант {id}
  of_event: "{id}"
  unit_l_per_s: л/с
  defect_unknown_fault: Непонятно, чья вина; авария отнесена к вине лицензиата
  class_planned_with_notice: плановые, с предупреждением
  class_planned_without_notice: плановые, без предупреждения
  class_force_majeure: форс-мажор
  class_others_fault: по вине других лиц
  class_own_fault: по вине лицензиата
  class_all: всего

# The report, its workbook and the comparison.
report:
  binding_limits: Обязательные нормы
  derived_limits: Производные нормы
  cut_short: >-
    Поиск остановлен из-за ограничения объёма. `vodonorm improve` ищет дальше и может найти лучший
    план.
  failures_now: Сейчас есть {count} {count|нарушение|нарушения|нарушений|нарушения}.
  cost: Стоимость
  failures_left: Остаётся нарушений
  failures_remaining: >-
    {count|Остаётся|Остаются|Остаётся|Остаётся} {count}
    {count|нарушение|нарушения|нарушений|нарушения}.
  worsens: "Ухудшает {count} {count|вывод|вывода|выводов|вывода}:"
  past_note: Прошедший период исправить невозможно. Журнал показывает, что вызвало каждое нарушение.
  plan_note: >-
    Каждый шаг применён к копии проекта после предыдущих и проверен повторно. Это самый дешёвый из
    найденных планов; не доказано, что более дешёвого нет.
  mended: Устранено
  failures_mended: Устраняет {count} {count|нарушение|нарушения|нарушений|нарушения}.
  broken: Ухудшилось
  verdict: Вывод
  in_force_from: действует с {day}
  repealed_from: утратил силу с {day}
  no_dates: срок действия не указан
  document: Документ
  basis: Основание
  title: Отчёт о надёжности водоснабжения
  contents: Содержание
  summary: Итог
  findings: Требования
  network: Сеть
  blocks: Последовательные блоки
  operations: Журнал отключений
  remedies: Меры
  calculation: Расчёт
  grounds: Основания и подписи
  object: Объект
  date: Дата
  year_checked: Отчётный год
  norms: Применённые нормы
  program: Программа
  findings_count: Выводов
  more_warnings: >-
    В основаниях отчёта есть ещё {count}
    {count|предупреждение|предупреждения|предупреждений|предупреждения}.
  worst_findings: Самые серьёзные выводы
  flip_note: >-
    Критический множитель — во сколько раз должны измениться все интенсивности отказов, чтобы
    изменился вывод; «!» отмечает изменение менее чем в {factor} {factor|раз|раза|раз|раза}.
  flip: Критический множитель
  refund: Снижение платы, %
  all: все
  ruleset: Набор правил
  rule: Правило
  clause: Пункт
  search: Поиск
  sort: Порядок
  sort_clause: как в нормах
  sort_verdict: сначала худшие
  sort_subject: по объекту
  shown: Показано
  not_all_searchable: >-
    На этой странице есть только худшие выводы каждого правила. Все они есть в книге xlsx.
  requirement: Требование
  value: Значение
  limit: Норма
  margin: Запас
  subject: Объект
  id: Код
  period: Период
  indicator: Показатель
  reason: Пояснение
  no_findings: Ни одно правило не применено.
  more_rows: >-
    Не {count|показана|показаны|показано|показано} {count} {count|строка|строки|строк|строки}. Все
    строки есть в файле .xlsx.
  map_caption: Потребители по худшему выводу и слабые участки.
  schematic: Схема без масштаба.
  zoom_in: Увеличить
  zoom_out: Уменьшить
  zoom_reset: Вся карта
  find: Узел или участок
  show: Показать
  map_help: Тяните, прокручивайте и щёлкайте или пользуйтесь стрелками, + и −, Enter.
  node: Узел
  link: Участок
  not_on_map: На карте нет элемента с таким названием.
  legend_pass: соответствует
  legend_fail: не соответствует
  legend_not_checked: проверено не всё
  legend_manual: ручная проверка
  legend_unjudged: правил нет
  legend_high: высокая
  legend_moderate: умеренная
  legend_transitional: переходная
  legend_low: низкая
  legend_source: источник
  legend_tank: резервуар
  legend_pump: насос
  legend_weak_pipe: самые слабые участки
  legend_failing_pipe: участок с нарушением
  method: Подача оценена
  method_connection: только по связности
  method_pressure: по напорам
  centre: Центр равнонадёжности
  centre_at: на участке {pipe}, в {metres} м от узла {node}
  zone_maps: Зоны надёжности
  zones_note: >-
    Высокая: Pⱼ выше нормы во все сезоны. Умеренная: близка к ней. Переходная: в одном сезоне выше,
    в другом ниже. Низкая: ниже во все сезоны.
  whole_year: Весь год
  limit_is: норма {value}
  interval_is: межремонтный период {hours} ч
  hours_since_overhaul: Часов после ремонта
  worst_first: От худшего к лучшему
  consumers: Потребители, от наименее надёжного
  by_pressure: Подача по напорам
  connection: Связь с источником
  connection_note: >-
    Вероятность связи вычислена для целого года без ремонтов, поэтому в большой сети она всегда
    мала.
  weak_pipes: Участки по последствиям отказов
  dead_ends: Тупиковые участки
  cuts: Минимальные сечения
  cuts_note: >-
    Одновременная потеря этих участков отключает потребителя. Есть {single}
    {single|сечение|сечения|сечений|сечения} из одного участка и {double}
    {double|сечение|сечения|сечений|сечения} из двух.
  pipes: Участки
  cut_size: Участков в сечении
  cut_chance: Доля времени, когда все отключены
  causes: Причины нарушений
  cause_shares: Отказы и их доли
  share: "{what} ({percent} %)"
  modelled: по модели
  weakest: самый слабый блок
  chain_of: Питание узла {node}
  chain_common: Общее для всех источников
  facilities: Сооружения
  station_curve: >-
    {name}: P(t), {working}
    {working|рабочий агрегат|рабочих агрегата|рабочих агрегатов|рабочего агрегата} и {reserve}
    {reserve|резервный|резервных|резервных|резервного}
  zone_grid: Выводы по зонам и месяцам
  worst_zone: Худшая зона
  mean_zone: Среднее по зонам
  years_chart: Отчётный год и предыдущие
  zones_in_year: Зоны в {year} году
  system_by_period: Система по периодам
  system_note: >-
    Перерывы и их длительность просуммированы по зонам. Нормы проверены для каждой зоны, а не для
    этих сумм.
  per_subscriber: Перерывы на одного абонента
  longest_events: Самые долгие перерывы
  start: Начало
  hours: Часов
  rows: Строки
  row: Строка
  event_note: Адрес, причина
  years: Годы журнала
  year: Год
  breaks: Аварий
  planned: Плановых
  known_hours: Известное время перерывов
  unknown_length: Строк без длительности
  repeated_pipes: Повторные аварии
  breaks_ever: Аварий за все годы
  breaks_this_year: В отчётном году
  measured_rates: Измеренная аварийность
  rates_note: >-
    Аварий на км в год за годы журнала, с точным 95-процентным интервалом Пуассона.
    `network.measured_rates` подставляет их вместо каталожных.
  material: Материал
  diameter_class: Диаметр, мм
  length_km: Длина, км
  measured_rate: Измерено
  interval_low: От
  interval_high: До
  catalogue_rate: Каталог
  mean_repair: Средний ремонт
  month_factors: Аварийность по месяцам
  factors_note: За годы журнала. Коэффициент можно использовать как `failure_factor` сезона.
  month: Месяц
  mean_breaks: Аварий в среднем
  failure_factor: Сезонный коэффициент
  quality: Качество данных
  quality_note: >-
    Журнал содержит {total} {total|строку|строки|строк|строки}, в отчётном году — {in_year}. Он
    охватывает время с {start} по {end}. Неучтённые строки, если они есть, названы в разделе «Как
    прочитаны файлы».
  no_defects: Недостатков в строках не найдено.
  table: Таблица
  defect: Недостаток
  count: Количество
  plan: План работ
  step: Шаг
  measure: Мера
  total_cost: "Стоимость: {cost}."
  not_least: "Возможно, достаточно и меньшего объёма: поиск остановлен раньше."
  single_measures: Альтернативы
  single_note: Каждая мера отдельно применена к имеющемуся проекту и проверена повторно.
  side_effects: Побочные последствия
  elements: Элементы
  advice: Чего меры не устраняют
  weakest_direction: "Наименее надёжное направление: к потребителю {name}"
  element: Элемент
  block: Блок
  term_rate: ωᵢ, в год
  term_hours: Tᵢ, ч
  term_product: ωᵢTᵢ, ч/год
  part_rate: λ, в час
  other_failures: "{count} {count|другой отказ|других отказа|других отказов|другого отказа}"
  pipe_rate: Параметр потока отказов участка, в год
  by_pressure_of: "Подача по напорам: {subject}"
  year_mean: Среднее за год
  ring_of: Параметрическая надёжность участка {name}
  block_of: Блок «{name}»
  unit_availability: Коэффициент готовности агрегата
  group_availability: Коэффициент готовности группы
  unit_reliability: Вероятность P агрегата
  group_reliability: Вероятность P группы
  worst_month: "Худший месяц: {subject}"
  warnings: Предупреждения
  assumptions: Допущения и значения по умолчанию
  checklist: Проверить вручную
  done: Есть
  project_has: В проекте
  inputs: Входные файлы и наборы правил
  file: Файл
  checked_by: Проверил
  approved_by: Утвердил
  full_name: Фамилия, должность
  signature: Подпись
  sheet_system: Система
  sheet_consumer: Потребители
  sheet_pipe: Участки
  sheet_facility: Сооружения
  sheet_zone: Зоны
  sheet_periods: "{title} по периодам"
  only_bounds: Известны только как граница
  comparison: Сравнение вариантов
  comparison_note: "Устранённое и ухудшенное посчитано относительно первого варианта: {name}."
  failures_by_rule: Нарушения по правилам
  before: Было
  after: Стало
  sheet_findings: Выводы
  least_shown: "{heading}: наименьшее возможное, где журнал не даёт точного значения"
  relaxed: Исчезло, но не устранено
  differing_facts: Различия в исходных условиях
  end_of_range: "{value}, и это лишь один конец промежутка {range}"
  requirements_failed: >-
    Из {total} {total|проверенного требования|проверенных требований|проверенных
    требований|проверенных требований} не выполнено {count}
  requirements_met: >-
    Проверено и выполнено {total} {total|требование|требования|требований|требования}
  requirements_none: Ни одно требование не проверено полностью
  requirements_unchecked: ещё {count} не удалось проверить полностью
  requirements_manual: ещё {count} {count|требует|требуют|требуют|требуют} вашей проверки
  not_a_pass: Это не означает соответствия.
  and_other_requirements: >-
    {requirement} и ещё {count} {count|требование|требования|требований|требования}
  what_is_wrong: Что не так
  what_to_build: Что построить
  what_to_do: Что сделать
  more_causes: Далее в отчёте есть ещё {count} {count|причина|причины|причин|причины}.
  more_unchecked: Остальные — в таблице требований.
  more_zones: Показаны худшие зоны; есть ещё {count} {count|зона|зоны|зон|зоны}.
  part_cost: "Стоимость: {cost} и ещё {count} {count|работа|работы|работ|работы} без цены."
  no_prices: "Стоимость неизвестна: проект не задаёт цен на эти работы."
  alternative: Есть альтернатива без строительства. {measure} {effect}
  alternative_mends_all: Одно это устранило бы все нарушения.
  alternative_mends_part: Это устранило бы лишь часть нарушений.
  alternative_mends: Это позволило бы выполнить {count} из {total} нарушенных требований.
  year_figures: Год в цифрах
  headline_breaks: Аварий
  headline_breaks_per_km_year: Аварий на 1 км сети
  headline_planned_outages: Плановых отключений
  headline_interruptions: Перерывов в подаче, всего по зонам
  headline_interruption_hours: Время без воды, всего по зонам
  headline_unplanned_minutes_per_subscriber: Минут без воды на абонента из-за аварий
  headline_longest_interruption_h: Самый долгий перерыв
  headline_availability: Коэффициент готовности худшей зоны
  cause: Причина
  shortfall_shares: Потери потребителей по отказам
  remedy: Как устранить.
  cause_map: Причины нарушений по номерам.
  plan_map: Работы по номерам в таблице.
  legend_affected: потребитель с нарушением
  legend_cause_pipe: проблемный участок или насос
  legend_new_pipe: новый участок
  legend_relaid_pipe: переложенный участок
  legend_site: другая работа
  course_of_failure: "Ход аварии: {element}; начало в {when}; ремонт длится {hours}"
  course_of_intact: Обычный режим с {when}
  level_in: уровень в «{tank}»
  lowest_level: нижний рабочий уровень
  supply_to: подача потребителю {consumer}
  interruption_below: ниже {percent} % — перерыв
  repair: время ремонта
  level_axis: Уровень, м
  supply_axis: Подача, %
  hours_since_failure: Часов с начала аварии
  sheet_plan: План
  works: Работы
  work: Работа
  work_number: №
  length_m: Длина, м
  quantity: Объём
  pipe_totals: Трубы по диаметрам
  new_m: Новые, м
  relaid_m: Переложенные, м
  total_m: Всего, м
  in_all: Всего
  steps: Как проверен план
  last_resort: Эта мера в плане потому, что никакие из рассмотренных работ этого не устраняют.
  endangers: >-
    После неё не соответствует или не проверяется {count} {count|вывод|вывода|выводов|вывода}:
  worst: Худшее значение
  failing: Объектов с нарушением
  count_of: "{count} из {total}"
  unchecked_count: "{count} не проверено"
  appendix: Приложение
  findings_note: Требование указано по его номеру. Все выводы есть в файле .xlsx.
  other_figures: Другие показатели сети
  other_figures_note: Ни одно применённое правило их не использует, и на вывод они не влияют.
  longest_of: "Самый долгий перерыв: потребитель {name}"
  without_water: Самый долгий перерыв из-за его отказа
  fails_and_returns: Возвращение воды минус её пропадание ({element}, с {at})
  state: "Состояние: что отключено"
  other_states: Остальные состояния
  states_note: >-
    uᵢ = ωᵢTᵢ / 8760, а для исправной сети — 1. aᵢ и bᵢ даёт гидравлическая модель: это доли времени
    состояния, когда потребитель получает меньше расчётной подачи и меньше 70 % её.
  odds_of_all: Сумма по всем элементам ({kinds})
  all_of_pipe: участки
  all_of_pump: насосы
  all_of_facility: сооружения
  duration: Длительность
  consumer_count: "{count} {count|потребитель|потребителя|потребителей|потребителя}"
  nothing_to_build: Проверенные требования не требуют никаких работ.
  nothing_found: >-
    В том, что удалось проверить, нарушений не найдено, поэтому работы пока не предлагаются.
  give_heads: >-
    Неизвестно, хватает ли потребителям воды и напора во время ремонта. Чтобы это выяснить, задайте
    отметки и расходы узлов, напоры источников и требуемый напор и повторите проверку.
  give_data: Внесите то, чего не хватает непроверенным требованиям, и повторите проверку.
  note_on: К требованию {number}.
  for_first_cause: Для причины 1 в плане работ нет.
  works_in_all: Всего в таблице плана {count} {count|работа|работы|работ|работы}.
  pass_with_manual: >-
    Соответствует; {count|остаётся|остаются|остаётся|остаётся} {count} {count|ручная проверка|ручные
    проверки|ручных проверок|ручной проверки}
  requirements_answered: >-
    Для {count} {count|требования|требований|требований|требования} предел или вывод указал аудитор.
  nothing_to_build_yet: >-
    Проверенные требования не требуют работ. Остаются ручные проверки, которые могут их потребовать.
  auditors_limit: предел указал аудитор
  auditors_verdict: вывод аудитора
  checklist_note: >-
    На открытый пункт отвечают в `manual_checks` по двум обозначениям рядом с ним: пределом и
    пунктом из своего экземпляра нормы или своим выводом с примечанием.
  fire: Пожаротушение
  hydrant_map: Гидранты, каждый по наихудшему выводу.
  legend_hydrant: гидрант
  hydrant_count: Число гидрантов
  worst_set: Наихудшее расположение пожаров
  worst_set_found: Наихудшее расположение, найденное поиском
  fire_at: у {hydrants}; напор наименьший в узле {node}
  hydrants_in_fire: Один пожар у каждого гидранта
  hydrants_note: >-
    Приведён наименьший напор у гидранта или у любого потребителя. Отрицательный напор означает, что
    сеть не может подать этот расход.
  lowest_node: Узел с этим напором
  head_with_no_fire: Его напор без пожара, м
  worst_moment: Наихудший момент
  sheet_hydrant: Гидранты
  sheet_event: Расчётные события
  events: Расчётные события
  events_note: >-
    Каждый показатель приведён для наихудшего для него момента начала. Перерывы, которые бывают и
    при нормальной работе, не учтены. На вывод событие влияет только через правило о событиях.
  event_holds: >-
    {name}, {hours}: в худшем случае воды хватает на {holds}. Затем {count} {count|потребитель
    остаётся|потребителя остаются|потребителей остаются|потребителя остаются} без воды или с подачей
    менее 70 %; наибольший перерыв — {longest}.
  event_fails_at_once: >-
    {name}, {hours}: в худшем случае подача прекращается сразу. {count} {count|потребитель
    остаётся|потребителя остаются|потребителей остаются|потребителя остаются} без воды или с подачей
    менее 70 %; наибольший перерыв — {longest}.
  event_harmless: "{name}, {hours}: ни один потребитель не остаётся без воды из-за этого события."
  event_perhaps_harmless: "{name}, {hours}: перерывов не найдено, но расчёт не может их исключить."
  event_may_be_worse: На деле может быть хуже.
  event_unknown: "{name}, {hours}: не рассчитано. См. предупреждения."
  event_out: "Не работают: {names}."
  event_without_water: "Потребители без воды: {names}."
  course_of_event: "{name}, от наихудшего момента начала ({when})"
  supplied: Потребители с водой
  supplied_axis: Потребителей
  hours_since_event: Часов от начала события
  form_13: Форма № 13 НКРЭКУ
  break_class: Класс перерывов
  form_13_note: >-
    По постановлению НКРЭКУ № 226 от 2017 года, которое не устанавливает пределов. Снижение давления
    не является перерывом, а перерыв целиком отнесён к месяцу его начала. Плановый перерыв считается
    перерывом с предупреждением, если по журналу о нём уведомили не менее чем за {days} календарных
    дней. Авария отнесена к вине лицензиата, если в её строке не указано иное. Заданное число
    абонентов принято за число на 1 января.
  form_13_no_subscribers: Для средних значений задайте `operations.subscribers`.
  form_13_no_length: Для последнего столбца задайте `operations.inventory`.
  auditors_note: Примечание аудитора
  more_events: В отчёте описано ещё {count} {count|событие|события|событий|события}.
  events_unjudged: >-
    Этого не оценивает ни одно применённое правило, поэтому вывод этого не охватывает: {names}.

# Why a finding has its verdict.
reason:
  pass_at_most: "{indicator}: {value} при норме не более {limit}."
  pass_at_least: "{indicator}: {value} при норме не менее {limit}."
  pass_equals: "{indicator}: {value}, как и требуется."
  fail_at_most: "{indicator}: {value}, что превышает норму {limit}."
  fail_at_least: "{indicator}: {value}, что ниже нормы {limit}."
  fail_equals: "{indicator}: {value}, тогда как правило требует «{limit}»."
  in_any_case: "{reason} {uncertainty} На вывод это не влияет."
  lacks: Показатель «{indicator}» неизвестен. Задайте `{needs}`.
  no_subject: В проекте нет объектов для этой проверки. Задайте {needs}.
  condition: "Ничто в проекте не отвечает условию правила: {condition}."
  excused: "Действует исключение из правила: {condition}."
  undefined: "Выражение правила здесь не имеет значения: `{expression}`."
  manual: Сверьте с текстом нормы.
  shown: "{indicator}: {value}."
  not_stated: "{indicator}: не задано."
  interpolated: >-
    Значение отличается от нормы меньше чем на погрешность сокращённого расчёта. Задайте
    `hydraulics.full_loop: true`.
  unsolved: "Гидравлический расчёт не сошёлся при отказе: {states}."
  not_covered: Журнал охватывает не весь этот период.
  open_rows: "Эти строки журнала можно прочитать по-разному: {rows} ({defects})."
  no_notice: "В этих строках журнала нет времени уведомления: {rows}."
  either: "{first} или {second}"
  scheduled: Расписание модели может его отключать. Задайте `hydraulics`.
  no_repair_time: "Эти отказы не рассчитаны, так как не задано время восстановления: {states}."
  some_repair_times: >-
    Для некоторых отказов, прекращающих подачу, не задано время восстановления. Задайте
    `repair_time_h`.
  unfinished: >-
    После одного из отказов подача не восстановилась до конца расчёта. Проверьте автоматику, которая
    должна её восстанавливать.
  tank_falling: >-
    Он зависит от резервуара, уровень в котором постоянно снижается и без отказов: {tanks}.
  intact_unsolved: Гидравлический расчёт исправной сети не сошёлся.
  no_pipes: В сети нет труб.
  unread: Не прочитаны данные, которые могут это изменить. {entry}
  other_reductions: Другие отказы могут снижать подачу дольше. Задайте `hydraulics`.
  siphon: >-
    Вода проходит узел {node} с вакуумом более {depth} м, при котором поток разорвался бы.
  joined_reduction: >-
    Ремонт может объединить недоподачи нормального режима до и после него в одно снижение подачи.
  row_no_start: нет начала
  row_no_end: нет окончания
  row_no_time: нет времени окончания
  row_no_start_time: нет времени начала
  row_end_before_start: окончание раньше начала
  row_duration_differs: продолжительность не совпадает с окончанием
  row_no_zone: зона неизвестна
  row_similar_zone: возможно, и эта зона
  row_ambiguous_kind: перерыв или снижение
  row_ambiguous_planning: плановое или авария
  row_ambiguous_duration: продолжительность читается двояко
  row_rival_time: другое начало или окончание
  row_unknown_service: возможно, другая услуга
  row_cancelled: возможно, отменено
  row_unread_sheet: лист, не названный в `sheet`
  row_odd_year: возможно, ошибка в годе
  row_no_notice_time: нет времени уведомления
  row_subscribers: неизвестно, сколько абонентов в зоне
  row_daily: возможно, повторялось или длилось дольше
  manual_without: Сравните с текстом нормы или задайте `{needs}`.
  own_limit: Предел указал аудитор.
  own_verdict: Это собственный вывод аудитора.
  own_note: "Примечание: «{note}»."
  asks_at_least: Норма требует не менее {limit}.
  asks_at_most: Норма допускает не более {limit}.
  storeys: Предел зависит от этажности застройки. Задайте `fire.storeys`.
  rural: Предел зависит от того, сельский ли это населённый пункт. Задайте `fire.rural`.
  only_from_tank: Часть этих гидрантов будет с водой, только пока не опустеет резервуар.
  fire_unsolved: Гидравлический расчёт этого пожара не сошёлся.
  fire_siphon: >-
    Вода должна была бы пройти высокую точку под вакуумом более {depth} м, где поток разорвётся.
  not_followed: Большие расходы не рассчитывались.
  event_ends: Воды хватает до конца события, а более долгое событие не рассчитывалось.
  event_unsolved: Некоторые расчёты этого события не сошлись.
  others_may_be_short: Другим может не хватить напора или запаса воды. Задайте `hydraulics`.
  fire_pump: >-
    Насос или задвижка, срабатывающие из-за пожара, здесь не учтены; с ними расход может быть
    больше.
  flow_capped: Сеть не может подать этот расход ни при каком напоре.
  one_way_ring: >-
    Участок лежит на кольце, но к гидрантам за ним вода может поступать только с одной стороны.

# Remedies and advice.
remedy:
  shorten_repair: Сократить время восстановления с {before} до {hours} для {where}.
  facilities: сооружений ({names})
  pumps: насосов модели
  pipes: участков {names}
  shorten_interval: Сократить межремонтный период сооружения «{facility}» с {before} до {hours} ч.
  add_pumps: >-
    Установить на станции «{facility}» {count} {count|резервный насосный агрегат|резервных насосных
    агрегата|резервных насосных агрегатов|резервного насосного агрегата}: будет {working}
    {working|рабочий|рабочих|рабочих|рабочего} и {reserve}
    {reserve|резервный|резервных|резервных|резервного}.
  add_wells: >-
    Пробурить на водозаборе «{facility}» {count}
    {count|резервную скважину|резервные скважины|резервных скважин|резервной скважины}: будет
    {working} {working|рабочая|рабочие|рабочих|рабочей} и {reserve}
    {reserve|резервная|резервные|резервных|резервной}.
  add_units: >-
    Добавить на сооружении «{facility}» {count}
    {count|резервный блок|резервных блока|резервных блоков|резервного блока}: будет {working}
    {working|рабочий|рабочих|рабочих|рабочего} и {reserve}
    {reserve|резервный|резервных|резервных|резервного}.
  add_to_store: >-
    Приобрести на склад для станции «{facility}» {count}
    {count|запасной агрегат|запасных агрегата|запасных агрегатов|запасного агрегата}.
  add_suction_lines: Довести число всасывающих линий станции «{facility}» до {lines}.
  add_pressure_lines: Довести число напорных линий станции «{facility}» до {lines}.
  move_source: Перенести скважину из узла {before} в узел {node}, к центру равнонадёжности.
  add_valves: "Установить {count} {count|задвижку|задвижки|задвижек|задвижки}: {places}."
  valve_at: на участке {pipe} у узла {node}
  divide_main: >-
    Разделить задвижками каждый ремонтный участок водовода «{facility}» на {parts}
    {parts|часть|части|частей|части} длиной до {km} км.
  add_emergency_storage: >-
    Увеличить аварийный запас за водоводом «{facility}» на {volume} м³, до {total} м³.
  add_tank: >-
    Построить на сооружении «{facility}» ещё один резервуар с пожарным и аварийным объёмом {volume}
    м³.
  enlarge_tank: Увеличить аварийный запас резервуара «{tank}» на {volume} м³ при тех же уровнях.
  replace_pipes: >-
    Заменить {km} км труб; новый материал — {material}. Это {count}
    {count|участок|участка|участков|участка}: {pipes}.
  enlarge_pipes: "Увеличить диаметр узких мест общей длиной {km} км: {changes}."
  diameter: "{pipe} с {before} до {after} мм"
  close_ring: "Закольцевать тупики новыми участками: {links}."
  link: "{start} — {end} ({size})"
  double_facility: Проложить ещё одну линию водовода «{facility}» того же диаметра.
  double_pipes: Проложить вторую линию общей длиной {km} км вдоль участков {pipes}.
  figure: "{indicator} ({subject}): было {before}, станет {after}."
  new_fail: >-
    {requirement}: {count|появляется|появляются|появляется|появляется} {count} {count|новое
    нарушение|новых нарушения|новых нарушений|нового нарушения}.
  new_not_checked: >-
    {requirement}: не удаётся проверить {count} {count|новый вывод|новых вывода|новых выводов|нового
    вывода}.
  out_of_bounds: >-
    {requirement} ({count} {count|вывод|вывода|выводов|вывода}): ни одна из испытанных в
    заданных пределах мер этого не устраняет.
  search_further: >-
    {requirement} ({count} {count|вывод|вывода|выводов|вывода}): короткий поиск не нашёл меры,
    которая это устраняет. `vodonorm improve` ищет дальше.
  no_measure: >-
    {requirement} ({count} {count|вывод|вывода|выводов|вывода}): ни одна из мер программы здесь
    не подходит. Нужно решение проектировщика.
  best_reached: "Лучшее, что достигнуто одной мерой: {measure}"
  past: "{zone}, {period}. Вне нормы: {indicators}."
  past_events: "Произошло {count} {count|событие|события|событий|события}. Самые долгие: {events}."
  event: "{start} ({hours}, строки {rows})"
  open_event: "{start} (длительность неизвестна, строки {rows})"
  past_repairs: >-
    {count} {count|событие длилось|события длились|событий длилось|события длилось} дольше {hours}.
    Выясните, что задержало ремонт.
  past_pipes: "В первую очередь осмотрите эти участки: {pipes}."
  past_notices: >-
    Пересмотрите порядок уведомления абонентов. Опоздания видны в столбце уведомлений журнала.
  size: "{metres} м, Ø{diameter} мм"
  length: "{metres} м"
  work_second_line: Проложить вторую линию вдоль участка {pipe} ({size}).
  work_ring: Проложить перемычку между узлами {start} и {end} ({size}).
  work_enlarge: Переложить участок {pipe} ({size}) с Ø{before} на Ø{after} мм.
  work_replace: Заменить участок {pipe} ({size}); материал — {material}.
  work_valve: Установить задвижку на участке {pipe} у узла {node}.
  add_standby: Установить рядом с насосом «{pump}» такой же резервный.
  add_tower: >-
    Построить у узла {node} водонапорную башню на {volume} м³ с уровнями воды от {low} до {high} м
    над землёй.
  add_ground_tank: >-
    Построить у узла {node} резервуар на {volume} м³ с уровнями воды от {low} до {high} м над
    землёй.
  outcome_met: После выполнения плана проверка не находит нарушенных требований.
  outcome_failing: >-
    После выполнения плана {count} {count|требование|требования|требований|требования} всё ещё не
    выполнено.
  outcome_unchecked: >-
    {count} {count|требование|требования|требований|требования} тогда не удаётся проверить
    полностью, поэтому это ещё не соответствие.
  total_relaid: Переложить {count} {count|участок|участка|участков|участка}, всего {km} км.
  total_valves: Установить {count} {count|задвижку|задвижки|задвижек|задвижки}.
  more_works: В таблице есть ещё {count} {count|работа|работы|работ|работы}.
  repair_within: Завершать каждый ремонт не позднее чем за {hours}.
  total_ring: >-
    Проложить {count} {count|перемычку|перемычки|перемычек|перемычки} для кольцевания, всего {km}
    км.
  total_second_line: >-
    Проложить вторую линию вдоль {count} {count|участка|участков|участков|участка}, всего {km} км.
  pipe: участка {names}
  too_long: >-
    Новый участок может иметь длину до {metres} м (`remedies.longest_new_link_m`), поэтому вторая
    линия для {names} не рассмотрена.
  outcome_last_resort: >-
    В плане есть организационная мера, так как работ, дающих то же самое, не найдено.
  outcome_single_feeds: >-
    Однако питание через {names} остаётся единственным. Оно не считается тупиком лишь потому, что за
    ним есть кольцо.
  outcome_by_connection: Пропускают ли новые кольца достаточно воды, не проверено.
  work_tower_twin: Присоединить новую башню к узлу {node} второй трубой ({size}).

# The causes of failing findings.
cause:
  pipe: участок {names}
  pipes: участки {names}
  unserved: >-
    Даже без аварий {count} {count|потребитель не получает|потребителя не получают|потребителей не
    получают|потребителя не получают} воды: {names}.
  low_head: >-
    Даже без аварий {count} {count|потребителю|потребителям|потребителям|потребителя} временами не
    хватает напора: {names}.
  branched: В сети нет колец, поэтому вода поступает к потребителю только одним путём ({pipes}).
  dead_ends: Тупики питаются только с одной стороны ({pipes}).
  line_from_source: "От источника «{source}» идёт только одна линия: {pipes}."
  line_from_tank: "От резервуара «{tank}» идёт только одна линия: {pipes}."
  single_lines: "Части сети соединяет только одна линия: {pipes}."
  weak_ring: Остальное кольцо не пропускает достаточно воды в обход ремонта ({pipes}).
  one_way_ring: Путь в обход ремонта перекрывает насос или обратный клапан ({pipes}).
  few_valves: Задвижек мало, поэтому ремонт отключает больше, чем сам участок ({pipes}).
  frequent_breaks: "Аварии на пути к потребителям накапливаются. Больше всего весят: {pipes}."
  no_standby: У насоса «{pump}» нет резервного.
  weak_station: Другие насосы станции не заменяют насос «{pump}».
  no_reserve: У сооружения «{facility}» нет резерва.
  single_main: У водовода «{facility}» нет резервной линии.
  shared_part: >-
    У сооружения «{facility}» есть резерв, но его останавливает отказ элемента, общего для всех
    агрегатов.
  unreliable_facility: Сооружение «{facility}» недостаточно надёжно.
  facility: Сооружение «{facility}» не соответствует нормам.
  in_series: От него зависят все потребители.
  system_stops: Во время ремонта все потребители остаются без воды до {hours} при норме {limit}.
  system_figure: Оно существенно ухудшает показатель системы. {reason}
  when_repaired: Во время ремонта
  when_any_repaired: Во время того или иного ремонта
  when_intact: В обычном режиме
  for_up_to: до {hours}
  for_at_least: "{hours} или дольше"
  without_end: постоянно
  cut_off: >-
    {when} {count} {count|потребитель остаётся|потребителя остаются|потребителей
    остаются|потребителя остаются} без воды {hours} при норме {limit} ({names}).
  interrupted: >-
    {when} {count} {count|потребитель не получает|потребителя не получают|потребителей не
    получают|потребителя не получают} воды или {count|получает|получают|получают|получают} менее 70
    % потребности {hours} при норме {limit} ({names}).
  reduced: >-
    {when} {count} {count|потребитель получает|потребителя получают|потребителей
    получают|потребителя получают} меньше воды, чем нужно, {hours} при норме {limit}
    ({names}).
  too_little: >-
    Во время ремонта {count} {count|потребитель получает|потребителя получают|потребителей
    получают|потребителя получают} слишком мало воды или напора ({names}).
  tank_lasts: В худшем случае резервуар «{tank}» опорожняется через {hours} после аварии.
  tank_runs_dry: Резервуар «{tank}» опорожняется.
  head: У потребителя {consumer} напор падает до {head} м при требуемых {required} м.
  affects: >-
    Это затрагивает {count} {count|потребителя|потребителей|потребителей|потребителя}
    ({names}).
  part_of_sum: За год на это приходится {percent} % потерь потребителя {consumer}.
  worst: Худший случай — {subject}. {reason}
  rule_on_system: "Проект в целом не выполняет требование: {requirement}."
  rule_on_consumer: "У этих потребителей не выполнено требование ({requirement}): {names}."
  rule_on_pipe: "На этих участках не выполнено требование ({requirement}): {names}."
  rule_on_zone: "В этих зонах не выполнено требование ({requirement}): {names}."
  one_outage: "{zone}: перерыв {start} длился {hours}."
  outages: "{zone}, {period}: воду отключали {count} {count|раз|раза|раз|раза}."
  longest_outage: "Дольше всего это длилось с {start}: {hours}."
  broken_pipe: Авария произошла на участке {names}.
  fewer_outages: >-
    Обновить аварийные участки и объединять плановые работы, чтобы отключений было меньше.
  repeated_breaks: "Аварии повторяются на одних и тех же участках: {names}."
  breaks_of: "{pipe} — {count} (за весь журнал {total})"
  break_counts: "Больше всего аварий в {year} году: {counts}."
  in_zones: "Из-за них нарушалась подача в зонах: {zones}."
  sized: "{pipe} ({size})"
  replace_first: "Обследовать и заменить в первую очередь эти участки: {pipes}."
  late_notices: "Абонентов слишком поздно уведомляли об отключениях в зонах: {zones}."
  breaks: Из-за этого нарушены такие нормы. {requirements}.
  work_number: В плане это работа № {numbers}.
  work_numbers: В плане это работы № {numbers}.
  not_enough: План устраняет не все нарушения по этой причине.
  no_works: Никакие из рассмотренных работ этого не устраняют. Нужно решение проектировщика.
  search_further: Короткий поиск не нашёл для этого работ. `vodonorm improve` ищет дальше.
  usual_low_head: >-
    Обычная мера, здесь не проверенная: большие диаметры, повысительный насос или башня.
  usual_dead_ends: "Обычная мера, здесь не проверенная: закольцевать тупики."
  usual_single_line: "Обычная мера, здесь не проверенная: вторая линия или резервуар."
  usual_weak_ring: "Обычная мера, здесь не проверенная: вторая линия или больший диаметр кольца."
  usual_few_valves: "Обычная мера, здесь не проверенная: дополнительные задвижки."
  usual_pump: "Обычная мера, здесь не проверенная: резервный насос."
  alternative: "Без строительства это устраняет такая мера: {measure}"
  norm: "{norm}: {names}"
  quicker_repairs: Выяснить, что задержало ремонты, и укладывать каждый в {limit}.
  earlier_notices: Пересмотреть, как и когда абонентов уведомляют об отключениях.
  node: узел {names}
  nodes: узлы {names}
  then_unchecked: После выполнения плана некоторые из этих требований не удаётся проверить.
  never_enough: >-
    Даже без аварий {count} {count|потребитель никогда не получает|потребителя никогда не
    получают|потребителей никогда не получают|потребителя никогда не получают} 70 % нужной воды:
    {names}.
  false_reserve: >-
    Заявленный резерв сооружения «{facility}» не учтён: линий мало или без одной они пропускают
    слишком мало воды.
  unstated_reserve: >-
    У сооружения «{facility}» несколько линий или резервуаров, но оно рассчитано как один блок, так
    как проект не задаёт для него `reserve`.
  closed_way: "Обходной путь в проекте закрыт, и принято, что его никто не открывает: {names}."
  requirement: "Содержание требования: {text}"
  one_planned: "{zone}: плановое отключение {start} длилось {hours}."
  one_reduction: "{zone}: с {start} подача была снижена {hours}."
  reductions: "{zone}, {period}: подачу снижали {count} {count|раз|раза|раз|раза}."
  shorter_works: Делить плановые работы так, чтобы каждое отключение длилось не дольше {limit}.
  second_feed: Ни один ремонт не укладывается в {limit}, поэтому зоне нужно второе питание.
  shorter_reductions: Выяснить, почему подача так долго оставалась сниженной.
  dead_end_pipe: Участок {id} нарушает норму для тупиков. {reason}
  dead_end_system: Такая сеть вообще не должна иметь тупиков. {reason}
  fire: >-
    Сеть не обеспечивает нужного напора при пожаре для {count}
    {count|гидранта|гидрантов|гидрантов|гидранта}: {names}.
  fire_lowest: Наихудший — пожар у гидранта {id}, при котором напор наименьший в узле {node}.
  fires_at_once: >-
    Сеть не обеспечивает нужного напора, когда одновременных пожаров {count}. Хуже всего — у этих
    гидрантов: {names}.
  worst_set: Наихудшие одновременные пожары — у {names}. {reason}
  fire_low_anyway: >-
    Даже без пожара в этих узлах нет напора, который должен оставаться при пожаре: {names}.
  event: Система не выдерживает события «{name}» длительностью {hours}.
  event_consumers: >-
    Без воды {count|остаётся|остаются|остаются|остаются} {count}
    {count|потребитель|потребителя|потребителей|потребителя}: {names}.
  auditor: "По выводу аудитора, не выполнено требование: {requirement}."
  ask_auditor: Программа не может устранить замечание аудитора. Согласуйте изменения с ним.
  rule_on_hydrant: "Эти гидранты не соответствуют требованию ({requirement}): {names}."
  usual_fire: >-
    Обычная мера, здесь не проверенная, — трубы большего диаметра, кольцевание или пожарный насос.
  usual_event: Обычная мера, здесь не проверенная, — больший запас воды или резервное питание.

# What may make a result wrong. These stand on the report's first page.
warn:
  repealed: "{title}: документ утратил силу с {day}. Он применён, потому что этого требует проект."
  not_in_force: "{title}: документ вступает в силу только с {day}."
  no_rulesets: >-
    В проекте не указаны наборы правил, поэтому ни одна норма не применена. Добавьте `rulesets`.
  connection_alone: >-
    Перерывы оценены только по связности. В сети есть кольца или резервуары, а без `hydraulics`
    пропускная способность и запас воды не проверены.
  tanks_as_sources: >-
    Эти резервуары не питает ни один источник, поэтому они сами приняты за источники: {tanks}.
  no_failure_rate: >-
    У этих участков нет параметра потока отказов: {pipes}. Задайте `material` с диаметром или
    `failure_rate_per_km_year`.
  no_repair_time: "Для этих участков не задано `repair_time_h`: {pipes}."
  facility_figures: >-
    {facility}: не хватает интенсивности отказов или времени восстановления, поэтому всё зависимое
    не проверено.
  lengths_look_like_km: >-
    Половина участков короче {metres} м. Не километры ли это под заголовком в метрах?
  lengths_look_like_m: >-
    Половина участков длиннее {km} км. Не метры ли это под заголовком в километрах?
  odd_diameters: "У этих участков неправдоподобные диаметры: {pipes}. Заданы ли они в миллиметрах?"
  odd_pipe_rates: >-
    Эти параметры потока отказов на км в год неправдоподобны: {rates}. Не перепутаны ли часы и годы?
  odd_facility_rates: >-
    Эти сооружения отказывают неправдоподобно часто: {facilities}. Не задана ли годовая
    интенсивность как часовая?
  unread_tags: >-
    Эти теги модели не являются материалом, годом или глубиной и не использованы: {tags}.
  unsolved: >-
    Гидравлический расчёт не сошёлся при отказе этих элементов: {states}. Выводы, которые они могли
    бы изменить, не проверены.
  siphons: >-
    EPANET проводит воду через эти узлы с вакуумом более {depth} м, при котором настоящий поток
    разорвался бы: {nodes}. Ни один потребитель за ними не может пройти проверку. Проверьте их
    отметки.
  intact_unsolved: >-
    Гидравлический расчёт исправной сети не сошёлся, поэтому ни один потребитель не может пройти
    проверку. Выясните причину в EPANET.
  intact_probability: >-
    Вероятность исправного состояния равна {value}, меньше {bound}. Метод не учитывает два
    одновременных отказа, поэтому Kⱼ и Pⱼ завышены.
  months_not_covered: >-
    Журнал не охватывает эти месяцы полностью, поэтому их нельзя признать соответствующими:
    {months}.
  defective_rows: >-
    {count} из {total} {total|строки|строк|строк|строки} журнала {count|имеет|имеют|имеют|имеет}
    недостатки. Такие строки учтены и перечислены в разделе о качестве данных.
  breaks_without_pipe: >-
    {count} из {total} {total|аварии|аварий|аварий|аварии} не {count|имеет|имеют|имеют|имеет}
    участка из реестра. Аварийность по материалам не учитывает такие аварии и поэтому занижена.
  no_measured_rates: >-
    Ни одна авария в журнале не связана с участком реестра, поэтому `measured_rates` не сработало.
  unlisted_zones: >-
    В журнале есть зоны, которых нет в `zones`: {zones}. Если это ошибка в названии, их отключений
    не хватает в настоящей зоне.
  scheduled: >-
    Расписание модели может отключать этих потребителей, поэтому без `hydraulics` они не могут
    пройти проверку: {consumers}.
  tank_empties: >-
    Резервуар {tank} опорожняется и без отказов, впервые на {day}-е сутки расчёта. Выводы это
    учитывают.
  tank_unregulated: >-
    После сработки резервуара {tank} модель не наполняет его снова и за несколько недель. Поэтому он
    проверен также почти пустым. Задайте управление по уровню или представьте его как источник.
  tank_will_empty: >-
    Уровень в резервуаре {tank} постоянно снижается и без отказов. При такой скорости он опорожнится
    на {day}-е сутки, поэтому зависящие от него потребители не могут пройти проверку.
  in_season: Сезон «{season}». {warning}
  endless_tanks: >-
    У этих резервуаров диаметр 0 и нет кривой объёма, поэтому они приняты за неисчерпаемые
    источники: {tanks}.
  controls_past_duration: >-
    Некоторые команды управления заданы позже длительности расчёта модели ({hours} ч), поэтому они
    не действуют. Чтобы их учесть, увеличьте длительность.
  no_rows_in_span: >-
    Указано, что журнал охватывает время с {start} по {end}, но в нём нет ни одной строки за это
    время. Это может быть журнал другого года, поэтому выводы не засчитаны.
  silence: >-
    В журнале нет строк с {start} по {end}, а это очень долго для его темпа. Это время принято
    безаварийным только по `log_from` и `log_to`.
  other_years: >-
    Оценён только {year} год. В журнале есть также строки за {years}; выберите год через `year`.
  stray_dates: >-
    Эти строки журнала начинаются в будущем или вне пределов от `log_from` до `log_to`: {rows}. Нет
    ли ошибки в дате?
  fewer_lines: >-
    {facility}: `working` и `reserve` вместе превышают `lines`, {lines}. Учтены только имеющиеся
    нитки.
  answer_not_applied: >-
    Ответ на `{rule}` не использован, так как набор правил `{ruleset}` не применён.
  answer_left_open: >-
    В ответе на `{rule}` из `{ruleset}` нет ни предела, ни вывода, поэтому этот пункт остаётся
    открытым.
  fire_contradicts: В проекте есть раздел `fire`, но `fire_fighting` — нет. Исправьте одно из двух.
  fire_needs_hydraulics: Напоры при пожаре не рассчитаны. Задайте `hydraulics`.
  fires_unsolved: >-
    Напоры при пожаре не рассчитаны, так как расчёт сети при полных отборах не сходится.
  too_few_hydrants: >-
    Одновременных пожаров больше, чем гидрантов, поэтому разместить удалось не все пожары.
  sets_searched: >-
    Вариантов расположения одновременных пожаров слишком много, чтобы перебрать все. Наихудший
    найден поиском, и может существовать ещё худший.
  events_need_hydraulics: >-
    Время, на которое хватит воды при расчётных событиях, можно найти только с `network` и
    `hydraulics`, расчёт которых сходится.
  event_unsolved: >-
    Некоторые расчёты события «{name}» не сошлись, поэтому его последствия могут быть хуже
    приведённых.
  reserve_exceeds_tanks: >-
    `fire.reserve_m3` равен {stated} м³, но описанные резервуары хранят только {held} м³.

# Defaults and choices made for the user. A report lists each one that was used.
assume:
  encoding: Файл {file} не в Юникоде; он прочитан в кодировке {name}.
  us_units: >-
    В {file} нет строки Units, поэтому он прочитан в единицах США (GPM, футы, дюймы), как это делает
    EPANET.
  service: >-
    `service` не задано, поэтому принято, что система имеет назначение, для которого написан каждый
    набор правил.
  disinfection: >-
    Принято, что ремонт не включает дезинфекцию; это даёт более короткий допустимый срок.
  material: >-
    Материал «{material}»: удельный параметр потока отказов {law} на км в год. Источник: {source}.
  rate_over_material: >-
    Для участков {pipes} вместо зависимости для материала использован параметр потока отказов сети.
  measured_rate: >-
    {material}, {above}–{up_to} мм: использована аварийность по журналу {value} на км в год
    ({breaks} {breaks|авария|аварии|аварий|аварии}). Среднее время ремонта, взятое там, где оно не
    задано, — {repair}.
  measured_bound: >-
    {material}, {above}–{up_to} мм: в журнале аварий нет, поэтому взята верхняя граница интервала,
    {value} на км в год.
  every_node_consumes: >-
    Расходы не заданы, поэтому каждый узел, кроме источника, считается потребителем.
  not_consumers: "Эти узлы не имеют отбора и не проверяются как потребители: {nodes}."
  valves_at_both_ends: >-
    Задвижки не заданы, поэтому принято, что они есть на обоих концах каждого участка. Если их
    меньше, ремонт отключает больше потребителей.
  valves_never_fail: Принято, что арматура модели не отказывает.
  perfect_sources: >-
    Для этих источников сооружения не описаны; принято, что они не отказывают: {sources}.
  common_facilities: >-
    У этих сооружений нет источника в `feeds`, поэтому их отказ останавливает все источники:
    {facilities}.
  feeds_without_network: >-
    Сети нет, поэтому все сооружения соединены последовательно независимо от `feeds`.
  tree_by_connection: >-
    Сеть разветвлённая, поэтому отказ либо отключает потребителя, либо не затрагивает его.
    Пропускная способность не проверена.
  tanks_ignored: >-
    Без `hydraulics` резервуар не считается источником, так как неизвестно, на сколько хватит воды.
  cuts_two_way: >-
    В сети есть односторонние связи, а всего в ней больше {most} {most|связи|связей|связей|связи}.
    Сечения из двух участков найдены без учёта направлений, поэтому их может быть больше.
  pump_rate: >-
    Интенсивность отказов каждого насоса сети — {value} в час, как у центробежного насоса с
    двигателем. Источник: {source}.
  pump_repair: "Время восстановления каждого насоса сети — {value}. Источник: {source}."
  part_rate: "Из каталога: {part}, интенсивность отказов {value} в час. Источник: {source}."
  part_repair: "Из каталога: {part}, время восстановления {value}. Источник: {source}."
  repair_interval: "{facility}: межремонтный период принят {hours} ч."
  side_blocks: "{facility}: эти блоки не заданы; принято, что они не отказывают: {blocks}."
  no_reserve: >-
    {facility}: `reserve` не задано, поэтому в расчёте {working}
    {working|рабочий агрегат|рабочих агрегата|рабочих агрегатов|рабочего агрегата}, резервных нет.
  required_volume: >-
    {facility}: требуемый пожарный и аварийный объём принят равным всему объёму резервуаров.
  roughness: Для труб без `roughness` коэффициент Хазена–Вильямса C принят {value}.
  flat_demand: >-
    Нет ни графиков водопотребления, ни `hourly_factors`, поэтому расход одинаков во все часы.
  demand_cv: Коэффициент вариации водопотребления принят {value}.
  one_season: Сезоны не заданы, поэтому водопотребление и аварийность одинаковы в течение года.
  season_factors: >-
    Незаданный коэффициент водопотребления или отказов принят равным 1 для: {seasons}.
  tank_levels: >-
    Уровни в резервуарах приняты по установившемуся режиму работы, а не начальные. Сами резервуары
    не отказывают.
  stand_by_pumps: >-
    Когда отказывает насос или его обвязка, вместо него работает ближайший по характеристике
    выключенный насос, если их входы и выходы не дальше {metres} м трубопровода.
  zone_limit: Зоны определены по норме Pⱼ {value} из набора «{title}».
  zone_band: Умеренная зона — там, где 1 − Pⱼ отличается от допустимого не более чем на {percent} %.
  no_time_zone: "`time_zone` не задан, поэтому в каждых сутках журнала 24 часа."
  offset: Время со смещением приведено к поясу {hours} ч от UTC, самому частому в журнале.
  overnight: >-
    В этих строках время окончания меньше времени начала; принято, что они заканчиваются на
    следующие сутки: {rows}.
  planned_by_words: >-
    В журнале нет столбца «Плановое», поэтому строка считается аварией, если вид или причина не
    указывают на плановые работы.
  one_zone: >-
    В журнале нет зон, поэтому вся система считается одной зоной, как если бы каждое отключение
    затронуло всех абонентов.
  zone_is_address: >-
    В журнале нет зон, поэтому зоной служит каждый адрес. Строка с несколькими адресами учтена в
    каждом.
  coverage: >-
    Принято, что журнал полон с {start} по {end}. Другой промежуток задают `log_from` и `log_to`.
  year: "`year` не задан, поэтому проверен последний год журнала, {year}."
  sparse_years: >-
    В этих годах слишком мало записей, поэтому они не учтены в измеренной аварийности: {years}.
  working_days: "`holidays` не заданы, поэтому все дни с понедельника по пятницу рабочие."
  whole_zone: Принято, что строка без числа абонентов относится ко всей зоне.
  bounds: "Меры подобраны в таких пределах по умолчанию: {settings}."
  new_pipes: >-
    Материал заменённых и новых труб — {material}, {law} {law|отказ|отказа|отказов|отказа} на км в
    год; шероховатость та же, что у заменённых или смежных. Источник: {source}.
  lines_as_one: >-
    {facility}: линии рассчитаны как одна, отказ которой прекращает подачу. Иное задают `working` и
    `reserve`.
  runs_in_time: >-
    Отказ может произойти в любой момент нормальной работы; для каждого потребителя взят наихудший.
    Автоматика модели продолжает действовать, персонал не вмешивается.
  inflows: >-
    Узлы с отрицательным расходом приняты за источники: {nodes}. Они останавливаются только при
    отказе сооружения, питающего все источники.
  never_fail: >-
    Для этих элементов задана нулевая интенсивность отказов, поэтому принято, что они не отказывают:
    {elements}.
  schedule_repeats: >-
    Принято, что управление по времени от начала расчёта повторяется каждые {hours} ч.
  cycle_cut: >-
    Графики модели имеют некратные длительности. Принято, что вместе они повторяются через {days}
    {days|сутки|суток|суток|суток}.
  tank_by_curve: "У этих резервуаров диаметр 0, поэтому их объём взят по кривым: {tanks}."
  pump_curve: >-
    Характеристика каждого насоса проведена через рабочую точку: при нулевой подаче напор на треть
    больше, при двойной он равен нулю.
  tower_shape: >-
    Принято, что бак башни имеет вертикальные стенки, а его впуск закрывается, когда бак полон.
  gap: >-
    В журнале нет строк с {start} по {end}, а это слишком долго для его темпа. Это время принято за
    пробел.
  open_rows: >-
    Строка без окончания могла длиться сколько угодно в своём месяце. Следующие месяцы под сомнением
    лишь в течение {days} суток от её начала.
  hours_on_their_date: >-
    Часы строки с датой и продолжительностью отнесены к этой дате. Соответствие засчитано, только
    если оно сохраняется и с переходом за полночь.
  lines_all_needed: >-
    {facility}: без одной нитки остаётся {percent} % подачи, а это перерыв. Поэтому нитки посчитаны
    последовательно, без резерва.
  full_share: >-
    {facility}: `one_line_out_share` не задано, поэтому принято, что резерв обеспечивает полную
    подачу.
  straight_links: >-
    Перемычка принята прямой между узлами, в масштабе, который дают координаты и длины участков.
    Настоящая трасса может быть длиннее.
  new_tower: >-
    Новая башня или резервуар — это цилиндр у своего узла, на короткой трубе, с клапаном, который
    закрывается после наполнения. Водообмен в ней не проверен.
  tower_price: >-
    Новая башня оценена только по объёму. Стоимость её конструкции и площадки задают в
    `remedies.prices.tower`.
  borrowed_prices: "У некоторых диаметров нет своей цены: {diameters}."
  priced_as: "{diameter} мм оценён как {other} мм"
  one_fire: Принят один пожар одновременно, так как `fire.fires` не задано.
  not_resistant: Здания не считаются огнестойкими, так как `fire.resistant_buildings` не задано.
  no_refill: Резервуары во время пожара не пополняются, так как `fire.refill_m3_per_h` не задано.
  fire_fighting: Сеть работает на пожаротушение, так как в проекте есть раздел `fire`.
  every_junction: В каждом узле есть один гидрант, а других нет, так как `fire.hydrants` не задано.
  residual_head: >-
    Располагаемый пожарный расход найден для напора {metres} м, которого требуют правила, так как
    `fire.residual_head_m` не задано.
  no_residual_head: >-
    Располагаемый пожарный расход не рассчитан, так как `fire.residual_head_m` не задано.
  fire_method: >-
    Пожар отбирает весь свой расход сверх полного водопотребления, без аварийных выключений, в
    наихудший момент нормальной работы. На него реагирует только автоматика по давлению или расходу.
    Понижение уровней в резервуарах во время пожара не учтено.
  fire_moments: >-
    Наихудший момент для каждого пожара найден поиском среди вероятных. Напор, близкий к пределу,
    остаётся непроверенным.
  all_pumps: >-
    `pumps: all` останавливает все насосы сети, все насосные станции и скважины и все притоки в
    узлах. Источник, который не питает ни одно такое сооружение, сохраняет свой напор.
  event_method: >-
    Расчётное событие смоделировано так же, как отказ, при среднем водопотреблении; его наихудшее
    начало найдено поиском. Вместо выключенного насоса включается резервный, если событие его не
    затрагивает.

# How the input was read: what became of each sheet, column, row and key.
account:
  title: Как прочитаны файлы
  source: Файл и лист
  fate: Итог
  what: Подробности
  fate_used: Использовано
  fate_set_aside: Отложено вами
  fate_left_out: Не требуется
  fate_doubtful: "! Проверьте"
  fate_unread: "? Не прочитано"
  entry: "{source}: {message}"
  and_next: "{first}; {next}"
  column_as: «{header}» как `{key}`
  table: >-
    Таблица `{table}` содержит {count} {count|строку|строки|строк|строки}. Столбцы: {columns}.
  other_columns: "Эти столбцы не использованы: {headers}."
  columns_set_aside: "Эти столбцы отложены через `ignore` или `columns`: {headers}."
  title_rows: "Эти строки приняты за название таблицы: {rows}."
  skipped_rows: "Эти строки приняты за итоги, шапку, подзаголовки или подписи: {rows}."
  stray_rows: >-
    Эти строки стоят над шапкой и похожи на данные: {rows}. Они не прочитаны, поэтому то, что они
    могут изменить, не засчитано. Перенесите их под шапку или удалите.
  column_like: >-
    Столбец «{header}» может содержать `{key}`, но он не прочитан, поэтому то, что он может
    изменить, не засчитано. Назовите его в `columns` или перенесите данные туда, где их читают, либо
    отложите через `ignore`.
  status_words: >-
    Столбец «{header}» может означать, что эти строки не действуют: {rows}. Они посчитаны как
    действующие, поэтому выводы не засчитаны. Удалите строки, задайте трубе `status` или отложите
    столбец через `ignore`.
  unknown_status: >-
    В столбце «{header}» неизвестно, означают ли эти слова открытую трубу или закрытую: {words}
    (строки {rows}). Трубы посчитаны как открытые, поэтому выводы не засчитаны. Напишите «открыта»
    или «закрыта» либо отложите столбец через `ignore`.
  unit_of_header: Столбец «{header}» прочитан в единицах его заголовка, а не ключа `{key}`.
  unit_of_key: Столбец «{header}» прочитан в единицах ключа `{key}`, а не его заголовка.
  value_in_rows: «{word}» ({count} {count|строка|строки|строк|строки})
  where: "По `where` отложены строки с такими значениями в «{header}»: {values}."
  sheets_joined: >-
    Эти листы прочитаны как одна таблица: {names}. Чтобы читать не все, назовите нужные в `sheet`.
  log_beside: >-
    Этот лист тоже содержит журнал, но он не назван в `sheet`. Выводы, которые могут изменить его
    строки, не проверены. Добавьте его в `sheet` или отложите через `ignore`.
  sheet_set_aside: Этот лист отложен через `ignore`.
  variant_sheet: Этот лист похож на другой вариант прочитанной таблицы. Сам он не прочитан.
  sheet_like: >-
    Этот лист может содержать строки таблицы `{table}`, но он не прочитан, поэтому то, что он может
    изменить, не засчитано. Дайте ему шапку таблицы и назовите в `sheet` или отложите через
    `ignore`.
  other_sheet: Этот лист не содержит ни одной таблицы проекта и не прочитан.
  rival_project: >-
    Этот файл проекта не прочитан, так как рядом есть {name}. Чтобы проверить его, укажите его
    вместо папки.
  ignored_in_vain: "В `ignore` названо то, чего нет среди листов и столбцов: {names}."
  ends_from_ids: "Узлы этих труб взяты из их названий: {pipes}."
  look_alike_names: >-
    Эти названия набраны также похожими буквами другого алфавита, и каждое принято за одно: {names}.
  twin_rows: >-
    Эти трубы стоят в двух строках с теми же узлами и размерами и приняты за две параллельные:
    {pipes}. Если строка набрана дважды, удалите её. Если нет, дайте каждой свой `id`.
  needs_hydraulics: "Без `hydraulics` эти ключи не использованы: {keys}."
  no_pumps: "В сети нет насосов, поэтому эти ключи не использованы: {keys}."
  no_rule_reads: "Ни одно применённое правило не читает эти ключи: {keys}."
  differs_from_model: >-
    Таблица труб даёт этим трубам другие узлы или состояние, чем модель: {pipes}. Посчитана модель,
    поэтому выводы не засчитаны, пока они не совпадут.
  model_wins: "Это взято из модели, а не из таблицы труб: {keys}."
  model: >-
    Модель EPANET содержит {nodes} {nodes|узел|узла|узлов|узла} и {links}
    {links|звено|звена|звеньев|звена}.
  model_sections: "Эти разделы не влияют на подачу воды и не использованы: {names}."
  after_end: После [END] есть ещё текст. Он не прочитан, как и в EPANET.
  no_year: >-
    В этих строках дата без года: {rows}. Год взят из подзаголовка или названия листа, из `year` или
    из других строк.
  rival_times: >-
    Столбец «{header}» может содержать другое начало или окончание. Выводы, которые изменило бы его
    время, не проверены. Назовите его в `columns` или отложите через `ignore`.
  other_service: «{word}» является другой услугой, поэтому её строки не учтены (строки {rows}).
  only_other_services: >-
    Все строки относятся к другой услуге, поэтому выводы по этому журналу не засчитаны. Для
    канализации задайте `service` или выберите строки через `where`.
  column: "`{key}`"
  comments: Примечания к ячейкам не прочитаны.
  counts: >-
    Столбец «{header}» может означать, что одна строка описывает несколько отключений. Он не
    прочитан, поэтому выводы по журналу не засчитаны. Дайте каждому отключению свою строку или
    отложите столбец через `ignore`.
  more_places: >-
    Столбец «{header}» может называть ещё места, где не было воды. Выводы, которые они могут
    изменить, не проверены. Назовите его как `zone` в `columns` или отложите через `ignore`.
  where_near: "`where` отложил такие значения в «{header}», очень похожие на выбранные: {words}."
  status_heading: >-
    Строка {row}, «{text}», может что-то говорить о других строках, например состояние или время
    ремонта. Она не прочитана, поэтому то, что она может изменить, не засчитано. Перенесите это в их
    ячейки и удалите её.
  heads_not_checked: Требуемые напоры потребителей не проверены, так как в проекте нет `hydraulics`.
  emitters: >-
    У этих узлов есть эмиттер и нет отбора: {nodes}. Как потребители они проверены, только если
    указаны в `consumers`.
  ends_with_no_demand: >-
    Эти узлы завершают тупик и не имеют отбора, поэтому как потребители они не проверены: {nodes}.
    Задайте каждому отбор или 0.
  unknown_column: >-
    Столбец «{header}» неизвестен и не прочитан. Переименуйте его или добавьте в `ignore`.

# Errors: the cause, then the fix. The file and the line are put before them.
error:
  # These stand before a list of numbers: `line` and `row` before one, the others before several.
  line: строка {numbers}
  lines: строки {numbers}
  row: строка {numbers}
  rows: строки {numbers}
  sheet: лист «{name}»
  more: >-
    Не {count|показан|показаны|показано|показано} ещё {count} {count|вид|вида|видов|вида} ошибок.
  did_you_mean: Возможно, вы имели в виду «{word}»?
  known: "Допустимо: {words}."
  no_file: такого файла нет. Путь отсчитывается от файла, в котором он указан. {hint}
  unreadable: >-
    файл не удаётся прочитать ({cause}). Закройте его в других программах и проверьте права доступа.
  file_too_large: файл больше предела {most} МБ. Разделите его или удалите лишнее.
  unpacked_too_large: распакованная книга больше {most} МБ. Сохраните нужную таблицу как CSV.
  table_too_large: >-
    в таблице больше {rows} {rows|строки|строк|строк|строки} или {cells}
    {cells|ячейки|ячеек|ячеек|ячейки}. Удалите лишние ячейки или разделите её.
  model_too_large: в модели больше {most} {most|строки|строк|строк|строки}. Проверьте её по частям.
  encoding: >-
    текст начинается в кодировке {name}, но здесь она нарушена. Сохраните весь файл как UTF-8.
  not_text: это не текст и не книга. Сохраните таблицу как CSV, xlsx, xls или ods.
  bad_workbook: >-
    книга повреждена или защищена паролем ({cause}). Откройте её и сохраните заново как xlsx.
  empty_file: файл пуст. Образец создаёт команда `vodonorm init ПАПКА`.
  model_is_no_project: >-
    модель EPANET не является проектом. Создайте его командой `vodonorm init ПАПКА --from
    МОДЕЛЬ.inp`.
  yaml_syntax: >-
    это некорректный YAML ({cause}). Проверьте отступы, кавычки и скобки здесь и чуть выше.
  yaml_tab: в YAML нельзя делать отступы табуляцией. Используйте пробелы.
  yaml_documents: здесь начинается второй документ. Удалите строку `---`.
  yaml_size: >-
    в файле больше {most} {most|значения|значений|значений|значения} с учётом ссылок. Вынесите
    длинные таблицы в файлы CSV.
  yaml_depth: >-
    вложенность значений превышает {most} {most|уровень|уровня|уровней|уровня}. Упростите её.
  yaml_alias: >-
    у ссылки *{name} нет завершённого якоря выше. Текст, начинающийся с *, берите в кавычки.
  yaml_tag: тег {name} не разрешён. Запишите обычное значение.
  repeated_key: этот ключ уже задан в строке {line}. Оставьте один.
  unknown_key: неизвестный ключ. {hint}
  key_needs_unit: "ключ должен содержать единицу измерения. Допустимо: {keys}."
  comma_in_braces: >-
    в фигурных скобках десятичная запятая начинает новый ключ. Запишите число с точкой.
  missing: здесь нужно значение. Добавьте его.
  empty: здесь пусто. Заполните или удалите.
  expected_mapping: "здесь должны быть строки вида `ключ: значение`."
  expected_list: здесь должен быть список, например `[a, b]`.
  expected_text: здесь должно быть одно слово или число.
  too_long: >-
    здесь больше {most} {most|символа|символов|символов|символа} или слишком много полей. Сократите.
  too_many: здесь больше {most} {most|элемента|элементов|элементов|элемента}. Уменьшите их число.
  not_a_number: "не число: {value}. Запишите цифрами, с десятичной запятой или точкой."
  not_whole: "не целое число: {value}."
  out_of_scale: "слишком велико или мало для реальной величины: {value}."
  must_exceed: должно быть больше {bound}, а указано {value}.
  at_least: должно быть не меньше {bound}, а указано {value}.
  at_most: должно быть не больше {bound}, а указано {value}.
  ambiguous_number: >-
    в {value} разделитель может быть десятичным или тысячным. Запишите число с тем же десятичным
    знаком, что в других ячейках, или без разделителя.
  became_a_date: >-
    таблица превратила это в дату ({value}), как бывает с записью 1-2. Задайте столбцу текстовый
    формат и введите значение заново.
  not_a_date: "не дата: {value}. Запишите 31.12.2025 или 2025-12-31."
  unknown_value: "неизвестное значение: {value}. {hint}"
  unknown_material: >-
    неизвестный материал: {value}. Добавьте его в раздел `materials` или задайте трубе свой параметр
    потока отказов. {hint}
  unknown_ruleset: "неизвестный набор правил: {value}. {hint}"
  format: эта программа читает формат {known}, а не {value}. Обновите программу.
  both_keys: нельзя задавать `{first}` и `{second}` вместе. Оставьте одно.
  needs_key: для `{key}` нужно задать `{needed}`.
  repeated_id: "указано более одного раза: {value}. Названия должны различаться."
  network_needs: >-
    для сети нужны `pipes` и `sources` или модель EPANET в `file`. Если сеть не нужна, очистите все
    параметры `network`.
  same_ends: "начинается и заканчивается в одном узле: {value}. Исправьте один из концов."
  no_such_node: "в сети нет такого узла: {value}. Проверьте написание."
  no_such_link: "в сети нет такого участка: {value}. Проверьте написание."
  no_such_pattern: "в модели нет такого графика: {value}. Задайте его в [PATTERNS]."
  no_such_curve: "в модели нет такой кривой: {value}. Задайте её в [CURVES]."
  not_a_source: "не является источником: {value}. Источники: {sources}."
  valve_off_pipe: "не является концом этого участка: {value}. Укажите один из двух его узлов."
  differs_from_model: >-
    сильно отличается от модели EPANET для {value}. Исправьте одно из значений или уберите столбец.
  node_needs: для `hydraulics` в таблице узлов нужно задать `{key}` для {value}.
  no_demand: >-
    водопотребления нет, поэтому напоры не имеют смысла. Задайте расходы или уберите `hydraulics`.
  hourly_factors: >-
    в `hourly_factors` должно быть 24 числа, а есть {count}. В квадратных скобках пишите дроби с
    точкой.
  season_days: сезоны вместе длятся {days} {days|сутки|суток|суток|суток}, а должны составлять год.
  time_zone: "неизвестный часовой пояс: {value}. Пример: Europe/Kyiv."
  span_backwards: "`{second}` раньше `{first}`. Исправьте одну из дат."
  empty_table: в таблице нет строк. Заполните её или уберите из проекта.
  no_sheet: нет листа «{name}». {hint}
  which_sheet: >-
    подходит несколько листов с одним и тем же перечнем: {names}. Укажите один в `sheet` или
    отложите остальные через `ignore`.
  no_settings_sheet: >-
    в книге проекта должен быть лист с одним из названий: {names}. Её создаёт команда `vodonorm init
    ПАПКА --workbook`.
  column_absent: >-
    нет ни одного из столбцов: {keys}. Найдены заголовки: {headers}. Переименуйте столбец или
    укажите его в `columns`.
  named_column_absent: "в `columns` указано «{header}», а найдены заголовки: {headers}."
  repeated_column: >-
    несколько столбцов означают `{key}`: {headers}. Переименуйте лишние или выберите один в
    `columns`.
  misspelt_column: >-
    неизвестный столбец. Возможно, это `{key}`? Если нет, дайте ему явно другое название.
  no_unit: >-
    в заголовке нет единицы измерения. Добавьте её или назовите столбец одним из имён: {keys}.
  unknown_unit: >-
    единица измерения в заголовке неизвестна. Пересчитайте столбец и назовите его одним из имён:
    {keys}.
  hour_or_year: >-
    «1/год» по-украински означает в час, а по-русски — в год. Назовите столбец одним из имён:
    {keys}.
  extra_cells: >-
    в строке больше ячеек, чем в заголовке. Значение с запятой возьмите в кавычки или сохраните файл
    с точкой с запятой.
  open_quote: здесь открыты кавычки, которые не закрыты. Закройте или удалите их.
  no_dates: в этом столбце не прочитано ни одной даты, в том числе {value}. Задайте `date_format`.
  date_order: >-
    в {value} первым может быть и день, и месяц. Задайте `date_format`: `day_first` или
    `month_first`.
  date_orders_mixed: >-
    в {first} первым стоит день, а в {second} — месяц. Исправьте одну из дат или задайте
    `date_format`.
  date_format: >-
    `date_format` задан как {value}. Допустимо `day_first`, `month_first` или шаблон вида `%d/%m/%Y
    %H:%M`.
  unknown_section: в EPANET нет раздела [{name}]. {hint}
  too_few_fields: >-
    в строке раздела [{section}] должно быть не меньше {count} {count|поля|полей|полей|поля}.
    Добавьте остальные.
  model_number: "EPANET не принимает здесь такое число: {value}. Пишите дроби с точкой."
  pipe_size: длина, диаметр и шероховатость трубы должны быть больше 0, а указано {value}.
  model_has_no_links: "в модели нет труб. Экспортируйте её из EPANET: File → Export → Network."
  model_has_no_source: в модели нет ни источника, ни резервуара. Добавьте источник.
  epanet_refuses: "EPANET отклоняет это с ошибкой {code}: {cause}. Исправьте модель."
  model_crashes_solver: >-
    EPANET аварийно остановился при открытии модели. Откройте её в EPANET и экспортируйте заново.
  expression_syntax: "не число и не выражение: {value}. Проверьте скобки и знаки."
  expression_forbidden: >-
    не разрешено: {value}. Выражение может содержать числа, показатели, + - * / **, сравнения, and,
    or, not, if и {functions}.
  limit_shape: предел — это число, выражение, таблица по категориям или `by` с `bands`.
  categories: таблица по категориям должна содержать I, II и III по одному разу.
  bands: >-
    `by` называет показатель, а `bands` перечисляет возрастающие границы (`up_to` или `below`) с их
    `limit`. У последнего диапазона границы нет.
  table_name: >-
    название таблицы должно быть одним словом, не совпадающим с показателем. Переименуйте её.
  one_limit: >-
    правилу нужны `indicator` и одно из `at_most`, `at_least`, `equals` либо `manual: true` без
    предела.
  not_numeric: "{value} не является числом. Сравнивайте через `equals`."
  period: "для объекта `{subject}` допустимы только такие периоды: {periods}."
  unknown_indicator: >-
    неизвестный показатель: {value}. Их перечисляет `vodonorm schema ruleset`. {hint}
  foreign_indicator: "у объекта `{subject}` нет показателя {value}. Он есть у таких: {subjects}."
  shipped_id: >-
    {value} — идентификатор встроенного набора правил. Дайте своему другой и используйте `extends`.
  extends_loop: >-
    наборы правил расширяют друг друга по кругу или глубже {most}
    {most|уровня|уровней|уровней|уровня}. Уберите одно `extends`.
  example: примеру нужно `passes`, `fails` или `verdict`, а первым двум — `indicator` в правиле.
  worker_lost: >-
    Процесс гидравлического расчёта остановился, поэтому результата нет. Если не хватило памяти,
    уменьшите `--jobs`.
  no_dask: "Для `--scheduler` нужен Dask. В папке программы выполните: pip install \".[dask]\""
  no_scheduler: Планировщик Dask по адресу {address} не отвечает ({cause}). Проверьте адрес.
  no_workers: >-
    У планировщика Dask по адресу {address} не осталось вычислителей, поэтому результата нет.
  output_is_input: >-
    {path}: это один из входных файлов, он не будет перезаписан. Выберите другое имя.
  unwritable: >-
    {path}: файл не удаётся записать ({cause}). Если он открыт в другой программе, закройте её.
  ending: "{path}: выходной файл должен иметь одно из расширений: {endings}."
  already_there: "{path}: файл уже существует, он не будет перезаписан. Выберите другую папку."
  no_pango: >-
    {path}: PDF не записан, так как нет библиотеки Pango. Debian или Ubuntu: apt install
    libpango-1.0-0 libpangoft2-1.0-0. macOS: brew install pango. Windows: установите MSYS2 и
    выполните pacman -S mingw-w64-x86_64-pango. Или напечатайте отчёт HTML из браузера.
  compare_needs_two: Для `compare` нужны как минимум два проекта.
  restate: правило получает новый предел, поэтому в нём нужно заново задать `{key}`.
  twin_pipes: >-
    {value} не является диаметром с толщиной стенки. Каждую из параллельных труб запишите отдельной
    строкой.
  not_a_file: это папка или устройство. Укажите файл.
  empty_range: >-
    три слова в [STATUS] задают диапазон участков и их состояние, но от {first} до {last} нет ни
    одного участка.
  tower_levels: "`max_level_m` должен быть выше `min_level_m`."
  tower_has_other_role: >-
    узел {value} является башней, поэтому не может быть ещё и источником или потребителем. Задайте
    для башни отдельный узел и соедините его трубой.
  no_such_tower: в `towers` нет башни {value}.
  standby_alone: насос {value} резервный, но нет рабочего насоса с теми же `from` и `to`.
  pump_levels: >-
    уровень включения должен быть ниже уровня выключения, и оба должны лежать между уровнями башни:
    от {low} до {high} м над землёй.
  where_column_absent: "в `where` указано «{header}», а найдены заголовки: {headers}."
  none_selected: ни одна строка не имеет значений, названных в `where`. Проверьте их написание.
  roughness: >-
    {value} не является коэффициентом C Хазена–Вильямса, который лежит между {low} и {high}. Для n
    Маннинга или шероховатости в миллиметрах используйте модель EPANET.
  not_our_folder: >-
    {path}: этот файл создан не командой `improve` или изменён после неё, поэтому он не будет
    заменён. Выберите другую папку.
  improve_unread: Новый проект потерял бы данные, которые не прочитаны. {entry}
  expected_project: ожидается Project. Получите его из `load_project`.
  expected_rulesets: ожидается список, например ["{value}"].
  price_by_diameter: >-
    по диаметрам можно задать только цену `pipe_km`. Для `{key}` укажите одно число.
  diameter_without_price: >-
    у диаметра {diameter} нет цены. В фигурных скобках запятая разделяет записи, поэтому пишите
    числа без неё.
  diameter_priced_twice: у диаметра {diameter} две цены.
  nothing_out: "для события нужно `pumps: all` или обозначения элементов в `out`."
  no_pumps_to_stop: >-
    в проекте нет насосов, насосных станций или скважин, которые можно остановить. Укажите
    выключенные участки в `out`.
  no_such_element: в проекте нет участка, насоса или сооружения «{value}». {hint}
  no_such_hydrant: в сети нет узла «{value}» для гидранта. {hint}
  hydrant_at_tank: «{value}» — это резервуар или источник. Гидрант должен стоять в обычном узле.
  unknown_rule: в наборе правил `{ruleset}` нет правила «{value}». {hint}
  not_manual: >-
    `{rule}` не является ручной проверкой. Его проверяет программа, поэтому ответ не принимается.
  judged_by_keys: >-
    в этом проекте `{rule}` не является ручной проверкой: его решают данные проекта. Уберите вывод.
  takes_no_limit: "`{rule}` не принимает предела. Укажите вместо него `verdict`."
  answered_twice: на `{rule}` есть два ответа. Укажите в `only`, к каким объектам относится каждый.
  no_such_subject: "`{rule}` не относится ни к одному объекту с названием «{value}». {hint}"

# What commands print.
cli:
  interrupted: Остановлено. Больше ничего не записано.
  crash: В программе произошла ошибка, вывода нет. Сообщите разработчикам текст выше.
  stage_normal: Расчёт нормального режима
  stage_sifting: Отбор отказов
  stage_solving: Расчёт отказов
  written: "Записано: {path}"
  started: >-
    Записано: {path}. Внесите свои данные и выполните: vodonorm check "{path}" -o report.html
  example_wrong: >-
    {file}, строка {line}, {rule}: при {values} ожидалось «{expected}», а правило даёт «{got}».
  examples_missing: "Этим правилам не хватает примера соответствия или нарушения: {rules}."
  examples: >-
    {ruleset}: {held|подтвердился|подтвердились|подтвердилось|подтвердилось} {held} из {total}
    {total|примера|примеров|примеров|примера}.
  notes: >-
    В отчёте {count|приведено|приведены|приведено|приведено} {count}
    {count|допущение|допущения|допущений|допущения}.
  nothing_to_mend: Нарушений нет, поэтому проект записан без изменений.
  rules_count: Правил
  force: Действие
  limit_on: "{subject}, период: {periods}"
  when: если {condition}
  unless: кроме случая {condition}
  refund: "снижение платы: {percent} % × ({units})"
  tables: Именованные пределы
  otherwise: больше
  pumps_title: Категория {category}, межремонтный период {hours} ч
  pumps_reserve: Резерв
  pumps_interval: Наибольший период, ч
  pumps_required: "Наименьший достаточный резерв: {count}."
  pumps_none: Никакой резерв до {count} не достаточен. Сократите межремонтный период.
  pumps_deciding: "Нормы, определяющие резерв:"
  pumps_other: "Другие требования:"
  pumps_required_so_far: "Правила, которые удалось проверить, требуют резерва: {count}."
  pumps_unknown: По этим правилам резерв не определить из заданных данных.
  pumps_unchecked: "Здесь не проверено: {rules}. Опишите станцию в проекте и запустите `check`."
  pumps_interval_limit: >-
    Эти правила не ограничивают P. Наибольший период приведён для P ≥ {value} по набору правил по
    умолчанию.
  no_terminal: "Не удалось вывести итог: {cause}"
  pumps_manual: >-
    Собственной нормы резерва в наборе правил нет, а она может быть больше. Сверьте с печатным
    текстом нормы.
  stage_fires: Расчёт пожаров
  stage_events: Расчёт событий
  manual_without: ручная проверка без `{needs}`

# The project that `init` writes: its comments, and the labels and headers of its workbook.
starter:
  intro: Все числа ниже — только образец. Внесите свои, прежде чем полагаться на вывод.
  sample_name: "Образец: замените данные своими"
  # The ID of the norm that this language's readers most likely need.
  sample_ruleset: sp-31.13330
  format: Версия формата файла (не меняйте)
  name: Название объекта
  language: "Язык отчётов: {codes} или {last_code}"
  category: "Категория по обеспеченности подачи: I, II или III"
  population: Число жителей
  fire_fighting: Работает ли сеть на пожаротушение
  rulesets: Нормы для проверки, через точку с запятой
  rulesets_list: Нормы для проверки; см. `vodonorm rules list`
  sources: Узлы питания сети, через точку с запятой
  sources_list: Узлы питания сети
  file: Модель EPANET вместо труб и узлов питания
  pipes: "Таблица: CSV, xlsx, xls или ods"
  material: Материал труб, для которых он не указан
  failure_rate_per_km_year: Отказов на км в год, вместо зависимости для материала
  repair_time_h: Время восстановления участка, ч
  depth_m: Глубина заложения, м
  valves: Без таблицы задвижки есть на обоих концах каждого участка
  facilities: Скважины, станции и водоводы, соединённые последовательно.
  hydraulics: "Чтобы оценить подачу по напорам, а не только по связности:"
  hydraulics_with_nodes: Чтобы оценить подачу по напорам. Нужна ещё таблица `network.nodes`.
  operations: "Для годового отчёта по журналу отключений:"
  required_head_m: Требуемый напор, м. Заполните, чтобы оценить подачу по напорам
  demand_cv: Коэффициент вариации водопотребления
  hourly_factors: 24 часовых коэффициента водопотребления, через точку с запятой
  year: Отчётный год журнала
  time_zone: Часовой пояс журнала, например Europe/Kyiv
  subscribers: Абонентов во всей системе
  # The program must read the rest back, so it writes them in English unless their words are in
  # catalogues/columns.yaml and catalogues/words.yaml, and the language is under `sheets` there.
  interruption: перерыв
  reduction: снижение
  header_setting: Параметр
  header_value: Значение
  header_key: Ключ
  header_pipe: Участок
  header_node: Узел
  header_facility: Сооружение
  header_zone: Зона
  header_season: Сезон
  header_element: Элемент
  header_from: Начало
  header_to: Конец
  header_diameter_mm: Диаметр, мм
  header_length_m: Длина, м
  header_material: Материал
  header_repair_time_h: Время восстановления, ч
  header_depth_m: Глубина, м
  header_elevation_m: Отметка земли, м
  header_demand_l_per_s: Расход, л/с
  header_head_m: Уровень воды источника, м
  header_x: X
  header_y: Y
  header_required_head_m: Требуемый напор, м
  header_kind: Вид
  header_feeds: Питает узел
  header_failure_rate_per_h: Интенсивность отказов, в час
  header_working: Рабочих
  header_reserve: Резервных
  header_repair_interval_h: Межремонтный период, ч
  header_block: Блок
  header_part: Тип по каталогу
  header_count: Количество
  header_days: Суток
  header_demand_factor: Коэффициент водопотребления
  header_failure_factor: Коэффициент отказов
  header_start: Дата отключения
  header_end: Дата включения
  header_planned: Плановое
  header_subscribers: Абонентов
  header_notified: Уведомлено
  header_cause: Причина
  header_pump: Насос
  header_tower: Башня
  header_min_level_m: Низший уровень, м
  header_max_level_m: Высший уровень, м
  header_volume_m3: Объём, м³
  header_flow_m3_per_h: Подача, м³/ч
  header_pump_head_m: Напор, м
  header_on_level_m: Уровень включения, м
  header_off_level_m: Уровень выключения, м
  header_standby: Резервный
  fire: Чтобы проверить пожаротушение. Нужен также раздел `hydraulics`.
  events: "Чтобы узнать, на сколько хватит воды, когда не работают несколько элементов:"
  power_cut: Отключение электричества
  manual_checks: >-
    Ручные проверки этой нормы. Для каждой укажите предел (`limit`) и пункт (`clause`) из своего
    экземпляра
  manual_verdicts: >-
    или вывод (`verdict`: pass, fail или not_applicable) с примечанием (`note`). Иначе пункт
    остаётся открытым.
  verdict_only: Принимает только вывод, без предела.
  limit_at_least: Предел — наименьшее допустимое значение показателя «{indicator}».
  limit_at_most: Предел — наибольшее допустимое значение показателя «{indicator}».
  limit_equals: Предел — требуемое значение показателя «{indicator}».
  limit_category: "Предел — категория, которой требует норма: I, II или III."
  flow_l_per_s: Расход на один пожар, л/с
  fires: Число одновременных пожаров
  residual_head_m: Напор, при котором находят располагаемый пожарный расход, м
  reserve_m3: Пожарный объём воды в резервуарах, м³
  refill_time_h: Время восстановления пожарного объёма, ч
  all_pumps: все
  header_fault: Чья вина
  header_reserve_m3: Пожарный запас в конце, м³
  header_event: Событие
  header_hours: Длительность, ч
  header_pumps: Насосы, которые останавливаются
  header_out: Выключенные элементы
  header_ruleset: Набор правил
  header_rule: Правило
  header_requirement: Требование
  header_limit: Предел
  header_clause: Пункт
  header_verdict: Вывод
  header_note: Примечание
  header_only: Только для
