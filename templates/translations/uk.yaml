# Every text that the program shows, in Ukrainian. All languages have the same keys, in this order.
#
# {name} is a blank that the program fills in. Move it where the sentence needs it, but keep its
# name. Leave `words in backticks` as they are: the user types them. Put a text in "quotes" if it
# starts with { or `, or holds a colon.
#
# {count|рядок|рядки|рядків|рядка} is a plural: the form is chosen by the number in {count}, which
# it does not print. Give all four forms: for 1 or 21, for 2 or 23, for 0, 5 or 11, and for 1,5.
# The first also serves 21, so it must not speak of one thing alone. en.yaml says more.

# Words, units and names that all outputs share.
term:
  "yes": так
  "no": ні
  and_more: "{items} і ще {count}"
  # %Y is the year, %m the month and %d the day.
  date_pattern: "%d.%m.%Y"
  spreadsheet_date_pattern: dd.mm.yyyy
  opening_quote: «
  closing_quote: »
  setting: "`{key}`: {value}"
  power_law: "{coefficient} · D^({exponent}), де D у мм,"
  constant_law: "{coefficient}"
  project_file: файл проєкту
  pass: Відповідає
  fail: Не відповідає
  not_checked: Не перевірено
  not_applicable: Не застосовується
  manual: Ручна перевірка
  incomplete: Перевірка неповна
  binding: обов’язкова норма
  derived: похідна норма
  text: за текстом норми
  quoted: за іншим джерелом
  of_system: система
  of_consumer: споживач {id}
  of_pipe: ділянка {id}
  of_pump: насос {id}
  of_facility: "{id}"
  of_intact: справна мережа
  whole_system: уся система
  no_zone: рядки без зони
  system: Система
  consumer: Споживач
  pipe: Ділянка
  facility: Споруда
  zone: Зона
  whole: рік
  season: сезон
  month: місяць
  quarter: квартал
  year: рік
  word_high: висока
  word_moderate: помірна
  word_transitional: перехідна
  word_low: низька
  word_intake: водозабір
  word_pump_station: насосна станція
  word_main: водовід
  word_treatment: очисні споруди
  word_storage: резервуари
  word_network: мережа
  word_water: водопостачання
  word_sewerage: каналізація
  word_unstated: не задано
  word_I: I
  word_II: II
  word_III: III
  block_unit: агрегат
  block_suction: всмоктувальний
  block_pressure: напірний
  block_electrical: електричний
  block_building: будівельний
  unit_h: год
  unit_min: хв
  unit_m: м
  unit_mm: мм
  unit_km: км
  unit_m3: м³
  unit_m3_per_h: м³/год
  unit_m3_per_year: м³/рік
  unit_h_per_year: год/рік
  unit_per_year: за рік
  unit_per_h: за годину
  unit_per_km_year: на км за рік
  # The number is put before it. A column's heading has none, and takes the form for 100.
  unit_working_days: "{count|робочий день|робочі дні|робочих днів|робочого дня}"
  quantity_pipe_km: "{amount} км труб"
  quantity_unit: "{amount} {amount|агрегат|агрегати|агрегатів|агрегату}"
  quantity_line: "{amount} {amount|лінія|лінії|ліній|лінії} станції"
  quantity_main: "{amount} {amount|нитка|нитки|ниток|нитки} водоводу"
  quantity_valve: "{amount} {amount|засувка|засувки|засувок|засувки}"
  quantity_storage_m3: "{amount} м³ об’єму"
  quantity_source: >-
    {amount} {amount|нова свердловина|нові свердловини|нових свердловин|нової свердловини}
  quantity_repair_h: ремонт коротший на {amount}
  quantity_overhaul_per_year: >-
    {amount} {amount|додатковий ремонт|додаткові ремонти|додаткових ремонтів|додаткового ремонту} за
    рік
  defect_no_start: Немає придатного часу початку
  defect_no_end: Немає ні кінця, ні тривалості
  defect_no_time: Кінець вказано датою без часу
  defect_end_before_start: Кінець раніше за початок
  defect_duration_differs: Тривалість і кінець не збігаються; враховано обидва
  defect_duplicate: Повторює попередній рядок
  defect_no_zone: Зона невідома; може бути будь-яка
  defect_unknown_pipe: Ділянки немає в реєстрі
  defect_unreadable_cell: Клітинку не прочитано; вона вважається порожньою
  defect_clock_change: Припадає на переведення годинника; узято довше
  defect_zero_diameter: Діаметра немає або він нульовий
  defect_zero_length: Довжини немає або вона нульова
  defect_repeated_pipe: Повторює код ділянки
  table_log: Журнал
  table_inventory: Реєстр труб
  and: і
  or: або
  not: не
  defect_no_start_time: Початок вказано датою без часу
  defect_similar_zone: "Могло зачепити іншу зону: зі схожою назвою або з непрочитаного стовпця"
  defect_ambiguous_kind: Може бути перервою або зниженням подачі
  defect_ambiguous_planning: Може бути плановими роботами або аварією
  defect_ambiguous_duration: Тривалість читається двояко
  defect_rival_time: Інший стовпець або інше прочитання дає інший початок чи кінець
  defect_unknown_service: Може стосуватися іншої послуги
  defect_cancelled: Позначено як скасоване або виконане без відключення; може не враховуватися
  defect_unread_sheet: На аркуші, якого не названо
  defect_odd_year: Рік відрізняється від року сусідніх рядків
  defect_moved_year: Перенесено в рік сусідніх рядків
  defect_before_laying: Раніше, ніж прокладено трубу; не враховано в інтенсивності відмов
  defect_no_notice_time: Повідомлення вказано датою без часу
  at_least: ≥ {value}
  on_sheet: "{rows} аркуша «{sheet}»"
  defect_daily: Могло повторюватися в інші дні або тривати довше
  unit_s: с
  requirement: "{norm}, «{indicator}»"
  two_sentences: "{first} {second}"
  quantity_tower: >-
    {amount} {amount|нова башта або резервуар|нові башти або резервуари|нових башт або
    резервуарів|нової башти або резервуара}
  hydrant: Гідрант
  event: Подія
  of_hydrant: гідрант {id}
  of_event: "{id}"
  unit_l_per_s: л/с
  defect_unknown_fault: Не зрозуміло, чия вина; аварію зараховано до вини ліцензіата
  class_planned_with_notice: планові, з попередженням
  class_planned_without_notice: планові, без попередження
  class_force_majeure: форс-мажор
  class_others_fault: з вини інших осіб
  class_own_fault: з вини ліцензіата
  class_all: усього

# The report, its workbook and the comparison.
report:
  binding_limits: Обов’язкові норми
  derived_limits: Похідні норми
  cut_short: >-
    Пошук зупинено через обмеження обсягу. `vodonorm improve` шукає далі й може знайти кращий план.
  failures_now: Зараз є {count} {count|порушення|порушення|порушень|порушення}.
  cost: Вартість
  failures_left: Лишається порушень
  failures_remaining: >-
    {count|Лишається|Лишаються|Лишається|Лишається} {count}
    {count|порушення|порушення|порушень|порушення}.
  worsens: "Погіршує {count} {count|висновок|висновки|висновків|висновку}:"
  past_note: Минулий період виправити неможливо. Журнал показує, що спричинило кожне порушення.
  plan_note: >-
    Кожен крок застосовано до копії проєкту після попередніх і перевірено повторно. Це найдешевший
    зі знайдених планів; не доведено, що дешевшого немає.
  mended: Усунено
  failures_mended: Усуває {count} {count|порушення|порушення|порушень|порушення}.
  broken: Погіршилося
  verdict: Висновок
  in_force_from: чинний з {day}
  repealed_from: втратив чинність з {day}
  no_dates: строк чинності не вказано
  document: Документ
  basis: Підстава
  title: Звіт про надійність водопостачання
  contents: Зміст
  summary: Підсумок
  findings: Вимоги
  network: Мережа
  blocks: Послідовні блоки
  operations: Журнал відключень
  remedies: Заходи
  calculation: Розрахунок
  grounds: Підстави та підписи
  object: Об’єкт
  date: Дата
  year_checked: Звітний рік
  norms: Застосовані норми
  program: Програма
  findings_count: Висновків
  more_warnings: >-
    У підставах звіту є ще {count} {count|застереження|застереження|застережень|застереження}.
  worst_findings: Найсерйозніші висновки
  flip_note: >-
    Критичний множник — у скільки разів мають змінитися всі інтенсивності відмов, щоб змінився
    висновок; «!» позначає зміну менш ніж у {factor} {factor|раз|рази|разів|раза}.
  flip: Критичний множник
  refund: Зменшення плати, %
  all: усі
  ruleset: Набір правил
  rule: Правило
  clause: Пункт
  search: Пошук
  sort: Порядок
  sort_clause: як у нормах
  sort_verdict: спершу найгірші
  sort_subject: за об’єктом
  shown: Показано
  not_all_searchable: >-
    На цій сторінці є лише найгірші висновки кожного правила. Усі вони є в книзі xlsx.
  requirement: Вимога
  value: Значення
  limit: Норма
  margin: Запас
  subject: Об’єкт
  id: Код
  period: Період
  indicator: Показник
  reason: Пояснення
  no_findings: Жодного правила не застосовано.
  more_rows: Не показано {count} {count|рядок|рядки|рядків|рядка}. Усі рядки є у файлі .xlsx.
  map_caption: Споживачі за найгіршим висновком і слабкі ділянки.
  schematic: Схема без масштабу.
  zoom_in: Збільшити
  zoom_out: Зменшити
  zoom_reset: Уся карта
  find: Вузол або ділянка
  show: Показати
  map_help: Тягніть, прокручуйте й клацайте або користуйтеся стрілками, + і −, Enter.
  node: Вузол
  link: Ділянка
  not_on_map: На карті немає елемента з такою назвою.
  legend_pass: відповідає
  legend_fail: не відповідає
  legend_not_checked: перевірено не все
  legend_manual: ручна перевірка
  legend_unjudged: правил немає
  legend_high: висока
  legend_moderate: помірна
  legend_transitional: перехідна
  legend_low: низька
  legend_source: джерело
  legend_tank: резервуар
  legend_pump: насос
  legend_weak_pipe: найслабші ділянки
  legend_failing_pipe: ділянка з порушенням
  method: Подачу оцінено
  method_connection: лише за зв’язністю
  method_pressure: за напорами
  centre: Центр рівнонадійності
  centre_at: на ділянці {pipe}, за {metres} м від вузла {node}
  zone_maps: Зони надійності
  zones_note: >-
    Висока: Pⱼ вища за норму в усі сезони. Помірна: близька до неї. Перехідна: в одному сезоні вища,
    в іншому нижча. Низька: нижча в усі сезони.
  whole_year: Увесь рік
  limit_is: норма {value}
  interval_is: міжремонтний період {hours} год
  hours_since_overhaul: Годин після ремонту
  worst_first: Від найгіршого до найкращого
  consumers: Споживачі, від найменш надійного
  by_pressure: Подача за напорами
  connection: Зв’язок із джерелом
  connection_note: >-
    Імовірність зв’язку обчислено для цілого року без ремонтів, тож у великій мережі вона завжди
    мала.
  weak_pipes: Ділянки за наслідками відмов
  dead_ends: Тупикові ділянки
  cuts: Мінімальні розрізи
  cuts_note: >-
    Одночасна втрата цих ділянок відключає споживача. Є {single}
    {single|розріз|розрізи|розрізів|розрізу} з однієї ділянки і {double}
    {double|розріз|розрізи|розрізів|розрізу} із двох.
  pipes: Ділянки
  cut_size: Ділянок у розрізі
  cut_chance: Частка часу, коли всі відключено
  causes: Причини порушень
  cause_shares: Відмови та їхні частки
  share: "{what} ({percent} %)"
  modelled: за моделлю
  weakest: найслабший блок
  chain_of: Живлення вузла {node}
  chain_common: Спільне для всіх джерел
  facilities: Споруди
  station_curve: >-
    {name}: P(t), {working}
    {working|робочий агрегат|робочі агрегати|робочих агрегатів|робочого агрегату} і {reserve}
    {reserve|резервний|резервні|резервних|резервного}
  zone_grid: Висновки за зонами й місяцями
  worst_zone: Найгірша зона
  mean_zone: Середнє за зонами
  years_chart: Звітний рік і попередні
  zones_in_year: Зони у {year} році
  system_by_period: Система за періодами
  system_note: >-
    Перерви та їхню тривалість підсумовано за зонами. Норми перевірено для кожної зони, а не для цих
    сум.
  per_subscriber: Перерви на одного абонента
  longest_events: Найдовші перерви
  start: Початок
  hours: Годин
  rows: Рядки
  row: Рядок
  event_note: Адреса, причина
  years: Роки журналу
  year: Рік
  breaks: Аварій
  planned: Планових
  known_hours: Відомий час перерв
  unknown_length: Рядків без тривалості
  repeated_pipes: Повторні аварії
  breaks_ever: Аварій за всі роки
  breaks_this_year: У звітному році
  measured_rates: Виміряна аварійність
  rates_note: >-
    Аварій на км за рік за роки журналу, з точним 95-відсотковим інтервалом Пуассона.
    `network.measured_rates` підставляє їх замість каталожних.
  material: Матеріал
  diameter_class: Діаметр, мм
  length_km: Довжина, км
  measured_rate: Виміряно
  interval_low: Від
  interval_high: До
  catalogue_rate: Каталог
  mean_repair: Середній ремонт
  month_factors: Аварійність за місяцями
  factors_note: За роки журналу. Коефіцієнт можна використати як `failure_factor` сезону.
  month: Місяць
  mean_breaks: Аварій у середньому
  failure_factor: Сезонний коефіцієнт
  quality: Якість даних
  quality_note: >-
    Журнал має {total} {total|рядок|рядки|рядків|рядка}, у звітному році — {in_year}. Він охоплює
    час з {start} до {end}. Невраховані рядки, якщо вони є, названо в розділі «Як прочитано файли».
  no_defects: Вад у рядках не знайдено.
  table: Таблиця
  defect: Вада
  count: Кількість
  plan: План робіт
  step: Крок
  measure: Захід
  total_cost: "Вартість: {cost}."
  not_least: "Можливо, достатньо й меншого обсягу: пошук зупинено раніше."
  single_measures: Альтернативи
  single_note: Кожен захід окремо застосовано до наявного проєкту й перевірено повторно.
  side_effects: Побічні наслідки
  elements: Елементи
  advice: Чого заходи не усувають
  weakest_direction: "Найменш надійний напрямок: до споживача {name}"
  element: Елемент
  block: Блок
  term_rate: ωᵢ, за рік
  term_hours: Tᵢ, год
  term_product: ωᵢTᵢ, год/рік
  part_rate: λ, за годину
  other_failures: "{count} {count|інша відмова|інші відмови|інших відмов|іншої відмови}"
  pipe_rate: Параметр потоку відмов ділянки, за рік
  by_pressure_of: "Подача за напорами: {subject}"
  year_mean: Середнє за рік
  ring_of: Параметрична надійність ділянки {name}
  block_of: Блок «{name}»
  unit_availability: Коефіцієнт готовності агрегату
  group_availability: Коефіцієнт готовності групи
  unit_reliability: Імовірність P агрегату
  group_reliability: Імовірність P групи
  worst_month: "Найгірший місяць: {subject}"
  warnings: Застереження
  assumptions: Припущення й типові значення
  checklist: Перевірити вручну
  done: Є
  project_has: У проєкті
  inputs: Вхідні файли й набори правил
  file: Файл
  checked_by: Перевірив
  approved_by: Затвердив
  full_name: Прізвище, посада
  signature: Підпис
  sheet_system: Система
  sheet_consumer: Споживачі
  sheet_pipe: Ділянки
  sheet_facility: Споруди
  sheet_zone: Зони
  sheet_periods: "{title} за періодами"
  only_bounds: Відомі лише як межа
  comparison: Порівняння варіантів
  comparison_note: "Усунене й погіршене пораховано відносно першого варіанта: {name}."
  failures_by_rule: Порушення за правилами
  before: Було
  after: Стало
  sheet_findings: Висновки
  least_shown: "{heading}: найменше можливе, де журнал не дає точного значення"
  relaxed: Зникло, але не усунено
  differing_facts: Відмінні вихідні умови
  end_of_range: "{value}, і це лише один кінець проміжку {range}"
  requirements_failed: >-
    Із {total} {total|перевіреної вимоги|перевірених вимог|перевірених вимог|перевірених вимог} не
    виконано {count}
  requirements_met: Перевірено й виконано {total} {total|вимогу|вимоги|вимог|вимоги}
  requirements_none: Жодної вимоги не перевірено повністю
  requirements_unchecked: ще {count} не вдалося перевірити повністю
  requirements_manual: ще {count} {count|потребує|потребують|потребують|потребують} вашої перевірки
  not_a_pass: Це не означає відповідності.
  and_other_requirements: "{requirement} і ще {count} {count|вимога|вимоги|вимог|вимоги}"
  what_is_wrong: Що не так
  what_to_build: Що збудувати
  what_to_do: Що зробити
  more_causes: Далі у звіті є ще {count} {count|причина|причини|причин|причини}.
  more_unchecked: Решта — у таблиці вимог.
  more_zones: Показано найгірші зони; є ще {count} {count|зона|зони|зон|зони}.
  part_cost: "Вартість: {cost} і ще {count} {count|робота|роботи|робіт|роботи} без ціни."
  no_prices: "Вартість невідома: проєкт не задає цін на ці роботи."
  alternative: Є альтернатива без будівництва. {measure} {effect}
  alternative_mends_all: Саме лише це усунуло б усі порушення.
  alternative_mends_part: Це усунуло б лише частину порушень.
  alternative_mends: Це дало б виконати {count} із {total} порушених вимог.
  year_figures: Рік у цифрах
  headline_breaks: Аварій
  headline_breaks_per_km_year: Аварій на 1 км мережі
  headline_planned_outages: Планових відключень
  headline_interruptions: Перерв у подачі, разом за зонами
  headline_interruption_hours: Час без води, разом за зонами
  headline_unplanned_minutes_per_subscriber: Хвилин без води на абонента через аварії
  headline_longest_interruption_h: Найдовша перерва
  headline_availability: Коефіцієнт готовності найгіршої зони
  cause: Причина
  shortfall_shares: Втрати споживачів за відмовами
  remedy: Як усунути.
  cause_map: Причини порушень за номерами.
  plan_map: Роботи за номерами в таблиці.
  legend_affected: споживач із порушенням
  legend_cause_pipe: проблемна ділянка або насос
  legend_new_pipe: нова ділянка
  legend_relaid_pipe: перекладена ділянка
  legend_site: інша робота
  course_of_failure: "Перебіг аварії: {element}; початок о {when}; ремонт триває {hours}"
  course_of_intact: Звичайний режим від {when}
  level_in: рівень у «{tank}»
  lowest_level: найнижчий робочий рівень
  supply_to: подача споживачеві {consumer}
  interruption_below: нижче {percent} % — перерва
  repair: час ремонту
  level_axis: Рівень, м
  supply_axis: Подача, %
  hours_since_failure: Годин від початку аварії
  sheet_plan: План
  works: Роботи
  work: Робота
  work_number: №
  length_m: Довжина, м
  quantity: Обсяг
  pipe_totals: Труби за діаметрами
  new_m: Нові, м
  relaid_m: Перекладені, м
  total_m: Разом, м
  in_all: Разом
  steps: Як перевірено план
  last_resort: Цей захід у плані тому, що жодні з розглянутих робіт цього не усувають.
  endangers: >-
    Після нього не відповідає або не перевіряється {count}
    {count|висновок|висновки|висновків|висновку}:
  worst: Найгірше значення
  failing: Об’єктів з порушенням
  count_of: "{count} із {total}"
  unchecked_count: "{count} не перевірено"
  appendix: Додаток
  findings_note: Вимогу вказано за її номером. Усі висновки є у файлі .xlsx.
  other_figures: Інші показники мережі
  other_figures_note: Жодне застосоване правило їх не використовує, і на висновок вони не впливають.
  longest_of: "Найдовша перерва: споживач {name}"
  without_water: Найдовша перерва через його відмову
  fails_and_returns: Повернення води мінус її зникнення ({element}, від {at})
  state: "Стан: що відключено"
  other_states: Решта станів
  states_note: >-
    uᵢ = ωᵢTᵢ / 8760, а для справної мережі — 1. aᵢ і bᵢ дає гідравлічна модель: це частки часу
    стану, коли споживач має менше розрахункової подачі та менше 70 % її.
  odds_of_all: Сума за всіма елементами ({kinds})
  all_of_pipe: ділянки
  all_of_pump: насоси
  all_of_facility: споруди
  duration: Тривалість
  consumer_count: "{count} {count|споживач|споживачі|споживачів|споживача}"
  nothing_to_build: Перевірені вимоги не потребують жодних робіт.
  nothing_found: >-
    У тому, що вдалося перевірити, порушень не знайдено, тож робіт поки не запропоновано.
  give_heads: >-
    Невідомо, чи вистачає споживачам води й напору під час ремонту. Щоб це з’ясувати, задайте
    позначки й витрати вузлів, напори джерел і потрібний напір та повторіть перевірку.
  give_data: Внесіть те, чого бракує неперевіреним вимогам, і повторіть перевірку.
  note_on: До вимоги {number}.
  for_first_cause: Для причини 1 у плані робіт немає.
  works_in_all: Разом у таблиці плану {count} {count|робота|роботи|робіт|роботи}.
  pass_with_manual: >-
    Відповідає; {count|лишається|лишаються|лишається|лишається} {count} {count|ручна перевірка|ручні
    перевірки|ручних перевірок|ручної перевірки}
  requirements_answered: >-
    Для {count} {count|вимоги|вимог|вимог|вимоги} межу або висновок указав аудитор.
  nothing_to_build_yet: >-
    Перевірені вимоги не потребують робіт. Лишаються ручні перевірки, які можуть їх потребувати.
  auditors_limit: межу вказав аудитор
  auditors_verdict: висновок аудитора
  checklist_note: >-
    На відкритий пункт відповідають у `manual_checks` за двома позначеннями поряд із ним: межею й
    пунктом із власного примірника норми або своїм висновком із приміткою.
  fire: Пожежогасіння
  hydrant_map: Гідранти, кожен за найгіршим висновком.
  legend_hydrant: гідрант
  hydrant_count: Кількість гідрантів
  worst_set: Найгірше розташування пожеж
  worst_set_found: Найгірше розташування, знайдене пошуком
  fire_at: біля {hydrants}; напір найменший у вузлі {node}
  hydrants_in_fire: Одна пожежа біля кожного гідранта
  hydrants_note: >-
    Наведено найменший напір біля гідранта або в будь-якого споживача. Від’ємний напір означає, що
    мережа не може подати цю витрату.
  lowest_node: Вузол із цим напором
  head_with_no_fire: Його напір без пожежі, м
  worst_moment: Найгірший момент
  sheet_hydrant: Гідранти
  sheet_event: Розрахункові події
  events: Розрахункові події
  events_note: >-
    Кожен показник наведено для найгіршого для нього моменту початку. Перерви, які бувають і за
    нормальної роботи, не враховано. На висновок подія впливає лише через правило щодо подій.
  event_holds: >-
    {name}, {hours}: у найгіршому разі води вистачає на {holds}. Далі {count} {count|споживач
    лишається|споживачі лишаються|споживачів лишаються|споживача лишаються} без води або з подачею
    менш ніж 70 %; найдовша перерва — {longest}.
  event_fails_at_once: >-
    {name}, {hours}: у найгіршому разі подача припиняється одразу. {count} {count|споживач
    лишається|споживачі лишаються|споживачів лишаються|споживача лишаються} без води або з подачею
    менш ніж 70 %; найдовша перерва — {longest}.
  event_harmless: "{name}, {hours}: жоден споживач не лишається без води через цю подію."
  event_perhaps_harmless: >-
    {name}, {hours}: перерв не знайдено, але розрахунок не може їх виключити.
  event_may_be_worse: Насправді може бути гірше.
  event_unknown: "{name}, {hours}: не розраховано. Див. попередження."
  event_out: "Не працюють: {names}."
  event_without_water: "Споживачі без води: {names}."
  course_of_event: "{name}, від найгіршого моменту початку ({when})"
  supplied: Споживачі з водою
  supplied_axis: Споживачів
  hours_since_event: Годин від початку події
  form_13: Форма № 13 НКРЕКП
  break_class: Клас перерв
  form_13_note: >-
    За постановою НКРЕКП № 226 від 2017 року, яка не встановлює меж. Зниження тиску не є перервою, а
    перерву цілком віднесено до місяця її початку. Планова перерва є перервою з попередженням, якщо
    за журналом про неї повідомили щонайменше за {days} календарних днів. Аварію віднесено до вини
    ліцензіата, якщо в її рядку не вказано інше. Задану кількість абонентів прийнято за кількість на
    1 січня.
  form_13_no_subscribers: Для середніх значень задайте `operations.subscribers`.
  form_13_no_length: Для останнього стовпця задайте `operations.inventory`.
  auditors_note: Примітка аудитора
  more_events: У звіті описано ще {count} {count|подію|події|подій|події}.
  events_unjudged: >-
    Цього не оцінює жодне застосоване правило, тож висновок цього не охоплює: {names}.

# Why a finding has its verdict.
reason:
  pass_at_most: "{indicator}: {value} за норми не більше {limit}."
  pass_at_least: "{indicator}: {value} за норми не менше {limit}."
  pass_equals: "{indicator}: {value}, як і вимагається."
  fail_at_most: "{indicator}: {value}, що перевищує норму {limit}."
  fail_at_least: "{indicator}: {value}, що нижче за норму {limit}."
  fail_equals: "{indicator}: {value}, тоді як правило вимагає «{limit}»."
  in_any_case: "{reason} {uncertainty} На висновок це не впливає."
  lacks: Показник «{indicator}» невідомий. Задайте `{needs}`.
  no_subject: У проєкті немає об’єктів для цієї перевірки. Задайте {needs}.
  condition: "Ніщо в проєкті не відповідає умові правила: {condition}."
  excused: "Діє виняток із правила: {condition}."
  undefined: "Вираз правила тут не має значення: `{expression}`."
  manual: Звірте з текстом норми.
  shown: "{indicator}: {value}."
  not_stated: "{indicator}: не задано."
  interpolated: >-
    Значення відрізняється від норми менше ніж на похибку скороченого розрахунку. Задайте
    `hydraulics.full_loop: true`.
  unsolved: "Гідравлічний розрахунок не зійшовся при відмові: {states}."
  not_covered: Журнал охоплює не весь цей період.
  open_rows: "Ці рядки журналу можна прочитати по-різному: {rows} ({defects})."
  no_notice: "У цих рядках журналу немає часу повідомлення: {rows}."
  either: "{first} або {second}"
  scheduled: Розклад моделі може його відключати. Задайте `hydraulics`.
  no_repair_time: "Ці відмови не розраховано, бо не задано час відновлення: {states}."
  some_repair_times: >-
    Для деяких відмов, що припиняють подачу, не задано час відновлення. Задайте `repair_time_h`.
  unfinished: >-
    Після однієї з відмов подача не відновилася до кінця розрахунку. Перевірте автоматику, яка має
    її відновлювати.
  tank_falling: >-
    Він залежить від резервуара, рівень у якому постійно знижується й без відмов: {tanks}.
  intact_unsolved: Гідравлічний розрахунок справної мережі не зійшовся.
  no_pipes: У мережі немає труб.
  unread: Не прочитано дані, які можуть це змінити. {entry}
  other_reductions: Інші відмови можуть знижувати подачу довше. Задайте `hydraulics`.
  siphon: >-
    Вода проходить вузол {node} з вакуумом понад {depth} м, за якого потік розірвався б.
  joined_reduction: >-
    Ремонт може об’єднати недоподачі нормального режиму до й після нього в одне зниження подачі.
  row_no_start: немає початку
  row_no_end: немає кінця
  row_no_time: немає часу закінчення
  row_no_start_time: немає часу початку
  row_end_before_start: кінець раніше за початок
  row_duration_differs: тривалість не збігається з кінцем
  row_no_zone: зона невідома
  row_similar_zone: можливо, і ця зона
  row_ambiguous_kind: перерва чи зниження
  row_ambiguous_planning: планове чи аварія
  row_ambiguous_duration: тривалість читається двояко
  row_rival_time: інший початок або кінець
  row_unknown_service: можливо, інша послуга
  row_cancelled: можливо, скасовано
  row_unread_sheet: аркуш, не названий у `sheet`
  row_odd_year: можливо, помилка в році
  row_no_notice_time: немає часу повідомлення
  row_subscribers: невідомо, скільки абонентів у зоні
  row_daily: можливо, повторювалося або тривало довше
  manual_without: Порівняйте з текстом норми або задайте `{needs}`.
  own_limit: Межу вказав аудитор.
  own_verdict: Це власний висновок аудитора.
  own_note: "Примітка: «{note}»."
  asks_at_least: Норма вимагає щонайменше {limit}.
  asks_at_most: Норма дозволяє щонайбільше {limit}.
  storeys: Межа залежить від поверховості забудови. Задайте `fire.storeys`.
  rural: Межа залежить від того, чи населений пункт сільський. Задайте `fire.rural`.
  only_from_tank: Частина цих гідрантів матиме воду, лише доки не спорожніє резервуар.
  fire_unsolved: Гідравлічний розрахунок цієї пожежі не збігся.
  fire_siphon: Вода мала б пройти високу точку під вакуумом понад {depth} м, де потік розірветься.
  not_followed: Більших витрат не розраховано.
  event_ends: Води вистачає до кінця події, а довшу подію не розраховано.
  event_unsolved: Деякі розрахунки цієї події не збіглися.
  others_may_be_short: Іншим може забракнути напору або запасу води. Задайте `hydraulics`.
  fire_pump: >-
    Насос чи засувку, які спрацьовують через пожежу, тут не враховано; з ними витрата може бути
    більшою.
  flow_capped: Мережа не може подати цю витрату за жодного напору.
  one_way_ring: >-
    Ділянка лежить на кільці, але до гідрантів за нею вода може надходити лише з одного боку.

# Remedies and advice.
remedy:
  shorten_repair: Скоротити час відновлення з {before} до {hours} для {where}.
  facilities: споруд ({names})
  pumps: насосів моделі
  pipes: ділянок {names}
  shorten_interval: Скоротити міжремонтний період споруди «{facility}» з {before} до {hours} год.
  add_pumps: >-
    Установити на станції «{facility}» {count} {count|резервний насосний агрегат|резервні насосні
    агрегати|резервних насосних агрегатів|резервного насосного агрегату}: буде {working}
    {working|робочий|робочі|робочих|робочого} і {reserve}
    {reserve|резервний|резервні|резервних|резервного}.
  add_wells: >-
    Пробурити на водозаборі «{facility}» {count}
    {count|резервну свердловину|резервні свердловини|резервних свердловин|резервної свердловини}:
    буде {working} {working|робоча|робочі|робочих|робочої} і {reserve}
    {reserve|резервна|резервні|резервних|резервної}.
  add_units: >-
    Додати на споруді «{facility}» {count}
    {count|резервний блок|резервні блоки|резервних блоків|резервного блока}: буде {working}
    {working|робочий|робочі|робочих|робочого} і {reserve}
    {reserve|резервний|резервні|резервних|резервного}.
  add_to_store: >-
    Придбати на склад для станції «{facility}» {count}
    {count|запасний агрегат|запасні агрегати|запасних агрегатів|запасного агрегату}.
  add_suction_lines: Довести кількість всмоктувальних ліній станції «{facility}» до {lines}.
  add_pressure_lines: Довести кількість напірних ліній станції «{facility}» до {lines}.
  move_source: Перенести свердловину з вузла {before} у вузол {node}, до центру рівнонадійності.
  add_valves: "Установити {count} {count|засувку|засувки|засувок|засувки}: {places}."
  valve_at: на ділянці {pipe} біля вузла {node}
  divide_main: >-
    Розділити засувками кожну ремонтну ділянку водоводу «{facility}» на {parts}
    {parts|частину|частини|частин|частини} завдовжки до {km} км.
  add_emergency_storage: >-
    Збільшити аварійний запас за водоводом «{facility}» на {volume} м³, до {total} м³.
  add_tank: >-
    Збудувати на споруді «{facility}» ще один резервуар із пожежним і аварійним об’ємом {volume} м³.
  enlarge_tank: Збільшити аварійний запас резервуара «{tank}» на {volume} м³ за тих самих рівнів.
  replace_pipes: >-
    Замінити {km} км труб; новий матеріал — {material}. Це {count}
    {count|ділянка|ділянки|ділянок|ділянки}: {pipes}.
  enlarge_pipes: "Збільшити діаметр вузьких місць загальною довжиною {km} км: {changes}."
  diameter: "{pipe} з {before} до {after} мм"
  close_ring: "Закільцювати тупики новими ділянками: {links}."
  link: "{start} — {end} ({size})"
  double_facility: Прокласти ще одну нитку водоводу «{facility}» такого самого діаметра.
  double_pipes: Прокласти другу нитку загальною довжиною {km} км уздовж ділянок {pipes}.
  figure: "{indicator} ({subject}): було {before}, стане {after}."
  new_fail: >-
    {requirement}: {count|з’являється|з’являються|з’являється|з’являється} {count} {count|нове
    порушення|нові порушення|нових порушень|нового порушення}.
  new_not_checked: >-
    {requirement}: не вдається перевірити {count} {count|новий висновок|нові висновки|нових
    висновків|нового висновку}.
  out_of_bounds: >-
    {requirement} ({count} {count|висновок|висновки|висновків|висновку}): жоден із випробуваних
    у заданих межах заходів цього не усуває.
  search_further: >-
    {requirement} ({count} {count|висновок|висновки|висновків|висновку}): короткий пошук не
    знайшов заходу, що це усуває. `vodonorm improve` шукає далі.
  no_measure: >-
    {requirement} ({count} {count|висновок|висновки|висновків|висновку}): жоден із заходів
    програми тут не підходить. Потрібне рішення проєктувальника.
  best_reached: "Найкраще, чого досягнуто одним заходом: {measure}"
  past: "{zone}, {period}. Поза нормою: {indicators}."
  past_events: >-
    {count|Сталася|Сталися|Сталося|Сталося} {count} {count|подія|події|подій|події}. Найдовші:
    {events}.
  event: "{start} ({hours}, рядки {rows})"
  open_event: "{start} (тривалість невідома, рядки {rows})"
  past_repairs: >-
    {count} {count|подія тривала|події тривали|подій тривало|події тривало} довше за {hours}.
    З’ясуйте, що затримало ремонт.
  past_pipes: "Насамперед огляньте ці ділянки: {pipes}."
  past_notices: >-
    Перегляньте порядок повідомлення абонентів. Запізнення видно у стовпці повідомлень журналу.
  size: "{metres} м, Ø{diameter} мм"
  length: "{metres} м"
  work_second_line: Прокласти другу нитку вздовж ділянки {pipe} ({size}).
  work_ring: Прокласти перемичку між вузлами {start} і {end} ({size}).
  work_enlarge: Перекласти ділянку {pipe} ({size}) з Ø{before} на Ø{after} мм.
  work_replace: Замінити ділянку {pipe} ({size}); матеріал — {material}.
  work_valve: Установити засувку на ділянці {pipe} біля вузла {node}.
  add_standby: Установити поруч із насосом «{pump}» такий самий резервний.
  add_tower: >-
    Збудувати біля вузла {node} водонапірну башту на {volume} м³ з рівнями води від {low} до {high}
    м над землею.
  add_ground_tank: >-
    Збудувати біля вузла {node} резервуар на {volume} м³ з рівнями води від {low} до {high} м над
    землею.
  outcome_met: Після виконання плану перевірка не знаходить порушених вимог.
  outcome_failing: >-
    Після виконання плану {count} {count|вимогу|вимоги|вимог|вимоги} все ще не виконано.
  outcome_unchecked: >-
    {count} {count|вимогу|вимоги|вимог|вимоги} тоді не вдається перевірити повністю, тож це ще не
    відповідність.
  total_relaid: Перекласти {count} {count|ділянку|ділянки|ділянок|ділянки}, разом {km} км.
  total_valves: Установити {count} {count|засувку|засувки|засувок|засувки}.
  more_works: У таблиці є ще {count} {count|робота|роботи|робіт|роботи}.
  repair_within: Завершувати кожен ремонт не пізніше ніж за {hours}.
  total_ring: >-
    Прокласти {count} {count|перемичку|перемички|перемичок|перемички} для кільцювання, разом {km}
    км.
  total_second_line: >-
    Прокласти другу нитку вздовж {count} {count|ділянки|ділянок|ділянок|ділянки}, разом {km} км.
  pipe: ділянки {names}
  too_long: >-
    Нова ділянка може мати довжину до {metres} м (`remedies.longest_new_link_m`), тож другу нитку
    для {names} не розглянуто.
  outcome_last_resort: У плані є організаційний захід, бо робіт, що дають те саме, не знайдено.
  outcome_single_feeds: >-
    Проте живлення через {names} лишається єдиним. Воно не вважається тупиком лише тому, що за ним є
    кільце.
  outcome_by_connection: Чи пропускають нові кільця досить води, не перевірено.
  work_tower_twin: Приєднати нову башту до вузла {node} другою трубою ({size}).

# The causes of failing findings.
cause:
  pipe: ділянка {names}
  pipes: ділянки {names}
  unserved: >-
    Навіть без аварій {count} {count|споживач не має|споживачі не мають|споживачів не
    мають|споживача не мають} води: {names}.
  low_head: >-
    Навіть без аварій {count} {count|споживачеві|споживачам|споживачам|споживача} часом бракує
    напору: {names}.
  branched: Мережа не має кілець, тож вода надходить до споживача лише одним шляхом ({pipes}).
  dead_ends: Тупики живляться лише з одного боку ({pipes}).
  line_from_source: "Від джерела «{source}» іде лише одна нитка: {pipes}."
  line_from_tank: "Від резервуара «{tank}» іде лише одна нитка: {pipes}."
  single_lines: "Частини мережі з’єднує лише одна нитка: {pipes}."
  weak_ring: Решта кільця не пропускає досить води в обхід ремонту ({pipes}).
  one_way_ring: Шлях в обхід ремонту перекриває насос або зворотний клапан ({pipes}).
  few_valves: Засувок замало, тож ремонт відключає більше, ніж саму ділянку ({pipes}).
  frequent_breaks: "Аварії на шляху до споживачів накопичуються. Найбільше важать: {pipes}."
  no_standby: Насос «{pump}» не має резервного.
  weak_station: Інші насоси станції не замінюють насоса «{pump}».
  no_reserve: Споруда «{facility}» не має резерву.
  single_main: Водовід «{facility}» не має резервної нитки.
  shared_part: >-
    Споруда «{facility}» має резерв, але її зупиняє відмова елемента, спільного для всіх агрегатів.
  unreliable_facility: Споруда «{facility}» недостатньо надійна.
  facility: Споруда «{facility}» не відповідає нормам.
  in_series: Від неї залежать усі споживачі.
  system_stops: Під час ремонту всі споживачі лишаються без води до {hours} за норми {limit}.
  system_figure: Вона істотно погіршує показник системи. {reason}
  when_repaired: Під час ремонту
  when_any_repaired: Під час того чи іншого ремонту
  when_intact: У звичайному режимі
  for_up_to: до {hours}
  for_at_least: "{hours} або довше"
  without_end: постійно
  cut_off: >-
    {when} {count} {count|споживач лишається|споживачі лишаються|споживачів лишаються|споживача
    лишаються} без води {hours} за норми {limit} ({names}).
  interrupted: >-
    {when} {count} {count|споживач не має|споживачі не мають|споживачів не мають|споживача не мають}
    води або {count|має|мають|мають|мають} менше 70 % потреби {hours} за норми {limit}
    ({names}).
  reduced: >-
    {when} {count} {count|споживач отримує|споживачі отримують|споживачів отримують|споживача
    отримують} менше води, ніж треба, {hours} за норми {limit} ({names}).
  too_little: >-
    Під час ремонту {count} {count|споживач має|споживачі мають|споживачів мають|споживача мають}
    замало води або напору ({names}).
  tank_lasts: У найгіршому разі резервуар «{tank}» спорожнюється через {hours} після аварії.
  tank_runs_dry: Резервуар «{tank}» спорожнюється.
  head: У споживача {consumer} напір падає до {head} м за потрібних {required} м.
  affects: >-
    Це зачіпає {count} {count|споживача|споживачів|споживачів|споживача}
    ({names}).
  part_of_sum: За рік на це припадає {percent} % утрат споживача {consumer}.
  worst: Найгірший випадок — {subject}. {reason}
  rule_on_system: "Проєкт у цілому не виконує вимогу: {requirement}."
  rule_on_consumer: "У цих споживачів не виконано вимогу ({requirement}): {names}."
  rule_on_pipe: "На цих ділянках не виконано вимогу ({requirement}): {names}."
  rule_on_zone: "У цих зонах не виконано вимогу ({requirement}): {names}."
  one_outage: "{zone}: перерва {start} тривала {hours}."
  outages: "{zone}, {period}: воду відключали {count} {count|раз|рази|разів|раза}."
  longest_outage: "Найдовше це тривало від {start}: {hours}."
  broken_pipe: Аварія сталася на ділянці {names}.
  fewer_outages: Оновити аварійні ділянки й об’єднувати планові роботи, щоб відключень було менше.
  repeated_breaks: "Аварії повторюються на тих самих ділянках: {names}."
  breaks_of: "{pipe} — {count} (за весь журнал {total})"
  break_counts: "Найбільше аварій у {year} році: {counts}."
  in_zones: "Через них порушувалася подача в зонах: {zones}."
  sized: "{pipe} ({size})"
  replace_first: "Обстежити й замінити насамперед ці ділянки: {pipes}."
  late_notices: "Абонентів запізно повідомляли про відключення в зонах: {zones}."
  breaks: Через це порушено такі норми. {requirements}.
  work_number: У плані це робота № {numbers}.
  work_numbers: У плані це роботи № {numbers}.
  not_enough: План усуває не всі порушення з цієї причини.
  no_works: Жодні з розглянутих робіт цього не усувають. Потрібне рішення проєктувальника.
  search_further: Короткий пошук не знайшов для цього робіт. `vodonorm improve` шукає далі.
  usual_low_head: >-
    Звичайний захід, тут не перевірений: більші діаметри, підвищувальний насос або башта.
  usual_dead_ends: "Звичайний захід, тут не перевірений: закільцювати тупики."
  usual_single_line: "Звичайний захід, тут не перевірений: друга нитка або резервуар."
  usual_weak_ring: "Звичайний захід, тут не перевірений: друга нитка або більший діаметр кільця."
  usual_few_valves: "Звичайний захід, тут не перевірений: додаткові засувки."
  usual_pump: "Звичайний захід, тут не перевірений: резервний насос."
  alternative: "Без будівництва це усуває такий захід: {measure}"
  norm: "{norm}: {names}"
  quicker_repairs: З’ясувати, що затримало ремонти, і вкладати кожен у {limit}.
  earlier_notices: Переглянути, як і коли абонентів повідомляють про відключення.
  node: вузол {names}
  nodes: вузли {names}
  then_unchecked: Після виконання плану деякі з цих вимог не вдається перевірити.
  never_enough: >-
    Навіть без аварій {count} {count|споживач ніколи не отримує|споживачі ніколи не
    отримують|споживачів ніколи не отримують|споживача ніколи не отримують} 70 % потрібної води:
    {names}.
  false_reserve: >-
    Заявлений резерв споруди «{facility}» не враховано: ниток замало або без однієї вони пропускають
    замало води.
  unstated_reserve: >-
    Споруда «{facility}» має кілька ниток або резервуарів, але її розраховано як один блок, бо
    проєкт не задає для неї `reserve`.
  closed_way: "Обхідний шлях у проєкті закрито, і прийнято, що його ніхто не відкриває: {names}."
  requirement: "Зміст вимоги: {text}"
  one_planned: "{zone}: планове відключення {start} тривало {hours}."
  one_reduction: "{zone}: від {start} подача була зниженою {hours}."
  reductions: "{zone}, {period}: подачу знижували {count} {count|раз|рази|разів|раза}."
  shorter_works: Ділити планові роботи так, щоб кожне відключення тривало не довше ніж {limit}.
  second_feed: Жоден ремонт не вкладається у {limit}, тож зоні потрібне друге живлення.
  shorter_reductions: З’ясувати, чому подача так довго лишалася зниженою.
  dead_end_pipe: Ділянка {id} порушує норму для тупиків. {reason}
  dead_end_system: Така мережа взагалі не повинна мати тупиків. {reason}
  fire: >-
    Мережа не забезпечує потрібного напору під час пожежі для {count}
    {count|гідранта|гідрантів|гідрантів|гідранта}: {names}.
  fire_lowest: Найгірша — пожежа біля гідранта {id}, за якої напір найменший у вузлі {node}.
  fires_at_once: >-
    Мережа не забезпечує потрібного напору, коли одночасних пожеж {count}. Найгірше — біля цих
    гідрантів: {names}.
  worst_set: Найгірші одночасні пожежі — біля {names}. {reason}
  fire_low_anyway: >-
    Навіть без пожежі в цих вузлах немає напору, який має лишатися під час пожежі: {names}.
  event: Система не витримує події «{name}» тривалістю {hours}.
  event_consumers: >-
    Без води {count|лишається|лишаються|лишаються|лишаються} {count}
    {count|споживач|споживачі|споживачів|споживача}: {names}.
  auditor: "За висновком аудитора, не виконано вимогу: {requirement}."
  ask_auditor: Програма не може усунути зауваження аудитора. Погодьте зміни з ним.
  rule_on_hydrant: "Ці гідранти не відповідають вимозі ({requirement}): {names}."
  usual_fire: Звичайний захід, тут не перевірений, — більші труби, кільцювання або пожежний насос.
  usual_event: Звичайний захід, тут не перевірений, — більший запас води або резервне живлення.

# What may make a result wrong. These stand on the report's first page.
warn:
  repealed: "{title}: документ втратив чинність з {day}. Його застосовано, бо цього вимагає проєкт."
  not_in_force: "{title}: документ набирає чинності лише з {day}."
  no_rulesets: >-
    У проєкті не вказано наборів правил, тому жодної норми не застосовано. Додайте `rulesets`.
  connection_alone: >-
    Перерви оцінено лише за зв’язністю. Мережа має кільця або резервуари, а без `hydraulics`
    пропускну здатність і запас води не перевірено.
  tanks_as_sources: >-
    Ці резервуари не живить жодне джерело, тому їх самих прийнято за джерела: {tanks}.
  no_failure_rate: >-
    Ці ділянки не мають параметра потоку відмов: {pipes}. Задайте `material` із діаметром або
    `failure_rate_per_km_year`.
  no_repair_time: "Для цих ділянок не задано `repair_time_h`: {pipes}."
  facility_figures: >-
    {facility}: бракує інтенсивності відмов або часу відновлення, тому все залежне не перевірено.
  lengths_look_like_km: >-
    Половина ділянок коротша за {metres} м. Чи не кілометри це під заголовком у метрах?
  lengths_look_like_m: >-
    Половина ділянок довша за {km} км. Чи не метри це під заголовком у кілометрах?
  odd_diameters: "Ці ділянки мають неправдоподібні діаметри: {pipes}. Чи задано їх у міліметрах?"
  odd_pipe_rates: >-
    Ці параметри потоку відмов на км за рік неправдоподібні: {rates}. Чи не переплутано години й
    роки?
  odd_facility_rates: >-
    Ці споруди відмовляють неправдоподібно часто: {facilities}. Чи не задано річну інтенсивність як
    годинну?
  unread_tags: "Ці теги моделі не є матеріалом, роком чи глибиною, і їх не використано: {tags}."
  unsolved: >-
    Гідравлічний розрахунок не зійшовся при відмові цих елементів: {states}. Висновки, які вони
    могли б змінити, не перевірено.
  siphons: >-
    EPANET проводить воду через ці вузли з вакуумом понад {depth} м, за якого справжній потік
    розірвався б: {nodes}. Жоден споживач за ними не може пройти перевірку. Перевірте їхні відмітки.
  intact_unsolved: >-
    Гідравлічний розрахунок справної мережі не зійшовся, тому жоден споживач не може пройти
    перевірку. З’ясуйте причину в EPANET.
  intact_probability: >-
    Імовірність справного стану дорівнює {value}, менше за {bound}. Метод не враховує двох
    одночасних відмов, тому Kⱼ і Pⱼ завищено.
  months_not_covered: >-
    Журнал не охоплює ці місяці повністю, тому їх не можна визнати відповідними: {months}.
  defective_rows: >-
    {count} із {total} {total|рядка|рядків|рядків|рядка} журналу {count|має|мають|мають|має} вади.
    Такі рядки враховано й перелічено в розділі про якість даних.
  breaks_without_pipe: >-
    {count} із {total} {total|аварії|аварій|аварій|аварії} не {count|має|мають|мають|має} ділянки з
    реєстру. Аварійність за матеріалами не враховує таких аварій, тому занижена.
  no_measured_rates: >-
    Жодна аварія в журналі не пов’язана з ділянкою реєстру, тому `measured_rates` не спрацювало.
  unlisted_zones: >-
    У журналі є зони, яких немає в `zones`: {zones}. Якщо це помилка в назві, їхніх відключень
    бракує у справжній зоні.
  scheduled: >-
    Розклад моделі може відключати цих споживачів, тому без `hydraulics` вони не можуть пройти
    перевірку: {consumers}.
  tank_empties: >-
    Резервуар {tank} спорожняється й без відмов, уперше на {day}-у добу розрахунку. Висновки це
    враховують.
  tank_unregulated: >-
    Після спрацювання резервуара {tank} модель не наповнює його знову й за кілька тижнів. Тому його
    перевірено також майже порожнім. Задайте керування за рівнем або подайте його як джерело.
  tank_will_empty: >-
    Рівень у резервуарі {tank} постійно знижується й без відмов. За такої швидкості він спорожніє на
    {day}-у добу, тому залежні від нього споживачі не можуть пройти перевірку.
  in_season: Сезон «{season}». {warning}
  endless_tanks: >-
    У цих резервуарів діаметр 0 і немає кривої об’єму, тому їх прийнято за невичерпні джерела:
    {tanks}.
  controls_past_duration: >-
    Деякі команди керування задано пізніше за тривалість розрахунку моделі ({hours} год), тому вони
    не діють. Щоб їх урахувати, збільште тривалість.
  no_rows_in_span: >-
    Зазначено, що журнал охоплює час з {start} по {end}, але в ньому немає жодного рядка за цей час.
    Це може бути журнал іншого року, тому висновки не зараховано.
  silence: >-
    У журналі немає рядків з {start} по {end}, а це дуже довго для його темпу. Цей час прийнято
    безаварійним лише за `log_from` і `log_to`.
  other_years: >-
    Оцінено лише {year} рік. У журналі є також рядки за {years}; виберіть рік через `year`.
  stray_dates: >-
    Ці рядки журналу починаються в майбутньому або поза межами від `log_from` до `log_to`: {rows}.
    Чи немає помилки в даті?
  fewer_lines: >-
    {facility}: `working` і `reserve` разом перевищують `lines`, {lines}. Враховано лише наявні
    нитки.
  answer_not_applied: >-
    Відповідь на `{rule}` не використано, бо набір правил `{ruleset}` не застосовано.
  answer_left_open: >-
    У відповіді на `{rule}` з `{ruleset}` немає ні межі, ні висновку, тож цей пункт лишається
    відкритим.
  fire_contradicts: У проєкті є розділ `fire`, але `fire_fighting` — ні. Виправте одне з двох.
  fire_needs_hydraulics: Напори під час пожежі не розраховано. Задайте `hydraulics`.
  fires_unsolved: >-
    Напори під час пожежі не розраховано, бо розрахунок мережі за повних відборів не збігається.
  too_few_hydrants: Одночасних пожеж більше, ніж гідрантів, тож розмістити вдалося не всі пожежі.
  sets_searched: >-
    Варіантів розташування одночасних пожеж забагато, щоб перебрати всі. Найгірший знайдено пошуком,
    і може існувати ще гірший.
  events_need_hydraulics: >-
    Час, на який вистачить води під час розрахункових подій, можна знайти лише з `network` і
    `hydraulics`, розрахунок яких збігається.
  event_unsolved: >-
    Деякі розрахунки події «{name}» не збіглися, тож її наслідки можуть бути гіршими за наведені.
  reserve_exceeds_tanks: >-
    `fire.reserve_m3` дорівнює {stated} м³, але описані резервуари містять лише {held} м³.

# Defaults and choices made for the user. A report lists each one that was used.
assume:
  encoding: Файл {file} не в Юнікоді; його прочитано в кодуванні {name}.
  us_units: >-
    У {file} немає рядка Units, тому його прочитано в одиницях США (GPM, фути, дюйми), як це робить
    EPANET.
  service: >-
    `service` не задано, тому прийнято, що система має призначення, для якого написано кожен набір
    правил.
  disinfection: Прийнято, що ремонт не включає дезінфекції; це дає коротший дозволений строк.
  material: >-
    Матеріал «{material}»: питомий параметр потоку відмов {law} на км за рік. Джерело: {source}.
  rate_over_material: >-
    Для ділянок {pipes} замість залежності для матеріалу використано параметр потоку відмов мережі.
  measured_rate: >-
    {material}, {above}–{up_to} мм: використано аварійність за журналом {value} на км за рік
    ({breaks} {breaks|аварія|аварії|аварій|аварії}). Середній час ремонту, взятий там, де його не
    задано, — {repair}.
  measured_bound: >-
    {material}, {above}–{up_to} мм: у журналі аварій немає, тому взято верхню межу інтервалу,
    {value} на км за рік.
  every_node_consumes: Витрат не задано, тому кожен вузол, крім джерела, вважається споживачем.
  not_consumers: "Ці вузли не мають відбору й не перевіряються як споживачі: {nodes}."
  valves_at_both_ends: >-
    Засувок не задано, тому прийнято, що вони є на обох кінцях кожної ділянки. Якщо їх менше, ремонт
    відключає більше споживачів.
  valves_never_fail: Прийнято, що арматура моделі не відмовляє.
  perfect_sources: "Для цих джерел споруд не описано; прийнято, що вони не відмовляють: {sources}."
  common_facilities: >-
    Ці споруди не мають джерела у `feeds`, тому їхня відмова зупиняє всі джерела: {facilities}.
  feeds_without_network: Мережі немає, тому всі споруди з’єднано послідовно незалежно від `feeds`.
  tree_by_connection: >-
    Мережа розгалужена, тому відмова або відключає споживача, або не зачіпає його. Пропускну
    здатність не перевірено.
  tanks_ignored: >-
    Без `hydraulics` резервуар не вважається джерелом, бо невідомо, на скільки вистачить води.
  cuts_two_way: >-
    Мережа має односторонні зв’язки, а всього в ній понад {most}
    {most|зв’язок|зв’язки|зв’язків|зв’язку}. Розрізи з двох ділянок знайдено без урахування
    напрямків, тому їх може бути більше.
  pump_rate: >-
    Інтенсивність відмов кожного насоса мережі — {value} за годину, як у відцентрового насоса з
    двигуном. Джерело: {source}.
  pump_repair: "Час відновлення кожного насоса мережі — {value}. Джерело: {source}."
  part_rate: "З каталогу: {part}, інтенсивність відмов {value} за годину. Джерело: {source}."
  part_repair: "З каталогу: {part}, час відновлення {value}. Джерело: {source}."
  repair_interval: "{facility}: міжремонтний період прийнято {hours} год."
  side_blocks: "{facility}: ці блоки не задано; прийнято, що вони не відмовляють: {blocks}."
  no_reserve: >-
    {facility}: `reserve` не задано, тому в розрахунку {working}
    {working|робочий агрегат|робочі агрегати|робочих агрегатів|робочого агрегату}, резервних немає.
  required_volume: >-
    {facility}: потрібний пожежний і аварійний об’єм прийнято рівним усьому об’єму резервуарів.
  roughness: Для труб без `roughness` коефіцієнт Хазена–Вільямса C прийнято {value}.
  flat_demand: >-
    Немає ні графіків водоспоживання, ні `hourly_factors`, тому витрата однакова в усі години.
  demand_cv: Коефіцієнт варіації водоспоживання прийнято {value}.
  one_season: Сезонів не задано, тому водоспоживання й аварійність однакові протягом року.
  season_factors: "Незаданий коефіцієнт водоспоживання або відмов прийнято рівним 1 для: {seasons}."
  tank_levels: >-
    Рівні в резервуарах прийнято за усталеним режимом роботи, а не початкові. Самі резервуари не
    відмовляють.
  stand_by_pumps: >-
    Коли відмовляє насос або його обв’язка, замість нього працює найближчий за характеристикою
    вимкнений насос, якщо їхні входи й виходи не далі ніж за {metres} м трубопроводу.
  zone_limit: Зони визначено за нормою Pⱼ {value} з набору «{title}».
  zone_band: >-
    Помірна зона — там, де 1 − Pⱼ відрізняється від дозволеного не більше ніж на {percent} %.
  no_time_zone: "`time_zone` не задано, тому кожна доба журналу має 24 години."
  offset: Час зі зміщенням зведено до поясу {hours} год від UTC, найчастішого в журналі.
  overnight: >-
    У цих рядках час закінчення менший за час початку; прийнято, що вони закінчуються наступної
    доби: {rows}.
  planned_by_words: >-
    У журналі немає стовпця «Планове», тому рядок вважається аварією, якщо вид або причина не
    вказують на планові роботи.
  one_zone: >-
    У журналі немає зон, тому вся система є однією зоною, ніби кожне відключення зачепило всіх
    абонентів.
  zone_is_address: >-
    У журналі немає зон, тому зоною є кожна адреса. Рядок із кількома адресами враховано в кожній.
  coverage: >-
    Прийнято, що журнал повний з {start} до {end}. Інший проміжок задають `log_from` і `log_to`.
  year: "`year` не задано, тому перевірено останній рік журналу, {year}."
  sparse_years: "У цих роках замало записів, тому їх не враховано у виміряній аварійності: {years}."
  working_days: "`holidays` не задано, тому всі дні з понеділка до п’ятниці робочі."
  whole_zone: Прийнято, що рядок без кількості абонентів стосується всієї зони.
  bounds: "Заходи підібрано в таких типових межах: {settings}."
  new_pipes: >-
    Матеріал замінених і нових труб — {material}, {law} {law|відмова|відмови|відмов|відмови} на км
    за рік; шорсткість така сама, як у замінених або суміжних. Джерело: {source}.
  lines_as_one: >-
    {facility}: нитки розраховано як одну, відмова якої припиняє подачу. Інше задають `working` і
    `reserve`.
  runs_in_time: >-
    Відмова може статися в будь-який момент нормальної роботи; для кожного споживача взято
    найгірший. Автоматика моделі продовжує діяти, персонал не втручається.
  inflows: >-
    Вузли з від’ємною витратою прийнято за джерела: {nodes}. Вони зупиняються лише в разі відмови
    споруди, що живить усі джерела.
  never_fail: >-
    Для цих елементів задано нульову інтенсивність відмов, тому прийнято, що вони не відмовляють:
    {elements}.
  schedule_repeats: >-
    Прийнято, що керування за часом від початку розрахунку повторюється кожні {hours} год.
  cycle_cut: >-
    Графіки моделі мають некратні тривалості. Прийнято, що разом вони повторюються через {days}
    {days|добу|доби|діб|доби}.
  tank_by_curve: "У цих резервуарів діаметр 0, тому їхній об’єм узято за кривими: {tanks}."
  pump_curve: >-
    Характеристику кожного насоса проведено через робочу точку: за нульової подачі напір на третину
    більший, за подвійної він дорівнює нулю.
  tower_shape: >-
    Прийнято, що бак башти має вертикальні стінки, а його впуск закривається, коли бак повний.
  gap: >-
    У журналі немає рядків з {start} по {end}, а це задовго для його темпу. Цей час прийнято за
    прогалину.
  open_rows: >-
    Рядок без кінця міг тривати скільки завгодно у своєму місяці. Наступні місяці під сумнівом лише
    протягом {days} {days|доби|діб|діб|доби} від його початку.
  hours_on_their_date: >-
    Години рядка з датою і тривалістю віднесено до цієї дати. Відповідність зараховано, лише якщо
    вона зберігається і з переходом за північ.
  lines_all_needed: >-
    {facility}: без однієї нитки лишається {percent} % подачі, а це перерва. Тому нитки пораховано
    послідовно, без резерву.
  full_share: >-
    {facility}: `one_line_out_share` не задано, тому прийнято, що резерв забезпечує повну подачу.
  straight_links: >-
    Перемичку прийнято прямою між вузлами, у масштабі, який дають координати й довжини ділянок.
    Справжня траса може бути довшою.
  new_tower: >-
    Нова башта або резервуар — це циліндр біля свого вузла, на короткій трубі, з клапаном, що
    закривається після наповнення. Водообмін у ній не перевірено.
  tower_price: >-
    Нову башту оцінено лише за об’ємом. Вартість її конструкції й майданчика задають у
    `remedies.prices.tower`.
  borrowed_prices: "Деякі діаметри не мають власної ціни: {diameters}."
  priced_as: "{diameter} мм оцінено як {other} мм"
  one_fire: Прийнято одну пожежу одночасно, бо `fire.fires` не задано.
  not_resistant: Будівлі не вважаються вогнестійкими, бо `fire.resistant_buildings` не задано.
  no_refill: Резервуари під час пожежі не поповнюються, бо `fire.refill_m3_per_h` не задано.
  fire_fighting: Мережа працює на пожежогасіння, бо в проєкті є розділ `fire`.
  every_junction: У кожному вузлі є один гідрант, а інших немає, бо `fire.hydrants` не задано.
  residual_head: >-
    Доступну пожежну витрату знайдено для напору {metres} м, якого вимагають правила, бо
    `fire.residual_head_m` не задано.
  no_residual_head: Доступну пожежну витрату не розраховано, бо `fire.residual_head_m` не задано.
  fire_method: >-
    Пожежа відбирає всю свою витрату понад повне водоспоживання, без аварійних відключень, у
    найгірший момент нормальної роботи. На неї реагує лише автоматика за тиском або витратою.
    Зниження рівнів у резервуарах під час пожежі не враховано.
  fire_moments: >-
    Найгірший момент для кожної пожежі знайдено пошуком серед імовірних. Напір, близький до межі,
    лишається неперевіреним.
  all_pumps: >-
    `pumps: all` зупиняє всі насоси мережі, усі насосні станції та свердловини й усі притоки у
    вузлах. Джерело, якого не живить жодна така споруда, зберігає свій напір.
  event_method: >-
    Розрахункову подію змодельовано так само, як відмову, за середнього водоспоживання; її найгірший
    початок знайдено пошуком. Замість вимкненого насоса вмикається резервний, якщо подія його не
    зачіпає.

# How the input was read: what became of each sheet, column, row and key.
account:
  title: Як прочитано файли
  source: Файл і аркуш
  fate: Підсумок
  what: Подробиці
  fate_used: Використано
  fate_set_aside: Відкладено вами
  fate_left_out: Не потрібно
  fate_doubtful: "! Перевірте"
  fate_unread: "? Не прочитано"
  entry: "{source}: {message}"
  and_next: "{first}; {next}"
  column_as: «{header}» як `{key}`
  table: "Таблиця `{table}` має {count} {count|рядок|рядки|рядків|рядка}. Стовпці: {columns}."
  other_columns: "Ці стовпці не використано: {headers}."
  columns_set_aside: "Ці стовпці відкладено через `ignore` або `columns`: {headers}."
  title_rows: "Ці рядки прийнято за назву таблиці: {rows}."
  skipped_rows: "Ці рядки прийнято за підсумки, шапку, підзаголовки або підписи: {rows}."
  stray_rows: >-
    Ці рядки стоять над шапкою і схожі на дані: {rows}. Їх не прочитано, тому те, що вони можуть
    змінити, не зараховано. Перенесіть їх під шапку або вилучіть.
  column_like: >-
    Стовпець «{header}» може містити `{key}`, але його не прочитано, тому те, що він може змінити,
    не зараховано. Назвіть його в `columns` чи перенесіть дані туди, де їх читають, або відкладіть
    через `ignore`.
  status_words: >-
    Стовпець «{header}» може означати, що ці рядки не діють: {rows}. Їх пораховано як діючі, тому
    висновки не зараховано. Вилучіть рядки, задайте трубі `status` або відкладіть стовпець через
    `ignore`.
  unknown_status: >-
    У стовпці «{header}» невідомо, чи ці слова означають відкриту трубу, чи закриту: {words} (рядки
    {rows}). Труби пораховано як відкриті, тому висновки не зараховано. Напишіть «відкрита» чи
    «закрита» або відкладіть стовпець через `ignore`.
  unit_of_header: Стовпець «{header}» прочитано в одиницях його заголовка, а не ключа `{key}`.
  unit_of_key: Стовпець «{header}» прочитано в одиницях ключа `{key}`, а не його заголовка.
  value_in_rows: «{word}» ({count} {count|рядок|рядки|рядків|рядка})
  where: "За `where` відкладено рядки з такими значеннями в «{header}»: {values}."
  sheets_joined: >-
    Ці аркуші прочитано як одну таблицю: {names}. Щоб читати не всі, назвіть потрібні в `sheet`.
  log_beside: >-
    Цей аркуш теж містить журнал, але його не названо в `sheet`. Висновки, які можуть змінити його
    рядки, не перевірено. Додайте його до `sheet` або відкладіть через `ignore`.
  sheet_set_aside: Цей аркуш відкладено через `ignore`.
  variant_sheet: Цей аркуш схожий на інший варіант прочитаної таблиці. Його самого не прочитано.
  sheet_like: >-
    Цей аркуш може містити рядки таблиці `{table}`, але його не прочитано, тому те, що він може
    змінити, не зараховано. Дайте йому шапку таблиці й назвіть у `sheet` або відкладіть через
    `ignore`.
  other_sheet: Цей аркуш не містить жодної таблиці проєкту, і його не прочитано.
  rival_project: >-
    Цей файл проєкту не прочитано, бо поруч є {name}. Щоб перевірити його, вкажіть його замість
    теки.
  ignored_in_vain: "В `ignore` названо таке, чого немає серед аркушів і стовпців: {names}."
  ends_from_ids: "Вузли цих труб узято з їхніх назв: {pipes}."
  look_alike_names: >-
    Ці назви набрано також схожими літерами іншої абетки, і кожну прийнято за одну: {names}.
  twin_rows: >-
    Ці труби стоять у двох рядках з тими самими вузлами й розмірами, і їх прийнято за дві
    паралельні: {pipes}. Якщо рядок набрано двічі, вилучіть його. Якщо ні, дайте кожній свій `id`.
  needs_hydraulics: "Без `hydraulics` ці ключі не використано: {keys}."
  no_pumps: "У мережі немає насосів, тому ці ключі не використано: {keys}."
  no_rule_reads: "Жодне застосоване правило не читає цих ключів: {keys}."
  differs_from_model: >-
    Таблиця труб дає цим трубам інші вузли або стан, ніж модель: {pipes}. Пораховано модель, тому
    висновки не зараховано, доки вони не збігатимуться.
  model_wins: "Це взято з моделі, а не з таблиці труб: {keys}."
  model: >-
    Модель EPANET має {nodes} {nodes|вузол|вузли|вузлів|вузла} і {links}
    {links|ланку|ланки|ланок|ланки}.
  model_sections: "Ці розділи не впливають на подачу води, і їх не використано: {names}."
  after_end: Після [END] є ще текст. Його не прочитано, як і в EPANET.
  no_year: >-
    У цих рядках дата без року: {rows}. Рік узято з підзаголовка чи назви аркуша, з `year` або з
    інших рядків.
  rival_times: >-
    Стовпець «{header}» може містити інший початок або кінець. Висновки, які змінив би його час, не
    перевірено. Назвіть його в `columns` або відкладіть через `ignore`.
  other_service: «{word}» є іншою послугою, тому її рядки не враховано (рядки {rows}).
  only_other_services: >-
    Усі рядки стосуються іншої послуги, тому висновки за цим журналом не зараховано. Для каналізації
    задайте `service` або виберіть рядки через `where`.
  column: "`{key}`"
  comments: Примітки до клітинок не прочитано.
  counts: >-
    Стовпець «{header}» може означати, що один рядок описує кілька відключень. Його не прочитано,
    тому висновки за журналом не зараховано. Дайте кожному відключенню свій рядок або відкладіть
    стовпець через `ignore`.
  more_places: >-
    Стовпець «{header}» може називати ще місця, де не було води. Висновки, які вони можуть змінити,
    не перевірено. Назвіть його як `zone` у `columns` або відкладіть через `ignore`.
  where_near: "`where` відклав такі значення в «{header}», дуже схожі на вибрані: {words}."
  status_heading: >-
    Рядок {row}, «{text}», може щось казати про інші рядки, наприклад стан чи час ремонту. Його не
    прочитано, тому те, що він може змінити, не зараховано. Перенесіть це в їхні клітинки й вилучіть
    його.
  heads_not_checked: Потрібні напори споживачів не перевірено, бо в проєкті немає `hydraulics`.
  emitters: >-
    Ці вузли мають емітер і не мають відбору: {nodes}. Як споживачів їх перевірено, лише якщо вони є
    в `consumers`.
  ends_with_no_demand: >-
    Ці вузли завершують тупик і не мають відбору, тому як споживачів їх не перевірено: {nodes}.
    Задайте кожному відбір або 0.
  unknown_column: >-
    Стовпець «{header}» невідомий, його не прочитано. Перейменуйте його або додайте до `ignore`.

# Errors: the cause, then the fix. The file and the line are put before them.
error:
  # These stand before a list of numbers: `line` and `row` before one, the others before several.
  line: рядок {numbers}
  lines: рядки {numbers}
  row: рядок {numbers}
  rows: рядки {numbers}
  sheet: аркуш «{name}»
  more: Не показано ще {count} {count|вид|види|видів|виду} помилок.
  did_you_mean: Можливо, ви мали на увазі «{word}»?
  known: "Допустимо: {words}."
  no_file: такого файлу немає. Шлях відлічують від файлу, в якому його вказано. {hint}
  unreadable: >-
    файл не вдається прочитати ({cause}). Закрийте його в інших програмах і перевірте права доступу.
  file_too_large: файл більший за межу {most} МБ. Розділіть його або вилучіть зайве.
  unpacked_too_large: розпакована книга більша за {most} МБ. Збережіть потрібну таблицю як CSV.
  table_too_large: >-
    таблиця має понад {rows} {rows|рядок|рядки|рядків|рядка} або {cells}
    {cells|клітинку|клітинки|клітинок|клітинки}. Вилучіть зайві клітинки або розділіть її.
  model_too_large: модель має понад {most} {most|рядок|рядки|рядків|рядка}. Перевірте її частинами.
  encoding: >-
    текст починається в кодуванні {name}, але тут воно порушене. Збережіть увесь файл як UTF-8.
  not_text: це не текст і не книга. Збережіть таблицю як CSV, xlsx, xls або ods.
  bad_workbook: >-
    книга пошкоджена або захищена паролем ({cause}). Відкрийте її та збережіть знову як xlsx.
  empty_file: файл порожній. Зразок створює команда `vodonorm init ТЕКА`.
  model_is_no_project: >-
    модель EPANET не є проєктом. Створіть його командою `vodonorm init ТЕКА --from МОДЕЛЬ.inp`.
  yaml_syntax: це некоректний YAML ({cause}). Перевірте відступи, лапки й дужки тут і трохи вище.
  yaml_tab: у YAML не можна робити відступи табуляцією. Використовуйте пробіли.
  yaml_documents: тут починається другий документ. Вилучіть рядок `---`.
  yaml_size: >-
    файл містить понад {most} {most|значення|значення|значень|значення} з урахуванням посилань.
    Винесіть довгі таблиці у файли CSV.
  yaml_depth: вкладеність значень перевищує {most} {most|рівень|рівні|рівнів|рівня}. Спростіть її.
  yaml_alias: >-
    посилання *{name} не має завершеного якоря вище. Текст, що починається з *, беріть у лапки.
  yaml_tag: тег {name} не дозволено. Запишіть звичайне значення.
  repeated_key: цей ключ уже задано в рядку {line}. Залиште один.
  unknown_key: невідомий ключ. {hint}
  key_needs_unit: "ключ має містити одиницю виміру. Допустимо: {keys}."
  comma_in_braces: у фігурних дужках десяткова кома починає новий ключ. Запишіть число з крапкою.
  missing: тут потрібне значення. Додайте його.
  empty: тут порожньо. Заповніть або вилучіть.
  expected_mapping: "тут мають бути рядки вигляду `ключ: значення`."
  expected_list: тут має бути список, наприклад `[a, b]`.
  expected_text: тут має бути одне слово або число.
  too_long: тут понад {most} {most|символ|символи|символів|символу} або забагато полів. Скоротіть.
  too_many: тут понад {most} {most|елемент|елементи|елементів|елемента}. Зменште їх кількість.
  not_a_number: "не число: {value}. Запишіть цифрами, з десятковою комою або крапкою."
  not_whole: "не ціле число: {value}."
  out_of_scale: "завелике або замале для реальної величини: {value}."
  must_exceed: має бути більше за {bound}, а вказано {value}.
  at_least: має бути не менше за {bound}, а вказано {value}.
  at_most: має бути не більше за {bound}, а вказано {value}.
  ambiguous_number: >-
    у {value} роздільник може бути десятковим або тисячним. Запишіть число з таким десятковим
    знаком, як в інших клітинках, або без роздільника.
  became_a_date: >-
    таблиця перетворила це на дату ({value}), як буває із записом 1-2. Задайте стовпцю текстовий
    формат і введіть значення знову.
  not_a_date: "не дата: {value}. Запишіть 31.12.2025 або 2025-12-31."
  unknown_value: "невідоме значення: {value}. {hint}"
  unknown_material: >-
    невідомий матеріал: {value}. Додайте його в розділ `materials` або задайте трубі власний
    параметр потоку відмов. {hint}
  unknown_ruleset: "невідомий набір правил: {value}. {hint}"
  format: ця програма читає формат {known}, а не {value}. Оновіть програму.
  both_keys: не можна задавати `{first}` і `{second}` разом. Залиште одне.
  needs_key: для `{key}` потрібно задати `{needed}`.
  repeated_id: "указано більше одного разу: {value}. Назви мають бути різними."
  network_needs: >-
    для мережі потрібні `pipes` і `sources` або модель EPANET у `file`. Якщо мережа не потрібна,
    очистіть усі параметри `network`.
  same_ends: "починається й закінчується в одному вузлі: {value}. Виправте один із кінців."
  no_such_node: "у мережі немає такого вузла: {value}. Перевірте написання."
  no_such_link: "у мережі немає такої ділянки: {value}. Перевірте написання."
  no_such_pattern: "у моделі немає такого графіка: {value}. Задайте його в [PATTERNS]."
  no_such_curve: "у моделі немає такої кривої: {value}. Задайте її в [CURVES]."
  not_a_source: "не є джерелом: {value}. Джерела: {sources}."
  valve_off_pipe: "не є кінцем цієї ділянки: {value}. Укажіть один із двох її вузлів."
  differs_from_model: >-
    значно відрізняється від моделі EPANET для {value}. Виправте одне зі значень або вилучіть
    стовпець.
  node_needs: для `hydraulics` у таблиці вузлів потрібно задати `{key}` для {value}.
  no_demand: >-
    водоспоживання немає, тож напори не мають сенсу. Задайте витрати або вилучіть `hydraulics`.
  hourly_factors: >-
    у `hourly_factors` має бути 24 числа, а є {count}. У квадратних дужках пишіть дроби з крапкою.
  season_days: сезони разом тривають {days} {days|добу|доби|діб|доби}, а мають складати рік.
  time_zone: "невідомий часовий пояс: {value}. Приклад: Europe/Kyiv."
  span_backwards: "`{second}` раніше за `{first}`. Виправте одну з дат."
  empty_table: у таблиці немає рядків. Заповніть її або вилучіть із проєкту.
  no_sheet: немає аркуша «{name}». {hint}
  which_sheet: >-
    підходить кілька аркушів з тим самим переліком: {names}. Вкажіть один у `sheet` або відкладіть
    решту через `ignore`.
  no_settings_sheet: >-
    книга проєкту повинна мати аркуш з однією з назв: {names}. Її створює команда `vodonorm init
    ТЕКА --workbook`.
  column_absent: >-
    немає жодного зі стовпців: {keys}. Знайдено заголовки: {headers}. Перейменуйте стовпець або
    вкажіть його в `columns`.
  named_column_absent: "у `columns` вказано «{header}», а знайдено заголовки: {headers}."
  repeated_column: >-
    кілька стовпців означають `{key}`: {headers}. Перейменуйте зайві або виберіть один у `columns`.
  misspelt_column: невідомий стовпець. Можливо, це `{key}`? Якщо ні, дайте йому виразно іншу назву.
  no_unit: "у заголовку немає одиниці виміру. Додайте її або назвіть стовпець одним з імен: {keys}."
  unknown_unit: >-
    одиниця виміру в заголовку невідома. Перерахуйте стовпець і назвіть його одним з імен: {keys}.
  hour_or_year: >-
    «1/год» українською означає за годину, а російською — за рік. Назвіть стовпець одним з імен:
    {keys}.
  extra_cells: >-
    у рядку більше клітинок, ніж у заголовку. Значення з комою візьміть у лапки або збережіть файл
    із крапкою з комою.
  open_quote: тут відкрито лапки, які не закрито. Закрийте або вилучіть їх.
  no_dates: у цьому стовпці не прочитано жодної дати, зокрема {value}. Задайте `date_format`.
  date_order: >-
    у {value} першим може бути і день, і місяць. Задайте `date_format`: `day_first` або
    `month_first`.
  date_orders_mixed: >-
    у {first} першим стоїть день, а в {second} — місяць. Виправте одну з дат або задайте
    `date_format`.
  date_format: >-
    `date_format` задано як {value}. Допустимо `day_first`, `month_first` або шаблон на зразок
    `%d/%m/%Y %H:%M`.
  unknown_section: в EPANET немає розділу [{name}]. {hint}
  too_few_fields: >-
    у рядку розділу [{section}] має бути щонайменше {count} {count|поле|поля|полів|поля}. Додайте
    решту.
  model_number: "EPANET не приймає тут такого числа: {value}. Пишіть дроби з крапкою."
  pipe_size: довжина, діаметр і шорсткість труби мають бути більшими за 0, а вказано {value}.
  model_has_no_links: "у моделі немає труб. Експортуйте її з EPANET: File → Export → Network."
  model_has_no_source: у моделі немає ні джерела, ні резервуара. Додайте джерело.
  epanet_refuses: "EPANET відхиляє це з помилкою {code}: {cause}. Виправте модель."
  model_crashes_solver: >-
    EPANET аварійно зупинився під час відкриття моделі. Відкрийте її в EPANET і експортуйте знову.
  expression_syntax: "не число й не вираз: {value}. Перевірте дужки та знаки."
  expression_forbidden: >-
    не дозволено: {value}. Вираз може містити числа, показники, + - * / **, порівняння, and, or,
    not, if і {functions}.
  limit_shape: межа — це число, вираз, таблиця за категоріями або `by` з `bands`.
  categories: таблиця за категоріями має містити I, II і III по одному разу.
  bands: >-
    `by` називає показник, а `bands` перелічує зростаючі межі (`up_to` або `below`) з їхніми
    `limit`. Останній діапазон межі не має.
  table_name: назва таблиці має бути одним словом, що не збігається з показником. Перейменуйте її.
  one_limit: >-
    правилу потрібні `indicator` і одне з `at_most`, `at_least`, `equals` або ж `manual: true` без
    межі.
  not_numeric: "{value} не є числом. Порівнюйте через `equals`."
  period: "для об’єкта `{subject}` допустимі лише такі періоди: {periods}."
  unknown_indicator: "невідомий показник: {value}. Їх перелічує `vodonorm schema ruleset`. {hint}"
  foreign_indicator: "об’єкт `{subject}` не має показника {value}. Він є в таких: {subjects}."
  shipped_id: >-
    {value} — ідентифікатор вбудованого набору правил. Дайте своєму інший і скористайтеся `extends`.
  extends_loop: >-
    набори правил розширюють один одного по колу або глибше за {most}
    {most|рівень|рівні|рівнів|рівня}. Вилучіть одне `extends`.
  example: прикладу потрібне `passes`, `fails` або `verdict`, а першим двом — `indicator` у правилі.
  worker_lost: >-
    Процес гідравлічного розрахунку зупинився, тому результату немає. Якщо забракло пам’яті, зменште
    `--jobs`.
  no_dask: "Для `--scheduler` потрібен Dask. У теці програми виконайте: pip install \".[dask]\""
  no_scheduler: Планувальник Dask за адресою {address} не відповідає ({cause}). Перевірте адресу.
  no_workers: >-
    У планувальника Dask за адресою {address} не лишилося обчислювачів, тому результату немає.
  output_is_input: >-
    {path}: це один із вхідних файлів, його не буде перезаписано. Виберіть іншу назву.
  unwritable: >-
    {path}: файл не вдається записати ({cause}). Якщо його відкрито в іншій програмі, закрийте її.
  ending: "{path}: вихідний файл повинен мати одне з розширень: {endings}."
  already_there: "{path}: файл уже існує, його не буде перезаписано. Виберіть іншу теку."
  no_pango: >-
    {path}: PDF не записано, бо немає бібліотеки Pango. Debian або Ubuntu: apt install
    libpango-1.0-0 libpangoft2-1.0-0. macOS: brew install pango. Windows: установіть MSYS2 і
    виконайте pacman -S mingw-w64-x86_64-pango. Або надрукуйте звіт HTML із браузера.
  compare_needs_two: Для `compare` потрібні щонайменше два проєкти.
  restate: правило отримує нову межу, тому в ньому треба заново задати `{key}`.
  twin_pipes: >-
    {value} не є діаметром із товщиною стінки. Кожну з паралельних труб запишіть окремим рядком.
  not_a_file: це тека або пристрій. Укажіть файл.
  empty_range: >-
    три слова в [STATUS] задають діапазон ділянок і їхній стан, але від {first} до {last} немає
    жодної ділянки.
  tower_levels: "`max_level_m` має бути вищим за `min_level_m`."
  tower_has_other_role: >-
    вузол {value} є баштою, тому не може бути ще й джерелом чи споживачем. Задайте для башти окремий
    вузол і з’єднайте його трубою.
  no_such_tower: у `towers` немає башти {value}.
  standby_alone: насос {value} резервний, але немає робочого насоса з тими самими `from` і `to`.
  pump_levels: >-
    рівень увімкнення має бути нижчим за рівень вимкнення, і обидва мають лежати між рівнями башти:
    від {low} до {high} м над землею.
  where_column_absent: "у `where` вказано «{header}», а знайдено заголовки: {headers}."
  none_selected: жоден рядок не має значень, названих у `where`. Перевірте їх написання.
  roughness: >-
    {value} не є коефіцієнтом C Хазена–Вільямса, який лежить між {low} і {high}. Для n Маннінга або
    шорсткості в міліметрах скористайтеся моделлю EPANET.
  not_our_folder: >-
    {path}: цей файл створила не команда `improve` або його змінено після неї, тому його не буде
    замінено. Виберіть іншу теку.
  improve_unread: Новий проєкт утратив би дані, яких не прочитано. {entry}
  expected_project: очікується Project. Отримайте його з `load_project`.
  expected_rulesets: очікується список, наприклад ["{value}"].
  price_by_diameter: за діаметрами можна задати лише ціну `pipe_km`. Для `{key}` укажіть одне число.
  diameter_without_price: >-
    діаметр {diameter} не має ціни. У фігурних дужках кома розділяє записи, тож пишіть числа без
    неї.
  diameter_priced_twice: діаметр {diameter} має дві ціни.
  nothing_out: "для події потрібно `pumps: all` або позначення елементів в `out`."
  no_pumps_to_stop: >-
    у проєкті немає насосів, насосних станцій чи свердловин, які можна зупинити. Укажіть відключені
    ділянки в `out`.
  no_such_element: у проєкті немає ділянки, насоса чи споруди «{value}». {hint}
  no_such_hydrant: у мережі немає вузла «{value}» для гідранта. {hint}
  hydrant_at_tank: «{value}» — це резервуар або джерело. Гідрант має стояти у звичайному вузлі.
  unknown_rule: у наборі правил `{ruleset}` немає правила «{value}». {hint}
  not_manual: >-
    `{rule}` не є ручною перевіркою. Його перевіряє програма, тож відповідь не приймається.
  judged_by_keys: >-
    у цьому проєкті `{rule}` не є ручною перевіркою: його вирішують дані проєкту. Приберіть
    висновок.
  takes_no_limit: "`{rule}` не приймає межі. Укажіть натомість `verdict`."
  answered_twice: на `{rule}` є дві відповіді. Укажіть в `only`, яких об’єктів стосується кожна.
  no_such_subject: "`{rule}` не стосується жодного об’єкта з назвою «{value}». {hint}"

# What commands print.
cli:
  interrupted: Зупинено. Більше нічого не записано.
  crash: У програмі сталася помилка, висновку немає. Повідомте розробникам текст вище.
  stage_normal: Розрахунок нормального режиму
  stage_sifting: Відбір відмов
  stage_solving: Розрахунок відмов
  written: "Записано: {path}"
  started: >-
    Записано: {path}. Внесіть свої дані й виконайте: vodonorm check "{path}" -o report.html
  example_wrong: >-
    {file}, рядок {line}, {rule}: за {values} очікувалося «{expected}», а правило дає «{got}».
  examples_missing: "Цим правилам бракує прикладу відповідності або порушення: {rules}."
  examples: >-
    {ruleset}: {held|справдився|справдилися|справдилося|справдилося} {held} із {total}
    {total|прикладу|прикладів|прикладів|прикладу}.
  notes: У звіті наведено {count} {count|припущення|припущення|припущень|припущення}.
  nothing_to_mend: Порушень немає, тому проєкт записано без змін.
  rules_count: Правил
  force: Чинність
  limit_on: "{subject}, період: {periods}"
  when: якщо {condition}
  unless: крім випадку {condition}
  refund: "зменшення плати: {percent} % × ({units})"
  tables: Іменовані межі
  otherwise: більше
  pumps_title: Категорія {category}, міжремонтний період {hours} год
  pumps_reserve: Резерв
  pumps_interval: Найдовший період, год
  pumps_required: "Найменший достатній резерв: {count}."
  pumps_none: Жоден резерв до {count} не достатній. Скоротіть міжремонтний період.
  pumps_deciding: "Норми, що визначають резерв:"
  pumps_other: "Інші вимоги:"
  pumps_required_so_far: "Правила, які вдалося перевірити, вимагають резерву: {count}."
  pumps_unknown: За цими правилами резерв не визначити з наданих даних.
  pumps_unchecked: "Тут не перевірено: {rules}. Опишіть станцію в проєкті й запустіть `check`."
  pumps_interval_limit: >-
    Ці правила не обмежують P. Найдовший період наведено для P ≥ {value} за типовим набором правил.
  no_terminal: "Не вдалося вивести підсумок: {cause}"
  pumps_manual: >-
    Власної норми резерву в наборі правил немає, а вона може бути більшою. Звірте з друкованим
    текстом норми.
  stage_fires: Розрахунок пожеж
  stage_events: Розрахунок подій
  manual_without: ручна перевірка без `{needs}`

# The project that `init` writes: its comments, and the labels and headers of its workbook.
starter:
  intro: Усі числа нижче — лише зразок. Внесіть свої, перш ніж покладатися на висновок.
  sample_name: "Зразок: замініть дані своїми"
  # The ID of the norm that this language's readers most likely need.
  sample_ruleset: dbn-v.2.5-74
  format: Версія формату файлу (не змінюйте)
  name: Назва об’єкта
  language: "Мова звітів: {codes} або {last_code}"
  category: "Категорія за надійністю подачі: I, II або III"
  population: Кількість мешканців
  fire_fighting: Чи працює мережа на пожежогасіння
  rulesets: Норми для перевірки, через крапку з комою
  rulesets_list: Норми для перевірки; див. `vodonorm rules list`
  sources: Вузли живлення мережі, через крапку з комою
  sources_list: Вузли живлення мережі
  file: Модель EPANET замість труб і вузлів живлення
  pipes: "Таблиця: CSV, xlsx, xls або ods"
  material: Матеріал труб, для яких його не вказано
  failure_rate_per_km_year: Відмов на км за рік, замість залежності для матеріалу
  repair_time_h: Час відновлення ділянки, год
  depth_m: Глибина закладання, м
  valves: Без таблиці засувки є на обох кінцях кожної ділянки
  facilities: Свердловини, станції та водоводи, з’єднані послідовно.
  hydraulics: "Щоб оцінити подачу за напорами, а не лише за зв’язністю:"
  hydraulics_with_nodes: Щоб оцінити подачу за напорами. Потрібна ще таблиця `network.nodes`.
  operations: "Для річного звіту за журналом відключень:"
  required_head_m: Потрібний напір, м. Заповніть, щоб оцінити подачу за напорами
  demand_cv: Коефіцієнт варіації водоспоживання
  hourly_factors: 24 годинні коефіцієнти водоспоживання, через крапку з комою
  year: Звітний рік журналу
  time_zone: Часовий пояс журналу, наприклад Europe/Kyiv
  subscribers: Абонентів в усій системі
  # The program must read the rest back, so it writes them in English unless their words are in
  # catalogues/columns.yaml and catalogues/words.yaml, and the language is under `sheets` there.
  interruption: перерва
  reduction: зниження
  header_setting: Параметр
  header_value: Значення
  header_key: Ключ
  header_pipe: Ділянка
  header_node: Вузол
  header_facility: Споруда
  header_zone: Зона
  header_season: Сезон
  header_element: Елемент
  header_from: Від
  header_to: До
  header_diameter_mm: Діаметр, мм
  header_length_m: Довжина, м
  header_material: Матеріал
  header_repair_time_h: Час відновлення, год
  header_depth_m: Глибина, м
  header_elevation_m: Відмітка землі, м
  header_demand_l_per_s: Витрата, л/с
  header_head_m: Рівень води джерела, м
  header_x: X
  header_y: Y
  header_required_head_m: Потрібний напір, м
  header_kind: Вид
  header_feeds: Живить вузол
  header_failure_rate_per_h: Інтенсивність відмов, за годину
  header_working: Робочих
  header_reserve: Резервних
  header_repair_interval_h: Міжремонтний період, год
  header_block: Блок
  header_part: Тип за каталогом
  header_count: Кількість
  header_days: Діб
  header_demand_factor: Коефіцієнт водоспоживання
  header_failure_factor: Коефіцієнт відмов
  header_start: Дата відключення
  header_end: Дата включення
  header_planned: Планове
  header_subscribers: Абонентів
  header_notified: Повідомлено
  header_cause: Причина
  header_pump: Насос
  header_tower: Башта
  header_min_level_m: Найнижчий рівень, м
  header_max_level_m: Найвищий рівень, м
  header_volume_m3: Об’єм, м³
  header_flow_m3_per_h: Подача, м³/год
  header_pump_head_m: Напір, м
  header_on_level_m: Рівень увімкнення, м
  header_off_level_m: Рівень вимкнення, м
  header_standby: Резервний
  fire: Щоб перевірити пожежогасіння. Потрібен також розділ `hydraulics`.
  events: "Щоб дізнатися, на скільки вистачить води, коли не працюють кілька елементів:"
  power_cut: Знеструмлення
  manual_checks: >-
    Ручні перевірки цієї норми. Для кожної вкажіть межу (`limit`) і пункт (`clause`) із власного
    примірника
  manual_verdicts: >-
    або висновок (`verdict`: pass, fail чи not_applicable) із приміткою (`note`). Інакше пункт
    лишається відкритим.
  verdict_only: Приймає лише висновок, без межі.
  limit_at_least: Межа — найменше дозволене значення показника «{indicator}».
  limit_at_most: Межа — найбільше дозволене значення показника «{indicator}».
  limit_equals: Межа — потрібне значення показника «{indicator}».
  limit_category: "Межа — категорія, якої вимагає норма: I, II або III."
  flow_l_per_s: Витрата на одну пожежу, л/с
  fires: Кількість одночасних пожеж
  residual_head_m: Напір, за якого знаходять доступну пожежну витрату, м
  reserve_m3: Пожежний запас води в резервуарах, м³
  refill_time_h: Час відновлення пожежного запасу, год
  all_pumps: усі
  header_fault: Чия вина
  header_reserve_m3: Пожежний запас у кінці, м³
  header_event: Подія
  header_hours: Тривалість, год
  header_pumps: Насоси, що зупиняються
  header_out: Відключені елементи
  header_ruleset: Набір правил
  header_rule: Правило
  header_requirement: Вимога
  header_limit: Межа
  header_clause: Пункт
  header_verdict: Висновок
  header_note: Примітка
  header_only: Лише для
