# What may make a result wrong. These stand on the first page.
repealed:
  en: "{title} is repealed from {day}. It was applied because the project asks for it."
  uk: "{title}: документ втратив чинність з {day}. Його застосовано, бо цього вимагає проєкт."
  ru: "{title}: документ утратил силу с {day}. Он применён, потому что этого требует проект."
not_in_force:
  en: "{title} comes into force only on {day}."
  uk: "{title}: документ набирає чинності лише з {day}."
  ru: "{title}: документ вступает в силу только с {day}."
no_rulesets:
  en: The project names no ruleset, so no norm was applied. Add `rulesets`.
  uk: У проєкті не вказано наборів правил, тому жодної норми не застосовано. Додайте `rulesets`.
  ru: В проекте не указаны наборы правил, поэтому ни одна норма не применена. Добавьте `rulesets`.
connection_alone:
  en: >-
    Interruptions were judged by connection alone. The network has loops or tanks, and without
    `hydraulics` its capacity and storage have not been checked.
  uk: >-
    Перерви оцінено лише за зв’язністю. Мережа має кільця або резервуари, а без `hydraulics`
    пропускну здатність і запас води не перевірено.
  ru: >-
    Перерывы оценены только по связности. В сети есть кольца или резервуары, а без `hydraulics`
    пропускная способность и запас воды не проверены.
tanks_as_sources:
  en: >-
    No reservoir feeds these tanks, so they are taken as sources that a failure does not empty:
    {tanks}.
  uk: "Ці резервуари не живить жодне джерело, тому їх самих прийнято за джерела: {tanks}."
  ru: "Эти резервуары не питает ни один источник, поэтому они сами приняты за источники: {tanks}."
no_failure_rate:
  en: >-
    These pipes have no failure rate: {pipes}. Give `material` with a diameter, or
    `failure_rate_per_km_year`.
  uk: >-
    Ці ділянки не мають параметра потоку відмов: {pipes}. Задайте `material` із діаметром або
    `failure_rate_per_km_year`.
  ru: >-
    У этих участков нет параметра потока отказов: {pipes}. Задайте `material` с диаметром или
    `failure_rate_per_km_year`.
no_repair_time:
  en: "These pipes have no `repair_time_h`: {pipes}."
  uk: "Для цих ділянок не задано `repair_time_h`: {pipes}."
  ru: "Для этих участков не задано `repair_time_h`: {pipes}."
facility_figures:
  en: "{facility} lacks a failure rate or a repair time, so all that depends on it is not checked."
  uk: >-
    {facility}: бракує інтенсивності відмов або часу відновлення, тому все залежне не перевірено.
  ru: >-
    {facility}: не хватает интенсивности отказов или времени восстановления, поэтому всё зависимое
    не проверено.
lengths_look_like_km:
  en: >-
    Half of the pipes are shorter than {metres} m. Are these kilometres under a header in metres?
  uk: Половина ділянок коротша за {metres} м. Чи не кілометри це під заголовком у метрах?
  ru: Половина участков короче {metres} м. Не километры ли это под заголовком в метрах?
lengths_look_like_m:
  en: Half of the pipes are longer than {km} km. Are these metres under a header in kilometres?
  uk: Половина ділянок довша за {km} км. Чи не метри це під заголовком у кілометрах?
  ru: Половина участков длиннее {km} км. Не метры ли это под заголовком в километрах?
odd_diameters:
  en: "These pipes have unlikely diameters: {pipes}. Are they in millimetres?"
  uk: "Ці ділянки мають неправдоподібні діаметри: {pipes}. Чи задано їх у міліметрах?"
  ru: "У этих участков неправдоподобные диаметры: {pipes}. Заданы ли они в миллиметрах?"
odd_pipe_rates:
  en: "These failure rates per km a year are unlikely: {rates}. Have hours and years been confused?"
  uk: >-
    Ці параметри потоку відмов на км за рік неправдоподібні: {rates}. Чи не переплутано години й
    роки?
  ru: >-
    Эти параметры потока отказов на км в год неправдоподобны: {rates}. Не перепутаны ли часы и годы?
odd_facility_rates:
  en: >-
    These facilities fail implausibly often: {facilities}. Is a rate per year given as one per hour?
  uk: >-
    Ці споруди відмовляють неправдоподібно часто: {facilities}. Чи не задано річну інтенсивність як
    годинну?
  ru: >-
    Эти сооружения отказывают неправдоподобно часто: {facilities}. Не задана ли годовая
    интенсивность как часовая?
unread_tags:
  en: "These tags in the model are not a material, year or depth, and were not used: {tags}."
  uk: "Ці теги моделі не є матеріалом, роком чи глибиною, і їх не використано: {tags}."
  ru: "Эти теги модели не являются материалом, годом или глубиной и не использованы: {tags}."
unsolved:
  en: >-
    Hydraulics did not converge with these elements out: {states}. Any verdict that they could
    change is not checked.
  uk: >-
    Гідравлічний розрахунок не зійшовся при відмові цих елементів: {states}. Висновки, які вони
    могли б змінити, не перевірено.
  ru: >-
    Гидравлический расчёт не сошёлся при отказе этих элементов: {states}. Выводы, которые они могли
    бы изменить, не проверены.
intact_unsolved:
  en: >-
    Hydraulics did not converge for the intact network, so no consumer can pass. Run the model in
    EPANET to find why.
  uk: >-
    Гідравлічний розрахунок справної мережі не зійшовся, тому жоден споживач не може пройти
    перевірку. З’ясуйте причину в EPANET.
  ru: >-
    Гидравлический расчёт исправной сети не сошёлся, поэтому ни один потребитель не может пройти
    проверку. Выясните причину в EPANET.
intact_probability:
  en: >-
    The probability of the intact state is {value}, below {bound}. The method leaves out two
    failures at once, so Kⱼ and Pⱼ are too high.
  uk: >-
    Імовірність справного стану дорівнює {value}, менше за {bound}. Метод не враховує двох
    одночасних відмов, тому Kⱼ і Pⱼ завищено.
  ru: >-
    Вероятность исправного состояния равна {value}, меньше {bound}. Метод не учитывает два
    одновременных отказа, поэтому Kⱼ и Pⱼ завышены.
months_not_covered:
  en: "The log does not cover these months in full, so they cannot pass: {months}."
  uk: "Журнал не охоплює ці місяці повністю, тому їх не можна визнати відповідними: {months}."
  ru: >-
    Журнал не охватывает эти месяцы полностью, поэтому их нельзя признать соответствующими:
    {months}.
defective_rows:
  en: >-
    Rows of the log that lack something: {count} of {total}. They are counted, and listed under data
    quality.
  uk: >-
    Рядків журналу з вадами: {count} із {total}. Їх ураховано й перелічено в розділі про якість
    даних.
  ru: >-
    Строк журнала с недостатками: {count} из {total}. Они учтены и перечислены в разделе о качестве
    данных.
breaks_without_pipe:
  en: >-
    Breaks that name no pipe of the inventory: {count} of {total}. The rates by material leave them
    out, and so are too low.
  uk: >-
    Аварій без ділянки з реєстру: {count} із {total}. Аварійність за матеріалами їх не враховує,
    тому занижена.
  ru: >-
    Аварий без участка из реестра: {count} из {total}. Аварийность по материалам их не учитывает и
    поэтому занижена.
no_measured_rates:
  en: No break in the log names a pipe of the inventory, so `measured_rates` had nothing to use.
  uk: Жодна аварія в журналі не пов’язана з ділянкою реєстру, тому `measured_rates` не спрацювало.
  ru: >-
    Ни одна авария в журнале не связана с участком реестра, поэтому `measured_rates` не сработало.
unlisted_zones:
  en: >-
    The log has zones that `zones` does not list: {zones}. If one is misspelt, its outages are
    missing from the real zone.
  uk: >-
    У журналі є зони, яких немає в `zones`: {zones}. Якщо це помилка в назві, їхніх відключень
    бракує у справжній зоні.
  ru: >-
    В журнале есть зоны, которых нет в `zones`: {zones}. Если это ошибка в названии, их отключений
    не хватает в настоящей зоне.
scheduled:
  en: >-
    The model's schedule may shut off these consumers, so without `hydraulics` they cannot pass:
    {consumers}.
  uk: >-
    Розклад моделі може відключати цих споживачів, тому без `hydraulics` вони не можуть пройти
    перевірку: {consumers}.
  ru: >-
    Расписание модели может отключать этих потребителей, поэтому без `hydraulics` они не могут
    пройти проверку: {consumers}.
tank_empties:
  en: >-
    Tank {tank} runs dry with no failure, first on day {day} of the run. The verdicts take that into
    account.
  uk: >-
    Резервуар {tank} спорожняється й без відмов, уперше на {day}-у добу розрахунку. Висновки це
    враховують.
  ru: >-
    Резервуар {tank} опорожняется и без отказов, впервые на {day}-е сутки расчёта. Выводы это
    учитывают.
tank_unregulated:
  en: >-
    Once tank {tank} has been drawn down, the model does not fill it again within weeks. So it is
    also checked nearly empty. Give it a level control, or draw it as a reservoir.
  uk: >-
    Після спрацювання резервуара {tank} модель не наповнює його знову й за кілька тижнів. Тому його
    перевірено також майже порожнім. Задайте керування за рівнем або подайте його як джерело.
  ru: >-
    После сработки резервуара {tank} модель не наполняет его снова и за несколько недель. Поэтому он
    проверен также почти пустым. Задайте управление по уровню или представьте его как источник.
tank_will_empty:
  en: >-
    The level of tank {tank} keeps falling with no failure. At that rate it is empty on day {day},
    so nothing that depends on it can pass.
  uk: >-
    Рівень у резервуарі {tank} постійно знижується й без відмов. За такої швидкості він спорожніє на
    {day}-у добу, тому залежні від нього споживачі не можуть пройти перевірку.
  ru: >-
    Уровень в резервуаре {tank} постоянно снижается и без отказов. При такой скорости он опорожнится
    на {day}-е сутки, поэтому зависящие от него потребители не могут пройти проверку.
in_season:
  en: "Season {season}. {warning}"
  uk: "Сезон «{season}». {warning}"
  ru: "Сезон «{season}». {warning}"
endless_tanks:
  en: >-
    These tanks have a diameter of 0 and no volume curve, so they are taken as reservoirs that never
    run dry: {tanks}.
  uk: >-
    У цих резервуарів діаметр 0 і немає кривої об’єму, тому їх прийнято за невичерпні джерела:
    {tanks}.
  ru: >-
    У этих резервуаров диаметр 0 и нет кривой объёма, поэтому они приняты за неисчерпаемые
    источники: {tanks}.
controls_past_duration:
  en: >-
    Some controls are timed past the model's duration of {hours} h, and never act. To apply them,
    lengthen the duration.
  uk: >-
    Деякі команди керування задано пізніше за тривалість розрахунку моделі ({hours} год), тому вони
    не діють. Щоб їх урахувати, збільште тривалість.
  ru: >-
    Некоторые команды управления заданы позже длительности расчёта модели ({hours} ч), поэтому они
    не действуют. Чтобы их учесть, увеличьте длительность.
no_rows_in_span:
  en: >-
    The log is said to cover {start} to {end}, but has no row in that time. It may be the log of
    another year, so nothing passes on it.
  uk: >-
    Зазначено, що журнал охоплює час з {start} по {end}, але в ньому немає жодного рядка за цей час.
    Це може бути журнал іншого року, тому висновки не зараховано.
  ru: >-
    Указано, что журнал охватывает время с {start} по {end}, но в нём нет ни одной строки за это
    время. Это может быть журнал другого года, поэтому выводы не засчитаны.
silence:
  en: >-
    The log has no row from {start} to {end}, which is very long for its pace. That time is taken to
    be free of outages only because `log_from` and `log_to` say so.
  uk: >-
    У журналі немає рядків з {start} по {end}, а це дуже довго для його темпу. Цей час прийнято
    безаварійним лише за `log_from` і `log_to`.
  ru: >-
    В журнале нет строк с {start} по {end}, а это очень долго для его темпа. Это время принято
    безаварийным только по `log_from` и `log_to`.
other_years:
  en: Only {year} was judged. The log also has rows of {years}; name one with `year`.
  uk: Оцінено лише {year} рік. У журналі є також рядки за {years}; виберіть рік через `year`.
  ru: >-
    Оценён только {year} год. В журнале есть также строки за {years}; выберите год через `year`.
stray_dates:
  en: >-
    These rows of the log start in the future, or outside the span from `log_from` to `log_to`:
    {rows}. Is a date mistyped?
  uk: >-
    Ці рядки журналу починаються в майбутньому або поза межами від `log_from` до `log_to`: {rows}.
    Чи немає помилки в даті?
  ru: >-
    Эти строки журнала начинаются в будущем или вне пределов от `log_from` до `log_to`: {rows}. Нет
    ли ошибки в дате?
fewer_lines:
  en: >-
    {facility}: `working` and `reserve` add up to more than its `lines`, {lines}. Only the lines
    that it has were counted.
  uk: >-
    {facility}: `working` і `reserve` разом перевищують `lines`, {lines}. Враховано лише наявні
    нитки.
  ru: >-
    {facility}: `working` и `reserve` вместе превышают `lines`, {lines}. Учтены только имеющиеся
    нитки.
