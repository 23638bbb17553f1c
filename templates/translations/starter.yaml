# The starter project: its comments, and the labels and headers of its workbook.
intro:
  en: Every figure below is a sample. Put in your own before you rely on a verdict.
  uk: Усі числа нижче — лише зразок. Внесіть свої, перш ніж покладатися на висновок.
  ru: Все числа ниже — только образец. Внесите свои, прежде чем полагаться на вывод.
sample_name:
  en: "Sample: replace its figures"
  uk: "Зразок: замініть дані своїми"
  ru: "Образец: замените данные своими"
format:
  en: Version of the file format (leave as it is)
  uk: Версія формату файлу (не змінюйте)
  ru: Версия формата файла (не меняйте)
name:
  en: Name of the object
  uk: Назва об’єкта
  ru: Название объекта
language:
  en: "Language of reports: uk, ru or en"
  uk: "Мова звітів: uk, ru або en"
  ru: "Язык отчётов: uk, ru или en"
category:
  en: "Category of supply: I, II or III"
  uk: "Категорія за надійністю подачі: I, II або III"
  ru: "Категория по обеспеченности подачи: I, II или III"
population:
  en: People served
  uk: Кількість мешканців
  ru: Число жителей
fire_fighting:
  en: Whether the network serves fire fighting
  uk: Чи працює мережа на пожежогасіння
  ru: Работает ли сеть на пожаротушение
rulesets:
  en: Norms to apply, parted by semicolons
  uk: Норми для перевірки, через крапку з комою
  ru: Нормы для проверки, через точку с запятой
rulesets_list:
  en: Norms to apply; see `vodonorm rules list`
  uk: Норми для перевірки; див. `vodonorm rules list`
  ru: Нормы для проверки; см. `vodonorm rules list`
sources:
  en: Nodes where water enters, parted by semicolons
  uk: Вузли живлення мережі, через крапку з комою
  ru: Узлы питания сети, через точку с запятой
sources_list:
  en: Nodes where water enters
  uk: Вузли живлення мережі
  ru: Узлы питания сети
file:
  en: EPANET model, in place of pipes and sources
  uk: Модель EPANET замість труб і вузлів живлення
  ru: Модель EPANET вместо труб и узлов питания
pipes:
  en: "A table: CSV, xlsx, xls or ods"
  uk: "Таблиця: CSV, xlsx, xls або ods"
  ru: "Таблица: CSV, xlsx, xls или ods"
material:
  en: Material of pipes that state none
  uk: Матеріал труб, для яких його не вказано
  ru: Материал труб, для которых он не указан
failure_rate_per_km_year:
  en: Failures per km a year, in place of the material's law
  uk: Відмов на км за рік, замість залежності для матеріалу
  ru: Отказов на км в год, вместо зависимости для материала
repair_time_h:
  en: Time to repair a pipe, h
  uk: Час відновлення ділянки, год
  ru: Время восстановления участка, ч
depth_m:
  en: Laying depth, m
  uk: Глибина закладання, м
  ru: Глубина заложения, м
valves:
  en: Without it, each pipe has a valve at both ends
  uk: Без таблиці засувки є на обох кінцях кожної ділянки
  ru: Без таблицы задвижки есть на обоих концах каждого участка
facilities:
  en: Wells, stations and mains, in series.
  uk: Свердловини, станції та водоводи, з’єднані послідовно.
  ru: Скважины, станции и водоводы, соединённые последовательно.
hydraulics:
  en: "To judge supply by pressure, and not by connection alone:"
  uk: "Щоб оцінити подачу за напорами, а не лише за зв’язністю:"
  ru: "Чтобы оценить подачу по напорам, а не только по связности:"
hydraulics_with_nodes:
  en: To judge supply by pressure. It needs the table `network.nodes` too.
  uk: Щоб оцінити подачу за напорами. Потрібна ще таблиця `network.nodes`.
  ru: Чтобы оценить подачу по напорам. Нужна ещё таблица `network.nodes`.
operations:
  en: "For an annual report from the outage log:"
  uk: "Для річного звіту за журналом відключень:"
  ru: "Для годового отчёта по журналу отключений:"
required_head_m:
  en: Required head, m. Fill it in to judge supply by pressure
  uk: Потрібний напір, м. Заповніть, щоб оцінити подачу за напорами
  ru: Требуемый напор, м. Заполните, чтобы оценить подачу по напорам
demand_cv:
  en: Coefficient of variation of demand
  uk: Коефіцієнт варіації водоспоживання
  ru: Коэффициент вариации водопотребления
hourly_factors:
  en: 24 hourly demand factors, parted by semicolons
  uk: 24 годинні коефіцієнти водоспоживання, через крапку з комою
  ru: 24 часовых коэффициента водопотребления, через точку с запятой
year:
  en: Year of the log to check
  uk: Звітний рік журналу
  ru: Отчётный год журнала
time_zone:
  en: Time zone of the log, such as Europe/Kyiv
  uk: Часовий пояс журналу, наприклад Europe/Kyiv
  ru: Часовой пояс журнала, например Europe/Kyiv
subscribers:
  en: Subscribers in the whole system
  uk: Абонентів в усій системі
  ru: Абонентов во всей системе
interruption:
  en: interruption
  uk: перерва
  ru: перерыв
reduction:
  en: reduction
  uk: зниження
  ru: снижение
header_setting:
  en: Setting
  uk: Параметр
  ru: Параметр
header_value:
  en: Value
  uk: Значення
  ru: Значение
header_key:
  en: Key
  uk: Ключ
  ru: Ключ
header_pipe:
  en: Pipe
  uk: Ділянка
  ru: Участок
header_node:
  en: Node
  uk: Вузол
  ru: Узел
header_facility:
  en: Facility
  uk: Споруда
  ru: Сооружение
header_zone:
  en: Zone
  uk: Зона
  ru: Зона
header_season:
  en: Season
  uk: Сезон
  ru: Сезон
header_element:
  en: Element
  uk: Елемент
  ru: Элемент
header_from:
  en: From
  uk: Від
  ru: Начало
header_to:
  en: To
  uk: До
  ru: Конец
header_diameter_mm:
  en: Diameter, mm
  uk: Діаметр, мм
  ru: Диаметр, мм
header_length_m:
  en: Length, m
  uk: Довжина, м
  ru: Длина, м
header_material:
  en: Material
  uk: Матеріал
  ru: Материал
header_repair_time_h:
  en: Repair time, h
  uk: Час відновлення, год
  ru: Время восстановления, ч
header_depth_m:
  en: Depth, m
  uk: Глибина, м
  ru: Глубина, м
header_elevation_m:
  en: Elevation, m
  uk: Відмітка землі, м
  ru: Отметка земли, м
header_demand_l_per_s:
  en: Demand, L/s
  uk: Витрата, л/с
  ru: Расход, л/с
header_head_m:
  en: Source head, m
  uk: Рівень води джерела, м
  ru: Уровень воды источника, м
header_x:
  en: X
  uk: X
  ru: X
header_y:
  en: Y
  uk: Y
  ru: Y
header_required_head_m:
  en: Required head, m
  uk: Потрібний напір, м
  ru: Требуемый напор, м
header_kind:
  en: Kind
  uk: Вид
  ru: Вид
header_feeds:
  en: Feeds
  uk: Живить вузол
  ru: Питает узел
header_failure_rate_per_h:
  en: Failure rate, per hour
  uk: Інтенсивність відмов, за годину
  ru: Интенсивность отказов, в час
header_working:
  en: Working
  uk: Робочих
  ru: Рабочих
header_reserve:
  en: Reserve
  uk: Резервних
  ru: Резервных
header_repair_interval_h:
  en: Repair interval, h
  uk: Міжремонтний період, год
  ru: Межремонтный период, ч
header_block:
  en: Block
  uk: Блок
  ru: Блок
header_part:
  en: Catalogue part
  uk: Тип за каталогом
  ru: Тип по каталогу
header_count:
  en: Count
  uk: Кількість
  ru: Количество
header_days:
  en: Days
  uk: Діб
  ru: Суток
header_demand_factor:
  en: Demand factor
  uk: Коефіцієнт водоспоживання
  ru: Коэффициент водопотребления
header_failure_factor:
  en: Failure factor
  uk: Коефіцієнт відмов
  ru: Коэффициент отказов
header_start:
  en: Start
  uk: Дата відключення
  ru: Дата отключения
header_end:
  en: End
  uk: Дата включення
  ru: Дата включения
header_planned:
  en: Planned
  uk: Планове
  ru: Плановое
header_subscribers:
  en: Subscribers
  uk: Абонентів
  ru: Абонентов
header_notified:
  en: Notified
  uk: Повідомлено
  ru: Уведомлено
header_cause:
  en: Cause
  uk: Причина
  ru: Причина
header_pump:
  en: Pump
  uk: Насос
  ru: Насос
header_tower:
  en: Tower
  uk: Башта
  ru: Башня
header_min_level_m:
  en: Lowest level, m
  uk: Найнижчий рівень, м
  ru: Низший уровень, м
header_max_level_m:
  en: Highest level, m
  uk: Найвищий рівень, м
  ru: Высший уровень, м
header_volume_m3:
  en: Volume, m³
  uk: Об’єм, м³
  ru: Объём, м³
header_flow_m3_per_h:
  en: Flow, m³/h
  uk: Подача, м³/год
  ru: Подача, м³/ч
header_pump_head_m:
  en: Head, m
  uk: Напір, м
  ru: Напор, м
header_on_level_m:
  en: On level, m
  uk: Рівень увімкнення, м
  ru: Уровень включения, м
header_off_level_m:
  en: Off level, m
  uk: Рівень вимкнення, м
  ru: Уровень выключения, м
header_standby:
  en: Standby
  uk: Резервний
  ru: Резервный
