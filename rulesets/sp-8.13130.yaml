format: 1
id: sp-8.13130
title:
  en: SP 8.13130.2020 as amended on 2023-12-25, external fire-fighting water supply
  uk: СП 8.13130.2020 зі змінами від 25.12.2023, зовнішнє протипожежне водопостачання
  ru: СП 8.13130.2020 с изменениями от 25.12.2023, наружное противопожарное водоснабжение
short_title:
  en: SP 8.13130
  uk: СП 8.13130
  ru: СП 8.13130
notice:
  en: >-
    The limits were read in a third-party copy of the text. They are those for a settlement, and not
    for single buildings or works.
  uk: >-
    Норми прочитано в сторонній копії тексту. Це норми для населеного пункту, а не для окремих
    будівель чи підприємств.
  ru: >-
    Нормы прочитаны в сторонней копии текста. Это нормы для населённого пункта, а не для отдельных
    зданий или предприятий.
# Six months after order No. 225 of 2020-03-30.
in_force_from: 2020-09-30
basis: binding
provenance: text
when: service != 'sewerage' and may_serve_fires

tables:
  fires_at_once:
    by: population
    bands:
      - {up_to: 10000, limit: 1}
      - {up_to: 100000, limit: 2}
      - {up_to: 1000000, limit: 3}
      - {limit: 5}
  tall_flow_l_per_s:
    by: population
    bands:
      - {up_to: 5000, limit: 10}
      - {up_to: 25000, limit: 15}
      - {up_to: 50000, limit: 25}
      - {up_to: 100000, limit: 35}
      - {up_to: 200000, limit: 40}
      - {up_to: 300000, limit: 55}
      - {up_to: 400000, limit: 70}
      - {up_to: 500000, limit: 80}
      - {up_to: 600000, limit: 85}
      - {up_to: 700000, limit: 90}
      - {up_to: 800000, limit: 95}
      - {up_to: 1000000, limit: 100}
      - {limit: 110}
  low_flow_l_per_s:
    by: population
    bands:
      - {up_to: 1000, limit: 5}
      - {up_to: 25000, limit: 10}
      - {up_to: 50000, limit: 20}
      - {up_to: 100000, limit: 25}
      - {up_to: 200000, limit: 40}
      - {limit: tall_flow_l_per_s}
  fire_h: 2 if resistant_buildings else 3
  one_fire_m3_per_h: 3.6 * fire_flow_l_per_s
  counted_refill_m3_per_h: fire_refill_m3_per_h if fire_refill_m3_per_h > 0 and category != 'III' else 0

rules:
  - id: fire-count
    clause: {en: "5.1, table 1", uk: "5.1, таблиця 1", ru: "5.1, таблица 1"}
    requirement:
      en: The design allows for at least as many fires at once as table 1 gives for the population.
      uk: Проєкт ураховує не менше одночасних пожеж, ніж дає таблиця 1 для цієї кількості мешканців.
      ru: >-
        Проект учитывает не меньше одновременных пожаров, чем даёт таблица 1 для этого числа
        жителей.
    subject: system
    indicator: fires
    at_least: fires_at_once
    remedies: []
    examples:
      - {given: {population: 10000}, passes: 1, fails: 0}
      - {given: {population: 10001}, passes: 2, fails: 1}
      - {given: {population: 100000}, passes: 2, fails: 1}
      - {given: {population: 100001}, passes: 3, fails: 2}
      - {given: {population: 1000000}, passes: 3, fails: 2}
      - {given: {population: 1000001}, passes: 5, fails: 4}

  - id: fire-flow
    clause: {en: "5.1, table 1", uk: "5.1, таблиця 1", ru: "5.1, таблица 1"}
    requirement:
      en: >-
        The flow for each fire is at least that of table 1 for the population and the height of the
        buildings.
      uk: >-
        Витрата на одну пожежу не менша, ніж дає таблиця 1 для цієї кількості мешканців і
        поверховості.
      ru: Расход на один пожар не меньше, чем даёт таблица 1 для этого числа жителей и этажности.
    note:
      en: >-
        Above 200,000 people the table has no figure for up to 2 storeys, so that for taller
        buildings is used.
      uk: >-
        Для понад 200 000 мешканців таблиця не дає значення для забудови до 2 поверхів, тож узято
        значення для вищої.
      ru: >-
        При числе жителей более 200 000 таблица не даёт значения для застройки до 2 этажей, поэтому
        взято значение для более высокой.
    subject: system
    indicator: fire_flow_l_per_s
    at_least: {by: storeys, bands: [{up_to: 2, limit: low_flow_l_per_s}, {limit: tall_flow_l_per_s}]}
    remedies: []
    examples:
      - {given: {population: 20000, storeys: 3}, verdict: not_checked}
      - {given: {population: 1000, storeys: 2}, passes: 5, fails: 4.99}
      - {given: {population: 1001, storeys: 2}, passes: 10, fails: 9.99}
      - {given: {population: 25000, storeys: 2}, passes: 10, fails: 9.99}
      - {given: {population: 25001, storeys: 2}, passes: 20, fails: 19.99}
      - {given: {population: 50000, storeys: 2}, passes: 20, fails: 19.99}
      - {given: {population: 50001, storeys: 2}, passes: 25, fails: 24.99}
      - {given: {population: 100000, storeys: 2}, passes: 25, fails: 24.99}
      - {given: {population: 100001, storeys: 2}, passes: 40, fails: 39.99}
      - {given: {population: 200000, storeys: 2}, passes: 40, fails: 39.99}
      - {given: {population: 5000, storeys: 3}, passes: 10, fails: 9.99}
      - {given: {population: 5001, storeys: 3}, passes: 15, fails: 14.99}
      - {given: {population: 25000, storeys: 3}, passes: 15, fails: 14.99}
      - {given: {population: 25001, storeys: 3}, passes: 25, fails: 24.99}
      - {given: {population: 50000, storeys: 3}, passes: 25, fails: 24.99}
      - {given: {population: 50001, storeys: 3}, passes: 35, fails: 34.99}
      - {given: {population: 100000, storeys: 3}, passes: 35, fails: 34.99}
      - {given: {population: 100001, storeys: 3}, passes: 40, fails: 39.99}
      - {given: {population: 200000, storeys: 3}, passes: 40, fails: 39.99}
      - {given: {population: 200001, storeys: 3}, passes: 55, fails: 54.99}
      - {given: {population: 300000, storeys: 3}, passes: 55, fails: 54.99}
      - {given: {population: 300001, storeys: 3}, passes: 70, fails: 69.99}
      - {given: {population: 400000, storeys: 3}, passes: 70, fails: 69.99}
      - {given: {population: 400001, storeys: 3}, passes: 80, fails: 79.99}
      - {given: {population: 500000, storeys: 3}, passes: 80, fails: 79.99}
      - {given: {population: 500001, storeys: 3}, passes: 85, fails: 84.99}
      - {given: {population: 600000, storeys: 3}, passes: 85, fails: 84.99}
      - {given: {population: 600001, storeys: 3}, passes: 90, fails: 89.99}
      - {given: {population: 700000, storeys: 3}, passes: 90, fails: 89.99}
      - {given: {population: 700001, storeys: 3}, passes: 95, fails: 94.99}
      - {given: {population: 800000, storeys: 3}, passes: 95, fails: 94.99}
      - {given: {population: 800001, storeys: 3}, passes: 100, fails: 99.99}
      - {given: {population: 1000000, storeys: 3}, passes: 100, fails: 99.99}
      - {given: {population: 1000001, storeys: 3}, passes: 110, fails: 109.99}
      - {given: {population: 200001, storeys: 2}, passes: 55, fails: 54.99}

  - id: fire-volume-refill
    clause: "5.18"
    requirement:
      en: The fire volume is restored within 24 h above 5,000 people, and within 72 h up to 5,000.
      uk: >-
        Пожежний запас відновлюють за 24 год, якщо мешканців понад 5 000, і за 72 год, якщо до 5
        000.
      ru: >-
        Пожарный объём восстанавливают за 24 ч при числе жителей более 5 000 и за 72 ч при числе до
        5 000.
    subject: system
    indicator: fire_refill_time_h
    at_most: {by: population, bands: [{up_to: 5000, limit: 72}, {limit: 24}]}
    remedies: []
    examples:
      - {given: {population: 5000}, passes: 72, fails: 72.01}
      - {given: {population: 5001}, passes: 24, fails: 24.01}

  - id: fire-head
    clause: "5.11, 6.3"
    requirement:
      en: During a fire, with the greatest flow for other needs, free head is at least 10 m.
      uk: >-
        Під час пожежі за найбільшої витрати на інші потреби вільний напір становить щонайменше 10
        м.
      ru: При пожаре и наибольшем расходе на другие нужды свободный напор составляет не менее 10 м.
    subject: hydrant
    indicator: fire_head_m
    at_least: 10
    remedies: [enlarge_pipes, close_ring, double_main]
    examples:
      - {passes: 10, fails: 9.99}
    also:
      - subject: system
        examples:
          - {passes: 10, fails: 9.99}

  - id: station-category
    clause: "7.2"
    requirement:
      en: >-
        A station that pumps straight into a fire network is of category I. Category II is allowed
        up to 5,000 people, or with extra fire tanks.
      uk: >-
        Станція, що подає воду безпосередньо в протипожежну мережу, належить до I категорії. II
        категорію дозволено, якщо мешканців до 5 000 або є додаткові пожежні резервуари.
      ru: >-
        Станция, подающая воду непосредственно в противопожарную сеть, относится к I категории. II
        категория допускается при числе жителей до 5 000 или при дополнительных пожарных
        резервуарах.
    subject: facility
    when: kind == 'pump_station' and feeds_fire_network
    indicator: own_category_number
    at_most: 2 if population <= 5000 or extra_fire_tanks else 1
    remedies: []
    examples:
      - {given: {kind: pump_station, feeds_fire_network: yes, population: 5000}, passes: 2, fails: 3}
      - {given: {kind: pump_station, feeds_fire_network: yes, population: 5001}, passes: 1, fails: 2}
      - given: {kind: pump_station, feeds_fire_network: yes, population: 5001, extra_fire_tanks: yes}
        passes: 2
        fails: 3
      - {given: {kind: pump_station, population: 5001, own_category_number: 2}, verdict: not_checked}
    also:
      - subject: system
        when: model_pumps > 0 and pump_stations == 0
        examples:
          - {given: {model_pumps: 2, pump_stations: 0, population: 5001}, verdict: not_checked}
          - {given: {model_pumps: 2, pump_stations: 0, population: 5001}, passes: 1, fails: 2}

  - id: suction-lines
    clause: "7.5"
    requirement:
      en: A pump station has at least 2 suction lines.
      uk: Насосна станція має щонайменше 2 всмоктувальні лінії.
      ru: Насосная станция имеет не менее 2 всасывающих линий.
    subject: facility
    when: kind == 'pump_station'
    indicator: suction_lines
    at_least: 2
    remedies: [add_lines]
    examples:
      - {given: {kind: pump_station}, passes: 2, fails: 1}
    also:
      - subject: system
        when: model_pumps > 0 and pump_stations == 0
        examples:
          - {given: {model_pumps: 2, pump_stations: 0}, verdict: not_checked}
          - {given: {model_pumps: 2, pump_stations: 0}, passes: 2, fails: 1}

  - id: pressure-lines
    clause: "7.6"
    requirement:
      en: A pump station of category I or II has at least 2 pressure lines.
      uk: Насосна станція I або II категорії має щонайменше 2 напірні лінії.
      ru: Насосная станция I или II категории имеет не менее 2 напорных линий.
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
          - {given: {model_pumps: 2, pump_stations: 0, category: II}, verdict: not_checked}
          - {given: {model_pumps: 2, pump_stations: 0, category: II}, passes: 2, fails: 1}

  - id: dead-end-length
    clause: "8.5"
    requirement:
      en: A dead end that serves fire fighting is at most 200 m long.
      uk: Тупикова лінія, що працює на пожежогасіння, має довжину не більше 200 м.
      ru: Тупиковая линия, работающая на пожаротушение, имеет длину не более 200 м.
    note:
      en: >-
        It may be longer for up to 5,000 people and a flow of up to 10 L/s, if a tank, pond or tower
        at its end holds the fire volume.
      uk: >-
        Вона може бути довшою, якщо мешканців до 5 000, витрата до 10 л/с, а в її кінці є резервуар,
        водойма або башта з пожежним запасом.
      ru: >-
        Она может быть длиннее при числе жителей до 5 000 и расходе до 10 л/с, если в её конце есть
        резервуар, водоём или башня с пожарным объёмом.
    subject: pipe
    when: (is_dead_end or is_main) and hydrants_beyond > 0
    indicator: fire_dead_end_m
    at_most: 200
    unless: >-
      population <= 5000 and fire_flow_l_per_s <= 10 and dead_end_reserve_m3 > 0
      and dead_end_reserve_m3 >= one_fire_m3_per_h * fire_h
    remedies: [close_ring, double_main]
    examples:
      - {given: {is_dead_end: yes, hydrants_beyond: 1}, passes: 200, fails: 200.1}
      - {given: {is_dead_end: yes, hydrants_beyond: 0}, verdict: not_applicable}
      - given: {is_dead_end: yes, hydrants_beyond: 1, fire_dead_end_m: 900, population: 5000,
          fire_flow_l_per_s: 10, dead_end_reserve_m3: 108}
        verdict: not_applicable
      - given: {is_dead_end: yes, hydrants_beyond: 1, population: 5000, fire_flow_l_per_s: 10,
          dead_end_reserve_m3: 107.9}
        fails: 900
      - given: {is_dead_end: yes, hydrants_beyond: 1, population: 5001, fire_flow_l_per_s: 10,
          dead_end_reserve_m3: 500}
        fails: 900
      - given: {is_dead_end: yes, hydrants_beyond: 1, population: 5000, fire_flow_l_per_s: 10.1,
          dead_end_reserve_m3: 500}
        fails: 900

  - id: section-hydrants
    clause: "8.6"
    requirement:
      en: Shutting one repair section cuts off at most 5 hydrants.
      uk: Відключення однієї ремонтної ділянки лишає без води не більше 5 гідрантів.
      ru: При выключении одного ремонтного участка выключается не более 5 гидрантов.
    subject: pipe
    indicator: hydrants_cut_off
    at_most: 5
    remedies: [add_valves, close_ring, double_main]
    examples:
      - {passes: 5, fails: 6}

  - id: dead-end-hydrants
    clause: "8.8"
    requirement:
      en: A dead end has at most 2 hydrants.
      uk: На тупиковій лінії не більше 2 гідрантів.
      ru: На тупиковой линии не более 2 гидрантов.
    subject: pipe
    when: is_dead_end or (is_main and hydrants_beyond > 0)
    indicator: hydrants_beyond
    at_most: 2
    remedies: [close_ring, double_main]
    examples:
      - {given: {is_dead_end: yes}, passes: 2, fails: 3}

  - id: pipe-diameter
    clause: "8.13"
    requirement:
      en: The pipes of a fire network are at least 100 mm, or 75 mm for up to 5,000 people.
      uk: >-
        Труби протипожежної мережі мають діаметр щонайменше 100 мм або 75 мм, якщо мешканців до 5
        000.
      ru: >-
        Трубы противопожарной сети имеют диаметр не менее 100 мм или 75 мм при числе жителей до 5
        000.
    subject: pipe
    when: not is_dead_end or hydrants_beyond > 0
    indicator: diameter_mm
    at_least: {by: population, bands: [{up_to: 5000, limit: 75}, {limit: 100}]}
    remedies: [enlarge_pipes]
    examples:
      - {given: {is_dead_end: no, population: 5000}, passes: 75, fails: 74.9}
      - {given: {is_dead_end: yes, hydrants_beyond: 1, population: 5001}, passes: 100, fails: 99.9}
      - {given: {is_dead_end: yes, hydrants_beyond: 0}, verdict: not_applicable}

  - id: fire-volume
    clause: "5.17, 9.2"
    requirement:
      en: Tanks hold the flow of all the fires for 3 h.
      uk: Резервуари містять запас води на гасіння всіх пожеж протягом 3 год.
      ru: Резервуары хранят запас воды на тушение всех пожаров в течение 3 ч.
    note:
      en: >-
        A fire lasts 2 h in residential and public buildings of resistance I and II, class C0. In
        categories I and II, the refill during the fire may be counted.
      uk: >-
        Для житлових і громадських будівель I і II ступенів вогнестійкості класу С0 пожежа триває 2
        год. Для категорій I і II можна врахувати поповнення під час пожежі.
      ru: >-
        Для жилых и общественных зданий I и II степеней огнестойкости класса С0 пожар длится 2 ч.
        Для категорий I и II можно учесть пополнение во время пожара.
    subject: system
    indicator: fire_reserve_m3
    at_least: max(fires * one_fire_m3_per_h - counted_refill_m3_per_h, 0) * fire_h
    remedies: []
    examples:
      - {given: {fires: 2, fire_flow_l_per_s: 15}, passes: 324, fails: 323.9}
      - {given: {fires: 2, fire_flow_l_per_s: 15, resistant_buildings: yes}, passes: 216, fails: 215.9}
      - given: {fires: 2, fire_flow_l_per_s: 15, fire_refill_m3_per_h: 8, category: II}
        passes: 300
        fails: 299.9
      - given: {fires: 2, fire_flow_l_per_s: 15, fire_refill_m3_per_h: 8, category: III}
        passes: 324
        fails: 323.9

  - id: tower-volume
    clause: "9.3"
    requirement:
      en: A water tower holds 10 min of one fire, with the greatest flow for other needs.
      uk: >-
        Водонапірна башта містить запас на 10 хв гасіння однієї пожежі за найбільшої витрати на інші
        потреби.
      ru: >-
        Водонапорная башня хранит запас на 10 мин тушения одного пожара при наибольшем расходе на
        другие нужды.
    subject: system
    when: has_tower
    indicator: tower_fire_reserve_m3
    at_least: (one_fire_m3_per_h + peak_demand_m3_per_h) * 10 / 60
    remedies: []
    examples:
      - {given: {has_tower: yes, fire_flow_l_per_s: 10, peak_demand_m3_per_h: 24}, passes: 10, fails: 9.9}
      - {given: {has_tower: no}, verdict: not_applicable}

  - id: two-tanks
    clause: "9.5"
    requirement:
      en: At least 2 tanks hold the fire volume at a site.
      uk: В одному вузлі пожежний запас зберігають щонайменше у 2 резервуарах.
      ru: В одном узле пожарный объём хранят не менее чем в 2 резервуарах.
    subject: facility
    when: kind == 'storage'
    indicator: tanks
    at_least: 2
    remedies: [add_storage]
    examples:
      - {given: {kind: storage}, passes: 2, fails: 1}

  - id: one-tank-out
    clause: "9.5"
    requirement:
      en: With one tank out, 50 % of the fire volume remains.
      uk: При відключенні одного резервуара лишається 50 % пожежного запасу.
      ru: При выключении одного резервуара остаётся 50 % пожарного объёма.
    subject: facility
    when: kind == 'storage'
    indicator: one_tank_out_share
    at_least: 0.5
    remedies: [add_storage]
    examples:
      - {given: {kind: storage}, passes: 0.5, fails: 0.499}
