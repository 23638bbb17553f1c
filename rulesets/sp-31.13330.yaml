format: 1
id: sp-31.13330
title:
  en: SP 31.13330.2021 with amendments 1 and 2, water supply
  uk: СП 31.13330.2021 зі змінами 1 і 2, водопостачання
  ru: СП 31.13330.2021 с изменениями 1 и 2, водоснабжение
short_title:
  en: SP 31.13330
  uk: СП 31.13330
  ru: СП 31.13330
notice:
  en: The limits were read in a third-party copy of the text.
  uk: Норми прочитано в сторонній копії тексту.
  ru: Нормы прочитаны в сторонней копии текста.
in_force_from: 2022-01-28
basis: binding
provenance: text
when: service != 'sewerage'

tables:
  allowed_interruption_h: {I: 10 / 60, II: 6, III: 24}
  allowed_reduction_h: {I: 3 * 24, II: 10 * 24, III: 15 * 24}
  table_26_h:
    by: diameter_mm
    bands:
      - {up_to: 400, limit: {by: depth_m, bands: [{up_to: 2, limit: 8}, {limit: 12}]}}
      - {up_to: 1000, limit: {by: depth_m, bands: [{up_to: 2, limit: 12}, {limit: 18}]}}
      - {limit: {by: depth_m, bands: [{up_to: 2, limit: 18}, {limit: 24}]}}
  category_factor: {I: 1, II: 1.25, III: 1.5}
  clearing_time_h: table_26_h * category_factor + (12 if disinfection else 0)

rules:
  - id: least-head
    clause: "5.11"
    requirement:
      en: Free head is at least 10 m, for one storey at peak demand.
      uk: >-
        Вільний напір становить щонайменше 10 м для одноповерхової забудови за найбільшого
        водоспоживання.
      ru: >-
        Свободный напор составляет не менее 10 м для одноэтажной застройки при максимальном
        водопотреблении.
    note:
      en: Taller buildings need more. Their required head enters the rules on reduced supply.
      uk: >-
        Вищій забудові потрібно більше. Її потрібний напір ураховано в правилах про зниження подачі.
      ru: >-
        Более высокой застройке нужно больше. Её требуемый напор учтён в правилах о снижении подачи.
    subject: consumer
    indicator: least_free_head_m
    at_least: 10
    remedies: [enlarge_pipes, close_ring, double_main]
    examples:
      - {passes: 10, fails: 9.99}

  - id: greatest-head
    clause: "5.13"
    requirement:
      en: Free head is at most 60 m.
      uk: Вільний напір не перевищує 60 м.
      ru: Свободный напор не превышает 60 м.
    subject: consumer
    indicator: greatest_free_head_m
    at_most: 60
    remedies: []
    examples:
      - {passes: 60, fails: 60.01}

  - id: interruption
    clause: "7.4"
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
    clause: "7.4"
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
    clause: "7.4"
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

  - id: category
    clause: "7.4"
    requirement:
      en: The category is I above 50,000 people, II from 5,000 to 50,000, and III below 5,000.
      uk: Категорія I — понад 50 000 мешканців, II — від 5 000 до 50 000, III — менше 5 000.
      ru: Категория I — более 50 000 жителей, II — от 5 000 до 50 000, III — менее 5 000.
    subject: system
    indicator: category_number
    at_most:
      by: population
      bands:
        - {below: 5000, limit: 3}
        - {up_to: 50000, limit: 2}
        - {limit: 1}
    remedies: []
    examples:
      - {given: {population: 4999}, passes: 3}
      - {given: {population: 5000}, passes: 2, fails: 3}
      - {given: {population: 50000}, passes: 2, fails: 3}
      - {given: {population: 50001}, passes: 1, fails: 2}

  - id: fire-supply-category
    clause: "7.4"
    requirement:
      en: An element of category II whose failure can cut the fire supply is of category I.
      uk: >-
        Елемент II категорії, відмова якого може перервати подачу води на пожежогасіння, належить до
        I категорії.
      ru: >-
        Элемент II категории, отказ которого может прервать подачу воды на пожаротушение, относится
        к I категории.
    subject: facility
    when: may_serve_fires and category != 'III' and cuts_fire_supply
    manual_without: [cuts_fire_supply]
    indicator: own_category_number
    at_most: 1
    remedies: []
    examples:
      - {given: {may_serve_fires: yes, cuts_fire_supply: yes, category: II}, passes: 1, fails: 2}
      - {given: {may_serve_fires: yes, own_category_number: 2}, verdict: manual}
      - given: {may_serve_fires: yes, cuts_fire_supply: no, own_category_number: 2}
        verdict: not_applicable

  - id: fire-case
    clause: {en: "7.9, note", uk: "7.9, примітка", ru: "7.9, примечание"}
    requirement:
      en: The network is calculated for a fire, with nothing out of service.
      uk: Мережу розраховано на випадок пожежі, без аварійних відключень.
      ru: Сеть рассчитана на случай пожара, без аварийных выключений.
    manual: true
    subject: system
    when: may_serve_fires and has_network
    indicator: fire_head_m
    shows: [fire_flow_l_per_s, fires]
    limit_is: at_least
    remedies: [enlarge_pipes, close_ring, double_main]

  - id: reserve-wells
    clause: {en: "8.12, table 5", uk: "8.12, таблиця 5", ru: "8.12, таблица 5"}
    requirement:
      en: >-
        Reserve wells in categories I, II and III are 1, 1 and 1 for up to 4 working; 2, 1 and none
        for 5 to 12; 20 %, 10 % and none for more.
      uk: >-
        Резервних свердловин для категорій I, II і III — 1, 1 і 1 за 1–4 робочих; 2, 1 і 0 за 5–12;
        20 %, 10 % і 0 за більшої кількості.
      ru: >-
        Резервных скважин для категорий I, II и III — 1, 1 и 1 при 1–4 рабочих; 2, 1 и 0 при 5–12;
        20 %, 10 % и 0 при большем числе.
    requirement_in:
      I:
        en: A well field has 1 reserve well for up to 4 working, 2 for 5 to 12, and 20 % for more.
        uk: >-
          Водозабір має 1 резервну свердловину, якщо робочих до 4; 2, якщо їх від 5 до 12; 20 %,
          якщо більше.
        ru: >-
          Водозабор имеет 1 резервную скважину при числе рабочих до 4; 2 при числе от 5 до 12; 20 %
          при большем.
      II:
        en: A well field has 1 reserve well for up to 12 working, and 10 % for more.
        uk: Водозабір має 1 резервну свердловину, якщо робочих до 12, і 10 %, якщо більше.
        ru: Водозабор имеет 1 резервную скважину при числе рабочих до 12 и 10 % при большем.
      III:
        en: A well field of up to 4 working wells has 1 in reserve.
        uk: Водозабір, де до 4 робочих свердловин, має 1 резервну.
        ru: Водозабор с числом рабочих скважин до 4 имеет 1 резервную.
    subject: facility
    when: kind == 'intake' and not surface_intake
    indicator: reserve
    at_least:
      by: working
      bands:
        - {up_to: 4, limit: 1}
        - {up_to: 12, limit: {I: 2, II: 1, III: 0}}
        - {limit: {I: ceil(0.2 * working), II: ceil(0.1 * working), III: 0}}
    remedies: [add_reserve]
    examples:
      - {given: {kind: intake, surface_intake: no, category: I, working: 4}, passes: 1, fails: 0}
      - {given: {kind: intake, surface_intake: no, category: III, working: 4}, passes: 1, fails: 0}
      - {given: {kind: intake, surface_intake: no, category: I, working: 5}, passes: 2, fails: 1}
      - {given: {kind: intake, surface_intake: no, category: II, working: 12}, passes: 1, fails: 0}
      - {given: {kind: intake, surface_intake: no, category: III, working: 5}, passes: 0}
      - {given: {kind: intake, surface_intake: no, category: I, working: 13}, passes: 3, fails: 2}
      - {given: {kind: intake, surface_intake: no, category: I, working: 15}, passes: 3, fails: 2}
      - {given: {kind: intake, surface_intake: no, category: II, working: 13}, passes: 2, fails: 1}

  - id: well-pumps-in-store
    clause: {en: "table 5, note 2", uk: "таблиця 5, примітка 2", ru: "таблица 5, примечание 2"}
    requirement:
      en: >-
        Well pumps in store are 1 for up to 12 working wells, and 10 % of the working wells above
        that.
      uk: >-
        На складі є 1 свердловинний насос, якщо робочих свердловин до 12, і 10 % від їх кількості,
        якщо більше.
      ru: >-
        На складе есть 1 скважинный насос при числе рабочих скважин до 12 и 10 % от их числа при
        большем.
    subject: facility
    when: kind == 'intake' and not surface_intake
    manual_without: [in_store]
    indicator: in_store
    at_least: {by: working, bands: [{up_to: 12, limit: 1}, {limit: ceil(0.1 * working)}]}
    remedies: [add_reserve]
    examples:
      - {given: {kind: intake, surface_intake: no, working: 12}, passes: 1, fails: 0}
      - {given: {kind: intake, surface_intake: no, working: 13}, passes: 2, fails: 1}
      - {given: {kind: intake, surface_intake: no, working: 20}, passes: 2, fails: 1}
      - {given: {kind: intake, surface_intake: no, working: 2}, verdict: manual}

  - id: one-pipeline
    clause: "10.1"
    requirement:
      en: A station that feeds through one pipeline is of category III.
      uk: Станція, що подає воду одним трубопроводом, належить до III категорії.
      ru: Станция, подающая воду по одному трубопроводу, относится к III категории.
    subject: facility
    when: kind == 'pump_station' and category != 'III'
    manual_without: [delivery_pipelines]
    indicator: delivery_pipelines
    at_least: 2
    remedies: []
    examples:
      - {given: {kind: pump_station, category: II}, passes: 2, fails: 1}
      - {given: {kind: pump_station, category: II}, verdict: manual}
      - {given: {kind: pump_station, category: III, delivery_pipelines: 1}, verdict: not_applicable}

  - id: reserve-pumps
    clause: {en: "10.3, table 24", uk: "10.3, таблиця 24", ru: "10.3, таблица 24"}
    requirement:
      en: >-
        Reserve pump units in categories I, II and III are 2, 1 and 1 for up to 6 working; 2, 1 and
        none for more.
      uk: >-
        Резервних насосних агрегатів для категорій I, II і III — 2, 1 і 1 за кількості робочих до 6;
        2, 1 і 0 за більшої.
      ru: >-
        Резервных насосных агрегатов для категорий I, II и III — 2, 1 и 1 при числе рабочих до 6; 2,
        1 и 0 при большем.
    requirement_in:
      I:
        en: A pump station has 2 reserve units.
        uk: Насосна станція має 2 резервні агрегати.
        ru: Насосная станция имеет 2 резервных агрегата.
      II:
        en: A pump station has 1 reserve unit.
        uk: Насосна станція має 1 резервний агрегат.
        ru: Насосная станция имеет 1 резервный агрегат.
      III:
        en: A pump station of up to 6 working units has 1 in reserve.
        uk: Насосна станція, де до 6 робочих агрегатів, має 1 резервний.
        ru: Насосная станция с числом рабочих агрегатов до 6 имеет 1 резервный.
    subject: facility
    when: kind == 'pump_station'
    indicator: reserve
    at_least:
      by: working
      bands:
        - {up_to: 6, limit: {I: 2, II: 1, III: 1}}
        - {limit: {I: 2, II: 1, III: 0}}
    remedies: [add_reserve]
    examples:
      - {given: {kind: pump_station, category: I, working: 6}, passes: 2, fails: 1}
      - {given: {kind: pump_station, category: II, working: 6}, passes: 1, fails: 0}
      - {given: {kind: pump_station, category: III, working: 6}, passes: 1, fails: 0}
      - {given: {kind: pump_station, category: I, working: 7}, passes: 2, fails: 1}
      - {given: {kind: pump_station, category: II, working: 7}, passes: 1, fails: 0}
      - {given: {kind: pump_station, category: III, working: 7}, passes: 0}
    also:
      # A model's pumps do not say which of them are reserve.
      - subject: system
        when: model_pumps > 0 and pump_stations == 0
        at_least: {I: 2, II: 1, III: 1}
        examples:
          - {given: {model_pumps: 2, pump_stations: 0, category: II}, verdict: not_checked}
          - {given: {model_pumps: 2, pump_stations: 0, category: II}, passes: 1, fails: 0}

  - id: pumps-in-store
    clause: {en: "10.3, table 24", uk: "10.3, таблиця 24", ru: "10.3, таблица 24"}
    requirement:
      en: With more than 6 working units, a station of category II also keeps 1 unit in store.
      uk: Станція категорії II з понад 6 робочими агрегатами має ще 1 агрегат на складі.
      ru: Станция категории II с более чем 6 рабочими агрегатами имеет ещё 1 агрегат на складе.
    subject: facility
    when: kind == 'pump_station' and category == 'II' and working > 6
    indicator: in_store
    at_least: 1
    remedies: [add_reserve]
    examples:
      - {given: {kind: pump_station, category: II, working: 7}, passes: 1, fails: 0}
      - {given: {kind: pump_station, category: II, working: 6}, verdict: not_applicable}

  - id: working-pumps
    clause: {en: "table 24, note", uk: "таблиця 24, примітка", ru: "таблица 24, примечание"}
    requirement:
      en: >-
        A station has at least 2 working units. One is allowed in categories II and III if it is
        justified.
      uk: >-
        Станція має щонайменше 2 робочі агрегати. Для категорій II і III дозволено один, якщо це
        обґрунтовано.
      ru: >-
        На станции не менее 2 рабочих агрегатов. Для категорий II и III допускается один при
        обосновании.
    requirement_in:
      I:
        en: A station has at least 2 working units.
        uk: Станція має щонайменше 2 робочі агрегати.
        ru: Станция имеет не менее 2 рабочих агрегатов.
      II:
        en: A station has at least 2 working units, or one if that is justified.
        uk: Станція має щонайменше 2 робочі агрегати або один, якщо це обґрунтовано.
        ru: Станция имеет не менее 2 рабочих агрегатов или один, если это обосновано.
      III:
        en: A station has at least 2 working units, or one if that is justified.
        uk: Станція має щонайменше 2 робочі агрегати або один, якщо це обґрунтовано.
        ru: Станция имеет не менее 2 рабочих агрегатов или один, если это обосновано.
    subject: facility
    when: kind == 'pump_station'
    indicator: working
    at_least: 2
    unless: category != 'I' and single_unit_justified
    remedies: []
    examples:
      - {given: {kind: pump_station, category: I}, passes: 2, fails: 1}
      - {given: {kind: pump_station, category: II, single_unit_justified: no}, passes: 2, fails: 1}
      - {given: {kind: pump_station, category: II, working: 1}, verdict: not_checked}
      - given: {kind: pump_station, category: III, working: 1, single_unit_justified: yes}
        verdict: not_applicable
    also:
      - subject: system
        when: model_pumps > 0 and pump_stations == 0
        examples:
          - {given: {model_pumps: 2, pump_stations: 0, category: I}, verdict: not_checked}
          - {given: {model_pumps: 2, pump_stations: 0, category: I}, passes: 2, fails: 1}

  - id: suction-lines
    clause: "10.6"
    requirement:
      en: A pump station has at least 2 suction lines. One is allowed in category III.
      uk: Насосна станція має щонайменше 2 всмоктувальні лінії. Для категорії III дозволено одну.
      ru: Насосная станция имеет не менее 2 всасывающих линий. Для категории III допускается одна.
    requirement_in:
      I:
        en: A pump station has at least 2 suction lines.
        uk: Насосна станція має щонайменше 2 всмоктувальні лінії.
        ru: Насосная станция имеет не менее 2 всасывающих линий.
      II:
        en: A pump station has at least 2 suction lines.
        uk: Насосна станція має щонайменше 2 всмоктувальні лінії.
        ru: Насосная станция имеет не менее 2 всасывающих линий.
      III:
        en: A pump station has at least one suction line.
        uk: Насосна станція має щонайменше одну всмоктувальну лінію.
        ru: Насосная станция имеет не менее одной всасывающей линии.
    subject: facility
    when: kind == 'pump_station'
    indicator: suction_lines
    at_least: {I: 2, II: 2, III: 1}
    remedies: [add_lines]
    examples:
      - {given: {kind: pump_station, category: I}, passes: 2, fails: 1}
      - {given: {kind: pump_station, category: II}, passes: 2, fails: 1}
      - {given: {kind: pump_station, category: III}, passes: 1, fails: 0}
    also:
      - subject: system
        when: model_pumps > 0 and pump_stations == 0
        examples:
          - {given: {model_pumps: 2, pump_stations: 0, category: I}, verdict: not_checked}
          - {given: {model_pumps: 2, pump_stations: 0, category: I}, passes: 2, fails: 1}

  - id: suction-line-out
    clause: "10.6"
    requirement:
      en: With one suction line out, the rest carry the whole flow, or 70 % in category III.
      uk: >-
        При відключенні однієї всмоктувальної лінії решта пропускає повну витрату, а для категорії
        III — 70 %.
      ru: >-
        При выключении одной всасывающей линии остальные пропускают полный расход, а для категории
        III — 70 %.
    requirement_in:
      I:
        en: With one suction line out, the rest carry the whole flow.
        uk: При відключенні однієї всмоктувальної лінії решта пропускає повну витрату.
        ru: При выключении одной всасывающей линии остальные пропускают полный расход.
      II:
        en: With one suction line out, the rest carry the whole flow.
        uk: При відключенні однієї всмоктувальної лінії решта пропускає повну витрату.
        ru: При выключении одной всасывающей линии остальные пропускают полный расход.
      III:
        en: With one suction line out, the rest carry 70 % of the flow.
        uk: При відключенні однієї всмоктувальної лінії решта пропускає 70 % витрати.
        ru: При выключении одной всасывающей линии остальные пропускают 70 % расхода.
    subject: facility
    when: kind == 'pump_station' and suction_lines > 1
    manual_without: [one_suction_line_out_share]
    indicator: one_suction_line_out_share
    at_least: {I: 1, II: 1, III: 0.7}
    remedies: []
    examples:
      - {given: {kind: pump_station, suction_lines: 2, category: I}, passes: 1, fails: 0.999}
      - {given: {kind: pump_station, suction_lines: 2, category: II}, passes: 1, fails: 0.999}
      - {given: {kind: pump_station, suction_lines: 2, category: III}, passes: 0.7, fails: 0.699}
      - {given: {kind: pump_station, suction_lines: 2, category: I}, verdict: manual}

  - id: pressure-lines
    clause: "10.7"
    requirement:
      en: A pump station has at least 2 pressure lines. One is allowed in category III.
      uk: Насосна станція має щонайменше 2 напірні лінії. Для категорії III дозволено одну.
      ru: Насосная станция имеет не менее 2 напорных линий. Для категории III допускается одна.
    requirement_in:
      I:
        en: A pump station has at least 2 pressure lines.
        uk: Насосна станція має щонайменше 2 напірні лінії.
        ru: Насосная станция имеет не менее 2 напорных линий.
      II:
        en: A pump station has at least 2 pressure lines.
        uk: Насосна станція має щонайменше 2 напірні лінії.
        ru: Насосная станция имеет не менее 2 напорных линий.
      III:
        en: A pump station has at least one pressure line.
        uk: Насосна станція має щонайменше одну напірну лінію.
        ru: Насосная станция имеет не менее одной напорной линии.
    subject: facility
    when: kind == 'pump_station'
    indicator: pressure_lines
    at_least: {I: 2, II: 2, III: 1}
    remedies: [add_lines]
    examples:
      - {given: {kind: pump_station, category: I}, passes: 2, fails: 1}
      - {given: {kind: pump_station, category: II}, passes: 2, fails: 1}
      - {given: {kind: pump_station, category: III}, passes: 1, fails: 0}
    also:
      - subject: system
        when: model_pumps > 0 and pump_stations == 0
        examples:
          - {given: {model_pumps: 2, pump_stations: 0, category: I}, verdict: not_checked}
          - {given: {model_pumps: 2, pump_stations: 0, category: I}, passes: 2, fails: 1}

  - id: one-main-out
    clause: "11.2"
    requirement:
      en: With one of several mains out, supply falls by at most 30 %.
      uk: При відключенні однієї з кількох ниток водоводу подача знижується не більше ніж на 30 %.
      ru: При выключении одной из нескольких линий водовода подача снижается не более чем на 30 %.
    subject: facility
    when: kind == 'main' and lines > 1
    indicator: one_line_out_share
    at_least: 0.7
    remedies: []
    examples:
      - {given: {kind: main, lines: 2}, passes: 0.7, fails: 0.699}
    also:
      - subject: system
        when: has_network and main_pipes > 1
        indicator: section_out_total_share
        remedies: [double_main, enlarge_pipes]
        examples:
          - {given: {has_network: yes, main_pipes: 2}, passes: 0.7, fails: 0.699}

  - id: clearing-time
    clause: {en: "11.4, table 26", uk: "11.4, таблиця 26", ru: "11.4, таблица 26"}
    requirement:
      en: >-
        An accident is cleared within the time set for the pipe's diameter, depth and category. It
        may take longer if 7.4 still holds.
      uk: >-
        Аварію ліквідують у строк, установлений для діаметра, глибини закладання й категорії. Довше
        дозволено, якщо виконано п. 7.4.
      ru: >-
        Аварию ликвидируют в срок, установленный для диаметра, глубины заложения и категории. Дольше
        допускается, если выполнен п. 7.4.
    subject: pipe
    indicator: repair_time_h
    at_most: clearing_time_h
    unless: longest_interruption_h <= allowed_interruption_h and repair_time_h <= allowed_reduction_h
    remedies: [shorten_repair]
    examples:
      - given: {category: I, diameter_mm: 400, depth_m: 2, disinfection: no,
          longest_interruption_h: 99}
        passes: 8
        fails: 8.01
      - given: {category: I, diameter_mm: 400, depth_m: 2.1, disinfection: no,
          longest_interruption_h: 99}
        passes: 12
        fails: 12.01
      - given: {category: I, diameter_mm: 401, depth_m: 2, disinfection: no,
          longest_interruption_h: 99}
        passes: 12
        fails: 12.01
      - given: {category: II, diameter_mm: 1000, depth_m: 2.1, disinfection: no,
          longest_interruption_h: 99}
        passes: 22.5
        fails: 22.51
      - given: {category: I, diameter_mm: 1001, depth_m: 2, disinfection: yes,
          longest_interruption_h: 99}
        passes: 30
        fails: 30.01
      - given: {category: III, diameter_mm: 1001, depth_m: 2.1, disinfection: no,
          longest_interruption_h: 99}
        passes: 36
        fails: 36.01
      - given: {category: II, repair_time_h: 100, longest_interruption_h: 0}
        verdict: not_applicable
    also:
      - subject: facility
        when: kind == 'main'
        unless: longest_interruption_h <= allowed_interruption_h and repair_time_h <= allowed_reduction_h
        examples:
          - given: {kind: main, category: II, diameter_mm: 300, depth_m: 2, disinfection: no,
              longest_interruption_h: 10}
            passes: 10
            fails: 10.01

  - id: least-clearing-time
    clause: {en: "table 26, notes", uk: "таблиця 26, примітки", ru: "таблица 26, примечания"}
    requirement:
      en: The time to clear an accident is taken as at least 6 h.
      uk: Розрахунковий час ліквідації аварії приймають не меншим за 6 год.
      ru: Расчётное время ликвидации аварии принимают не менее 6 ч.
    subject: pipe
    indicator: repair_time_h
    at_least: 6
    remedies: []
    examples:
      - {passes: 6, fails: 5.99}
    also:
      - subject: facility
        when: kind == 'main'
        examples:
          - {given: {kind: main}, passes: 6, fails: 5.99}

  - id: shut-off-time
    clause: {en: "table 26, notes", uk: "таблиця 26, примітки", ru: "таблица 26, примечания"}
    requirement:
      en: >-
        A failed section is shut off within 1 h, 1.25 h or 1.5 h in categories I, II and III of
        detection.
      uk: >-
        Пошкоджену ділянку відключають не пізніше ніж через 1; 1,25 або 1,5 год для категорій I, II
        і III після виявлення аварії.
      ru: >-
        Повреждённый участок выключают не позднее чем через 1; 1,25 или 1,5 ч для категорий I, II и
        III после обнаружения аварии.
    requirement_in:
      I:
        en: A failed section is shut off within 1 h of detection.
        uk: Пошкоджену ділянку відключають не пізніше ніж через 1 год після виявлення аварії.
        ru: Повреждённый участок выключают не позднее чем через 1 ч после обнаружения аварии.
      II:
        en: A failed section is shut off within 1 h 15 min of detection.
        uk: Пошкоджену ділянку відключають не пізніше ніж через 1 год 15 хв після виявлення аварії.
        ru: Повреждённый участок выключают не позднее чем через 1 ч 15 мин после обнаружения аварии.
      III:
        en: A failed section is shut off within 1 h 30 min of detection.
        uk: Пошкоджену ділянку відключають не пізніше ніж через 1 год 30 хв після виявлення аварії.
        ru: Повреждённый участок выключают не позднее чем через 1 ч 30 мин после обнаружения аварии.
    subject: system
    manual_without: [shut_off_time_h]
    indicator: shut_off_time_h
    at_most: {I: 1, II: 1.25, III: 1.5}
    remedies: []
    examples:
      - {given: {category: I}, passes: 1, fails: 1.01}
      - {given: {category: II}, passes: 1.25, fails: 1.26}
      - {given: {category: III}, passes: 1.5, fails: 1.51}
      - {given: {category: I}, verdict: manual}

  - id: dead-end-diameter
    clause: "11.5"
    requirement:
      en: Networks are looped. A dead end for domestic supply is at most 100 mm.
      uk: >-
        Мережі мають бути кільцевими. Тупикова лінія для господарсько-питних потреб має діаметр не
        більше 100 мм.
      ru: >-
        Сети должны быть кольцевыми. Тупиковая линия для хозяйственно-питьевых нужд имеет диаметр не
        более 100 мм.
    note:
      en: An industrial dead end may be larger, if a break for the repair time is acceptable.
      uk: Виробнича тупикова лінія може мати більший діаметр, якщо допустима перерва на час ремонту.
      ru: >-
        Производственная тупиковая линия может иметь больший диаметр, если допустим перерыв на время
        ремонта.
    subject: pipe
    when: is_dead_end
    indicator: diameter_mm
    at_most: 100
    unless: industrial_break_allowed
    remedies: [close_ring, double_main]
    examples:
      - given: {is_dead_end: yes, diameter_mm: 101, industrial_break_allowed: yes}
        verdict: not_applicable
      - {given: {is_dead_end: yes}, passes: 100, fails: 101}
      - {given: {is_dead_end: no, diameter_mm: 300}, verdict: not_applicable}

  - id: fire-fighting-dead-ends
    clause: {en: "SP 8.13130, 8.5 and 8.8", uk: "СП 8.13130, 8.5 і 8.8", ru: "СП 8.13130, 8.5 и 8.8"}
    requirement:
      en: Dead ends that serve fire fighting meet the conditions of SP 8.13130.
      uk: Тупикові лінії, що працюють на пожежогасіння, відповідають умовам СП 8.13130.
      ru: Тупиковые линии, работающие на пожаротушение, отвечают условиям СП 8.13130.
    note:
      en: >-
        Clause 11.5 sets no conditions on fire. To have those of SP 8.13130 checked, apply that norm
        too.
      uk: >-
        Пункт 11.5 не містить умов щодо пожежогасіння. Щоб перевірити умови СП 8.13130, застосуйте і
        цю норму.
      ru: >-
        Пункт 11.5 не содержит условий о пожаротушении. Чтобы проверить условия СП 8.13130,
        примените и эту норму.
    manual: true
    subject: system
    when: has_network and dead_end_pipes > 0 and fire_fighting
    indicator: dead_end_pipes
    shows: [fire_fighting]

  - id: section-out-total
    clause: "11.6"
    requirement:
      en: With a network section out, total supply is at least 70 %.
      uk: При відключенні ділянки мережі загальна подача становить щонайменше 70 %.
      ru: При выключении участка сети общая подача составляет не менее 70 %.
    subject: system
    indicator: section_out_total_share
    at_least: 0.7
    remedies: [close_ring, double_main, enlarge_pipes, add_valves]
    examples:
      - {passes: 0.7, fails: 0.699}

  - id: section-out-worst
    clause: "11.6"
    requirement:
      en: With a network section out, the worst point gets at least 25 %.
      uk: При відключенні ділянки мережі найгірша точка отримує щонайменше 25 %.
      ru: При выключении участка сети наихудшая точка получает не менее 25 %.
    note:
      en: >-
        A consumer on a dead end loses all its water when that pipe is out, and so fails here. Where
        11.5 allows the dead end, the auditor may set that finding aside.
      uk: >-
        Споживач на тупиковій ділянці при її відключенні лишається без води, тому не проходить цю
        перевірку. Якщо п. 11.5 дозволяє такий тупик, аудитор може не враховувати цей висновок.
      ru: >-
        Потребитель на тупиковом участке при его выключении остаётся без воды и поэтому не проходит
        эту проверку. Если п. 11.5 допускает такой тупик, аудитор может не учитывать этот вывод.
    subject: consumer
    indicator: section_out_share
    at_least: 0.25
    remedies: [close_ring, double_main, enlarge_pipes, add_valves]
    examples:
      - {passes: 0.25, fails: 0.249}

  - id: section-out-head
    clause: "11.6"
    requirement:
      en: With a network section out, free head is at least 10 m.
      uk: При відключенні ділянки мережі вільний напір становить щонайменше 10 м.
      ru: При выключении участка сети свободный напор составляет не менее 10 м.
    note:
      en: >-
        A consumer on a dead end loses all its water when that pipe is out, and so fails here. Where
        11.5 allows the dead end, the auditor may set that finding aside.
      uk: >-
        Споживач на тупиковій ділянці при її відключенні лишається без води, тому не проходить цю
        перевірку. Якщо п. 11.5 дозволяє такий тупик, аудитор може не враховувати цей висновок.
      ru: >-
        Потребитель на тупиковом участке при его выключении остаётся без воды и поэтому не проходит
        эту проверку. Если п. 11.5 допускает такой тупик, аудитор может не учитывать этот вывод.
    subject: consumer
    indicator: section_out_head_m
    at_least: 10
    remedies: [close_ring, double_main, enlarge_pipes, add_valves]
    examples:
      - {passes: 10, fails: 9.99}

  - id: repair-section
    clause: "11.10"
    requirement:
      en: A repair section of a main is at most 5 km with two or more lines, and 3 km with one.
      uk: >-
        Ремонтна ділянка водоводу має довжину не більше 5 км за двох і більше ниток і 3 км за
        однієї.
      ru: >-
        Ремонтный участок водовода имеет длину не более 5 км при двух и более линиях и 3 км при
        одной.
    note:
      en: It may be longer if that is justified.
      uk: Вона може бути довшою, якщо це обґрунтовано.
      ru: Он может быть длиннее, если это обосновано.
    subject: facility
    when: kind == 'main'
    indicator: repair_section_km
    at_most: {by: lines, bands: [{up_to: 1, limit: 3}, {limit: 5}]}
    unless: long_section_justified
    remedies: [add_valves]
    examples:
      - given: {kind: main, lines: 1, repair_section_km: 3.01, long_section_justified: yes}
        verdict: not_applicable
      - {given: {kind: main, lines: 1}, passes: 3, fails: 3.01}
      - {given: {kind: main, lines: 2}, passes: 5, fails: 5.01}

  - id: river-lines
    clause: "11.59"
    requirement:
      en: A river crossing has at least 2 lines.
      uk: Перехід через річку має щонайменше 2 нитки.
      ru: Переход через реку имеет не менее 2 линий.
    note:
      en: It is checked on mains that are described as facilities, and not on the network's pipes.
      uk: Перевірено для водоводів, описаних як споруди, а не для ділянок мережі.
      ru: Проверяется для водоводов, описанных как сооружения, а не для участков сети.
    subject: facility
    when: kind == 'main' and crosses_river
    manual_without: [crosses_river]
    indicator: lines
    at_least: 2
    remedies: [double_main]
    examples:
      - {given: {kind: main, crosses_river: yes}, passes: 2, fails: 1}
      - {given: {kind: main, lines: 1}, verdict: manual}
      - {given: {kind: main, crosses_river: no, lines: 1}, verdict: not_applicable}

  - id: river-line-out
    clause: "11.59"
    requirement:
      en: With one line of a river crossing out, the rest carry the whole flow.
      uk: При відключенні однієї нитки переходу через річку решта пропускає повну витрату.
      ru: При выключении одной линии перехода через реку остальные пропускают полный расход.
    subject: facility
    when: kind == 'main' and crosses_river and lines > 1
    manual_without: [crosses_river]
    indicator: one_line_out_share
    at_least: 1
    remedies: []
    examples:
      - {given: {kind: main, crosses_river: yes, lines: 2}, passes: 1, fails: 0.999}
      - {given: {kind: main, lines: 2}, verdict: manual}

  - id: emergency-storage
    clause: "12.3"
    requirement:
      en: >-
        With a single main, emergency storage holds 70 % of mean hourly demand for the time in 11.4.
      uk: >-
        За водоводу в одну нитку аварійний запас покриває 70 % середньогодинної витрати на час за п.
        11.4.
      ru: >-
        При водоводе в одну линию аварийный запас покрывает 70 % среднечасового расхода на время по
        п. 11.4.
    note:
      en: With several sources, the volume may be reduced (11.3).
      uk: За кількох джерел запас можна зменшити (п. 11.3).
      ru: При нескольких источниках запас можно уменьшить (п. 11.3).
    subject: facility
    when: kind == 'main' and lines == 1
    indicator: emergency_storage_m3
    at_least: 0.7 * mean_demand_m3_per_h * clearing_time_h
    unless: smaller_storage_justified and sources > 1
    remedies: [add_storage]
    examples:
      - given: {kind: main, lines: 1, category: I, diameter_mm: 300, depth_m: 2, disinfection: no,
          mean_demand_m3_per_h: 100}
        passes: 560
        fails: 559
      - given: {kind: main, lines: 1, category: I, diameter_mm: 300, depth_m: 2, disinfection: no,
          mean_demand_m3_per_h: 100, smaller_storage_justified: yes, sources: 1}
        fails: 559
      - given: {kind: main, lines: 1, smaller_storage_justified: yes, sources: 2}
        verdict: not_applicable

  - id: storage-refill
    clause: {en: "12.3, note", uk: "12.3, примітка", ru: "12.3, примечание"}
    requirement:
      en: The emergency volume is restored within 36 to 48 h.
      uk: Аварійний запас відновлюють за 36–48 год.
      ru: Аварийный запас восстанавливают за 36–48 ч.
    subject: facility
    when: kind == 'main' and lines == 1
    manual_without: [storage_refill_time_h]
    indicator: storage_refill_time_h
    at_most: 48
    remedies: []
    examples:
      - {given: {kind: main, lines: 1}, passes: 48, fails: 48.01}
      - {given: {kind: main, lines: 1}, verdict: manual}

  - id: two-tanks
    clause: "12.16"
    requirement:
      en: A site has at least 2 tanks of one purpose.
      uk: В одному вузлі є щонайменше 2 резервуари одного призначення.
      ru: В одном узле не менее 2 резервуаров одного назначения.
    subject: facility
    when: kind == 'storage'
    indicator: tanks
    at_least: 2
    remedies: [add_storage]
    examples:
      - {given: {kind: storage}, passes: 2, fails: 1}

  - id: one-tank-out
    clause: "12.16"
    requirement:
      en: With one tank out, 50 % of the fire and emergency volume remains.
      uk: При відключенні одного резервуара лишається 50 % пожежного й аварійного об’єму.
      ru: При выключении одного резервуара остаётся 50 % пожарного и аварийного объёма.
    subject: facility
    when: kind == 'storage'
    indicator: one_tank_out_share
    at_least: 0.5
    remedies: [add_storage]
    examples:
      - {given: {kind: storage}, passes: 0.5, fails: 0.499}

  - id: backup-power
    clause: "14.1"
    requirement:
      en: Backup power, besides the permanent sources, keeps a station's nominal output.
      uk: Резервне живлення, окрім постійних джерел, забезпечує номінальну продуктивність станції.
      ru: >-
        Резервное питание, помимо постоянных источников, обеспечивает номинальную производительность
        станции.
    subject: facility
    when: kind == 'pump_station'
    manual_without: [backup_power_share]
    indicator: backup_power_share
    at_least: 1
    remedies: []
    examples:
      - {given: {kind: pump_station}, passes: 1, fails: 0.999}
      - {given: {kind: pump_station}, verdict: manual}
    also:
      - subject: system
        when: model_pumps > 0 and pump_stations == 0
        manual_without: [backup_power_share]
        examples:
          - {given: {model_pumps: 2, pump_stations: 0}, passes: 1, fails: 0.999}
          - {given: {model_pumps: 2, pump_stations: 0}, verdict: manual}
