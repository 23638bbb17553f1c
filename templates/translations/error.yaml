# Errors: the cause, then the fix. The place is put before them.
line:
  en: line {numbers}
  uk: рядок {numbers}
  ru: строка {numbers}
lines:
  en: lines {numbers}
  uk: рядки {numbers}
  ru: строки {numbers}
row:
  en: row {numbers}
  uk: рядок {numbers}
  ru: строка {numbers}
rows:
  en: rows {numbers}
  uk: рядки {numbers}
  ru: строки {numbers}
sheet:
  en: sheet “{name}”
  uk: аркуш «{name}»
  ru: лист «{name}»
more:
  en: "More kinds of fault, not shown: {count}."
  uk: "Інших видів помилок, які не показано: {count}."
  ru: "Других видов ошибок, которые не показаны: {count}."
did_you_mean:
  en: Did you mean “{word}”?
  uk: Можливо, ви мали на увазі «{word}»?
  ru: Возможно, вы имели в виду «{word}»?
known:
  en: "Use one of: {words}."
  uk: "Допустимо: {words}."
  ru: "Допустимо: {words}."
no_file:
  en: there is no such file. Paths are relative to the file that names them. {hint}
  uk: такого файлу немає. Шлях відлічують від файлу, в якому його вказано. {hint}
  ru: такого файла нет. Путь отсчитывается от файла, в котором он указан. {hint}
unreadable:
  en: the file cannot be read ({cause}). Close it in other programs and check its permissions.
  uk: >-
    файл не вдається прочитати ({cause}). Закрийте його в інших програмах і перевірте права доступу.
  ru: >-
    файл не удаётся прочитать ({cause}). Закройте его в других программах и проверьте права доступа.
file_too_large:
  en: the file is larger than the limit of {most} MB. Split it, or remove what is not needed.
  uk: файл більший за межу {most} МБ. Розділіть його або вилучіть зайве.
  ru: файл больше предела {most} МБ. Разделите его или удалите лишнее.
unpacked_too_large:
  en: the workbook unpacks to more than {most} MB. Save the table that is needed as CSV.
  uk: розпакована книга більша за {most} МБ. Збережіть потрібну таблицю як CSV.
  ru: распакованная книга больше {most} МБ. Сохраните нужную таблицу как CSV.
table_too_large:
  en: the table has more than {rows} rows or {cells} cells. Remove stray cells, or split it.
  uk: >-
    таблиця має понад {rows} рядків або {cells} клітинок. Вилучіть зайві клітинки або розділіть її.
  ru: в таблице больше {rows} строк или {cells} ячеек. Удалите лишние ячейки или разделите её.
model_too_large:
  en: the model has more than {most} lines. Check a part of it.
  uk: модель має понад {most} рядків. Перевірте її частинами.
  ru: в модели больше {most} строк. Проверьте её по частям.
encoding:
  en: the text starts as {name} but breaks off here. Save the whole file as UTF-8.
  uk: текст починається в кодуванні {name}, але тут воно порушене. Збережіть увесь файл як UTF-8.
  ru: текст начинается в кодировке {name}, но здесь она нарушена. Сохраните весь файл как UTF-8.
not_text:
  en: this is neither text nor a workbook. Save the table as CSV, xlsx, xls or ods.
  uk: це не текст і не книга. Збережіть таблицю як CSV, xlsx, xls або ods.
  ru: это не текст и не книга. Сохраните таблицу как CSV, xlsx, xls или ods.
bad_workbook:
  en: the workbook is damaged or has a password ({cause}). Open it and save it again as xlsx.
  uk: книга пошкоджена або захищена паролем ({cause}). Відкрийте її та збережіть знову як xlsx.
  ru: книга повреждена или защищена паролем ({cause}). Откройте её и сохраните заново как xlsx.
empty_file:
  en: the file is empty. `vodonorm init FOLDER` writes a starter.
  uk: файл порожній. Зразок створює команда `vodonorm init ТЕКА`.
  ru: файл пуст. Образец создаёт команда `vodonorm init ПАПКА`.
model_is_no_project:
  en: an EPANET model is not a project. Make one with `vodonorm init FOLDER --from MODEL.inp`.
  uk: модель EPANET не є проєктом. Створіть його командою `vodonorm init ТЕКА --from МОДЕЛЬ.inp`.
  ru: >-
    модель EPANET не является проектом. Создайте его командой `vodonorm init ПАПКА --from
    МОДЕЛЬ.inp`.
yaml_syntax:
  en: >-
    this is not valid YAML ({cause}). Check the indents, quotes and brackets here and just above.
  uk: це некоректний YAML ({cause}). Перевірте відступи, лапки й дужки тут і трохи вище.
  ru: это некорректный YAML ({cause}). Проверьте отступы, кавычки и скобки здесь и чуть выше.
yaml_tab:
  en: YAML cannot be indented with tabs. Use spaces.
  uk: у YAML не можна робити відступи табуляцією. Використовуйте пробіли.
  ru: в YAML нельзя делать отступы табуляцией. Используйте пробелы.
yaml_documents:
  en: a second document starts here. Remove the `---` line.
  uk: тут починається другий документ. Вилучіть рядок `---`.
  ru: здесь начинается второй документ. Удалите строку `---`.
yaml_size:
  en: the file holds more than {most} values, with aliases expanded. Put long tables in CSV files.
  uk: >-
    файл містить понад {most} значень з урахуванням посилань. Винесіть довгі таблиці у файли CSV.
  ru: в файле больше {most} значений с учётом ссылок. Вынесите длинные таблицы в файлы CSV.
yaml_depth:
  en: values are nested more than {most} deep. Flatten them.
  uk: вкладеність значень перевищує {most} рівнів. Спростіть її.
  ru: вложенность значений превышает {most} уровней. Упростите её.
yaml_alias:
  en: the alias *{name} has no finished anchor above it. Put text that starts with * in quotes.
  uk: посилання *{name} не має завершеного якоря вище. Текст, що починається з *, беріть у лапки.
  ru: у ссылки *{name} нет завершённого якоря выше. Текст, начинающийся с *, берите в кавычки.
yaml_tag:
  en: the tag {name} is not allowed. Write a plain value.
  uk: тег {name} не дозволено. Запишіть звичайне значення.
  ru: тег {name} не разрешён. Запишите обычное значение.
repeated_key:
  en: this key is already given in line {line}. Keep one of them.
  uk: цей ключ уже задано в рядку {line}. Залиште один.
  ru: этот ключ уже задан в строке {line}. Оставьте один.
unknown_key:
  en: unknown key. {hint}
  uk: невідомий ключ. {hint}
  ru: неизвестный ключ. {hint}
key_needs_unit:
  en: "the key must name its unit. Use one of: {keys}."
  uk: "ключ має містити одиницю виміру. Допустимо: {keys}."
  ru: "ключ должен содержать единицу измерения. Допустимо: {keys}."
comma_in_braces:
  en: inside braces a decimal comma starts a new key. Write the number with a point.
  uk: у фігурних дужках десяткова кома починає новий ключ. Запишіть число з крапкою.
  ru: в фигурных скобках десятичная запятая начинает новый ключ. Запишите число с точкой.
missing:
  en: a value is needed here. Add it.
  uk: тут потрібне значення. Додайте його.
  ru: здесь нужно значение. Добавьте его.
empty:
  en: this is empty. Fill it in, or remove it.
  uk: тут порожньо. Заповніть або вилучіть.
  ru: здесь пусто. Заполните или удалите.
expected_mapping:
  en: "lines of the form `key: value` are expected here."
  uk: "тут мають бути рядки вигляду `ключ: значення`."
  ru: "здесь должны быть строки вида `ключ: значение`."
expected_list:
  en: a list is expected here, such as `[a, b]`.
  uk: тут має бути список, наприклад `[a, b]`.
  ru: здесь должен быть список, например `[a, b]`.
expected_text:
  en: one word or number is expected here.
  uk: тут має бути одне слово або число.
  ru: здесь должно быть одно слово или число.
too_long:
  en: this is longer than {most} characters, or has too many fields. Shorten it.
  uk: тут понад {most} символів або забагато полів. Скоротіть.
  ru: здесь больше {most} символов или слишком много полей. Сократите.
too_many:
  en: there are more than {most} items. Use fewer.
  uk: тут понад {most} елементів. Зменште їх кількість.
  ru: здесь больше {most} элементов. Уменьшите их число.
not_a_number:
  en: "not a number: {value}. Write digits, with a decimal point or comma."
  uk: "не число: {value}. Запишіть цифрами, з десятковою комою або крапкою."
  ru: "не число: {value}. Запишите цифрами, с десятичной запятой или точкой."
not_whole:
  en: "not a whole number: {value}."
  uk: "не ціле число: {value}."
  ru: "не целое число: {value}."
out_of_scale:
  en: "too large or too small for any real quantity: {value}."
  uk: "завелике або замале для реальної величини: {value}."
  ru: "слишком велико или мало для реальной величины: {value}."
must_exceed:
  en: must be more than {bound}, but is {value}.
  uk: має бути більше за {bound}, а вказано {value}.
  ru: должно быть больше {bound}, а указано {value}.
at_least:
  en: must be at least {bound}, but is {value}.
  uk: має бути не менше за {bound}, а вказано {value}.
  ru: должно быть не меньше {bound}, а указано {value}.
at_most:
  en: must be at most {bound}, but is {value}.
  uk: має бути не більше за {bound}, а вказано {value}.
  ru: должно быть не больше {bound}, а указано {value}.
ambiguous_number:
  en: >-
    {value} may have a decimal mark or a thousands mark. Write it with the table's own decimal mark,
    or with none.
  uk: >-
    у {value} роздільник може бути десятковим або тисячним. Запишіть число з таким десятковим
    знаком, як в інших клітинках, або без роздільника.
  ru: >-
    в {value} разделитель может быть десятичным или тысячным. Запишите число с тем же десятичным
    знаком, что в других ячейках, или без разделителя.
became_a_date:
  en: >-
    the spreadsheet has turned this into a date ({value}), as it does with 1-2. Format the column as
    text and type it again.
  uk: >-
    таблиця перетворила це на дату ({value}), як буває із записом 1-2. Задайте стовпцю текстовий
    формат і введіть значення знову.
  ru: >-
    таблица превратила это в дату ({value}), как бывает с записью 1-2. Задайте столбцу текстовый
    формат и введите значение заново.
not_a_date:
  en: "not a date: {value}. Write 2025-12-31 or 31.12.2025."
  uk: "не дата: {value}. Запишіть 31.12.2025 або 2025-12-31."
  ru: "не дата: {value}. Запишите 31.12.2025 или 2025-12-31."
unknown_value:
  en: "unknown value: {value}. {hint}"
  uk: "невідоме значення: {value}. {hint}"
  ru: "неизвестное значение: {value}. {hint}"
unknown_material:
  en: >-
    unknown material: {value}. Add it under `materials`, or give the pipe its own failure rate.
    {hint}
  uk: >-
    невідомий матеріал: {value}. Додайте його в розділ `materials` або задайте трубі власний
    параметр потоку відмов. {hint}
  ru: >-
    неизвестный материал: {value}. Добавьте его в раздел `materials` или задайте трубе свой параметр
    потока отказов. {hint}
unknown_ruleset:
  en: "unknown ruleset: {value}. {hint}"
  uk: "невідомий набір правил: {value}. {hint}"
  ru: "неизвестный набор правил: {value}. {hint}"
format:
  en: this program reads format {known}, not {value}. Update the program.
  uk: ця програма читає формат {known}, а не {value}. Оновіть програму.
  ru: эта программа читает формат {known}, а не {value}. Обновите программу.
both_keys:
  en: "`{first}` and `{second}` cannot both be given. Keep one."
  uk: не можна задавати `{first}` і `{second}` разом. Залиште одне.
  ru: нельзя задавать `{first}` и `{second}` вместе. Оставьте одно.
needs_key:
  en: "`{key}` needs `{needed}`. Add it."
  uk: для `{key}` потрібно задати `{needed}`.
  ru: для `{key}` нужно задать `{needed}`.
repeated_id:
  en: "given more than once: {value}. Each needs a name of its own."
  uk: "указано більше одного разу: {value}. Назви мають бути різними."
  ru: "указано более одного раза: {value}. Названия должны различаться."
network_needs:
  en: >-
    a network needs `pipes` and `sources`, or an EPANET `file`. To check no network, clear every
    `network` setting.
  uk: >-
    для мережі потрібні `pipes` і `sources` або модель EPANET у `file`. Якщо мережа не потрібна,
    очистіть усі параметри `network`.
  ru: >-
    для сети нужны `pipes` и `sources` или модель EPANET в `file`. Если сеть не нужна, очистите все
    параметры `network`.
same_ends:
  en: "starts and ends at one node: {value}. Correct one of its ends."
  uk: "починається й закінчується в одному вузлі: {value}. Виправте один із кінців."
  ru: "начинается и заканчивается в одном узле: {value}. Исправьте один из концов."
no_such_node:
  en: "the network has no such node: {value}. Check the spelling."
  uk: "у мережі немає такого вузла: {value}. Перевірте написання."
  ru: "в сети нет такого узла: {value}. Проверьте написание."
no_such_link:
  en: "the network has no such pipe: {value}. Check the spelling."
  uk: "у мережі немає такої ділянки: {value}. Перевірте написання."
  ru: "в сети нет такого участка: {value}. Проверьте написание."
no_such_pattern:
  en: "the model has no such pattern: {value}. Define it in [PATTERNS]."
  uk: "у моделі немає такого графіка: {value}. Задайте його в [PATTERNS]."
  ru: "в модели нет такого графика: {value}. Задайте его в [PATTERNS]."
no_such_curve:
  en: "the model has no such curve: {value}. Define it in [CURVES]."
  uk: "у моделі немає такої кривої: {value}. Задайте її в [CURVES]."
  ru: "в модели нет такой кривой: {value}. Задайте её в [CURVES]."
not_a_source:
  en: "not a source: {value}. The sources are {sources}."
  uk: "не є джерелом: {value}. Джерела: {sources}."
  ru: "не является источником: {value}. Источники: {sources}."
valve_off_pipe:
  en: "not an end of that pipe: {value}. Name one of its two nodes."
  uk: "не є кінцем цієї ділянки: {value}. Укажіть один із двох її вузлів."
  ru: "не является концом этого участка: {value}. Укажите один из двух его узлов."
differs_from_model:
  en: >-
    far from the EPANET model's figure for {value}. Correct one of them, or leave the column out.
  uk: >-
    значно відрізняється від моделі EPANET для {value}. Виправте одне зі значень або вилучіть
    стовпець.
  ru: >-
    сильно отличается от модели EPANET для {value}. Исправьте одно из значений или уберите столбец.
node_needs:
  en: "`hydraulics` needs `{key}` in the node table for {value}."
  uk: для `hydraulics` у таблиці вузлів потрібно задати `{key}` для {value}.
  ru: для `hydraulics` в таблице узлов нужно задать `{key}` для {value}.
no_demand:
  en: there is no demand, so pressures mean nothing. Give demands, or remove `hydraulics`.
  uk: водоспоживання немає, тож напори не мають сенсу. Задайте витрати або вилучіть `hydraulics`.
  ru: >-
    водопотребления нет, поэтому напоры не имеют смысла. Задайте расходы или уберите `hydraulics`.
hourly_factors:
  en: >-
    `hourly_factors` needs 24 numbers, and has {count}. Inside brackets, write decimals with a
    point.
  uk: >-
    у `hourly_factors` має бути 24 числа, а є {count}. У квадратних дужках пишіть дроби з крапкою.
  ru: >-
    в `hourly_factors` должно быть 24 числа, а есть {count}. В квадратных скобках пишите дроби с
    точкой.
season_days:
  en: the seasons have {days} days in all. They must add up to a year.
  uk: сезони разом тривають {days} діб, а мають складати рік.
  ru: сезоны вместе длятся {days} суток, а должны составлять год.
time_zone:
  en: "unknown time zone: {value}. Write one such as Europe/Kyiv."
  uk: "невідомий часовий пояс: {value}. Приклад: Europe/Kyiv."
  ru: "неизвестный часовой пояс: {value}. Пример: Europe/Kyiv."
span_backwards:
  en: "`{second}` is before `{first}`. Correct one of them."
  uk: "`{second}` раніше за `{first}`. Виправте одну з дат."
  ru: "`{second}` раньше `{first}`. Исправьте одну из дат."
empty_table:
  en: the table has no rows. Fill it in, or remove it from the project.
  uk: у таблиці немає рядків. Заповніть її або вилучіть із проєкту.
  ru: в таблице нет строк. Заполните её или уберите из проекта.
no_sheet:
  en: there is no sheet “{name}”. {hint}
  uk: немає аркуша «{name}». {hint}
  ru: нет листа «{name}». {hint}
which_sheet:
  en: >-
    several sheets fit, and they list the same things: {names}. Name one with `sheet`, or set the
    others aside in `ignore`.
  uk: >-
    підходить кілька аркушів з тим самим переліком: {names}. Вкажіть один у `sheet` або відкладіть
    решту через `ignore`.
  ru: >-
    подходит несколько листов с одним и тем же перечнем: {names}. Укажите один в `sheet` или
    отложите остальные через `ignore`.
no_settings_sheet:
  en: >-
    a project's workbook needs a sheet named one of: {names}. `vodonorm init FOLDER --workbook`
    writes one.
  uk: >-
    книга проєкту повинна мати аркуш з однією з назв: {names}. Її створює команда `vodonorm init
    ТЕКА --workbook`.
  ru: >-
    в книге проекта должен быть лист с одним из названий: {names}. Её создаёт команда `vodonorm init
    ПАПКА --workbook`.
column_absent:
  en: >-
    no column is one of: {keys}. The headers found are: {headers}. Rename one, or name it in
    `columns`.
  uk: >-
    немає жодного зі стовпців: {keys}. Знайдено заголовки: {headers}. Перейменуйте стовпець або
    вкажіть його в `columns`.
  ru: >-
    нет ни одного из столбцов: {keys}. Найдены заголовки: {headers}. Переименуйте столбец или
    укажите его в `columns`.
named_column_absent:
  en: "`columns` names “{header}”, but the headers found are: {headers}."
  uk: "у `columns` вказано «{header}», а знайдено заголовки: {headers}."
  ru: "в `columns` указано «{header}», а найдены заголовки: {headers}."
repeated_column:
  en: "several columns mean `{key}`: {headers}. Rename the others, or choose one in `columns`."
  uk: >-
    кілька стовпців означають `{key}`: {headers}. Перейменуйте зайві або виберіть один у `columns`.
  ru: >-
    несколько столбцов означают `{key}`: {headers}. Переименуйте лишние или выберите один в
    `columns`.
misspelt_column:
  en: unknown column. Did you mean `{key}`? If not, give it a clearly different name.
  uk: невідомий стовпець. Можливо, це `{key}`? Якщо ні, дайте йому виразно іншу назву.
  ru: неизвестный столбец. Возможно, это `{key}`? Если нет, дайте ему явно другое название.
no_unit:
  en: "the header names no unit. Add it, or call the column one of: {keys}."
  uk: "у заголовку немає одиниці виміру. Додайте її або назвіть стовпець одним з імен: {keys}."
  ru: "в заголовке нет единицы измерения. Добавьте её или назовите столбец одним из имён: {keys}."
unknown_unit:
  en: "the header's unit is not known. Convert the column and call it one of: {keys}."
  uk: >-
    одиниця виміру в заголовку невідома. Перерахуйте стовпець і назвіть його одним з імен: {keys}.
  ru: >-
    единица измерения в заголовке неизвестна. Пересчитайте столбец и назовите его одним из имён:
    {keys}.
hour_or_year:
  en: "“1/год” means per hour in Ukrainian and per year in Russian. Call the column one of: {keys}."
  uk: >-
    «1/год» українською означає за годину, а російською — за рік. Назвіть стовпець одним з імен:
    {keys}.
  ru: >-
    «1/год» по-украински означает в час, а по-русски — в год. Назовите столбец одним из имён:
    {keys}.
extra_cells:
  en: >-
    the row has more cells than the header. Put a value with a comma in quotes, or save with
    semicolons.
  uk: >-
    у рядку більше клітинок, ніж у заголовку. Значення з комою візьміть у лапки або збережіть файл
    із крапкою з комою.
  ru: >-
    в строке больше ячеек, чем в заголовке. Значение с запятой возьмите в кавычки или сохраните файл
    с точкой с запятой.
open_quote:
  en: a quotation mark opens here and does not close. Close it or remove it.
  uk: тут відкрито лапки, які не закрито. Закрийте або вилучіть їх.
  ru: здесь открыты кавычки, которые не закрыты. Закройте или удалите их.
no_dates:
  en: no date in this column can be read, such as {value}. Set `date_format`.
  uk: у цьому стовпці не прочитано жодної дати, зокрема {value}. Задайте `date_format`.
  ru: в этом столбце не прочитано ни одной даты, в том числе {value}. Задайте `date_format`.
date_order:
  en: >-
    in {value} either the day or the month may come first. Set `date_format` to `day_first` or
    `month_first`.
  uk: >-
    у {value} першим може бути і день, і місяць. Задайте `date_format`: `day_first` або
    `month_first`.
  ru: >-
    в {value} первым может быть и день, и месяц. Задайте `date_format`: `day_first` или
    `month_first`.
date_orders_mixed:
  en: "{first} has its day first, and {second} its month. Correct one, or set `date_format`."
  uk: >-
    у {first} першим стоїть день, а в {second} — місяць. Виправте одну з дат або задайте
    `date_format`.
  ru: >-
    в {first} первым стоит день, а в {second} — месяц. Исправьте одну из дат или задайте
    `date_format`.
date_format:
  en: >-
    `date_format` is {value}. Use `day_first`, `month_first` or a pattern such as `%d/%m/%Y %H:%M`.
  uk: >-
    `date_format` задано як {value}. Допустимо `day_first`, `month_first` або шаблон на зразок
    `%d/%m/%Y %H:%M`.
  ru: >-
    `date_format` задан как {value}. Допустимо `day_first`, `month_first` или шаблон вида `%d/%m/%Y
    %H:%M`.
unknown_section:
  en: EPANET has no section [{name}]. {hint}
  uk: в EPANET немає розділу [{name}]. {hint}
  ru: в EPANET нет раздела [{name}]. {hint}
too_few_fields:
  en: a line of [{section}] needs at least {count} fields. Add the rest.
  uk: у рядку розділу [{section}] має бути полів не менше ніж {count}. Додайте решту.
  ru: в строке раздела [{section}] должно быть полей не меньше чем {count}. Добавьте остальные.
model_number:
  en: "not a number that EPANET takes here: {value}. Use a decimal point."
  uk: "EPANET не приймає тут такого числа: {value}. Пишіть дроби з крапкою."
  ru: "EPANET не принимает здесь такое число: {value}. Пишите дроби с точкой."
pipe_size:
  en: a pipe's length, diameter and roughness must be more than 0, but one is {value}.
  uk: довжина, діаметр і шорсткість труби мають бути більшими за 0, а вказано {value}.
  ru: длина, диаметр и шероховатость трубы должны быть больше 0, а указано {value}.
model_has_no_links:
  en: the model has no pipes. Export it from EPANET with File → Export → Network.
  uk: "у моделі немає труб. Експортуйте її з EPANET: File → Export → Network."
  ru: "в модели нет труб. Экспортируйте её из EPANET: File → Export → Network."
model_has_no_source:
  en: the model has no reservoir or tank. Add its source.
  uk: у моделі немає ні джерела, ні резервуара. Додайте джерело.
  ru: в модели нет ни источника, ни резервуара. Добавьте источник.
epanet_refuses:
  en: "EPANET refuses this with error {code}: {cause}. Correct the model."
  uk: "EPANET відхиляє це з помилкою {code}: {cause}. Виправте модель."
  ru: "EPANET отклоняет это с ошибкой {code}: {cause}. Исправьте модель."
model_crashes_solver:
  en: EPANET stopped while opening the model. Open it in EPANET and export it again.
  uk: >-
    EPANET аварійно зупинився під час відкриття моделі. Відкрийте її в EPANET і експортуйте знову.
  ru: >-
    EPANET аварийно остановился при открытии модели. Откройте её в EPANET и экспортируйте заново.
expression_syntax:
  en: "not a number or an expression: {value}. Check its brackets and signs."
  uk: "не число й не вираз: {value}. Перевірте дужки та знаки."
  ru: "не число и не выражение: {value}. Проверьте скобки и знаки."
expression_forbidden:
  en: >-
    not allowed: {value}. An expression may hold numbers, indicators, + - * / **, comparisons, and,
    or, not, if, and {functions}.
  uk: >-
    не дозволено: {value}. Вираз може містити числа, показники, + - * / **, порівняння, and, or,
    not, if і {functions}.
  ru: >-
    не разрешено: {value}. Выражение может содержать числа, показатели, + - * / **, сравнения, and,
    or, not, if и {functions}.
limit_shape:
  en: a limit is a number, an expression, a table by category, or `by` with `bands`.
  uk: межа — це число, вираз, таблиця за категоріями або `by` з `bands`.
  ru: предел — это число, выражение, таблица по категориям или `by` с `bands`.
categories:
  en: a table by category needs I, II and III, once each.
  uk: таблиця за категоріями має містити I, II і III по одному разу.
  ru: таблица по категориям должна содержать I, II и III по одному разу.
bands:
  en: >-
    `by` names an indicator, and `bands` lists rising bounds (`up_to` or `below`) with their
    `limit`. The last band has no bound.
  uk: >-
    `by` називає показник, а `bands` перелічує зростаючі межі (`up_to` або `below`) з їхніми
    `limit`. Останній діапазон межі не має.
  ru: >-
    `by` называет показатель, а `bands` перечисляет возрастающие границы (`up_to` или `below`) с их
    `limit`. У последнего диапазона границы нет.
table_name:
  en: a table's name must be one word that is not an indicator's. Rename it.
  uk: назва таблиці має бути одним словом, що не збігається з показником. Перейменуйте її.
  ru: название таблицы должно быть одним словом, не совпадающим с показателем. Переименуйте её.
one_limit:
  en: >-
    a rule needs an `indicator` and one of `at_most`, `at_least` and `equals`, or else `manual:
    true` and no limit.
  uk: >-
    правилу потрібні `indicator` і одне з `at_most`, `at_least`, `equals` або ж `manual: true` без
    межі.
  ru: >-
    правилу нужны `indicator` и одно из `at_most`, `at_least`, `equals` либо `manual: true` без
    предела.
not_numeric:
  en: "{value} is not a number. Compare it with `equals`."
  uk: "{value} не є числом. Порівнюйте через `equals`."
  ru: "{value} не является числом. Сравнивайте через `equals`."
period:
  en: "the subject `{subject}` has only these periods: {periods}."
  uk: "для об’єкта `{subject}` допустимі лише такі періоди: {periods}."
  ru: "для объекта `{subject}` допустимы только такие периоды: {periods}."
unknown_indicator:
  en: "unknown indicator: {value}. `vodonorm schema ruleset` lists them. {hint}"
  uk: "невідомий показник: {value}. Їх перелічує `vodonorm schema ruleset`. {hint}"
  ru: "неизвестный показатель: {value}. Их перечисляет `vodonorm schema ruleset`. {hint}"
foreign_indicator:
  en: "the subject `{subject}` has no {value}. It belongs to: {subjects}."
  uk: "об’єкт `{subject}` не має показника {value}. Він є в таких: {subjects}."
  ru: "у объекта `{subject}` нет показателя {value}. Он есть у таких: {subjects}."
shipped_id:
  en: >-
    {value} is the ID of a ruleset that comes with the program. Give yours another, and use
    `extends`.
  uk: >-
    {value} — ідентифікатор вбудованого набору правил. Дайте своєму інший і скористайтеся `extends`.
  ru: >-
    {value} — идентификатор встроенного набора правил. Дайте своему другой и используйте `extends`.
extends_loop:
  en: rulesets extend one another in a circle, or more than {most} deep. Remove one `extends`.
  uk: >-
    набори правил розширюють один одного по колу або глибше за {most} рівнів. Вилучіть одне
    `extends`.
  ru: >-
    наборы правил расширяют друг друга по кругу или глубже {most} уровней. Уберите одно `extends`.
example:
  en: >-
    an example needs `passes`, `fails` or `verdict`, and the first two need the rule's `indicator`.
  uk: прикладу потрібне `passes`, `fails` або `verdict`, а першим двом — `indicator` у правилі.
  ru: примеру нужно `passes`, `fails` или `verdict`, а первым двум — `indicator` в правиле.
worker_lost:
  en: >-
    A process that was solving hydraulics stopped, so there is no result. If memory ran out, try
    fewer `--jobs`.
  uk: >-
    Процес гідравлічного розрахунку зупинився, тому результату немає. Якщо забракло пам’яті, зменште
    `--jobs`.
  ru: >-
    Процесс гидравлического расчёта остановился, поэтому результата нет. Если не хватило памяти,
    уменьшите `--jobs`.
no_dask:
  en: "`--scheduler` needs Dask. In the program's folder, run: pip install \".[dask]\""
  uk: "Для `--scheduler` потрібен Dask. У теці програми виконайте: pip install \".[dask]\""
  ru: "Для `--scheduler` нужен Dask. В папке программы выполните: pip install \".[dask]\""
no_scheduler:
  en: The Dask scheduler at {address} does not answer ({cause}). Check the address.
  uk: Планувальник Dask за адресою {address} не відповідає ({cause}). Перевірте адресу.
  ru: Планировщик Dask по адресу {address} не отвечает ({cause}). Проверьте адрес.
no_workers:
  en: The Dask scheduler at {address} has no workers left, so there is no result.
  uk: У планувальника Dask за адресою {address} не лишилося обчислювачів, тому результату немає.
  ru: У планировщика Dask по адресу {address} не осталось вычислителей, поэтому результата нет.
output_is_input:
  en: "{path}: this is one of the inputs, and it will not be overwritten. Choose another name."
  uk: "{path}: це один із вхідних файлів, його не буде перезаписано. Виберіть іншу назву."
  ru: "{path}: это один из входных файлов, он не будет перезаписан. Выберите другое имя."
unwritable:
  en: "{path}: the file cannot be written ({cause}). If it is open in another program, close it."
  uk: >-
    {path}: файл не вдається записати ({cause}). Якщо його відкрито в іншій програмі, закрийте її.
  ru: "{path}: файл не удаётся записать ({cause}). Если он открыт в другой программе, закройте её."
ending:
  en: "{path}: an output must end in one of: {endings}."
  uk: "{path}: вихідний файл повинен мати одне з розширень: {endings}."
  ru: "{path}: выходной файл должен иметь одно из расширений: {endings}."
already_there:
  en: "{path}: the file exists, and it will not be overwritten. Choose another folder."
  uk: "{path}: файл уже існує, його не буде перезаписано. Виберіть іншу теку."
  ru: "{path}: файл уже существует, он не будет перезаписан. Выберите другую папку."
no_pango:
  en: >-
    {path}: the PDF was not written, because the Pango library is missing. Debian or Ubuntu: apt
    install libpango-1.0-0 libpangoft2-1.0-0. macOS: brew install pango. Windows: install MSYS2 and
    run pacman -S mingw-w64-x86_64-pango. Or print the HTML report from a browser.
  uk: >-
    {path}: PDF не записано, бо немає бібліотеки Pango. Debian або Ubuntu: apt install
    libpango-1.0-0 libpangoft2-1.0-0. macOS: brew install pango. Windows: установіть MSYS2 і
    виконайте pacman -S mingw-w64-x86_64-pango. Або надрукуйте звіт HTML із браузера.
  ru: >-
    {path}: PDF не записан, так как нет библиотеки Pango. Debian или Ubuntu: apt install
    libpango-1.0-0 libpangoft2-1.0-0. macOS: brew install pango. Windows: установите MSYS2 и
    выполните pacman -S mingw-w64-x86_64-pango. Или напечатайте отчёт HTML из браузера.
compare_needs_two:
  en: "`compare` needs at least two projects."
  uk: Для `compare` потрібні щонайменше два проєкти.
  ru: Для `compare` нужны как минимум два проекта.
restate:
  en: the rule gets a new limit, so it must also state its own `{key}`.
  uk: правило отримує нову межу, тому в ньому треба заново задати `{key}`.
  ru: правило получает новый предел, поэтому в нём нужно заново задать `{key}`.
twin_pipes:
  en: "{value} is not a diameter with its wall. Give each of two parallel pipes a row of its own."
  uk: "{value} не є діаметром із товщиною стінки. Кожну з паралельних труб запишіть окремим рядком."
  ru: >-
    {value} не является диаметром с толщиной стенки. Каждую из параллельных труб запишите отдельной
    строкой.
not_a_file:
  en: this is a folder or a device. Name a file.
  uk: це тека або пристрій. Укажіть файл.
  ru: это папка или устройство. Укажите файл.
empty_range:
  en: >-
    three words in [STATUS] are a range of links and their status, but no link lies from {first} to
    {last}.
  uk: >-
    три слова в [STATUS] задають діапазон ділянок і їхній стан, але від {first} до {last} немає
    жодної ділянки.
  ru: >-
    три слова в [STATUS] задают диапазон участков и их состояние, но от {first} до {last} нет ни
    одного участка.
tower_levels:
  en: "`max_level_m` must be above `min_level_m`."
  uk: "`max_level_m` має бути вищим за `min_level_m`."
  ru: "`max_level_m` должен быть выше `min_level_m`."
tower_has_other_role:
  en: >-
    node {value} is a tower, so it cannot also be a source or a consumer. Give the tower a node of
    its own, joined by a pipe.
  uk: >-
    вузол {value} є баштою, тому не може бути ще й джерелом чи споживачем. Задайте для башти окремий
    вузол і з’єднайте його трубою.
  ru: >-
    узел {value} является башней, поэтому не может быть ещё и источником или потребителем. Задайте
    для башни отдельный узел и соедините его трубой.
no_such_tower:
  en: "there is no tower {value} in `towers`."
  uk: "у `towers` немає башти {value}."
  ru: "в `towers` нет башни {value}."
standby_alone:
  en: "pump {value} is a standby, but no working pump has the same `from` and `to`."
  uk: "насос {value} резервний, але немає робочого насоса з тими самими `from` і `to`."
  ru: "насос {value} резервный, но нет рабочего насоса с теми же `from` и `to`."
pump_levels:
  en: >-
    the pump must start at a lower level than it stops at, and both must lie between the tower's
    levels, {low} and {high} m above the ground.
  uk: >-
    рівень увімкнення має бути нижчим за рівень вимкнення, і обидва мають лежати між рівнями башти:
    від {low} до {high} м над землею.
  ru: >-
    уровень включения должен быть ниже уровня выключения, и оба должны лежать между уровнями башни:
    от {low} до {high} м над землёй.
where_column_absent:
  en: "`where` names “{header}”, but the headers found are: {headers}."
  uk: "у `where` вказано «{header}», а знайдено заголовки: {headers}."
  ru: "в `where` указано «{header}», а найдены заголовки: {headers}."
none_selected:
  en: no row has the values that `where` names. Check their spelling.
  uk: жоден рядок не має значень, названих у `where`. Перевірте їх написання.
  ru: ни одна строка не имеет значений, названных в `where`. Проверьте их написание.
roughness:
  en: >-
    {value} is no Hazen–Williams C, which lies between {low} and {high}. For Manning’s n or a
    roughness in millimetres, use an EPANET model.
  uk: >-
    {value} не є коефіцієнтом C Хазена–Вільямса, який лежить між {low} і {high}. Для n Маннінга або
    шорсткості в міліметрах скористайтеся моделлю EPANET.
  ru: >-
    {value} не является коэффициентом C Хазена–Вильямса, который лежит между {low} и {high}. Для n
    Маннинга или шероховатости в миллиметрах используйте модель EPANET.
not_our_folder:
  en: >-
    {path}: `improve` did not write this file, or it has been edited since, so it will not be
    replaced. Choose another folder.
  uk: >-
    {path}: цей файл створила не команда `improve` або його змінено після неї, тому його не буде
    замінено. Виберіть іншу теку.
  ru: >-
    {path}: этот файл создан не командой `improve` или изменён после неё, поэтому он не будет
    заменён. Выберите другую папку.
improve_unread:
  en: A new project would lose input that was not read. {entry}
  uk: Новий проєкт утратив би дані, яких не прочитано. {entry}
  ru: Новый проект потерял бы данные, которые не прочитаны. {entry}
expected_project:
  en: a Project is expected. Get one from `load_project`.
  uk: очікується Project. Отримайте його з `load_project`.
  ru: ожидается Project. Получите его из `load_project`.
expected_rulesets:
  en: a list is expected, such as ["{value}"].
  uk: очікується список, наприклад ["{value}"].
  ru: ожидается список, например ["{value}"].
