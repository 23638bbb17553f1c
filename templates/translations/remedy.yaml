# Measures and advice.
shorten_repair:
  en: Cut the repair time from {before} h to {hours} h for {where}.
  uk: Скоротити час відновлення з {before} до {hours} год для {where}.
  ru: Сократить время восстановления с {before} до {hours} ч для {where}.
facilities:
  en: "{names}"
  uk: споруд ({names})
  ru: сооружений ({names})
pumps:
  en: the model's pumps
  uk: насосів моделі
  ru: насосов модели
pipes:
  en: pipes {names}
  uk: ділянок {names}
  ru: участков {names}
shorten_interval:
  en: Shorten the repair interval of “{facility}” from {before} h to {hours} h.
  uk: Скоротити міжремонтний період споруди «{facility}» з {before} до {hours} год.
  ru: Сократить межремонтный период сооружения «{facility}» с {before} до {hours} ч.
add_pumps:
  en: >-
    Add reserve pump units at “{facility}” ({count}), to make {working} working and {reserve} in
    reserve.
  uk: >-
    Установити на станції «{facility}» резервні насосні агрегати ({count} шт.): робочих буде
    {working}, резервних — {reserve}.
  ru: >-
    Установить на станции «{facility}» резервные насосные агрегаты ({count} шт.): рабочих будет
    {working}, резервных — {reserve}.
add_wells:
  en: >-
    Drill reserve wells at “{facility}” ({count}), to make {working} working and {reserve} in
    reserve.
  uk: >-
    Пробурити на водозаборі «{facility}» резервні свердловини ({count} шт.): робочих буде {working},
    резервних — {reserve}.
  ru: >-
    Пробурить на водозаборе «{facility}» резервные скважины ({count} шт.): рабочих будет {working},
    резервных — {reserve}.
add_units:
  en: >-
    Add reserve units at “{facility}” ({count}), to make {working} working and {reserve} in reserve.
  uk: >-
    Додати на споруді «{facility}» резервні блоки ({count} шт.): робочих буде {working}, резервних —
    {reserve}.
  ru: >-
    Добавить на сооружении «{facility}» резервные блоки ({count} шт.): рабочих будет {working},
    резервных — {reserve}.
add_to_store:
  en: Buy spare units for the store of “{facility}” ({count}).
  uk: Придбати на склад для станції «{facility}» запасні агрегати ({count} шт.).
  ru: Приобрести на склад для станции «{facility}» запасные агрегаты ({count} шт.).
add_suction_lines:
  en: Bring the suction lines of “{facility}” to {lines}.
  uk: Довести кількість всмоктувальних ліній станції «{facility}» до {lines}.
  ru: Довести число всасывающих линий станции «{facility}» до {lines}.
add_pressure_lines:
  en: Bring the pressure lines of “{facility}” to {lines}.
  uk: Довести кількість напірних ліній станції «{facility}» до {lines}.
  ru: Довести число напорных линий станции «{facility}» до {lines}.
move_source:
  en: Move the well from node {before} to node {node}, by the centre of equal reliability.
  uk: Перенести свердловину з вузла {before} у вузол {node}, до центру рівнонадійності.
  ru: Перенести скважину из узла {before} в узел {node}, к центру равнонадёжности.
add_valves:
  en: "Install isolation valves ({count}): {places}."
  uk: "Установити засувки ({count} шт.): {places}."
  ru: "Установить задвижки ({count} шт.): {places}."
valve_at:
  en: on {pipe} at node {node}
  uk: на ділянці {pipe} біля вузла {node}
  ru: на участке {pipe} у узла {node}
divide_main:
  en: Divide each repair section of “{facility}” with valves into {parts}, of at most {km} km.
  uk: >-
    Розділити засувками кожну ремонтну ділянку водоводу «{facility}» на частини ({parts}) завдовжки
    до {km} км.
  ru: >-
    Разделить задвижками каждый ремонтный участок водовода «{facility}» на части ({parts}) длиной до
    {km} км.
add_emergency_storage:
  en: Add {volume} m³ of emergency storage behind “{facility}”, to make {total} m³.
  uk: Збільшити аварійний запас за водоводом «{facility}» на {volume} м³, до {total} м³.
  ru: Увеличить аварийный запас за водоводом «{facility}» на {volume} м³, до {total} м³.
add_tank:
  en: Build another tank at “{facility}”, with {volume} m³ of fire and emergency volume.
  uk: >-
    Збудувати на споруді «{facility}» ще один резервуар із пожежним і аварійним об’ємом {volume} м³.
  ru: >-
    Построить на сооружении «{facility}» ещё один резервуар с пожарным и аварийным объёмом {volume}
    м³.
enlarge_tank:
  en: Add {volume} m³ of emergency storage at tank “{tank}”, at its present levels.
  uk: Збільшити аварійний запас резервуара «{tank}» на {volume} м³ за тих самих рівнів.
  ru: Увеличить аварийный запас резервуара «{tank}» на {volume} м³ при тех же уровнях.
replace_pipes:
  en: "Replace {km} km of pipe with {material}. The pipes ({count}): {pipes}."
  uk: "Замінити {km} км труб; новий матеріал — {material}. Ділянки ({count}): {pipes}."
  ru: "Заменить {km} км труб; новый материал — {material}. Участки ({count}): {pipes}."
enlarge_pipes:
  en: "Enlarge {km} km of bottlenecks: {changes}."
  uk: "Збільшити діаметр вузьких місць загальною довжиною {km} км: {changes}."
  ru: "Увеличить диаметр узких мест общей длиной {km} км: {changes}."
diameter:
  en: "{pipe} from {before} to {after} mm"
  uk: "{pipe} з {before} до {after} мм"
  ru: "{pipe} с {before} до {after} мм"
close_ring:
  en: "Close dead ends into rings with new pipes: {links}."
  uk: "Закільцювати тупики новими ділянками: {links}."
  ru: "Закольцевать тупики новыми участками: {links}."
link:
  en: "{start} to {end} ({metres} m of {diameter} mm)"
  uk: "{start} — {end} ({metres} м, {diameter} мм)"
  ru: "{start} — {end} ({metres} м, {diameter} мм)"
double_facility:
  en: Lay one more line of “{facility}”, as large as a present one.
  uk: Прокласти ще одну нитку водоводу «{facility}» такого самого діаметра.
  ru: Проложить ещё одну линию водовода «{facility}» того же диаметра.
double_pipes:
  en: Lay a second line, {km} km in all, beside pipes {pipes}.
  uk: Прокласти другу нитку загальною довжиною {km} км уздовж ділянок {pipes}.
  ru: Проложить вторую линию общей длиной {km} км вдоль участков {pipes}.
figure:
  en: "{indicator} ({subject}) goes from {before} to {after}."
  uk: "{indicator} ({subject}): було {before}, стане {after}."
  ru: "{indicator} ({subject}): было {before}, станет {after}."
new_fail:
  en: "New failures under {ruleset}, {rule}: {count}."
  uk: "Нових порушень за {ruleset}, {rule}: {count}."
  ru: "Новых нарушений по {ruleset}, {rule}: {count}."
new_not_checked:
  en: "New findings that cannot be checked under {ruleset}, {rule}: {count}."
  uk: "Нових неперевірених вимог за {ruleset}, {rule}: {count}."
  ru: "Новых непроверенных требований по {ruleset}, {rule}: {count}."
out_of_bounds:
  en: >-
    {ruleset}, {rule} (findings: {count}): no measure that was tried within the bounds mends this.
  uk: >-
    {ruleset}, {rule} (висновків: {count}): жоден із випробуваних у заданих межах заходів цього не
    усуває.
  ru: >-
    {ruleset}, {rule} (выводов: {count}): ни одна из испытанных в заданных пределах мер этого не
    устраняет.
search_further:
  en: >-
    {ruleset}, {rule} (findings: {count}): the short search found no measure that mends this.
    `vodonorm improve` searches further.
  uk: >-
    {ruleset}, {rule} (висновків: {count}): короткий пошук не знайшов заходу, що це усуває.
    `vodonorm improve` шукає далі.
  ru: >-
    {ruleset}, {rule} (выводов: {count}): короткий поиск не нашёл меры, которая это устраняет.
    `vodonorm improve` ищет дальше.
no_measure:
  en: >-
    {ruleset}, {rule} (findings: {count}): none of the program's measures applies. It needs a
    designer's decision.
  uk: >-
    {ruleset}, {rule} (висновків: {count}): жоден із заходів програми тут не підходить. Потрібне
    рішення проєктувальника.
  ru: >-
    {ruleset}, {rule} (выводов: {count}): ни одна из мер программы здесь не подходит. Нужно решение
    проектировщика.
best_reached:
  en: "The best that one measure reached: {measure}"
  uk: "Найкраще, чого досягнуто одним заходом: {measure}"
  ru: "Лучшее, что достигнуто одной мерой: {measure}"
past:
  en: "{zone}, {period}. Past the limit: {indicators}."
  uk: "{zone}, {period}. Поза нормою: {indicators}."
  ru: "{zone}, {period}. Вне нормы: {indicators}."
past_events:
  en: "Events: {count}. The longest: {events}."
  uk: "Подій: {count}. Найдовші: {events}."
  ru: "Событий: {count}. Самые долгие: {events}."
event:
  en: "{start} ({hours} h, rows {rows})"
  uk: "{start} ({hours} год, рядки {rows})"
  ru: "{start} ({hours} ч, строки {rows})"
open_event:
  en: "{start} (length not known, rows {rows})"
  uk: "{start} (тривалість невідома, рядки {rows})"
  ru: "{start} (длительность неизвестна, строки {rows})"
past_repairs:
  en: "Events that took longer than {hours} h: {count}. Find out what slowed those repairs."
  uk: "Подій, довших за {hours} год: {count}. З’ясуйте, що затримало ці ремонти."
  ru: "Событий дольше {hours} ч: {count}. Выясните, что задержало эти ремонты."
past_pipes:
  en: "Look first at these pipes: {pipes}."
  uk: "Насамперед огляньте ці ділянки: {pipes}."
  ru: "В первую очередь осмотрите эти участки: {pipes}."
past_notices:
  en: Review how subscribers are told of outages. The log's column of notices shows the late ones.
  uk: Перегляньте порядок повідомлення абонентів. Запізнення видно у стовпці повідомлень журналу.
  ru: Пересмотрите порядок уведомления абонентов. Опоздания видны в столбце уведомлений журнала.
