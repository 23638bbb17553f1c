format: 1
id: sp-32.13330
title:
  en: SP 32.13330.2018, sewage pump stations
  uk: СП 32.13330.2018, каналізаційні насосні станції
  ru: СП 32.13330.2018, канализационные насосные станции
short_title:
  en: SP 32.13330
  uk: СП 32.13330
  ru: СП 32.13330
notice:
  en: The limits were read in a third-party copy of the text.
  uk: Норми прочитано в сторонній копії тексту.
  ru: Нормы прочитаны в сторонней копии текста.
basis: binding
provenance: text
when: service != 'water'

rules:
  - id: break
    clause: {en: "8.1.1, table 16", uk: "8.1.1, таблиця 16", ru: "8.1.1, таблица 16"}
    requirement:
      en: >-
        A station of category I allows no break in pumping, of II at most 6 h, and of III at most
        one day.
      uk: >-
        Станція категорії I не допускає перерви в перекачуванні, II — не більше 6 год, III — не
        більше доби.
      ru: >-
        Станция категории I не допускает перерыва в перекачке, II — не более 6 ч, III — не более
        суток.
    requirement_in:
      I:
        en: A station allows no break in pumping.
        uk: Станція не допускає перерви в перекачуванні.
        ru: Станция не допускает перерыва в перекачке.
      II:
        en: A break in pumping lasts at most 6 h.
        uk: Перерва в перекачуванні триває не довше ніж 6 год.
        ru: Перерыв в перекачке длится не дольше 6 ч.
      III:
        en: A break in pumping lasts at most one day.
        uk: Перерва в перекачуванні триває не довше ніж добу.
        ru: Перерыв в перекачке длится не дольше суток.
    subject: facility
    when: kind == 'pump_station'
    indicator: longest_interruption_h
    at_most: {I: 0, II: 6, III: 24}
    remedies: [shorten_repair, add_reserve]
    examples:
      - {given: {kind: pump_station, category: I}, passes: 0, fails: 0.01}
      - {given: {kind: pump_station, category: II}, passes: 6, fails: 6.01}
      - {given: {kind: pump_station, category: III}, passes: 24, fails: 24.01}

  - id: reserve-pumps
    clause: {en: "8.2.1, table 17", uk: "8.2.1, таблиця 17", ru: "8.2.1, таблица 17"}
    requirement:
      en: >-
        For domestic sewage, reserve pumps in categories I, II and III are 1, 1 and 1 for 1 or 2
        working; 2, 2 and 1 for more.
      uk: >-
        Для побутових стоків резервних насосів для категорій I, II і III — 1, 1 і 1 за 1–2 робочих;
        2, 2 і 1 за більшої кількості.
      ru: >-
        Для бытовых стоков резервных насосов для категорий I, II и III — 1, 1 и 1 при 1–2 рабочих;
        2, 2 и 1 при большем числе.
    requirement_in:
      I:
        en: For domestic sewage, a station has 1 reserve pump for 1 or 2 working, and 2 for more.
        uk: >-
          Для побутових стоків станція має 1 резервний насос на 1 або 2 робочі та 2 резервні на
          більшу кількість.
        ru: >-
          Для бытовых стоков станция имеет 1 резервный насос на 1 или 2 рабочих и 2 резервных при
          большем числе.
      II:
        en: For domestic sewage, a station has 1 reserve pump for 1 or 2 working, and 2 for more.
        uk: >-
          Для побутових стоків станція має 1 резервний насос на 1 або 2 робочі та 2 резервні на
          більшу кількість.
        ru: >-
          Для бытовых стоков станция имеет 1 резервный насос на 1 или 2 рабочих и 2 резервных при
          большем числе.
      III:
        en: For domestic sewage, a station has 1 reserve pump.
        uk: Для побутових стоків станція має 1 резервний насос.
        ru: Для бытовых стоков станция имеет 1 резервный насос.
    subject: facility
    when: kind == 'pump_station'
    indicator: reserve
    at_least: {by: working, bands: [{up_to: 2, limit: 1}, {limit: {I: 2, II: 2, III: 1}}]}
    remedies: [add_reserve]
    examples:
      - {given: {kind: pump_station, category: I, working: 2}, passes: 1, fails: 0}
      - {given: {kind: pump_station, category: I, working: 3}, passes: 2, fails: 1}
      - {given: {kind: pump_station, category: II, working: 3}, passes: 2, fails: 1}
      - {given: {kind: pump_station, category: III, working: 3}, passes: 1, fails: 0}

  - id: pumps-in-store
    clause: {en: "8.2.1, table 17", uk: "8.2.1, таблиця 17", ru: "8.2.1, таблица 17"}
    requirement:
      en: >-
        One more pump is kept in store in category I with 1 or 2 working, and in category III with 3
        or more.
      uk: >-
        Ще один насос зберігають на складі для категорії I за 1–2 робочих і для категорії III за 3 і
        більше.
      ru: >-
        Ещё один насос хранят на складе для категории I при 1–2 рабочих и для категории III при 3 и
        более.
    requirement_in:
      I:
        en: With 1 or 2 working pumps, one more is kept in store.
        uk: За 1 або 2 робочих насосів ще один зберігають на складі.
        ru: При 1 или 2 рабочих насосах ещё один хранят на складе.
      III:
        en: With 3 or more working pumps, one more is kept in store.
        uk: За 3 і більше робочих насосів ще один зберігають на складі.
        ru: При 3 и более рабочих насосах ещё один хранят на складе.
    subject: facility
    when: >-
      kind == 'pump_station'
      and (category == 'I' and working <= 2 or category == 'III' and working >= 3)
    indicator: in_store
    at_least: 1
    remedies: [add_reserve]
    examples:
      - {given: {kind: pump_station, category: I, working: 2}, passes: 1, fails: 0}
      - {given: {kind: pump_station, category: III, working: 3}, passes: 1, fails: 0}
      - {given: {kind: pump_station, category: I, working: 3}, verdict: not_applicable}
