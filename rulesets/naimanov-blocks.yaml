format: 1
id: naimanov-blocks
title:
  en: >-
    Naimanov and Gosteva: availability of a system and its blocks
  uk: >-
    Найманов, Гостева: коефіцієнт готовності системи та її блоків
  ru: >-
    Найманов, Гостева: коэффициент готовности системы и её блоков
short_title:
  en: Naimanov and Gosteva (blocks)
  uk: Найманов і Гостева (блоки)
  ru: Найманов и Гостева (блоки)
notice:
  en: >-
    From “Возможные нормы надежности элементов систем водоснабжения и водоотведения”. It extends to
    sewerage.
  uk: >-
    Зі статті «Возможные нормы надежности элементов систем водоснабжения и водоотведения».
    Поширюється й на водовідведення.
  ru: >-
    Из статьи «Возможные нормы надежности элементов систем водоснабжения и водоотведения».
    Распространяется и на водоотведение.
basis: derived
provenance: quoted

tables:
  system_limit: {I: 0.997184, II: 0.991096, III: 0.984932}

rules:
  - id: system
    clause:
      en: from SNiP 2.04.02-84, 4.4
      uk: зі СНиП 2.04.02-84, п. 4.4
      ru: из СНиП 2.04.02-84, п. 4.4
    requirement:
      en: >-
        The system's availability is at least 0.997184, 0.991096 or 0.984932 in categories I, II and
        III.
      uk: >-
        Коефіцієнт готовності системи не менший за 0,997184, 0,991096 або 0,984932 для категорій I,
        II і III.
      ru: >-
        Коэффициент готовности системы не меньше 0,997184, 0,991096 или 0,984932 для категорий I, II
        и III.
    requirement_in:
      I:
        en: The system's availability is at least 0.997184.
        uk: Коефіцієнт готовності системи не менший за 0,997184.
        ru: Коэффициент готовности системы не меньше 0,997184.
      II:
        en: The system's availability is at least 0.991096.
        uk: Коефіцієнт готовності системи не менший за 0,991096.
        ru: Коэффициент готовности системы не меньше 0,991096.
      III:
        en: The system's availability is at least 0.984932.
        uk: Коефіцієнт готовності системи не менший за 0,984932.
        ru: Коэффициент готовности системы не меньше 0,984932.
    note:
      en: >-
        These are the printed limits. The paper's own formula, 1 − (interruption + 0.3 · reduction)
        / 8760, gives 0.997515 for category I.
      uk: >-
        Це надруковані значення. Формула самої статті, 1 − (перерва + 0,3 · зниження) / 8760, дає
        для категорії I 0,997515.
      ru: >-
        Это напечатанные значения. Формула самой статьи, 1 − (перерыв + 0,3 · снижение) / 8760, даёт
        для категории I 0,997515.
    subject: system
    indicator: availability
    at_least: system_limit
    remedies: [shorten_repair, add_reserve, add_storage, move_source, replace_pipes, add_valves,
      close_ring, double_main, enlarge_pipes]
    examples:
      - {given: {category: I}, passes: 0.997184, fails: 0.997183}
      - {given: {category: II}, passes: 0.991096, fails: 0.991095}
      - {given: {category: III}, passes: 0.984932, fails: 0.984931}

  - id: block
    clause:
      en: from SNiP 2.04.02-84, 4.4
      uk: зі СНиП 2.04.02-84, п. 4.4
      ru: из СНиП 2.04.02-84, п. 4.4
    requirement:
      en: Each of the n blocks in series reaches the n-th root of the system's limit.
      uk: Кожен із n послідовних блоків досягає кореня n-го степеня з норми для системи.
      ru: Каждый из n последовательных блоков достигает корня n-й степени из нормы для системы.
    note:
      en: >-
        A modelled network counts as one block. For six blocks the paper prints 0.999532, 0.998516
        and 0.997483; the roots are 0.999530, 0.998510 and 0.997473.
      uk: >-
        Змодельовану мережу враховано як один блок. Для шести блоків у статті надруковано 0,999532,
        0,998516 і 0,997483; корені дорівнюють 0,999530, 0,998510 і 0,997473.
      ru: >-
        Смоделированная сеть учтена как один блок. Для шести блоков в статье напечатано 0,999532,
        0,998516 и 0,997483; корни равны 0,999530, 0,998510 и 0,997473.
    subject: facility
    indicator: availability
    at_least: system_limit ** (1 / blocks)
    remedies: [shorten_repair, add_reserve, add_storage, move_source, replace_pipes, add_valves,
      close_ring, double_main, enlarge_pipes]
    examples:
      - {given: {category: I, blocks: 6}, passes: 0.999531, fails: 0.99953}
      - {given: {category: II, blocks: 6}, passes: 0.998511, fails: 0.99851}
      - {given: {category: III, blocks: 6}, passes: 0.997473, fails: 0.997472}
    also:
      - subject: system
        when: has_network
        indicator: network_availability
        examples:
          - {given: {has_network: yes, category: II, blocks: 1}, passes: 0.991096, fails: 0.991095}
