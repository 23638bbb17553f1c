# The headers that tables use, without their units. Case, spaces and punctuation do not matter.
# `units` names a list of units; the column's key is then its name and the unit's ending.
# `default` is the ending taken where a header has no unit. Without it, the user is asked.
units:
  length:
    m: [m, м, metres, meters, метри, метры, метрів, метров, пм, пог м]
    km: [km, км]
  millimetres: {mm: [mm, мм]}
  metres: {m: [m, м, м вод ст]}
  volume: {m3: [m3, м3, куб м]}
  hours:
    h: [h, hours, hr, год, годин, години, ч, час, часы, часов]
  duration:
    h: [h, hours, hr, год, годин, години, ч, час, часы, часов]
    clock: [clock, год хв, ч мин, чч мм, гг хх, hh mm]
    min: [min, minutes, хв, хвилин, хвилини, мин, минут, минуты]
    days: [days, діб, доба, днів, сут, суток, дней]
  flow:
    l_per_s: [l per s, l s, lps, л с]
    m3_per_h: [m3 per h, m3 h, м3 год, м3 ч, м3 час]
  # "год" alone is an hour in Ukrainian and a year in Russian, so it is in neither list.
  rate:
    per_h: [per h, per hour, 1 h, 1 ч, 1 час, в час, на годину, за годину, 1 годину]
    per_year: [per year, 1 year, 1 рік, на рік, за рік, в год]
  rate_per_km:
    per_km_h: [per km h, 1 km h, 1 км ч, 1 км час, 1 ч км, 1 час км, на км за годину, на км в час]
    per_km_year: [per km year, per km a year, 1 km year, 1 км рік, 1 рік км, на км за рік, на км на рік, на км в год]

# Units that no key has. Cells are multiplied by `times` to give the first unit of the list.
other_units:
  length: [{times: 0.3048, names: [ft, feet]}]
  millimetres:
    - {times: 1000, names: [m, м]}
    - {times: 10, names: [cm, см]}
    - {times: 25.4, names: [in, inch, inches, дюйм, дюйми, дюймів, дюймы, дюймов]}
  metres:
    - {times: 0.3048, names: [ft, feet]}
    - {times: 10, names: [атм, ат, кгс см2]}
    - {times: 10.197, names: [bar, бар]}
    - {times: 101.97, names: [mpa, мпа]}
    - {times: 0.10197, names: [kpa, кпа]}
  hours:
    - {times: 0.016666666666666666, names: [min, minutes, хв, хвилин, мин, минут]}
    - {times: 24, names: [days, діб, доба, доби, днів, дні, сут, суток, сутки, дней, дни]}
  flow:
    - {times: 0.011574074074074073, names: [m3 d, m3 day, m3 per day, м3 добу, м3 доба, м3 доб, м3 сут, м3 сутки]}
    - {times: 1000, names: [m3 s, м3 с]}
    - {times: 0.016666666666666666, names: [l min, л хв, л мин]}

# Where a project and a header name different units, the median cell shows which is meant.
usual: {length_m: [3, 20000], length_km: [0.003, 20], diameter_mm: [10, 3000]}

# In these, 1,250 is more likely to be thousands than a fraction.
large: [length_m, diameter_mm, repair_section_m, repair_interval_h, mean_demand_m3_per_h, volume_m3,
  emergency_storage_m3, required_volume_m3, largest_storage_m3, longest_new_link_m]

# The names of a project workbook's sheets. `init` writes a workbook in a language that is listed
# here, so list one only when its headers are in this file and its values are in words.yaml.
sheets:
  settings: {en: Project, uk: Проєкт, ru: Проект}
  pipes: {en: Pipes, uk: Труби, ru: Трубы}
  nodes: {en: Nodes, uk: Вузли, ru: Узлы}
  towers: {en: Towers, uk: Башти, ru: Башни}
  pumps: {en: Pumps, uk: Насоси, ru: Насосы}
  consumers: {en: Consumers, uk: Споживачі, ru: Потребители}
  valves: {en: Valves, uk: Засувки, ru: Задвижки}
  facilities: {en: Facilities, uk: Споруди, ru: Сооружения}
  parts: {en: Parts, uk: Елементи, ru: Элементы}
  seasons: {en: Seasons, uk: Сезони, ru: Сезоны}
  log: {en: Log, uk: Журнал, ru: Журнал}
  inventory: {en: Inventory, uk: Реєстр труб, ru: Реестр труб}
  zones: {en: Zones, uk: Зони, ru: Зоны}
  hydrants: {en: Hydrants, uk: Гідранти, ru: Гидранты}
  # "Events" alone is what many a log is called.
  events: {en: Named events, uk: Розрахункові події, ru: Расчётные события}
  manual_checks: {en: Manual checks, uk: Ручні перевірки, ru: Ручные проверки}

# A table needs one column from each of these lists.
required:
  pipes: [[id, from]]
  nodes: [[id]]
  towers: [[id], [min_level_m], [max_level_m], [volume_m3]]
  pumps: [[id], [from], [to], [flow_l_per_s, flow_m3_per_h], [head_m]]
  consumers: [[id]]
  valves: [[pipe], [node]]
  seasons: [[name], [days]]
  facilities: [[id], [kind]]
  unit: [[part, failure_rate_per_h, failure_rate_per_year]]
  parts: [[facility]]
  settings: [[key], [value]]
  inventory: [[id], [length_m, length_km]]
  zones: [[id]]
  hydrants: [[id]]
  events: [[name], [hours], [pumps, out]]
  manual_checks: [[ruleset], [rule]]
  log: [[start, date, start_time]]

# Two sheets hold one table only if they agree in having these columns.
telling:
  pipes: [from, to, length]
  nodes: [elevation]
  consumers: [required_head, storeys]
  zones: [subscribers]

shared:
  - &pipe_id [id, pipe, pipe id, link, ділянка, номер ділянки, № ділянки, труба, участок, номер участка, № участка, код, ідентифікатор, идентификатор]
  - &node_id [id, node, node id, junction, consumer, вузол, номер вузла, № вузла, узел, номер узла, № узла, споживач, потребитель]
  - &length {units: length, names: [length, l, довжина, довжина ділянки, протяжність, длина, длина участка, протяженность]}
  - &diameter {units: millimetres, default: mm, names: [diameter, d, dn, діаметр, діаметр труби, диаметр, диаметр трубы, ду]}
  - &material [material, матеріал, матеріал труб, матеріал труби, материал, материал труб, материал трубы]
  - &rate_names [failure rate, інтенсивність відмов, параметр потоку відмов, потік відмов, интенсивность отказов, параметр потока отказов, поток отказов, λ, ω]
  - &repair_time {units: hours, names: [repair time, середній час відновлення, среднее время восстановления, час відновлення, час ремонту, тривалість ремонту, тривалість відновлення, время восстановления, время ремонта, длительность ремонта]}
  - &depth {units: metres, default: m, names: [depth, глибина, глибина закладання, глубина, глубина заложения]}
  - &subscribers [subscribers, customers, абоненти, абонентів, кількість абонентів, абоненты, абонентов, количество абонентов, число абонентов]
  - &zone [zone, district, зона, район, мікрорайон, микрорайон]
  - &part [part, catalogue part, тип за каталогом, тип по каталогу]

tables:
  pipes:
    id: *pipe_id
    from: &from [from, start, from node, start node, node1, від, від вузла, початок, початковий вузол, от, от узла, начало, начальный узел]
    to: &to [to, end, to node, end node, node2, до, до вузла, кінець, кінцевий вузол, до узла, конец, конечный узел]
    diameter: *diameter
    length: *length
    material: *material
    failure_rate: {units: rate_per_km, names: *rate_names}
    repair_time: *repair_time
    depth: *depth
    year: [year, year laid, рік, рік прокладання, рік укладання, год прокладки, год укладки]
    role: [role, призначення, назначение]
    roughness: [roughness, коефіцієнт шорсткості c, коэффициент шероховатости c]
    industrial_break_allowed: [industrial break allowed, виробництво допускає перерву, производство допускает перерыв]
    status: []
  nodes:
    id: *node_id
    elevation: {units: metres, default: m, names: [elevation, відмітка, позначка, відмітка землі, отметка, отметка земли]}
    demand: {units: flow, names: [demand, витрата, відбір, вузлова витрата, расход, отбор, узловой расход]}
    head: {units: metres, default: m, names: [head, source head, рівень води джерела, уровень воды источника]}
    x: [x, х]
    y: [y, у]
  towers:
    id: [id, node, tower, вузол, башта, узел, башня]
    min_level: {units: metres, default: m, names: [min level, lowest level, найнижчий рівень, мінімальний рівень, нижній рівень, низший уровень, минимальный уровень, нижний уровень]}
    max_level: {units: metres, default: m, names: [max level, highest level, найвищий рівень, максимальний рівень, верхній рівень, высший уровень, максимальный уровень, верхний уровень]}
    volume: {units: volume, default: m3, names: [volume, "об'єм", місткість, объем, вместимость]}
  pumps:
    id: [id, pump, насос]
    from: *from
    to: *to
    flow: {units: flow, names: [flow, подача]}
    head: {units: metres, default: m, names: [head, напір, напор]}
    tower: [tower, башта, башня]
    on_level: {units: metres, default: m, names: [on level, рівень увімкнення, рівень ввімкнення, рівень включення, уровень включения]}
    off_level: {units: metres, default: m, names: [off level, рівень вимкнення, рівень відключення, уровень выключения, уровень отключения]}
    standby: [standby, резервний, резервный]
  consumers:
    id: *node_id
    required_head: {units: metres, default: m, names: [required head, потрібний напір, необхідний напір, требуемый напор]}
    storeys: [storeys, floors, поверхів, поверховість, этажей, этажность]
  valves:
    pipe: *pipe_id
    node: [node, вузол, узел]
  seasons:
    name: [name, season, сезон, місяць, месяц]
    days: [days, днів, діб, дней, суток]
    demand_factor: [demand factor, коефіцієнт водоспоживання, коэффициент водопотребления]
    failure_factor: [failure factor, коефіцієнт відмов, коэффициент отказов]
  facilities:
    id: [id, facility, споруда, сооружение]
    kind: [kind, тип, вид]
    feeds: [feeds, живить вузол, питает узел]
    part: *part
    failure_rate: {units: rate, names: *rate_names}
    repair_time: *repair_time
    working: [working, working units, робочих, робочих агрегатів, рабочих, рабочих агрегатов]
    reserve: [reserve, reserve units, резервних, резервних агрегатів, резервных, резервных агрегатов]
    repair_interval: {units: hours, names: [repair interval, міжремонтний період, межремонтный период]}
    in_store: [in store, на складі, на складе]
    suction_lines: [suction lines, всмоктувальних ліній, всасывающих линий]
    pressure_lines: [pressure lines, напірних ліній, напорных линий]
    single_unit_justified: [single unit justified, один агрегат обґрунтовано, один агрегат обоснован]
    surface_intake: [surface intake, поверхневий водозабір, поверхностный водозабор]
    lines: [lines, ниток, ліній, линий]
    diameter: *diameter
    depth: *depth
    repair_section: {units: length, names: [repair section, ремонтна ділянка, ремонтный участок]}
    one_line_out_share: [one line out share, частка подачі без однієї нитки, доля подачи без одной нитки]
    emergency_storage: {units: volume, names: [emergency storage, аварійний запас, аварийный запас]}
    tanks: {units: volume, names: [tanks, "об'єми резервуарів", объемы резервуаров]}
    required_volume: {units: volume, names: [required volume, "потрібний об'єм", требуемый объем]}
    one_suction_line_out_share: [one suction line out share, частка витрати без однієї всмоктувальної лінії, доля расхода без одной всасывающей линии]
    delivery_pipelines: [delivery pipelines, трубопроводів подачі, трубопроводов подачи]
    backup_power_share: [backup power share, частка продуктивності на резервному живленні, доля производительности на резервном питании]
    feeds_fire_network: [feeds fire network, подає в протипожежну мережу, подаёт в противопожарную сеть]
    cuts_fire_supply: [cuts fire supply, відмова перериває пожежогасіння, отказ прерывает пожаротушение]
    own_category: [own category, власна категорія, собственная категория]
    long_section_justified: [long section justified, довшу ділянку обґрунтовано, более длинный участок обоснован]
    crosses_river: [crosses river, перехід через річку, переход через реку]
    smaller_storage_justified: [smaller storage justified, менший запас обґрунтовано, меньший запас обоснован]
    storage_refill_time: {units: hours, names: [storage refill time, час поповнення запасу, время пополнения запаса]}
    structural_failure_probability: [structural failure probability, імовірність відмови конструкцій, вероятность отказа конструкций]
  unit:
    name: [name, element, елемент, назва, элемент, название]
    part: *part
    count: [count, кількість, количество]
    failure_rate: {units: rate, names: *rate_names}
    repair_time: *repair_time
  parts:
    facility: [facility, споруда, сооружение]
    block: [block, блок]
    name: [name, element, елемент, назва, элемент, название]
    part: *part
    count: [count, кількість, количество]
    failure_rate: {units: rate, names: *rate_names}
    repair_time: *repair_time
  settings:
    key: [key, ключ]
    value: [value, значення, значение]
    label: [setting, параметр]
  inventory:
    id: *pipe_id
    length: *length
    diameter: *diameter
    material: *material
    year: []
  zones:
    id: [id, zone, district, зона, район]
    subscribers: *subscribers
  hydrants:
    id: [id, node, node id, junction, hydrant, вузол, номер вузла, № вузла, гідрант, узел, номер узла, № узла, гидрант]
    reserve: {units: volume, default: m3, names: [reserve, fire volume at its end, пожежний запас у кінці, пожарный запас в конце]}
  events:
    name: [name, event, подія, назва, событие, название]
    hours: [hours, duration h, тривалість год, годин, длительность ч, часов]
    pumps: [pumps, pumps that stop, насоси, насоси що зупиняються, насосы, насосы которые останавливаются]
    out: [out, out of service, відключені елементи, выключенные элементы]
  manual_checks:
    ruleset: [ruleset, набір правил, набор правил]
    rule: [rule, правило]
    requirement: [requirement, вимога, требование]
    limit: [limit, межа, предел]
    clause: [clause, пункт]
    verdict: [verdict, висновок, вывод]
    note: [note, примітка, примечание]
    only: [only, only for, лише для, только для]
  log:
    date: [date, дата]
    start: [start, start date, from, початок, відключення, отключение, дата отключение, дата початку, дата відключення, дата вимкнення, відключено, дата і час відключення, дата та час відключення, дата аварії, дата та час початку, дата і час початку, дата и время начала, начало, дата начала, дата отключения, отключено, дата и время отключения, дата аварии]
    start_time: [start time, time, час, час початку, час відключення, час вимкнення, время, время начала, время отключения, время отключение]
    end: [end, end date, to, включення, включение, дата включение, кінець, закінчення, дата закінчення, дата включення, дата підключення, дата ввімкнення, дата увімкнення, дата відновлення, включено, відновлено, дата і час включення, дата та час включення, дата та час закінчення, дата і час закінчення, дата та час відновлення, дата подачі води, дата подачи воды, дата и время окончания, дата и время восстановления, конец, окончание, дата окончания, дата включения, дата подключения, дата восстановления, дата и время включения]
    end_time: [end time, час закінчення, час включення, час підключення, час ввімкнення, час увімкнення, час відновлення, время окончания, время включения, время включение, время подключения, время восстановления]
    duration: {units: duration, default: clock, names: [duration, тривалість, тривалість відключення, продолжительность, длительность, продолжительность отключения]}
    zone: *zone
    address: [address, street, адреса, адреса аварії, адрес аварии, вулиця, адрес, улица]
    cause: [cause, reason, причина, причина відключення, причина отключения]
    kind: [kind, type, вид, тип, вид відключення, тип відключення, вид отключения, тип отключения]
    planned: [planned, планове, планова, плановий, планові роботи, плановое, плановая, плановый, плановые работы]
    subscribers: *subscribers
    pipe: [pipe, pipe id, ділянка, труба, участок]
    notified: [notified, повідомлено, дата повідомлення, уведомлено, дата уведомления, оповещение]
    fault: [fault, whose fault, вина, чия вина, з чиєї вини, чья вина, по чьей вине]
    service: []
    status: []
    settlement: []

# A header that is in no list above is searched for these, in this order. A star is any ending.
# If its other words are all `fillers` and a unit, it is read, unless another column already has its
# key. Otherwise it is unread, and what it could change does not pass.
hints:
  log:
    notified: [notif*, notice, повідом*, оповіщ*, сповіщ*, попередж*, уведом*, оповещ*, извещ*]
    duration: [duration, downtime, delay, затримк*, задержк*, тривал*, простій, простою, без води, продолжит*, длительн*, простой, простоя, без воды]
    subscribers: [subscriber*, customer*, number of subscriber*, number of customer*, абонент*, кількість абонент*, кількість відключених абонент*, количество абонент*, количество отключенных абонент*]
    # One row for several outages is not read.
    count: [number of outage*, number of interruption*, outages, times, кількість відключень, кількість вимкнень, кількість перерв, кількість аварій, к сть відключень, разів, количество отключений, количество перерывов, количество аварий, кол во отключений, число отключений, раз]
    planned: [п а, план аварія, план авария, планове аварійне, плановое аварийное]
    cause: [cause, reason, причин*, вид робіт, характер робіт, вид работ, характер работ]
    service: [service, utility, resource, послуг*, ресурс*, вид послуги, вид ресурсу, услуг*, вид услуги, вид ресурса]
    status: [status, state, статус, стан, состояние]
    zone: [zone*, district*, area, зона, зони, зоны, район*, мікрорайон*, микрорайон*]
    settlement: [settlement, town, village, населений пункт, нас пункт, село, місто, населенный пункт, город]
    address: [address*, street*, location, адрес*, вулиц*, будинк*, місце, улиц*, дома, место]
    kind: [kind, type, вид, тип, характер]
    end: [end, ended, finish*, restor*, closed, resolved, back on, time on, on time, вкл, ввімк, увімк, включ*, ввімкн*, увімкн*, підключ*, віднов*, понов*, закінч*, заверш*, кінець, кінця, усун*, ліквід*, пуск*, подан*, подали, дали, по, до, подключ*, восстанов*, возобнов*, оконч*, конец, конца, устран*, ликвид*]
    start: [start*, begin*, opened, shut off, time off, off time, відкл, вимк, откл, поч, нач, почат*, відключ*, вимкн*, припин*, перекрит*, виникн*, з, від, начал*, отключ*, прекращ*, перекрыт*, возникн*, с, от]
    date: [day, число, день]
  pipes:
    failure_rate: [failure*, break*, відмов*, аварійніст*, пошкоджуван*, отказ*, аварийност*, повреждаем*]
    repair_time: [repair*, mttr, ремонт*, віднов*, ліквід*, усун*, восстанов*, ликвид*, устран*]
    status: &status [status, state, статус, стан, состояние]
    # Under these, only the header tells whether "yes" or "1" means open, so they are never read.
    in_service: &in_service [in service, position, closed, в роботі, діюч*, відключено, закрит*, перекрит*, виведен*, положення, справніст*, засувка, в работе, действ*, отключено, закрыт*, перекрыт*, вывод*, положение, исправност*, задвижка]
    demand: [шляхов*, путев*]
    material: &material_hint [material, матеріал*, материал*]
    diameter: &diameter_hint [diam*, size, діам*, диам*]
    length: &length_hint [length, довжин*, протяжн*, длин*, протяжен*]
    roughness: [rough*, шорстк*, шероховат*]
    depth: [depth, глибин*, глубин*]
    from: [from, start, поч, нач, початок, початков*, начало, начальн*]
    to: [to, end, кін, кон, кінець, кінцев*, конец, конечн*]
  nodes:
    required_head: &head_hint [required, min* pressure, нсв, нв, нтр, hсв, hтр, потрібн*, необхідн*, вільн* напір, требуем*, необходим*, свободн* напор]
    storeys: &storeys_hint [storey*, floors, поверхів, поверхов*, этаж*]
    demand: [demand, consumption, витрат*, відбір, водоспожив*, расход*, отбор, водопотреб*]
    category: &category [category, категорі*, категори*]
    elevation: [elev*, відмітк*, позначк*, отметк*]
  consumers:
    required_head: [required, head, pressure, потрібн*, необхідн*, напір, тиск, требуем*, необходим*, напор, давлен*]
    storeys: *storeys_hint
    demand: [demand, витрат*, расход*]
    category: *category
  facilities:
    repair_interval: [interval, overhaul*, міжремонт*, межремонт*]
    failure_rate: [failure*, mtbf, відмов*, отказ*]
    repair_time: [repair*, mttr, ремонт*, віднов*, восстанов*]
    working: [working, duty, робоч*, рабоч*]
    reserve: [reserve, standby, резервн*]
    one_line_out_share: [line out, без однієї, при аварії, без одной, при аварии]
    feeds: [feed*, живить, питает]
    status: *status
    in_service: *in_service
  unit: &part_hints
    count: [count, quantity, qty, кільк*, к сть, шт, колич*, кол во]
    failure_rate: [failure*, mtbf, відмов*, напрацюв*, отказ*, наработк*]
    repair_time: [repair*, mttr, ремонт*, віднов*, восстанов*]
  parts: *part_hints
  hydrants:
    flow: [flow, витрат*, расход*]
  pumps: {status: *status, in_service: *in_service}
  towers: {status: *status, in_service: *in_service}
  valves: {status: *status, in_service: *in_service}
  seasons:
    demand_factor: [demand, водоспожив*, витрат*, водопотреб*, расход*]
    failure_factor: [failure*, відмов*, аварі*, отказ*, авари*]
  inventory:
    year: [year, laid, install*, рік, прокладан*, укладан*, введен*, побудов*, год, прокладк*, укладк*, ввод*, постройк*]
    material: *material_hint
    diameter: *diameter_hint
    length: *length_hint
  zones:
    subscribers: [subscriber*, customer*, абонент*]

# Whatever its other words, a header that ends with a unit from one of these lists may hold this key.
hints_by_unit:
  pipes: {hours: repair_time}
  facilities: {hours: repair_time}
  unit: {hours: repair_time}
  parts: {hours: repair_time}
  nodes: {flow: demand}
  consumers: {flow: demand}

fillers:
  all: [the, of, and, in, at, і, й, та, в, у, на, про, и, о, об, total, загальн*, общ*]
  # A header with one of these and no word of `date` holds a time of day.
  time: [time, час, время]
  date: [date, datetime, дата]
  log: [water, supply, works, робіт, работ, outage*, interruption*, actual, affected, води, водопостачання, подач*, перерв*,
    відключ*, вимкн*, припинення, відсутності, аварії, фактичн*, факт, воды, водоснабжения, перерыв*,
    отключ*, прекращения, отсутствия, аварии, фактическ*, хвп, хвс]
  pipes: [pipe, inner, internal, mean, node, rate, duration, труб*, ділянки, внутрішній, умовний, середн*, вузол,
    аварії, тривалість, інтенсивність, технічний, участка, внутренний, условный, средн*, узел, аварии,
    длительность, продолжительность, интенсивность, техническое]
  nodes: [base, node, ground, вузл*, землі, середн*, узл*, земли, средн*]
  consumers: [free, вільний, свободный]
  facilities: [number, кількість, количество, units, pumps, rate, агрегат*, насос*, тривалість, середн*, інтенсивність, длительность, средн*, интенсивность]
  zones: [number, кількість, количество]
  inventory: [pipe, труб*, ділянки, участка, експлуатацію, эксплуатацию]
