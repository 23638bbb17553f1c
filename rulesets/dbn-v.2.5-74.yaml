format: 1
id: dbn-v.2.5-74
title:
  en: >-
    DBN V.2.5-74:2013, water supply: external networks and structures
  uk: ДБН В.2.5-74:2013 «Водопостачання. Зовнішні мережі та споруди»
  ru: ДБН В.2.5-74:2013 «Водоснабжение. Наружные сети и сооружения»
short_title:
  en: DBN V.2.5-74
  uk: ДБН В.2.5-74
  ru: ДБН В.2.5-74
notice:
  en: The limits are as Matiash, Novokhatnii and Kostenko quote them, without clause numbers.
  uk: Норми наведено за статтею Матяша, Новохатнього й Костенка, без номерів пунктів.
  ru: Нормы приведены по статье Матяша, Новохатнего и Костенко, без номеров пунктов.
in_force_from: 2013-12-15
basis: binding
provenance: quoted
when: service != 'sewerage'

tables:
  allowed_interruption_h: {I: 10 / 60, II: 6, III: 24}
  allowed_reduction_h: {I: 3 * 24, II: 10 * 24, III: 15 * 24}

rules:
  - id: interruption
    clause: {en: "clause not quoted", uk: "пункт не наведено", ru: "пункт не приведён"}
    requirement:
      en: >-
        An interruption, or a fall in supply of more than 30 %, lasts at most 10 min, 6 h or 24 h in
        categories I, II and III.
      uk: >-
        Перерва в подачі води або її зниження понад 30 % триває не довше ніж 10 хв, 6 год або 24 год
        для категорій I, II і III.
      ru: >-
        Перерыв в подаче воды или её снижение более чем на 30 % длится не дольше 10 мин, 6 ч или 24
        ч для категорий I, II и III.
    requirement_in:
      I:
        en: An interruption, or a fall in supply of more than 30 %, lasts at most 10 min.
        uk: Перерва в подачі води або її зниження понад 30 % триває не довше ніж 10 хв.
        ru: Перерыв в подаче воды или её снижение более чем на 30 % длится не дольше 10 мин.
      II:
        en: An interruption, or a fall in supply of more than 30 %, lasts at most 6 h.
        uk: Перерва в подачі води або її зниження понад 30 % триває не довше ніж 6 год.
        ru: Перерыв в подаче воды или её снижение более чем на 30 % длится не дольше 6 ч.
      III:
        en: An interruption, or a fall in supply of more than 30 %, lasts at most 24 h.
        uk: Перерва в подачі води або її зниження понад 30 % триває не довше ніж 24 год.
        ru: Перерыв в подаче воды или её снижение более чем на 30 % длится не дольше 24 ч.
    subject: consumer
    indicator: longest_interruption_h
    at_most: allowed_interruption_h
    remedies: [shorten_repair, add_reserve, add_storage, add_valves, close_ring, double_main, enlarge_pipes]
    examples:
      - {given: {category: I}, passes: "0:10", fails: "0:11"}
      - {given: {category: II}, passes: 6, fails: 6.01}
      - {given: {category: III}, passes: 24, fails: 24.01}
      - {given: {longest_interruption_h: 0}, verdict: not_checked}
    also:
      - subject: system
        when: has_facilities and not has_network
        examples:
          - {given: {category: II, has_facilities: yes, has_network: no}, passes: 6, fails: 6.01}
      - subject: zone
        period: month
        examples:
          - {given: {category: III}, passes: 24, fails: 24.01}

  - id: reduction-time
    clause: {en: "clause not quoted", uk: "пункт не наведено", ru: "пункт не приведён"}
    requirement:
      en: A fall in supply of up to 30 % lasts at most 3, 10 or 15 days in categories I, II and III.
      uk: >-
        Зниження подачі води до 30 % триває не довше ніж 3, 10 або 15 діб для категорій I, II і III.
      ru: >-
        Снижение подачи воды до 30 % длится не дольше 3, 10 или 15 суток для категорий I, II и III.
    requirement_in:
      I:
        en: A fall in supply of up to 30 % lasts at most 3 days.
        uk: Зниження подачі води до 30 % триває не довше ніж 3 доби.
        ru: Снижение подачи воды до 30 % длится не дольше 3 суток.
      II:
        en: A fall in supply of up to 30 % lasts at most 10 days.
        uk: Зниження подачі води до 30 % триває не довше ніж 10 діб.
        ru: Снижение подачи воды до 30 % длится не дольше 10 суток.
      III:
        en: A fall in supply of up to 30 % lasts at most 15 days.
        uk: Зниження подачі води до 30 % триває не довше ніж 15 діб.
        ru: Снижение подачи воды до 30 % длится не дольше 15 суток.
    subject: consumer
    indicator: longest_reduction_h
    at_most: allowed_reduction_h
    remedies: [shorten_repair, enlarge_pipes, close_ring, double_main]
    examples:
      - {given: {category: I}, passes: 72, fails: 72.01}
      - {given: {category: II}, passes: 240, fails: 240.01}
      - {given: {category: III}, passes: 360, fails: 360.01}
    also:
      - subject: zone
        period: month
        examples:
          - {given: {category: I}, passes: 72, fails: 72.01}

  - id: reduction-depth
    clause: {en: "clause not quoted", uk: "пункт не наведено", ru: "пункт не приведён"}
    requirement:
      en: Supply falls by at most 30 %, except for the time that an interruption may last.
      uk: Подача води знижується не більше ніж на 30 %, крім часу, дозволеного для перерви.
      ru: Подача воды снижается не более чем на 30 %, кроме времени, разрешённого для перерыва.
    requirement_in:
      I:
        en: Supply falls by at most 30 %, except for an interruption of up to 10 min.
        uk: Подача води знижується не більше ніж на 30 %, крім перерви тривалістю до 10 хв.
        ru: Подача воды снижается не более чем на 30 %, кроме перерыва длительностью до 10 мин.
      II:
        en: Supply falls by at most 30 %, except for an interruption of up to 6 h.
        uk: Подача води знижується не більше ніж на 30 %, крім перерви тривалістю до 6 год.
        ru: Подача воды снижается не более чем на 30 %, кроме перерыва длительностью до 6 ч.
      III:
        en: Supply falls by at most 30 %, except for an interruption of up to 24 h.
        uk: Подача води знижується не більше ніж на 30 %, крім перерви тривалістю до 24 год.
        ru: Подача воды снижается не более чем на 30 %, кроме перерыва длительностью до 24 ч.
    subject: consumer
    when: longest_interruption_h == 0 or longest_interruption_h > allowed_interruption_h
    indicator: lowest_supply_share
    at_least: 0.7
    remedies: [shorten_repair, add_reserve, add_storage, add_valves, close_ring, double_main, enlarge_pipes]
    examples:
      - {given: {category: II, longest_interruption_h: 0}, passes: 0.7}
      - {given: {category: II, longest_interruption_h: 6.01}, fails: 0.699}
      - {given: {category: II, longest_interruption_h: 6}, verdict: not_applicable}

  - id: branch-diameter
    clause: {en: "clause not quoted", uk: "пункт не наведено", ru: "пункт не приведён"}
    requirement:
      en: The pipes of a branched network are at most 100 mm, at any length.
      uk: Труби розгалуженої мережі мають діаметр не більше 100 мм за будь-якої довжини.
      ru: Трубы разветвлённой сети имеют диаметр не более 100 мм при любой длине.
    subject: pipe
    when: is_dead_end
    indicator: diameter_mm
    at_most: 100
    remedies: [close_ring, double_main]
    examples:
      - {given: {is_dead_end: yes}, passes: 100, fails: 101}
      - {given: {is_dead_end: no, diameter_mm: 300}, verdict: not_applicable}

  - id: branch-fire-fighting
    clause: {en: "clause not quoted", uk: "пункт не наведено", ru: "пункт не приведён"}
    requirement:
      en: A branched network serves no fire fighting.
      uk: Розгалужена мережа не працює на пожежогасіння.
      ru: Разветвлённая сеть не работает на пожаротушение.
    subject: system
    when: has_network and dead_end_pipes > 0
    indicator: fire_fighting
    equals: false
    remedies: [close_ring, double_main]
    examples:
      - {given: {has_network: yes, dead_end_pipes: 1}, passes: false, fails: true}
      - {given: {has_network: yes, dead_end_pipes: 1}, verdict: not_checked}
      - {given: {has_network: yes, dead_end_pipes: 0, fire_fighting: yes}, verdict: not_applicable}

  - id: category
    clause: {en: "clause not quoted", uk: "пункт не наведено", ru: "пункт не приведён"}
    requirement:
      en: The category suits the population.
      uk: Категорія відповідає кількості мешканців.
      ru: Категория соответствует числу жителей.
    manual: true
    subject: system
    indicator: category
    shows: [population]
    limit_on: category_number
    limit_is: at_most
    remedies: []

  - id: reserve-pumps
    clause: {en: "clause not quoted", uk: "пункт не наведено", ru: "пункт не приведён"}
    requirement:
      en: Each pump station has enough reserve units.
      uk: Кожна насосна станція має достатньо резервних агрегатів.
      ru: На каждой насосной станции достаточно резервных агрегатов.
    manual: true
    subject: facility
    when: kind == 'pump_station'
    indicator: reserve
    shows: [working, in_store]
    limit_is: at_least
    remedies: [add_reserve]
    also:
      - subject: system
        when: model_pumps > 0 and pump_stations == 0
        indicator: model_pumps
        limit_on: reserve

  - id: reserve-wells
    clause: {en: "clause not quoted", uk: "пункт не наведено", ru: "пункт не приведён"}
    requirement:
      en: Each well field has enough reserve wells.
      uk: Кожен водозабір має достатньо резервних свердловин.
      ru: На каждом водозаборе достаточно резервных скважин.
    manual: true
    subject: facility
    when: kind == 'intake' and not surface_intake
    indicator: reserve
    shows: [working]
    limit_is: at_least
    remedies: [add_reserve]

  - id: station-lines
    clause: {en: "clause not quoted", uk: "пункт не наведено", ru: "пункт не приведён"}
    requirement:
      en: Each pump station has enough suction lines.
      uk: Кожна насосна станція має достатньо всмоктувальних ліній.
      ru: На каждой насосной станции достаточно всасывающих линий.
    manual: true
    subject: facility
    when: kind == 'pump_station'
    indicator: suction_lines
    limit_is: at_least
    remedies: [add_lines]
    also:
      - subject: system
        when: model_pumps > 0 and pump_stations == 0
        indicator: model_pumps
        limit_on: suction_lines

  - id: pressure-lines
    clause: {en: "clause not quoted", uk: "пункт не наведено", ru: "пункт не приведён"}
    requirement:
      en: Each pump station has enough pressure lines.
      uk: Кожна насосна станція має достатньо напірних ліній.
      ru: На каждой насосной станции достаточно напорных линий.
    manual: true
    subject: facility
    when: kind == 'pump_station'
    indicator: pressure_lines
    limit_is: at_least
    remedies: [add_lines]
    also:
      - subject: system
        when: model_pumps > 0 and pump_stations == 0
        indicator: model_pumps
        limit_on: pressure_lines

  - id: repair-time
    clause: {en: "clause not quoted", uk: "пункт не наведено", ru: "пункт не приведён"}
    requirement:
      en: Accidents on pipes are cleared within the time that the norm sets.
      uk: Аварії на трубопроводах ліквідують у строк, установлений нормою.
      ru: Аварии на трубопроводах ликвидируют в срок, установленный нормой.
    manual: true
    subject: system
    indicator: longest_pipe_repair_h
    limit_is: at_most
    remedies: [shorten_repair]
    also:
      - {subject: facility, when: kind == 'main', indicator: repair_time_h}

  - id: emergency-storage
    clause: {en: "clause not quoted", uk: "пункт не наведено", ru: "пункт не приведён"}
    requirement:
      en: Tanks hold the emergency volume that the norm asks for.
      uk: Резервуари містять аварійний запас води, якого вимагає норма.
      ru: В резервуарах хранится аварийный запас воды, требуемый нормой.
    manual: true
    subject: system
    indicator: total_emergency_storage_m3
    shows: [mean_demand_m3_per_h]
    limit_is: at_least
    remedies: []

  - id: free-head
    clause: {en: "clause not quoted", uk: "пункт не наведено", ru: "пункт не приведён"}
    requirement:
      en: Free head at the consumers is no less than the norm asks.
      uk: Вільний напір у споживачів не менший, ніж вимагає норма.
      ru: Свободный напор у потребителей не меньше, чем требует норма.
    manual: true
    subject: system
    indicator: least_free_head_m
    limit_is: at_least
    remedies: [enlarge_pipes, close_ring, double_main]

  - id: greatest-head
    clause: {en: "clause not quoted", uk: "пункт не наведено", ru: "пункт не приведён"}
    requirement:
      en: Free head at the consumers is no more than the norm allows.
      uk: Вільний напір у споживачів не більший, ніж дозволяє норма.
      ru: Свободный напор у потребителей не больше, чем допускает норма.
    manual: true
    subject: system
    indicator: greatest_free_head_m
    limit_is: at_most
    remedies: []

  - id: fire-flow
    clause: {en: "clause not quoted", uk: "пункт не наведено", ru: "пункт не приведён"}
    requirement:
      en: The flow for each fire is no less than the norm asks.
      uk: Витрата води на одну пожежу не менша, ніж вимагає норма.
      ru: Расход воды на один пожар не меньше, чем требует норма.
    manual: true
    subject: system
    when: may_serve_fires
    indicator: fire_flow_l_per_s
    shows: [population]
    limit_is: at_least
    remedies: []

  - id: fire-count
    clause: {en: "clause not quoted", uk: "пункт не наведено", ru: "пункт не приведён"}
    requirement:
      en: The design allows for as many fires at once as the norm asks.
      uk: Проєкт ураховує стільки одночасних пожеж, скільки вимагає норма.
      ru: Проект учитывает столько одновременных пожаров, сколько требует норма.
    manual: true
    subject: system
    when: may_serve_fires
    indicator: fires
    shows: [population]
    limit_is: at_least
    remedies: []

  - id: fire-head
    clause: {en: "clause not quoted", uk: "пункт не наведено", ru: "пункт не приведён"}
    requirement:
      en: Free head during a fire is no less than the norm asks.
      uk: Вільний напір під час пожежі не менший, ніж вимагає норма.
      ru: Свободный напор при пожаре не меньше, чем требует норма.
    manual: true
    subject: system
    when: may_serve_fires
    indicator: fire_head_m
    shows: [fire_flow_l_per_s, fires]
    limit_is: at_least
    remedies: [enlarge_pipes, close_ring, double_main]
    also:
      - {subject: hydrant, when: may_serve_fires}
