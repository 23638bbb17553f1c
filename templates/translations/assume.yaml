# Defaults and choices made for the user. A report lists each one that was used.
encoding:
  en: "{file} is not Unicode, and was read as {name}."
  uk: Файл {file} не в Юнікоді; його прочитано в кодуванні {name}.
  ru: Файл {file} не в Юникоде; он прочитан в кодировке {name}.
us_units:
  en: "{file} has no Units line, so it was read in US units (GPM, feet, inches), as EPANET does."
  uk: >-
    У {file} немає рядка Units, тому його прочитано в одиницях США (GPM, фути, дюйми), як це робить
    EPANET.
  ru: >-
    В {file} нет строки Units, поэтому он прочитан в единицах США (GPM, футы, дюймы), как это делает
    EPANET.
service:
  en: "`service` is not given, so the system is taken to be what each ruleset is written for."
  uk: >-
    `service` не задано, тому прийнято, що система має призначення, для якого написано кожен набір
    правил.
  ru: >-
    `service` не задано, поэтому принято, что система имеет назначение, для которого написан каждый
    набор правил.
disinfection:
  en: Repairs are taken to include no disinfection, which gives the shorter time limit.
  uk: Прийнято, що ремонт не включає дезінфекції; це дає коротший дозволений строк.
  ru: Принято, что ремонт не включает дезинфекцию; это даёт более короткий допустимый срок.
material:
  en: "Pipes of {material} fail at {law} per km a year. Source: {source}."
  uk: "Матеріал «{material}»: питомий параметр потоку відмов {law} на км за рік. Джерело: {source}."
  ru: >-
    Материал «{material}»: удельный параметр потока отказов {law} на км в год. Источник: {source}.
rate_over_material:
  en: The network's failure rate was used in place of the material's law for pipes {pipes}.
  uk: >-
    Для ділянок {pipes} замість залежності для матеріалу використано параметр потоку відмов мережі.
  ru: >-
    Для участков {pipes} вместо зависимости для материала использован параметр потока отказов сети.
measured_rate:
  en: >-
    {material}, {above} to {up_to} mm: the log's rate of {value} per km a year was used (breaks:
    {breaks}). Its mean repair time, used where none is stated, is {repair} h.
  uk: >-
    {material}, {above}–{up_to} мм: використано аварійність за журналом {value} на км за рік
    (аварій: {breaks}). Середній час ремонту, взятий там, де його не задано, — {repair} год.
  ru: >-
    {material}, {above}–{up_to} мм: использована аварийность по журналу {value} на км в год (аварий:
    {breaks}). Среднее время ремонта, взятое там, где оно не задано, — {repair} ч.
measured_bound:
  en: >-
    {material}, {above} to {up_to} mm: the log has no breaks, so the upper end of the interval,
    {value} per km a year, was used.
  uk: >-
    {material}, {above}–{up_to} мм: у журналі аварій немає, тому взято верхню межу інтервалу,
    {value} на км за рік.
  ru: >-
    {material}, {above}–{up_to} мм: в журнале аварий нет, поэтому взята верхняя граница интервала,
    {value} на км в год.
every_node_consumes:
  en: No demands are given, so every node but a source is a consumer.
  uk: Витрат не задано, тому кожен вузол, крім джерела, вважається споживачем.
  ru: Расходы не заданы, поэтому каждый узел, кроме источника, считается потребителем.
not_consumers:
  en: "These nodes have no demand, and are not checked as consumers: {nodes}."
  uk: "Ці вузли не мають відбору й не перевіряються як споживачі: {nodes}."
  ru: "Эти узлы не имеют отбора и не проверяются как потребители: {nodes}."
valves_at_both_ends:
  en: No valves are given, so each pipe has one at both ends. With fewer, a repair shuts more.
  uk: >-
    Засувок не задано, тому прийнято, що вони є на обох кінцях кожної ділянки. Якщо їх менше, ремонт
    відключає більше споживачів.
  ru: >-
    Задвижки не заданы, поэтому принято, что они есть на обоих концах каждого участка. Если их
    меньше, ремонт отключает больше потребителей.
valves_never_fail:
  en: The model's valves are taken never to fail.
  uk: Прийнято, що арматура моделі не відмовляє.
  ru: Принято, что арматура модели не отказывает.
perfect_sources:
  en: "These sources have no facilities, and are taken never to fail: {sources}."
  uk: "Для цих джерел споруд не описано; прийнято, що вони не відмовляють: {sources}."
  ru: "Для этих источников сооружения не описаны; принято, что они не отказывают: {sources}."
common_facilities:
  en: >-
    These facilities name no source in `feeds`, so their failure stops every source: {facilities}.
  uk: "Ці споруди не мають джерела у `feeds`, тому їхня відмова зупиняє всі джерела: {facilities}."
  ru: >-
    У этих сооружений нет источника в `feeds`, поэтому их отказ останавливает все источники:
    {facilities}.
feeds_without_network:
  en: There is no network, so all facilities are in series, whatever they feed.
  uk: Мережі немає, тому всі споруди з’єднано послідовно незалежно від `feeds`.
  ru: Сети нет, поэтому все сооружения соединены последовательно независимо от `feeds`.
tree_by_connection:
  en: >-
    The network is branched, so a failure cuts a consumer off or leaves it alone. Its capacity was
    not checked.
  uk: >-
    Мережа розгалужена, тому відмова або відключає споживача, або не зачіпає його. Пропускну
    здатність не перевірено.
  ru: >-
    Сеть разветвлённая, поэтому отказ либо отключает потребителя, либо не затрагивает его.
    Пропускная способность не проверена.
tanks_ignored:
  en: >-
    Without `hydraulics`, a tank does not count as a source, since nothing shows how long its water
    lasts.
  uk: Без `hydraulics` резервуар не вважається джерелом, бо невідомо, на скільки вистачить води.
  ru: >-
    Без `hydraulics` резервуар не считается источником, так как неизвестно, на сколько хватит воды.
cuts_two_way:
  en: >-
    The network has one-way links and more than {most} links. Cuts of two pipes were found with
    every link taken as two-way, so there may be more.
  uk: >-
    Мережа має односторонні зв’язки, а всього зв’язків понад {most}. Розрізи з двох ділянок знайдено
    без урахування напрямків, тому їх може бути більше.
  ru: >-
    В сети есть односторонние связи, а всего связей больше {most}. Сечения из двух участков найдены
    без учёта направлений, поэтому их может быть больше.
pump_rate:
  en: >-
    Each pump of the network fails {value} times an hour, as a centrifugal pump with its motor.
    Source: {source}.
  uk: >-
    Інтенсивність відмов кожного насоса мережі — {value} за годину, як у відцентрового насоса з
    двигуном. Джерело: {source}.
  ru: >-
    Интенсивность отказов каждого насоса сети — {value} в час, как у центробежного насоса с
    двигателем. Источник: {source}.
pump_repair:
  en: "Each pump of the network is repaired in {value} h. Source: {source}."
  uk: "Час відновлення кожного насоса мережі — {value} год. Джерело: {source}."
  ru: "Время восстановления каждого насоса сети — {value} ч. Источник: {source}."
part_rate:
  en: "From the catalogue: {part}, {value} failures an hour. Source: {source}."
  uk: "З каталогу: {part}, інтенсивність відмов {value} за годину. Джерело: {source}."
  ru: "Из каталога: {part}, интенсивность отказов {value} в час. Источник: {source}."
part_repair:
  en: "From the catalogue: {part}, repair time {value} h. Source: {source}."
  uk: "З каталогу: {part}, час відновлення {value} год. Джерело: {source}."
  ru: "Из каталога: {part}, время восстановления {value} ч. Источник: {source}."
repair_interval:
  en: "{facility}: the repair interval is taken as {hours} h."
  uk: "{facility}: міжремонтний період прийнято {hours} год."
  ru: "{facility}: межремонтный период принят {hours} ч."
side_blocks:
  en: "{facility}: these blocks are not given, and are taken never to fail: {blocks}."
  uk: "{facility}: ці блоки не задано; прийнято, що вони не відмовляють: {blocks}."
  ru: "{facility}: эти блоки не заданы; принято, что они не отказывают: {blocks}."
no_reserve:
  en: "{facility}: `reserve` is not given, so it is computed as {working} working and no reserve."
  uk: >-
    {facility}: `reserve` не задано, тому в розрахунку робочих агрегатів {working}, резервних немає.
  ru: >-
    {facility}: `reserve` не задано, поэтому в расчёте рабочих агрегатов {working}, резервных нет.
required_volume:
  en: "{facility}: the fire and emergency volume needed is taken to be all that its tanks hold."
  uk: "{facility}: потрібний пожежний і аварійний об’єм прийнято рівним усьому об’єму резервуарів."
  ru: "{facility}: требуемый пожарный и аварийный объём принят равным всему объёму резервуаров."
roughness:
  en: Pipes with no `roughness` have a Hazen–Williams C of {value}.
  uk: Для труб без `roughness` коефіцієнт Хазена–Вільямса C прийнято {value}.
  ru: Для труб без `roughness` коэффициент Хазена–Вильямса C принят {value}.
flat_demand:
  en: There are no demand patterns and no `hourly_factors`, so demand is the same at every hour.
  uk: Немає ні графіків водоспоживання, ні `hourly_factors`, тому витрата однакова в усі години.
  ru: Нет ни графиков водопотребления, ни `hourly_factors`, поэтому расход одинаков во все часы.
demand_cv:
  en: The coefficient of variation of demand is taken as {value}.
  uk: Коефіцієнт варіації водоспоживання прийнято {value}.
  ru: Коэффициент вариации водопотребления принят {value}.
one_season:
  en: No seasons are given, so demand and failure rates are the same all year.
  uk: Сезонів не задано, тому водоспоживання й аварійність однакові протягом року.
  ru: Сезоны не заданы, поэтому водопотребление и аварийность одинаковы в течение года.
season_factors:
  en: "A demand or failure factor that is not given is 1, in: {seasons}."
  uk: "Незаданий коефіцієнт водоспоживання або відмов прийнято рівним 1 для: {seasons}."
  ru: "Незаданный коэффициент водопотребления или отказов принят равным 1 для: {seasons}."
tank_levels:
  en: >-
    Tanks stand at the levels that they reach in normal operation, after the model's start-up, and
    not at their initial levels. They never fail.
  uk: >-
    Рівні в резервуарах прийнято за усталеним режимом роботи, а не початкові. Самі резервуари не
    відмовляють.
  ru: >-
    Уровни в резервуарах приняты по установившемуся режиму работы, а не начальные. Сами резервуары
    не отказывают.
stand_by_pumps:
  en: >-
    When a pump or its own pipework fails, the idle pump that is most like it takes over its
    controls, if their inlets and outlets are within {metres} m of pipe.
  uk: >-
    Коли відмовляє насос або його обв’язка, замість нього працює найближчий за характеристикою
    вимкнений насос, якщо їхні входи й виходи не далі ніж за {metres} м трубопроводу.
  ru: >-
    Когда отказывает насос или его обвязка, вместо него работает ближайший по характеристике
    выключенный насос, если их входы и выходы не дальше {metres} м трубопровода.
zone_limit:
  en: Zones are drawn against a limit on Pⱼ of {value}, from “{title}”.
  uk: Зони визначено за нормою Pⱼ {value} з набору «{title}».
  ru: Зоны определены по норме Pⱼ {value} из набора «{title}».
zone_band:
  en: The moderate zone is where 1 − Pⱼ is within {percent} % of what its limit allows.
  uk: Помірна зона — там, де 1 − Pⱼ відрізняється від дозволеного не більше ніж на {percent} %.
  ru: Умеренная зона — там, где 1 − Pⱼ отличается от допустимого не более чем на {percent} %.
no_time_zone:
  en: No `time_zone` is given, so every day of the log has 24 hours.
  uk: "`time_zone` не задано, тому кожна доба журналу має 24 години."
  ru: "`time_zone` не задан, поэтому в каждых сутках журнала 24 часа."
offset:
  en: Times with an offset were put on a clock {hours} h from UTC, the commonest in the log.
  uk: Час зі зміщенням зведено до поясу {hours} год від UTC, найчастішого в журналі.
  ru: Время со смещением приведено к поясу {hours} ч от UTC, самому частому в журнале.
overnight:
  en: >-
    These rows end at an earlier time of day than they start, and are taken to end on the next day:
    {rows}.
  uk: >-
    У цих рядках час закінчення менший за час початку; прийнято, що вони закінчуються наступної
    доби: {rows}.
  ru: >-
    В этих строках время окончания меньше времени начала; принято, что они заканчиваются на
    следующие сутки: {rows}.
planned_by_words:
  en: >-
    The log has no column `planned`, so a row is an accident unless its kind or cause says that it
    was planned.
  uk: >-
    У журналі немає стовпця «Планове», тому рядок вважається аварією, якщо вид або причина не
    вказують на планові роботи.
  ru: >-
    В журнале нет столбца «Плановое», поэтому строка считается аварией, если вид или причина не
    указывают на плановые работы.
one_zone:
  en: >-
    The log names no zones, so the whole system is one zone, as if every outage reached every
    subscriber.
  uk: >-
    У журналі немає зон, тому вся система є однією зоною, ніби кожне відключення зачепило всіх
    абонентів.
  ru: >-
    В журнале нет зон, поэтому вся система считается одной зоной, как если бы каждое отключение
    затронуло всех абонентов.
zone_is_address:
  en: The log names no zones, so each address is one. A row that lists several counts in each.
  uk: >-
    У журналі немає зон, тому зоною є кожна адреса. Рядок із кількома адресами враховано в кожній.
  ru: >-
    В журнале нет зон, поэтому зоной служит каждый адрес. Строка с несколькими адресами учтена в
    каждом.
coverage:
  en: >-
    The log is taken to be complete from {start} to {end}. `log_from` and `log_to` state another
    span.
  uk: Прийнято, що журнал повний з {start} до {end}. Інший проміжок задають `log_from` і `log_to`.
  ru: >-
    Принято, что журнал полон с {start} по {end}. Другой промежуток задают `log_from` и `log_to`.
year:
  en: No `year` is given, so the log's last, {year}, was checked.
  uk: "`year` не задано, тому перевірено останній рік журналу, {year}."
  ru: "`year` не задан, поэтому проверен последний год журнала, {year}."
sparse_years:
  en: >-
    These years have too few rows to have been logged, and are left out of the measured rates:
    {years}.
  uk: "У цих роках замало записів, тому їх не враховано у виміряній аварійності: {years}."
  ru: "В этих годах слишком мало записей, поэтому они не учтены в измеренной аварийности: {years}."
working_days:
  en: No `holidays` are given, so every day from Monday to Friday is a working day.
  uk: "`holidays` не задано, тому всі дні з понеділка до п’ятниці робочі."
  ru: "`holidays` не заданы, поэтому все дни с понедельника по пятницу рабочие."
whole_zone:
  en: A row with no number of subscribers is taken to reach its whole zone.
  uk: Прийнято, що рядок без кількості абонентів стосується всієї зони.
  ru: Принято, что строка без числа абонентов относится ко всей зоне.
bounds:
  en: "Measures were sought within these default bounds: {settings}."
  uk: "Заходи підібрано в таких типових межах: {settings}."
  ru: "Меры подобраны в таких пределах по умолчанию: {settings}."
new_pipes:
  en: >-
    Replaced and new pipes are {material}, at {law} failures per km a year, with the roughness of
    those that they replace or join. Source: {source}.
  uk: >-
    Матеріал замінених і нових труб — {material}, {law} відмови на км за рік; шорсткість така сама,
    як у замінених або суміжних. Джерело: {source}.
  ru: >-
    Материал заменённых и новых труб — {material}, {law} отказа на км в год; шероховатость та же,
    что у заменённых или смежных. Источник: {source}.
lines_as_one:
  en: >-
    {facility}: its lines are computed as one that interrupts supply when it fails. `working` and
    `reserve` state otherwise.
  uk: >-
    {facility}: нитки розраховано як одну, відмова якої припиняє подачу. Інше задають `working` і
    `reserve`.
  ru: >-
    {facility}: линии рассчитаны как одна, отказ которой прекращает подачу. Иное задают `working` и
    `reserve`.
runs_in_time:
  en: >-
    A failure may start at any moment of normal operation, and each consumer is judged by its worst
    start. The model's own controls go on acting, and no operator steps in.
  uk: >-
    Відмова може статися в будь-який момент нормальної роботи; для кожного споживача взято
    найгірший. Автоматика моделі продовжує діяти, персонал не втручається.
  ru: >-
    Отказ может произойти в любой момент нормальной работы; для каждого потребителя взят наихудший.
    Автоматика модели продолжает действовать, персонал не вмешивается.
inflows:
  en: >-
    These junctions have a negative demand, and are taken as sources: {nodes}. They stop only when a
    facility that feeds every source fails.
  uk: >-
    Вузли з від’ємною витратою прийнято за джерела: {nodes}. Вони зупиняються лише в разі відмови
    споруди, що живить усі джерела.
  ru: >-
    Узлы с отрицательным расходом приняты за источники: {nodes}. Они останавливаются только при
    отказе сооружения, питающего все источники.
never_fail:
  en: "These elements have a failure rate of 0, and are taken never to fail: {elements}."
  uk: >-
    Для цих елементів задано нульову інтенсивність відмов, тому прийнято, що вони не відмовляють:
    {elements}.
  ru: >-
    Для этих элементов задана нулевая интенсивность отказов, поэтому принято, что они не отказывают:
    {elements}.
schedule_repeats:
  en: "The model's controls by hours of the run are taken to repeat every {hours} h."
  uk: "Прийнято, що керування за часом від початку розрахунку повторюється кожні {hours} год."
  ru: "Принято, что управление по времени от начала расчёта повторяется каждые {hours} ч."
cycle_cut:
  en: >-
    The model's patterns have lengths that seldom meet. They are taken to repeat together after this
    many days: {days}.
  uk: >-
    Графіки моделі мають некратні тривалості. Прийнято, що разом вони повторюються через стільки
    діб: {days}.
  ru: >-
    Графики модели имеют некратные длительности. Принято, что вместе они повторяются через столько
    суток: {days}.
tank_by_curve:
  en: "These tanks have a diameter of 0, so their volume is taken from their curves: {tanks}."
  uk: "У цих резервуарів діаметр 0, тому їхній об’єм узято за кривими: {tanks}."
  ru: "У этих резервуаров диаметр 0, поэтому их объём взят по кривым: {tanks}."
pump_curve:
  en: >-
    Each pump's curve is drawn through its duty point, with a third more head at no flow, and no
    head at twice the flow.
  uk: >-
    Характеристику кожного насоса проведено через робочу точку: за нульової подачі напір на третину
    більший, за подвійної він дорівнює нулю.
  ru: >-
    Характеристика каждого насоса проведена через рабочую точку: при нулевой подаче напор на треть
    больше, при двойной он равен нулю.
tower_shape:
  en: A tower's tank has upright walls, and its inlet shuts when it is full.
  uk: >-
    Прийнято, що бак башти має вертикальні стінки, а його впуск закривається, коли бак повний.
  ru: >-
    Принято, что бак башни имеет вертикальные стенки, а его впуск закрывается, когда бак полон.
gap:
  en: >-
    The log has no row from {start} to {end}, which is too long for its pace. It is taken to have a
    gap there.
  uk: >-
    У журналі немає рядків з {start} по {end}, а це задовго для його темпу. Цей час прийнято за
    прогалину.
  ru: >-
    В журнале нет строк с {start} по {end}, а это слишком долго для его темпа. Это время принято за
    пробел.
open_rows:
  en: >-
    A row with no end may have lasted any time in its own month. Later months are in doubt only
    within this many days of its start: {days}.
  uk: >-
    Рядок без кінця міг тривати скільки завгодно у своєму місяці. Наступні місяці під сумнівом лише
    протягом такої кількості діб від його початку: {days}.
  ru: >-
    Строка без окончания могла длиться сколько угодно в своём месяце. Следующие месяцы под сомнением
    лишь в течение такого числа суток от её начала: {days}.
hours_on_their_date:
  en: >-
    The hours of a row with a date and a duration are counted on that date. A pass allows for their
    running past midnight.
  uk: >-
    Години рядка з датою і тривалістю віднесено до цієї дати. Відповідність зараховано, лише якщо
    вона зберігається і з переходом за північ.
  ru: >-
    Часы строки с датой и продолжительностью отнесены к этой дате. Соответствие засчитано, только
    если оно сохраняется и с переходом за полночь.
lines_all_needed:
  en: >-
    {facility}: one line out leaves {percent} % of supply, which is an interruption. So its lines
    are computed in series, with no reserve.
  uk: >-
    {facility}: без однієї нитки лишається {percent} % подачі, а це перерва. Тому нитки пораховано
    послідовно, без резерву.
  ru: >-
    {facility}: без одной нитки остаётся {percent} % подачи, а это перерыв. Поэтому нитки посчитаны
    последовательно, без резерва.
full_share:
  en: >-
    {facility}: `one_line_out_share` is not given, so its reserve is taken to keep up full supply.
  uk: >-
    {facility}: `one_line_out_share` не задано, тому прийнято, що резерв забезпечує повну подачу.
  ru: >-
    {facility}: `one_line_out_share` не задано, поэтому принято, что резерв обеспечивает полную
    подачу.
