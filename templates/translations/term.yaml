# Words, units and names that all outputs share.
"yes":
  en: yes
  uk: так
  ru: да
"no":
  en: no
  uk: ні
  ru: нет
and_more:
  en: "{items} and {count} more"
  uk: "{items} і ще {count}"
  ru: "{items} и ещё {count}"
date_pattern:
  en: "%Y-%m-%d"
  uk: "%d.%m.%Y"
  ru: "%d.%m.%Y"
setting:
  en: "`{key}`: {value}"
  uk: "`{key}`: {value}"
  ru: "`{key}`: {value}"
power_law:
  en: "{coefficient} · D^({exponent}), with D in mm,"
  uk: "{coefficient} · D^({exponent}), де D у мм,"
  ru: "{coefficient} · D^({exponent}), где D в мм,"
constant_law:
  en: "{coefficient}"
  uk: "{coefficient}"
  ru: "{coefficient}"
project_file:
  en: the project file
  uk: файл проєкту
  ru: файл проекта
pass:
  en: Pass
  uk: Відповідає
  ru: Соответствует
fail:
  en: Fail
  uk: Не відповідає
  ru: Не соответствует
not_checked:
  en: Not checked
  uk: Не перевірено
  ru: Не проверено
not_applicable:
  en: Not applicable
  uk: Не застосовується
  ru: Не применяется
manual:
  en: Manual check
  uk: Ручна перевірка
  ru: Ручная проверка
incomplete:
  en: Incomplete
  uk: Перевірка неповна
  ru: Проверка неполная
binding:
  en: binding
  uk: обов’язкова норма
  ru: обязательная норма
derived:
  en: derived
  uk: похідна норма
  ru: производная норма
text:
  en: read in the norm
  uk: за текстом норми
  ru: по тексту нормы
quoted:
  en: quoted from another source
  uk: за іншим джерелом
  ru: по другому источнику
of_system:
  en: the system
  uk: система
  ru: система
of_consumer:
  en: consumer {id}
  uk: споживач {id}
  ru: потребитель {id}
of_pipe:
  en: pipe {id}
  uk: ділянка {id}
  ru: участок {id}
of_pump:
  en: pump {id}
  uk: насос {id}
  ru: насос {id}
of_facility:
  en: "{id}"
  uk: "{id}"
  ru: "{id}"
of_intact:
  en: the intact network
  uk: справна мережа
  ru: исправная сеть
whole_system:
  en: the whole system
  uk: уся система
  ru: вся система
no_zone:
  en: rows with no zone
  uk: рядки без зони
  ru: строки без зоны
system:
  en: System
  uk: Система
  ru: Система
consumer:
  en: Consumer
  uk: Споживач
  ru: Потребитель
pipe:
  en: Pipe
  uk: Ділянка
  ru: Участок
facility:
  en: Facility
  uk: Споруда
  ru: Сооружение
zone:
  en: Zone
  uk: Зона
  ru: Зона
whole:
  en: year
  uk: рік
  ru: год
season:
  en: season
  uk: сезон
  ru: сезон
month:
  en: month
  uk: місяць
  ru: месяц
quarter:
  en: quarter
  uk: квартал
  ru: квартал
year:
  en: year
  uk: рік
  ru: год
word_high:
  en: high
  uk: висока
  ru: высокая
word_moderate:
  en: moderate
  uk: помірна
  ru: умеренная
word_transitional:
  en: transitional
  uk: перехідна
  ru: переходная
word_low:
  en: low
  uk: низька
  ru: низкая
word_intake:
  en: intake
  uk: водозабір
  ru: водозабор
word_pump_station:
  en: pump station
  uk: насосна станція
  ru: насосная станция
word_main:
  en: main
  uk: водовід
  ru: водовод
word_treatment:
  en: treatment
  uk: очисні споруди
  ru: очистные сооружения
word_storage:
  en: storage
  uk: резервуари
  ru: резервуары
word_network:
  en: network
  uk: мережа
  ru: сеть
word_water:
  en: water supply
  uk: водопостачання
  ru: водоснабжение
word_sewerage:
  en: sewerage
  uk: каналізація
  ru: канализация
word_unstated:
  en: not stated
  uk: не задано
  ru: не задано
word_I:
  en: I
  uk: I
  ru: I
word_II:
  en: II
  uk: II
  ru: II
word_III:
  en: III
  uk: III
  ru: III
block_unit:
  en: unit
  uk: агрегат
  ru: агрегат
block_suction:
  en: suction
  uk: всмоктувальний
  ru: всасывающий
block_pressure:
  en: pressure
  uk: напірний
  ru: напорный
block_electrical:
  en: electrical
  uk: електричний
  ru: электрический
block_building:
  en: building
  uk: будівельний
  ru: строительный
unit_h:
  en: h
  uk: год
  ru: ч
unit_min:
  en: min
  uk: хв
  ru: мин
unit_m:
  en: m
  uk: м
  ru: м
unit_mm:
  en: mm
  uk: мм
  ru: мм
unit_km:
  en: km
  uk: км
  ru: км
unit_m3:
  en: m³
  uk: м³
  ru: м³
unit_m3_per_h:
  en: m³/h
  uk: м³/год
  ru: м³/ч
unit_m3_per_year:
  en: m³/year
  uk: м³/рік
  ru: м³/год
unit_h_per_year:
  en: h/year
  uk: год/рік
  ru: ч/год
unit_per_year:
  en: a year
  uk: за рік
  ru: в год
unit_per_h:
  en: an hour
  uk: за годину
  ru: в час
unit_per_km_year:
  en: per km a year
  uk: на км за рік
  ru: на км в год
unit_working_days:
  en: working days
  uk: робочих днів
  ru: рабочих дней
quantity_pipe_km:
  en: "pipe, km: {amount}"
  uk: "труб, км: {amount}"
  ru: "труб, км: {amount}"
quantity_unit:
  en: "units: {amount}"
  uk: "агрегатів: {amount}"
  ru: "агрегатов: {amount}"
quantity_line:
  en: "station lines: {amount}"
  uk: "ліній станції: {amount}"
  ru: "линий станции: {amount}"
quantity_main:
  en: "lines of a main: {amount}"
  uk: "ниток водоводу: {amount}"
  ru: "линий водовода: {amount}"
quantity_valve:
  en: "valves: {amount}"
  uk: "засувок: {amount}"
  ru: "задвижек: {amount}"
quantity_storage_m3:
  en: "storage, m³: {amount}"
  uk: "об’єм, м³: {amount}"
  ru: "объём, м³: {amount}"
quantity_source:
  en: "new wells: {amount}"
  uk: "нових свердловин: {amount}"
  ru: "новых скважин: {amount}"
quantity_repair_h:
  en: "hours off a repair: {amount}"
  uk: "скорочення ремонту, год: {amount}"
  ru: "сокращение ремонта, ч: {amount}"
quantity_overhaul_per_year:
  en: "more overhauls a year: {amount}"
  uk: "додаткових ремонтів за рік: {amount}"
  ru: "дополнительных ремонтов в год: {amount}"
defect_no_start:
  en: No start that can be read
  uk: Немає придатного часу початку
  ru: Нет пригодного времени начала
defect_no_end:
  en: No end and no duration
  uk: Немає ні кінця, ні тривалості
  ru: Нет ни конца, ни длительности
defect_no_time:
  en: The end is a date with no time of day
  uk: Кінець вказано датою без часу
  ru: Окончание указано датой без времени
defect_end_before_start:
  en: The end is before the start
  uk: Кінець раніше за початок
  ru: Конец раньше начала
defect_duration_differs:
  en: The duration and the end disagree; both were allowed for
  uk: Тривалість і кінець не збігаються; враховано обидва
  ru: Продолжительность и окончание не совпадают; учтено и то и другое
defect_duplicate:
  en: Repeats an earlier row
  uk: Повторює попередній рядок
  ru: Повторяет предыдущую строку
defect_no_zone:
  en: No certain zone; it may be in any
  uk: Зона невідома; може бути будь-яка
  ru: Зона неизвестна; может быть любая
defect_unknown_pipe:
  en: The pipe is not in the inventory
  uk: Ділянки немає в реєстрі
  ru: Участка нет в реестре
defect_unreadable_cell:
  en: A cell could not be read, and counts as empty
  uk: Клітинку не прочитано; вона вважається порожньою
  ru: Ячейка не прочитана; она считается пустой
defect_clock_change:
  en: Falls in a change of the clocks; the longer reading was used
  uk: Припадає на переведення годинника; узято довше
  ru: Приходится на перевод часов; взято большее
defect_zero_diameter:
  en: No diameter, or zero
  uk: Діаметра немає або він нульовий
  ru: Диаметра нет или он нулевой
defect_zero_length:
  en: No length, or zero
  uk: Довжини немає або вона нульова
  ru: Длины нет или она нулевая
defect_repeated_pipe:
  en: Repeats a pipe's ID
  uk: Повторює код ділянки
  ru: Повторяет код участка
table_log:
  en: Log
  uk: Журнал
  ru: Журнал
table_inventory:
  en: Inventory
  uk: Реєстр труб
  ru: Реестр труб
and:
  en: and
  uk: і
  ru: и
or:
  en: or
  uk: або
  ru: или
not:
  en: not
  uk: не
  ru: не
defect_no_start_time:
  en: The start is a date with no time of day
  uk: Початок вказано датою без часу
  ru: Начало указано датой без времени
defect_similar_zone:
  en: "May have reached another zone: one of a similar name, or one in an unread column"
  uk: "Могло зачепити іншу зону: зі схожою назвою або з непрочитаного стовпця"
  ru: "Могло затронуть другую зону: с похожим названием или из непрочитанного столбца"
defect_ambiguous_kind:
  en: May be an interruption or a reduction
  uk: Може бути перервою або зниженням подачі
  ru: Может быть перерывом или снижением подачи
defect_ambiguous_planning:
  en: May be planned work or an accident
  uk: Може бути плановими роботами або аварією
  ru: Может быть плановыми работами или аварией
defect_ambiguous_duration:
  en: The duration has two readings
  uk: Тривалість читається двояко
  ru: Продолжительность читается двояко
defect_rival_time:
  en: Another column, or another reading, gives another start or end
  uk: Інший стовпець або інше прочитання дає інший початок чи кінець
  ru: Другой столбец или другое прочтение даёт другое начало или окончание
defect_unknown_service:
  en: May be of another service
  uk: Може стосуватися іншої послуги
  ru: Может относиться к другой услуге
defect_cancelled:
  en: Marked as cancelled, or as done with no shut-off; it may not count
  uk: Позначено як скасоване або виконане без відключення; може не враховуватися
  ru: Помечено как отменённое или выполненное без отключения; может не учитываться
defect_unread_sheet:
  en: On a sheet that was not named
  uk: На аркуші, якого не названо
  ru: На листе, который не назван
defect_odd_year:
  en: Its year differs from that of the rows around it
  uk: Рік відрізняється від року сусідніх рядків
  ru: Год отличается от года соседних строк
defect_moved_year:
  en: Moved to the year of the rows around it
  uk: Перенесено в рік сусідніх рядків
  ru: Перенесено в год соседних строк
defect_before_laying:
  en: Earlier than its pipe was laid; left out of the rates
  uk: Раніше, ніж прокладено трубу; не враховано в інтенсивності відмов
  ru: Раньше, чем проложена труба; не учтено в интенсивности отказов
defect_no_notice_time:
  en: The notice is a date with no time of day
  uk: Повідомлення вказано датою без часу
  ru: Уведомление указано датой без времени
at_least:
  en: ≥ {value}
  uk: ≥ {value}
  ru: ≥ {value}
on_sheet:
  en: "{rows} of the sheet “{sheet}”"
  uk: "{rows} аркуша «{sheet}»"
  ru: "{rows} листа «{sheet}»"
defect_daily:
  en: May have been repeated on other days, or have lasted longer
  uk: Могло повторюватися в інші дні або тривати довше
  ru: Могло повторяться в другие дни или длиться дольше
