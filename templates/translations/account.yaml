# The account of the input: what became of each sheet, column, row and key.
title:
  en: How the files were read
  uk: Як прочитано файли
  ru: Как прочитаны файлы
source:
  en: File and sheet
  uk: Файл і аркуш
  ru: Файл и лист
fate:
  en: Outcome
  uk: Підсумок
  ru: Итог
what:
  en: Details
  uk: Подробиці
  ru: Подробности
fate_used:
  en: Used
  uk: Використано
  ru: Использовано
fate_set_aside:
  en: Set aside by you
  uk: Відкладено вами
  ru: Отложено вами
fate_left_out:
  en: Not needed
  uk: Не потрібно
  ru: Не требуется
fate_doubtful:
  en: "! Check this"
  uk: "! Перевірте"
  ru: "! Проверьте"
fate_unread:
  en: "? Not read"
  uk: "? Не прочитано"
  ru: "? Не прочитано"
entry:
  en: "{source}: {message}"
  uk: "{source}: {message}"
  ru: "{source}: {message}"
and_next:
  en: "{first}; {next}"
  uk: "{first}; {next}"
  ru: "{first}; {next}"
column_as:
  en: "“{header}” as `{key}`"
  uk: «{header}» як `{key}`
  ru: «{header}» как `{key}`
table:
  en: "Table `{table}`, rows: {count}. Columns: {columns}."
  uk: "Таблиця `{table}`, рядків: {count}. Стовпці: {columns}."
  ru: "Таблица `{table}`, строк: {count}. Столбцы: {columns}."
other_columns:
  en: "These columns were not used: {headers}."
  uk: "Ці стовпці не використано: {headers}."
  ru: "Эти столбцы не использованы: {headers}."
columns_set_aside:
  en: "These columns are set aside by `ignore` or `columns`: {headers}."
  uk: "Ці стовпці відкладено через `ignore` або `columns`: {headers}."
  ru: "Эти столбцы отложены через `ignore` или `columns`: {headers}."
title_rows:
  en: "These rows were taken as a title: {rows}."
  uk: "Ці рядки прийнято за назву таблиці: {rows}."
  ru: "Эти строки приняты за название таблицы: {rows}."
skipped_rows:
  en: "These rows were taken as totals, headers, headings or signatures: {rows}."
  uk: "Ці рядки прийнято за підсумки, шапку, підзаголовки або підписи: {rows}."
  ru: "Эти строки приняты за итоги, шапку, подзаголовки или подписи: {rows}."
stray_rows:
  en: >-
    These rows stand above the header and look like data: {rows}. They were not read, so what they
    could change does not pass. Move them under the header, or remove them.
  uk: >-
    Ці рядки стоять над шапкою і схожі на дані: {rows}. Їх не прочитано, тому те, що вони можуть
    змінити, не зараховано. Перенесіть їх під шапку або вилучіть.
  ru: >-
    Эти строки стоят над шапкой и похожи на данные: {rows}. Они не прочитаны, поэтому то, что они
    могут изменить, не засчитано. Перенесите их под шапку или удалите.
column_like:
  en: >-
    The column “{header}” may hold `{key}`, and was not read, so what it could change does not pass.
    Name it in `columns` or move its figures to where they are read, or set it aside in `ignore`.
  uk: >-
    Стовпець «{header}» може містити `{key}`, але його не прочитано, тому те, що він може змінити,
    не зараховано. Назвіть його в `columns` чи перенесіть дані туди, де їх читають, або відкладіть
    через `ignore`.
  ru: >-
    Столбец «{header}» может содержать `{key}`, но он не прочитан, поэтому то, что он может
    изменить, не засчитано. Назовите его в `columns` или перенесите данные туда, где их читают, либо
    отложите через `ignore`.
status_words:
  en: >-
    The column “{header}” may say that these rows are out of service: {rows}. They were computed as
    in service, so nothing passes on them. Remove the rows, give a pipe its `status`, or set the
    column aside in `ignore`.
  uk: >-
    Стовпець «{header}» може означати, що ці рядки не діють: {rows}. Їх пораховано як діючі, тому
    висновки не зараховано. Вилучіть рядки, задайте трубі `status` або відкладіть стовпець через
    `ignore`.
  ru: >-
    Столбец «{header}» может означать, что эти строки не действуют: {rows}. Они посчитаны как
    действующие, поэтому выводы не засчитаны. Удалите строки, задайте трубе `status` или отложите
    столбец через `ignore`.
unknown_status:
  en: >-
    In the column “{header}”, these words are not known to mean open or closed: {words} (rows
    {rows}). The pipes were computed as open, so nothing passes on them. Write `open` or `closed`,
    or set the column aside in `ignore`.
  uk: >-
    У стовпці «{header}» невідомо, чи ці слова означають відкриту трубу, чи закриту: {words} (рядки
    {rows}). Труби пораховано як відкриті, тому висновки не зараховано. Напишіть «відкрита» чи
    «закрита» або відкладіть стовпець через `ignore`.
  ru: >-
    В столбце «{header}» неизвестно, означают ли эти слова открытую трубу или закрытую: {words}
    (строки {rows}). Трубы посчитаны как открытые, поэтому выводы не засчитаны. Напишите «открыта»
    или «закрыта» либо отложите столбец через `ignore`.
unit_of_header:
  en: The column “{header}” was read in the unit of its header, and not in that of `{key}`.
  uk: Стовпець «{header}» прочитано в одиницях його заголовка, а не ключа `{key}`.
  ru: Столбец «{header}» прочитан в единицах его заголовка, а не ключа `{key}`.
unit_of_key:
  en: The column “{header}” was read in the unit of `{key}`, and not in that of its header.
  uk: Стовпець «{header}» прочитано в одиницях ключа `{key}`, а не його заголовка.
  ru: Столбец «{header}» прочитан в единицах ключа `{key}`, а не его заголовка.
value_in_rows:
  en: "“{word}” (rows: {count})"
  uk: "«{word}» (рядків: {count})"
  ru: "«{word}» (строк: {count})"
where:
  en: "By `where`, rows with these values of “{header}” are set aside: {values}."
  uk: "За `where` відкладено рядки з такими значеннями в «{header}»: {values}."
  ru: "По `where` отложены строки с такими значениями в «{header}»: {values}."
sheets_joined:
  en: "These sheets were read as one table: {names}. To read fewer, name them in `sheet`."
  uk: >-
    Ці аркуші прочитано як одну таблицю: {names}. Щоб читати не всі, назвіть потрібні в `sheet`.
  ru: >-
    Эти листы прочитаны как одна таблица: {names}. Чтобы читать не все, назовите нужные в `sheet`.
log_beside:
  en: >-
    This sheet holds a log too, and `sheet` does not name it. A finding that its rows could change
    is not checked. Add it to `sheet`, or set it aside in `ignore`.
  uk: >-
    Цей аркуш теж містить журнал, але його не названо в `sheet`. Висновки, які можуть змінити його
    рядки, не перевірено. Додайте його до `sheet` або відкладіть через `ignore`.
  ru: >-
    Этот лист тоже содержит журнал, но он не назван в `sheet`. Выводы, которые могут изменить его
    строки, не проверены. Добавьте его в `sheet` или отложите через `ignore`.
sheet_set_aside:
  en: This sheet is set aside by `ignore`.
  uk: Цей аркуш відкладено через `ignore`.
  ru: Этот лист отложен через `ignore`.
variant_sheet:
  en: This sheet looks like another variant of a table that was read. It was not read itself.
  uk: Цей аркуш схожий на інший варіант прочитаної таблиці. Його самого не прочитано.
  ru: Этот лист похож на другой вариант прочитанной таблицы. Сам он не прочитан.
sheet_like:
  en: >-
    This sheet may hold rows of the table `{table}`, and was not read, so what it could change does
    not pass. Give it the table’s header and name it in `sheet`, or set it aside in `ignore`.
  uk: >-
    Цей аркуш може містити рядки таблиці `{table}`, але його не прочитано, тому те, що він може
    змінити, не зараховано. Дайте йому шапку таблиці й назвіть у `sheet` або відкладіть через
    `ignore`.
  ru: >-
    Этот лист может содержать строки таблицы `{table}`, но он не прочитан, поэтому то, что он может
    изменить, не засчитано. Дайте ему шапку таблицы и назовите в `sheet` или отложите через
    `ignore`.
other_sheet:
  en: This sheet holds none of the project’s tables, and was not read.
  uk: Цей аркуш не містить жодної таблиці проєкту, і його не прочитано.
  ru: Этот лист не содержит ни одной таблицы проекта и не прочитан.
rival_project:
  en: >-
    This project file was not read, since {name} stands beside it. To check it, give its name in
    place of the folder.
  uk: >-
    Цей файл проєкту не прочитано, бо поруч є {name}. Щоб перевірити його, вкажіть його замість
    теки.
  ru: >-
    Этот файл проекта не прочитан, так как рядом есть {name}. Чтобы проверить его, укажите его
    вместо папки.
ignored_in_vain:
  en: "`ignore` names these, but no sheet or column has such a name: {names}."
  uk: "В `ignore` названо таке, чого немає серед аркушів і стовпців: {names}."
  ru: "В `ignore` названо то, чего нет среди листов и столбцов: {names}."
ends_from_ids:
  en: "These pipes took their two nodes from their names: {pipes}."
  uk: "Вузли цих труб узято з їхніх назв: {pipes}."
  ru: "Узлы этих труб взяты из их названий: {pipes}."
look_alike_names:
  en: >-
    These names are also typed with look-alike letters of another alphabet, and each was taken as
    one: {names}.
  uk: "Ці назви набрано також схожими літерами іншої абетки, і кожну прийнято за одну: {names}."
  ru: >-
    Эти названия набраны также похожими буквами другого алфавита, и каждое принято за одно: {names}.
twin_rows:
  en: >-
    These pipes stand in two rows, with the same ends and sizes, and were taken as two parallel
    pipes: {pipes}. If a row was typed twice, remove it. If not, give each its own `id`.
  uk: >-
    Ці труби стоять у двох рядках з тими самими вузлами й розмірами, і їх прийнято за дві
    паралельні: {pipes}. Якщо рядок набрано двічі, вилучіть його. Якщо ні, дайте кожній свій `id`.
  ru: >-
    Эти трубы стоят в двух строках с теми же узлами и размерами и приняты за две параллельные:
    {pipes}. Если строка набрана дважды, удалите её. Если нет, дайте каждой свой `id`.
needs_hydraulics:
  en: "These keys are not used without `hydraulics`: {keys}."
  uk: "Без `hydraulics` ці ключі не використано: {keys}."
  ru: "Без `hydraulics` эти ключи не использованы: {keys}."
no_pumps:
  en: "The network has no pumps, so these keys are not used: {keys}."
  uk: "У мережі немає насосів, тому ці ключі не використано: {keys}."
  ru: "В сети нет насосов, поэтому эти ключи не использованы: {keys}."
no_rule_reads:
  en: "No applied rule reads these keys: {keys}."
  uk: "Жодне застосоване правило не читає цих ключів: {keys}."
  ru: "Ни одно применённое правило не читает эти ключи: {keys}."
differs_from_model:
  en: >-
    The pipe table gives these pipes other ends or another status than the model does: {pipes}. The
    model was computed, so nothing passes on it until the two agree.
  uk: >-
    Таблиця труб дає цим трубам інші вузли або стан, ніж модель: {pipes}. Пораховано модель, тому
    висновки не зараховано, доки вони не збігатимуться.
  ru: >-
    Таблица труб даёт этим трубам другие узлы или состояние, чем модель: {pipes}. Посчитана модель,
    поэтому выводы не засчитаны, пока они не совпадут.
model_wins:
  en: "These were taken from the model, and not from the pipe table: {keys}."
  uk: "Це взято з моделі, а не з таблиці труб: {keys}."
  ru: "Это взято из модели, а не из таблицы труб: {keys}."
model:
  en: "An EPANET model. Nodes: {nodes}; links: {links}."
  uk: "Модель EPANET. Вузлів: {nodes}; ланок: {links}."
  ru: "Модель EPANET. Узлов: {nodes}; звеньев: {links}."
model_sections:
  en: "These sections do not bear on supply, and were not used: {names}."
  uk: "Ці розділи не впливають на подачу води, і їх не використано: {names}."
  ru: "Эти разделы не влияют на подачу воды и не использованы: {names}."
after_end:
  en: There is more text after [END]. It was not read, as in EPANET.
  uk: Після [END] є ще текст. Його не прочитано, як і в EPANET.
  ru: После [END] есть ещё текст. Он не прочитан, как и в EPANET.
no_year:
  en: >-
    These rows have a date with no year: {rows}. It was taken from their heading or sheet, from
    `year`, or from the other rows.
  uk: >-
    У цих рядках дата без року: {rows}. Рік узято з підзаголовка чи назви аркуша, з `year` або з
    інших рядків.
  ru: >-
    В этих строках дата без года: {rows}. Год взят из подзаголовка или названия листа, из `year` или
    из других строк.
rival_times:
  en: >-
    The column “{header}” may hold another start or end. A finding that its times would change is
    not checked. Name it in `columns`, or set it aside in `ignore`.
  uk: >-
    Стовпець «{header}» може містити інший початок або кінець. Висновки, які змінив би його час, не
    перевірено. Назвіть його в `columns` або відкладіть через `ignore`.
  ru: >-
    Столбец «{header}» может содержать другое начало или окончание. Выводы, которые изменило бы его
    время, не проверены. Назовите его в `columns` или отложите через `ignore`.
other_service:
  en: "“{word}” is another service, so its rows were left out (rows {rows})."
  uk: «{word}» є іншою послугою, тому її рядки не враховано (рядки {rows}).
  ru: «{word}» является другой услугой, поэтому её строки не учтены (строки {rows}).
only_other_services:
  en: >-
    Every row is of another service, so nothing passes on this log. For sewerage, state `service`;
    or choose the rows with `where`.
  uk: >-
    Усі рядки стосуються іншої послуги, тому висновки за цим журналом не зараховано. Для каналізації
    задайте `service` або виберіть рядки через `where`.
  ru: >-
    Все строки относятся к другой услуге, поэтому выводы по этому журналу не засчитаны. Для
    канализации задайте `service` или выберите строки через `where`.
column:
  en: "`{key}`"
  uk: "`{key}`"
  ru: "`{key}`"
comments:
  en: Comments on cells were not read.
  uk: Примітки до клітинок не прочитано.
  ru: Примечания к ячейкам не прочитаны.
counts:
  en: >-
    The column “{header}” may say that one row stands for several outages. It was not read, so
    nothing passes on this log. Give each outage its row, or set the column aside in `ignore`.
  uk: >-
    Стовпець «{header}» може означати, що один рядок описує кілька відключень. Його не прочитано,
    тому висновки за журналом не зараховано. Дайте кожному відключенню свій рядок або відкладіть
    стовпець через `ignore`.
  ru: >-
    Столбец «{header}» может означать, что одна строка описывает несколько отключений. Он не
    прочитан, поэтому выводы по журналу не засчитаны. Дайте каждому отключению свою строку или
    отложите столбец через `ignore`.
more_places:
  en: >-
    The column “{header}” may name more places that lost water. A finding that they could change is
    not checked. Name it as `zone` in `columns`, or set it aside in `ignore`.
  uk: >-
    Стовпець «{header}» може називати ще місця, де не було води. Висновки, які вони можуть змінити,
    не перевірено. Назвіть його як `zone` у `columns` або відкладіть через `ignore`.
  ru: >-
    Столбец «{header}» может называть ещё места, где не было воды. Выводы, которые они могут
    изменить, не проверены. Назовите его как `zone` в `columns` или отложите через `ignore`.
where_near:
  en: >-
    `where` set aside these values of “{header}”, which are much like those that it keeps: {words}.
  uk: "`where` відклав такі значення в «{header}», дуже схожі на вибрані: {words}."
  ru: "`where` отложил такие значения в «{header}», очень похожие на выбранные: {words}."
status_heading:
  en: >-
    Row {row}, “{text}”, may say something of the other rows, such as a status or a repair time. It
    was not read, so what it could change does not pass. Put it into their cells, and remove it.
  uk: >-
    Рядок {row}, «{text}», може щось казати про інші рядки, наприклад стан чи час ремонту. Його не
    прочитано, тому те, що він може змінити, не зараховано. Перенесіть це в їхні клітинки й вилучіть
    його.
  ru: >-
    Строка {row}, «{text}», может что-то говорить о других строках, например состояние или время
    ремонта. Она не прочитана, поэтому то, что она может изменить, не засчитано. Перенесите это в их
    ячейки и удалите её.
heads_not_checked:
  en: The consumers’ required heads were not checked, since the project has no `hydraulics`.
  uk: Потрібні напори споживачів не перевірено, бо в проєкті немає `hydraulics`.
  ru: Требуемые напоры потребителей не проверены, так как в проекте нет `hydraulics`.
emitters:
  en: >-
    These junctions have an emitter and no demand: {nodes}. They are checked as consumers only if
    `consumers` lists them.
  uk: >-
    Ці вузли мають емітер і не мають відбору: {nodes}. Як споживачів їх перевірено, лише якщо вони є
    в `consumers`.
  ru: >-
    У этих узлов есть эмиттер и нет отбора: {nodes}. Как потребители они проверены, только если
    указаны в `consumers`.
ends_with_no_demand:
  en: >-
    These nodes end a branch and have no demand, so they were not checked as consumers: {nodes}.
    Give each its demand, or 0.
  uk: >-
    Ці вузли завершують тупик і не мають відбору, тому як споживачів їх не перевірено: {nodes}.
    Задайте кожному відбір або 0.
  ru: >-
    Эти узлы завершают тупик и не имеют отбора, поэтому как потребители они не проверены: {nodes}.
    Задайте каждому отбор или 0.
