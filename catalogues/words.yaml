# The words that cells and keys use, in English, Ukrainian and Russian. Case, punctuation and
# look-alike letters do not matter.

# Latin letters, and the Cyrillic ones that they are mistaken for.
look_alikes: {latin: ABCEHIKMOPTXYaceiopxy, cyrillic: АВСЕНІКМОРТХУасеіорху}

# The whole of a value is one of these.
values:
  flag:
    "true": [yes, y, 1, +, так, да, істина, истина]
    "false": [no, n, 0, "-", ні, нет, хибність, ложь]
  category: {I: [1], II: [2], III: [3]}
  # Other names of languages. Any language that has a file may be named by its code.
  language: {uk: [ua, українська], ru: [русский], en: [english]}
  service:
    water: [водопостачання, водоснабжение]
    sewerage: [каналізація, канализация]
  role:
    main: [водовід, водовод, водогін, магістраль, магістральна, магистраль, магистральная]
    distribution: [мережа, сеть, розподільча, розподільна, вулична, распределительная, уличная]
  pumps_out: {all: [усі, всі, все]}
  verdict:
    pass: [відповідає, соответствует]
    fail: [не відповідає, не соответствует]
    not_applicable: [not applicable, не застосовується, не применяется, не применимо, неприменимо]
  planning: {planned: [п, пл], unplanned: [а, ав]}
  facility:
    intake: [well, водозабір, водозабор, свердловина, скважина]
    pump_station: [pump station, насосна станція, насосная станция]
    main: [водовід, водовод, водогін]
    treatment: [очисні споруди, очистные сооружения]
    storage: [резервуари, резервуары, резервуар]
    network: [мережа, сеть]
  # As in "1 доба 2 год 30 хв".
  time_unit:
    days: [d, day, д, дн, день, дні, днів, дня, дней, доба, доби, діб, сут, сутки, суток]
    hours: [h, hr, hrs, hour, г, год, година, години, годин, ч, час, часа, часов]
    minutes: [m, min, mins, minute, хв, хвилина, хвилини, хвилин, м, мин, минута, минуты, минут]

# A text may hold several of these. A star stands for any ending, and the longest phrase wins.
phrases:
  status:
    open: [open*, active, in service, in use, existing, good, fair, poor, 1, відкр, откр, відкрит*, діюч*, діє,
      чинн*, в роботі, робоч*, працю*, в експлуатації, експлуату*, існуюч*, наявн*, задов*,
      незадовільн*, добр*, аварійн*, ветх*, зношен*, справн*, норм*, нов*, открыт*, действ*, в работе, рабоч*,
      работает, в эксплуатации, эксплуатиру*, существ*, удовл*, неудовл*, хорош*, аварийн*, изношен*,
      исправн*]
    closed: [closed, shut, inactive, abandoned, removed, disconnected, plugged, out of service,
      not in service, not in use, not active, decommissioned, 0, закр, перекр, закрит*, перекрит*, відключен*, вимкнен*,
      заглуш*, відглуш*, недіюч*, не діюч*, не діє, не працю*, непрацю*, не робоч*, неробоч*, не в роботі,
      не експлуату*, не в експлуатації, несправн*, не справн*, виведен*, демонт*, законсерв*, списан*,
      відрізан*, закрыт*, перекрыт*, выключен*, отключен*, отглуш*, недейств*, не действ*, бездейств*,
      не работа*, не рабоч*, нерабоч*, не в работе, не эксплуатиру*, не в эксплуатации, неисправн*,
      выведен*, отрезан*]
    check_valve: [cv, check valve, зворотн* клапан*, обратн* клапан*]
    # Neither open nor closed for certain.
    doubtful: [planned, proposed, under construction, standby, partly, проект*, будівництв*, будуєт*,
      резерв*, ремонт*, частков*, строит*, строящ*, частичн*, перспектив*]
  service:
    water: [water, cold water, drinking water, cold, вода, води, воды, водопост*, водоснаб*, водопров*,
      водогін, водовід, водовод, холодн*, питн*, питьев*, хв, хвп, хвс, хол, цвп]
    hot_water: [hot water, hot, dhw, гаряч*, гаряч* вод*, горяч*, горяч* вод*, гв, гвп, гвс]
    heating: [heat, heating, опален*, теплопост*, тепло, тепломереж*, отоплен*, теплоснаб*, теплосет*]
    sewerage: [sewer*, wastewater, waste water, каналіз*, водовідвед*, канализ*, водоотвед*]
    power: [electricity, power, електро*, електрик*, електрична енергія, світло, электро*, электричеств*, свет]
    gas: [gas, газ, газопост*, газоснаб*]
    # These name no service, and may stand beside one that does.
    neutral: [supply, outage, central*, централіз*, постачан*, мереж*, відключен*, централиз*, снабжен*,
      сеть, сети, отключен*]
  kind:
    interruption: [interruption, outage, full, no water, no supply, shutoff, до нуля, до 0, перерв*, відключен*, припинен*, повне,
      повна, повністю, відсутн*, без води, перерыв, отключен*, прекращен*, полное, полный, полностью,
      отсутств*, без воды]
    reduction: [reduction, reduced, low pressure, знижен*, зменшен*, понижен*, низьк* тиск*,
      слабк* тиск*, снижен*, уменьшен*, низк* давлен*, слаб* напор*]
    # Less water for all, or none for some.
    either: [partial*, restrict*, ration*, intermittent, частков*, обмежен*, графік*, погодин*, перебо*,
      без відключен*, без припинен*, частичн*, ограничен*, график*, почасов*, без отключен*]
    neutral: [pressure, supply, flow, water, тиск*, напір, напору, подач*, вод*, давлен*, напор*]
  # Whose fault an accident was, for the regulator's form. A cell with any other word says nothing.
  fault:
    force_majeure: [force majeure, форс мажор*, непереборн* сил*, непреодолим* сил*]
    others_fault: [others, third part*, інші особи, інших осіб, треті особи, третіх осіб, другие лица,
      других лиц, третьи лица, третьих лиц]
    own_fault: [own, licensee, licensee s, ліцензіат*, лицензиат*]
    neutral: [the, fault, з вини, вина, обставини, по вине, обстоятельства]
  planning:
    planned: [planned, scheduled, планов*, запланов*, запланир*, план, за планом, по плану, ппр]
    unplanned: [unplanned, unscheduled, not planned, emergency, accident, аварі*, позапланов*,
      поза планов*, непланов*, не планов*, незапланов*, авари*, внепланов*, незапланир*]
    # Usually an accident, unless the row also says that its repair was planned.
    damage: [burst, break, leak*, crack*, порив*, прорив*, свищ*, теча, витік, витоку, тріщин*, пошкоджен*,
      розлад, відмова, порыв*, прорыв*, течь, утечк*, трещин*, поврежден*, отказ]
    # A heading may hold these beside the others.
    neutral: [work*, outages, on, роботи, відключення, перерви, на, мереж*, работы, отключения, перерывы, сет*]
    # Work that is usually planned.
    either: [maintenance, flushing, профілакт*, промив*, дезінфек*, хлорув*, врізк*, профилакт*, промыв*,
      дезинфек*, хлорир*, врезк*]
  progress:
    ongoing: [ongoing, open, in progress, not restored, триває, досі, не відновлен*, не усун*, не викон*,
      в роботі, відкрит*, по теперішній час, продолжает*, не восстановлен*, не устранен*, не выполнен*,
      в работе, открыт*, по настоящее время]
    cancelled: [cancel*, postponed, false alarm, скасован*, відмінен*, перенесен*, хибн*, не підтверд*,
      отменен*, отмена, ложн*, не подтверд*]
    no_shutoff: [no shutoff, без відключен*, без припинен*, не відключал*, без отключен*, не отключал*]
  header:
    # Beside a word for shutting off, these point to places, and not to who did it or when.
    places: [also, affected, також, відключені, обєкт*, споживач*, также, отключенные, объект*, потребител*]
    networks: [network, system, мережа, мережі, система, сеть, сети]
    cause: [cause, fault, аварі*, пошкоджен*, причин*, авари*, поврежден*]
  remark:
    # A header or a remark with one of these is about something else, whatever its other words.
    beside_the_point: [asphalt, paving, method, insulation, асфальт*, покритт*, благоустр*, газон*, спосіб,
      ізоляц*, будівл*, трудов*, покрыти*, способ, изоляц*, здани*, трудоз*]
    run_time: [напрацювання, наработка, мотогодин*, моточас*]
    cold_water: [cold water, холодн*, хвп, хвс, питн*, питьев*]
    no_water: [no water, без води, води нема*, нема* води, не було води, без воды, воды нет, нет воды,
      не было воды]
    # The outage came again, or went on.
    more: [daily, again, next day, щодня, щоденно, щоночі, повторно, знову, наступн* дн*, наступн* день,
      наступн* ранк*, ежедневно, каждый день, снова, следующ* день, следующ* дн*, следующ* утро]
    also: [also, також, также]
  row:
    total: [total, totals, subtotal, sum, разом, всього, усього, підсумок, итого, всего]
    # A row with one of these and no date is a signature or a remark.
    remark: [signed, signature, prepared by, no outages, note, примітка, примечание, склав, склала, виконавець, підпис, начальник, диспетчер,
      головний інженер, директор, не було, не зафіксовано, составил*, исполнитель, подпись,
      главный инженер, не было, не зафиксировано]
    part_of_year: [quarter, half year, квартал*, кв, півріч*, полугод*]
  zone:
    everywhere: [all, all zones, all districts, whole town, whole city, entire city, entire town,
      citywide, whole system, everywhere, всі, усі, все, усе, всі райони, усі райони, всі зони, усі зони,
      всі вулиці, усі вулиці, всі абоненти, усі абоненти, всі споживачі, усі споживачі, все місто,
      усе місто, всього міста, усього міста, по всьому місту, по місту, місто повністю, місто, все село,
      усе село, все селище, усе селище, вся система, уся система, вся мережа, уся мережа, вся громада,
      весь город, всего города, по всему городу, по городу, город полностью, город, все районы, все зоны,
      все улицы, усі села, всі села, все села, усі населені пункти, всі населені пункти,
      все населенные пункты, усі мікрорайони, всі мікрорайони, все микрорайоны, все абоненты, все потребители, весь поселок, вся сеть]
    several: [other*, etc, several, various, except, інш*, ін, тощо, кілька, декілька, різні, крім, окрім,
      прилегл*, частина міста, др, другие, прочие, несколько, разные, кроме, прилега*, часть города]
    unknown: [unknown, n a, none, невідом*, не вказан*, н д, немає, уточню*, неизвестн*, не указан*, нет,
      уточня*]

# The parts of a zone's name or an address.
places:
  ditto: ["//", '"', "«", "»", "〃", "''", ",,", те саме, там само, там же, теж, то же, ditto, same]
  and: [and, і, й, та, и]
  # "Усі" before anything but a place's name may be every zone.
  all: [all, усі, всі, усіх, всіх, все, всех]
  # These say nothing of which place it is.
  street: [street, st, вул, вулиця, вулиці, ул, улица, улицы]
  area: [zone, zones, district, area, зона, зони, зоны, район, райони, районы, р н, р ни, мікрорайон,
    микрорайон, мкр, мкрн, мкр н, м н, ж м, масив, массив]
  town: [city, town, м, місто, г, город]
  village: [village, с, село, смт, с ще, селище, пос, поселок, пгт, дер, деревня]
  house: [house, no, буд, будинок, будинки, б, д, дом, дома]
  remark: [partly, all, частково, частина, повністю, весь, вся, увесь, уся, частично, часть, полностью, ім,
    імені, им, имени]
  # What follows one of these is a part of a house.
  inside_house: [apt, flat, кв, квартира, підїзд, подъезд, під]
  # Streets of one name may differ in these.
  street_types:
    lane: [lane, пров, провулок, пер, переулок]
    avenue: [avenue, ave, просп, проспект, пр, пр т]
    boulevard: [boulevard, бул, бульв, бульвар, б р]
    square: [square, пл, площа, площадь]
  # Names that agree once these are replaced may be one name in two languages or alphabets.
  sounds: {shch: ш, zh: ж, kh: х, ts: ц, ch: ч, sh: ш, ya: а, ia: а, yu: у, iu: у, a: а, b: б, c: ц,
    d: д, e: е, f: ф, g: г, h: г, i: и, j: и, k: к, l: л, m: м, n: н, o: о, p: п, r: р, s: с, t: т,
    u: у, v: в, w: в, y: и, z: з}
  letters: {і: и, ї: и, й: и, ы: и, є: е, ё: е, э: е, ґ: г, щ: ш, я: а, ю: у, ь: "", ъ: ""}
  vowels: аеиоу

# The words around a date or a time.
moments:
  before: [from, at, on, з, із, від, о, об, с, со, от, в]
  until: [to, till, until, до, по]
  year: [р, року, рік, г, года]
  title: [for, за]
  heading: [year, month, р, року, рік, за, місяць, г, год, года, месяц]
  # What a spreadsheet makes of 1-2 when it saves a CSV.
  short_months: [jan, feb, mar, apr, may, jun, jul, aug, sep, oct, nov, dec, янв, фев, мар, апр, май, июн,
    июл, авг, сен, окт, ноя, дек, січ, лют, бер, кві, тра, чер, лип, сер, вер, жов, лис, гру]
