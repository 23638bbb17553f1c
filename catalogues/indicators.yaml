# Every figure and fact that a rule may name. The code knows an indicator only by these traits.
#
# of              Its subjects: system, consumer, pipe, facility, zone, hydrant or event.
# en, uk, ru      Its name. Other languages give theirs in their own files, under `indicators`.
# type            number (the default), probability, flag, word or list. `words` lists a word's values.
# symbol, formula As a report prints them.
# unit            A `term.unit_...` key of the translations, without that prefix. Add a new one there.
# is_share        It is a part of a whole, which a report prints in per cent.
# is_count        It counts things, so an auditor's limit on it must be whole.
# is_category     It is a category as a number, and a limit on it may be typed as I, II or III.
# needs           The project keys without which it is unknown. By default, its own key.
# everywhere      It is a fact of the project, which a rule on any subject may read.
#
# A consumer's number must say what can make it worse. Where such a shortage of water could not be
# computed, the value may be as bad as `worst`, and so cannot pass.
#
# depends_on      interruptions: any failure that interrupts the consumer.
#                 reductions: those, and any failure that lowers its supply.
#                 pipe_repairs: its head while one pipe is shut.
#                 normal_operation: its head with nothing broken.
#                 no_shortage: no shortage of water makes it worse. It needs no `worst`.
# worse           higher or lower.
# worst           The worst that it can ever be: a number, inf or -inf. If unsure, use an infinity.
#
# The other traits are optional.
#
# system_takes    How the system's value follows from the consumers'. Without it, the system has none.
#                 worst_value: the worst of any consumer.
#                 weakest_consumer: that of the consumer with the lowest availability.
#                 total: it is a sum, to which they all contribute.
# of_one_failure  It is the worst of any one failure, so a group with a reserve has no part in it.
# explained_by    The indicator whose causes are given for it, and aimed at by remedies. By default,
#                 `depends_on` decides: the failures that interrupt, or all that lower the supply.
# mended_by       What to advise when it has failed in a log: earlier_notices or quicker_repairs.
# sets_limits     It is a stated fact that decides what the norms ask. Changing it mends nothing.
# is_claimed      It earns an exception or a milder limit. Unless the project states it, it is no, or 0.
# is_chosen       The designer takes it from the norm. Where it is not stated, a finding names the limit.
# costly_method   The slow method that gives it. A remedy's check runs that only if a rule reads it.

# Facts of the project. A rule on any subject may read them.
category:
  of: [system]
  everywhere: true
  type: word
  words: [I, II, III]
  sets_limits: true
  en: Category
  uk: Категорія
  ru: Категория
category_number:
  of: [system]
  everywhere: true
  is_category: true
  formula: 1, 2 or 3
  needs: category
  en: Category, as a number
  uk: Номер категорії
  ru: Номер категории
population:
  of: [system]
  everywhere: true
  sets_limits: true
  en: Population
  uk: Кількість мешканців
  ru: Число жителей
fire_fighting:
  of: [system]
  everywhere: true
  type: flag
  sets_limits: true
  en: Serves fire fighting
  uk: Мережа працює на пожежогасіння
  ru: Сеть работает на пожаротушение
service:
  of: [system]
  everywhere: true
  type: word
  words: [water, sewerage, unstated]
  sets_limits: true
  en: Service
  uk: Призначення системи
  ru: Назначение системы
disinfection:
  of: [system]
  everywhere: true
  type: flag
  sets_limits: true
  en: Repairs include disinfection
  uk: Дезінфекція після ремонту
  ru: Дезинфекция после ремонта
mean_demand_m3_per_h:
  of: [system]
  everywhere: true
  unit: m3_per_h
  en: Mean hourly demand
  uk: Середньогодинна витрата
  ru: Среднечасовой расход
has_network:
  of: [system]
  everywhere: true
  type: flag
  en: The network is modelled
  uk: Мережу змодельовано
  ru: Сеть смоделирована
has_facilities:
  of: [system]
  everywhere: true
  type: flag
  en: Facilities are described
  uk: Споруди описано
  ru: Сооружения описаны
blocks:
  of: [system]
  everywhere: true
  symbol: n
  formula: facilities, and 1 for a modelled network
  en: Blocks in series
  uk: Кількість послідовних блоків
  ru: Число последовательных блоков
pump_stations:
  of: [system]
  everywhere: true
  en: Pump stations described
  uk: Описано насосних станцій
  ru: Описано насосных станций
model_pumps:
  of: [system]
  everywhere: true
  en: Pumps in the network
  uk: Насосів у мережі
  ru: Насосов в сети
is_looped:
  of: [system]
  everywhere: true
  type: flag
  needs: network
  en: The network is looped
  uk: Мережа кільцева
  ru: Сеть кольцевая
dead_end_pipes:
  of: [system]
  everywhere: true
  needs: network
  en: Dead-end pipes
  uk: Тупикових ділянок
  ru: Тупиковых участков
main_pipes:
  of: [system]
  everywhere: true
  formula: "pipes with `role: main`"
  needs: network
  en: Pipes that are mains
  uk: Ділянок водоводів
  ru: Участков водоводов
sources:
  of: [system]
  everywhere: true
  formula: the network's sources, or the intakes if they are more
  en: Sources
  uk: Кількість джерел
  ru: Число источников
may_serve_fires:
  of: [system]
  everywhere: true
  type: flag
  formula: "unless `fire_fighting` is no and there is no `fire`"
  en: Fire fighting is not ruled out
  uk: Пожежогасіння від мережі не виключено
  ru: Пожаротушение от сети не исключено
fire_flow_l_per_s:
  of: [system]
  everywhere: true
  unit: l_per_s
  needs: fire.flow_l_per_s
  is_chosen: true
  sets_limits: true
  en: Flow for each fire
  uk: Витрата на одну пожежу
  ru: Расход на один пожар
fires:
  of: [system]
  is_count: true
  everywhere: true
  needs: fire.fires
  is_chosen: true
  sets_limits: true
  en: Fires at once
  uk: Кількість одночасних пожеж
  ru: Число одновременных пожаров
storeys:
  of: [system]
  everywhere: true
  needs: fire.storeys
  sets_limits: true
  en: Storeys of the tallest buildings
  uk: Найбільша поверховість забудови
  ru: Наибольшая этажность застройки
resistant_buildings:
  of: [system]
  everywhere: true
  type: flag
  needs: fire.resistant_buildings
  is_claimed: true
  sets_limits: true
  en: The buildings are fire-resistant
  uk: Будівлі вогнестійкі
  ru: Здания огнестойкие
rural:
  of: [system]
  everywhere: true
  type: flag
  needs: fire.rural
  sets_limits: true
  en: The settlement is rural
  uk: Сільський населений пункт
  ru: Сельский населённый пункт
extra_fire_tanks:
  of: [system]
  everywhere: true
  type: flag
  needs: fire.extra_tanks
  is_claimed: true
  en: There are extra fire tanks
  uk: Є додаткові пожежні резервуари
  ru: Есть дополнительные пожарные резервуары

# Failures in series.
failure_rate_per_year:
  of: [system, consumer, pipe, facility]
  symbol: ω
  unit: per_year
  formula: Σ ωᵢ
  needs: "material / failure_rate_per_km_year, facilities: failure_rate_per_h"
  depends_on: interruptions
  worse: higher
  worst: inf
  system_takes: weakest_consumer
  en: Failure rate
  uk: Параметр потоку відмов
  ru: Параметр потока отказов
interruptions_per_month:
  of: [system, consumer, facility]
  formula: ω / 12
  needs: "material / failure_rate_per_km_year, facilities: failure_rate_per_h"
  depends_on: interruptions
  worse: higher
  worst: inf
  system_takes: weakest_consumer
  en: Expected interruptions a month
  uk: Очікувана кількість перерв за місяць
  ru: Ожидаемое число перерывов в месяц
interruption_hours_per_month:
  of: [system, consumer, facility]
  unit: h
  formula: Σ ωᵢTᵢ / 12
  needs: "material / failure_rate_per_km_year, facilities: failure_rate_per_h, repair_time_h"
  depends_on: interruptions
  worse: higher
  worst: inf
  system_takes: weakest_consumer
  en: Expected hours off a month
  uk: Очікувана тривалість перерв за місяць
  ru: Ожидаемая длительность перерывов в месяц
mtbf_h:
  of: [system, consumer, facility]
  symbol: T
  unit: h
  formula: 8760 / ω
  needs: "material / failure_rate_per_km_year, facilities: failure_rate_per_h"
  depends_on: interruptions
  worse: lower
  worst: 0
  system_takes: weakest_consumer
  en: Mean time between failures
  uk: Напрацювання на відмову
  ru: Наработка на отказ
mean_repair_h:
  of: [system, consumer, facility]
  symbol: Tв
  unit: h
  formula: Σ ωᵢTᵢ / ω
  needs: "material / failure_rate_per_km_year, facilities: failure_rate_per_h, repair_time_h"
  depends_on: interruptions
  worse: higher
  worst: inf
  system_takes: weakest_consumer
  en: Mean repair time
  uk: Середній час відновлення
  ru: Среднее время восстановления
availability:
  of: [system, consumer, pipe, facility, zone]
  type: probability
  symbol: Kг
  formula: T / (T + Tв); from a log, 1 − (hours off + 0.3 · hours reduced) / hours
  needs: "material / failure_rate_per_km_year, facilities: failure_rate_per_h, repair_time_h"
  depends_on: interruptions
  worse: lower
  worst: 0
  system_takes: weakest_consumer
  en: Availability
  uk: Коефіцієнт готовності
  ru: Коэффициент готовности
downtime_ratio:
  of: [system, consumer, facility]
  symbol: Kп
  formula: 1 − Kг
  needs: "material / failure_rate_per_km_year, facilities: failure_rate_per_h, repair_time_h"
  depends_on: interruptions
  worse: higher
  worst: 1
  system_takes: weakest_consumer
  en: Downtime ratio
  uk: Коефіцієнт простою
  ru: Коэффициент простоя
failure_free_day_share:
  of: [system, consumer, facility, zone]
  type: probability
  symbol: P
  formula: 1 − interruptions / days
  needs: "material / failure_rate_per_km_year, facilities: failure_rate_per_h"
  depends_on: interruptions
  worse: lower
  worst: 0
  system_takes: weakest_consumer
  en: Share of days without a failure
  uk: Частка діб без відмов
  ru: Доля суток без отказов
longest_interruption_h:
  of: [system, consumer, pipe, facility, zone, event]
  unit: h
  formula: the longest among single failures, or among a log's events
  needs: repair_time_h, hydraulics
  depends_on: interruptions
  worse: higher
  worst: inf
  system_takes: worst_value
  of_one_failure: true
  mended_by: quicker_repairs
  en: Longest interruption
  uk: Найдовша перерва
  ru: Наибольший перерыв
longest_reduction_h:
  of: [system, consumer, zone]
  unit: h
  formula: the longest time at 70 % to 100 % of demand
  needs: hydraulics, repair_time_h
  depends_on: reductions
  worse: higher
  worst: inf
  system_takes: worst_value
  of_one_failure: true
  en: Longest reduction
  uk: Найдовше зниження подачі
  ru: Наибольшая длительность снижения подачи
lowest_supply_share:
  of: [consumer]
  is_share: true
  formula: the least √(h / H) in any single failure
  needs: hydraulics
  depends_on: reductions
  worse: lower
  worst: 0
  explained_by: availability
  of_one_failure: true
  en: Lowest share of demand supplied
  uk: Найменша частка подачі
  ru: Наименьшая доля подачи
served:
  of: [consumer]
  type: flag
  needs: hydraulics
  en: Supplied by the intact network
  uk: Отримує воду зі справної мережі
  ru: Получает воду из исправной сети
weakest_consumer:
  of: [system]
  type: word
  formula: the lowest Kг
  needs: network
  en: Weakest consumer
  uk: Найменш надійний споживач
  ru: Наименее надёжный потребитель
weakest_block:
  of: [system]
  type: word
  formula: the lowest Kг
  needs: facilities
  en: Weakest block
  uk: Найменш надійний блок
  ru: Наименее надёжный блок
best_source_node:
  of: [system]
  type: word
  formula: the least ω to the farthest consumer
  needs: network
  en: Best node for the source
  uk: Найкращий вузол для джерела
  ru: Лучший узел для источника
network_availability:
  of: [system]
  type: probability
  symbol: Kг
  formula: the weakest consumer's Kг without the facilities
  needs: "material / failure_rate_per_km_year, facilities: failure_rate_per_h, repair_time_h"
  system_takes: weakest_consumer
  en: Availability of the network
  uk: Коефіцієнт готовності мережі
  ru: Коэффициент готовности сети
reliability:
  of: [pipe, facility]
  type: probability
  symbol: P
  formula: exp(−ω · 1 year) for a pipe; P(t) at the repair interval for a group
  needs: "material / failure_rate_per_km_year, facilities: failure_rate_per_h"
  en: Failure-free probability
  uk: Імовірність безвідмовної роботи
  ru: Вероятность безотказной работы

# Ring networks.
parametric_reliability:
  of: [system, pipe]
  type: probability
  formula: 1 − (1 − P) · Π (1 − CⱼPⱼ), Cⱼ = dⱼ / Σd
  needs: "material / failure_rate_per_km_year, facilities: failure_rate_per_h"
  costly_method: parametric
  en: Parametric reliability
  uk: Параметрична надійність
  ru: Параметрическая надёжность
parametric_reliability_unweighted:
  of: [system, pipe]
  type: probability
  formula: the same with Cⱼ = 1
  needs: "material / failure_rate_per_km_year, facilities: failure_rate_per_h"
  costly_method: parametric
  en: Parametric reliability, unweighted
  uk: Параметрична надійність без ваг
  ru: Параметрическая надёжность без весов
parametric_reliability_squared:
  of: [system, pipe]
  type: probability
  formula: the same with Cⱼ²
  needs: "material / failure_rate_per_km_year, facilities: failure_rate_per_h"
  costly_method: parametric
  en: Parametric reliability, squared weights
  uk: Параметрична надійність із квадратами ваг
  ru: Параметрическая надёжность с квадратами весов
connection_probability:
  of: [system, consumer]
  type: probability
  formula: exact, with each pipe failing at 1 − P
  needs: connection_probability_lower
  depends_on: no_shortage
  costly_method: connection_probability
  en: Connection probability
  uk: Імовірність зв’язності
  ru: Вероятность связности
connection_probability_lower:
  of: [system, consumer]
  type: probability
  formula: in place of the exact figure, past its size limit
  needs: connection_probability
  depends_on: no_shortage
  costly_method: connection_probability
  en: Connection probability, lower bound
  uk: Імовірність зв’язності, нижня межа
  ru: Вероятность связности, нижняя граница
connection_probability_upper:
  of: [system, consumer]
  type: probability
  formula: the same
  needs: connection_probability
  depends_on: no_shortage
  costly_method: connection_probability
  en: Connection probability, upper bound
  uk: Імовірність зв’язності, верхня межа
  ru: Вероятность связности, верхняя граница

# Supply by pressure.
design_supply_probability:
  of: [consumer]
  type: probability
  symbol: Kⱼ
  formula: 1 − Σ pₛ · a
  needs: hydraulics, material / failure_rate_per_km_year, repair_time_h
  depends_on: reductions
  worse: lower
  worst: 0
  en: Probability of design supply
  uk: Імовірність розрахункового водопостачання
  ru: Вероятность расчётного снабжения
minimum_supply_probability:
  of: [consumer]
  type: probability
  symbol: Pⱼ
  formula: exp(−Σ pₛ · b)
  needs: hydraulics, material / failure_rate_per_km_year, repair_time_h
  depends_on: interruptions
  worse: lower
  worst: 0
  en: Probability of at least 70 % supply
  uk: Імовірність подачі не менше 70 %
  ru: Вероятность подачи не менее 70 %
reliability_zone:
  of: [consumer]
  type: word
  words: [high, moderate, transitional, low]
  formula: Pⱼ against its limit, over the seasons
  needs: hydraulics, category
  en: Reliability zone
  uk: Зона надійності
  ru: Зона надёжности
intact_probability:
  of: [system]
  type: probability
  symbol: p₀
  formula: 1 / (1 + Σ ωᵢTᵢ)
  needs: hydraulics, material / failure_rate_per_km_year, repair_time_h
  en: Probability of the intact state
  uk: Імовірність справного стану
  ru: Вероятность исправного состояния
required_head_m:
  of: [consumer]
  symbol: H
  unit: m
  needs: hydraulics
  depends_on: no_shortage
  explained_by: design_supply_probability
  en: Required head
  uk: Потрібний напір
  ru: Требуемый напор
least_free_head_m:
  of: [system, consumer]
  unit: m
  formula: intact, at mean demand
  needs: hydraulics
  depends_on: normal_operation
  worse: lower
  worst: -inf
  system_takes: worst_value
  en: Least free head
  uk: Найменший вільний напір
  ru: Наименьший свободный напор
greatest_free_head_m:
  of: [system, consumer]
  unit: m
  formula: intact, at the lowest demand
  needs: hydraulics
  depends_on: no_shortage
  worse: higher
  system_takes: worst_value
  explained_by: design_supply_probability
  en: Greatest free head
  uk: Найбільший вільний напір
  ru: Наибольший свободный напор
section_out_share:
  of: [consumer]
  is_share: true
  formula: the least √(h / H) with a pipe out
  needs: hydraulics
  depends_on: pipe_repairs
  worse: lower
  worst: 0
  of_one_failure: true
  en: Share supplied with a section out
  uk: Частка подачі при відключенні ділянки
  ru: Доля подачи при выключении участка
section_out_head_m:
  of: [consumer]
  unit: m
  formula: the least with a pipe out; 0 when cut off
  needs: hydraulics
  depends_on: pipe_repairs
  worse: lower
  worst: -inf
  of_one_failure: true
  en: Free head with a section out
  uk: Вільний напір при відключенні ділянки
  ru: Свободный напор при выключении участка
section_out_total_share:
  of: [system]
  is_share: true
  formula: the least share of all demand with a pipe out
  needs: hydraulics
  system_takes: total
  explained_by: design_supply_probability
  of_one_failure: true
  en: Total share supplied with a section out
  uk: Загальна частка подачі при відключенні ділянки
  ru: Общая доля подачи при выключении участка

# Pipes and facilities.
length_km:
  of: [system, pipe]
  unit: km
  needs: network
  en: Length
  uk: Довжина
  ru: Длина
diameter_mm:
  of: [pipe, facility]
  unit: mm
  en: Diameter
  uk: Діаметр
  ru: Диаметр
depth_m:
  of: [pipe, facility]
  unit: m
  en: Laying depth
  uk: Глибина закладання
  ru: Глубина заложения
material:
  of: [pipe]
  type: word
  en: Material
  uk: Матеріал
  ru: Материал
year:
  of: [pipe]
  en: Year of laying
  uk: Рік прокладання
  ru: Год прокладки
is_main:
  of: [pipe]
  type: flag
  formula: "`role: main`"
  needs: role
  en: Is a main
  uk: Водовід
  ru: Водовод
is_dead_end:
  of: [pipe]
  type: flag
  formula: alone feeds a consumer, with no loop beyond
  needs: network
  en: Is a dead end
  uk: Тупикова ділянка
  ru: Тупиковый участок
repair_time_h:
  of: [pipe, facility]
  unit: h
  formula: for a facility, its longest
  en: Repair time
  uk: Час відновлення
  ru: Время восстановления
longest_pipe_repair_h:
  of: [system]
  unit: h
  needs: repair_time_h
  en: Longest repair of a pipe
  uk: Найдовший ремонт трубопроводу
  ru: Наибольшее время ремонта трубопровода
total_emergency_storage_m3:
  of: [system]
  unit: m3
  formula: "the sum of `emergency_storage_m3`"
  needs: emergency_storage_m3
  system_takes: total
  en: Emergency storage in all
  uk: Загальний аварійний запас
  ru: Общий аварийный запас
consumer_hours_per_year:
  of: [pipe]
  unit: h_per_year
  formula: ω · Σ hours, over the consumers that it interrupts
  needs: "material / failure_rate_per_km_year, facilities: failure_rate_per_h, repair_time_h"
  en: Consumer-hours lost
  uk: Втрачені споживачо-години
  ru: Потерянные потребителе-часы
lost_supply_m3_per_year:
  of: [pipe]
  unit: m3_per_year
  formula: ω · Σ hours · demand
  needs: network.nodes
  en: Demand interrupted
  uk: Недоподана вода
  ru: Недоподанная вода
kind:
  of: [facility]
  type: word
  words: [intake, pump_station, main, treatment, storage, network]
  en: Kind
  uk: Тип
  ru: Тип
working:
  of: [facility, system]
  symbol: n
  needs: "facilities: working"
  en: Working units
  uk: Робочих агрегатів
  ru: Рабочих агрегатов
reserve:
  of: [facility, system]
  is_count: true
  symbol: m
  needs: "facilities: working, reserve"
  en: Reserve units
  uk: Резервних агрегатів
  ru: Резервных агрегатов
in_store:
  of: [facility]
  en: Units in store
  uk: Агрегатів на складі
  ru: Агрегатов на складе
repair_interval_h:
  of: [facility]
  unit: h
  en: Repair interval
  uk: Міжремонтний період
  ru: Межремонтный период
suction_lines:
  of: [facility, system]
  is_count: true
  needs: "facilities: suction_lines"
  en: Suction lines
  uk: Всмоктувальних ліній
  ru: Всасывающих линий
pressure_lines:
  of: [facility, system]
  is_count: true
  needs: "facilities: pressure_lines"
  en: Pressure lines
  uk: Напірних ліній
  ru: Напорных линий
single_unit_justified:
  of: [facility]
  type: flag
  en: One working unit is justified
  uk: Один робочий агрегат обґрунтовано
  ru: Один рабочий агрегат обоснован
surface_intake:
  of: [facility]
  type: flag
  en: Is a surface intake
  uk: Поверхневий водозабір
  ru: Поверхностный водозабор
lines:
  of: [facility]
  en: Lines of the main
  uk: Ниток водоводу
  ru: Линий водовода
repair_section_km:
  of: [facility]
  unit: km
  en: Longest repair section
  uk: Найдовша ремонтна ділянка
  ru: Наибольший ремонтный участок
one_line_out_share:
  of: [facility]
  is_share: true
  en: Share supplied with one line out
  uk: Частка подачі без однієї нитки
  ru: Доля подачи без одной линии
emergency_storage_m3:
  of: [facility]
  unit: m3
  en: Emergency storage
  uk: Аварійний запас води
  ru: Аварийный запас воды
tanks:
  of: [facility]
  needs: tanks_m3
  en: Tanks
  uk: Резервуарів
  ru: Резервуаров
one_tank_out_share:
  of: [facility]
  is_share: true
  formula: "without the largest tank, over `required_volume_m3`"
  needs: tanks_m3
  en: Share of the volume left with one tank out
  uk: Частка об’єму без одного резервуара
  ru: Доля объёма без одного резервуара
structural_failure_probability:
  of: [system, facility]
  en: Probability of structural failure
  uk: Імовірність відмови конструкцій
  ru: Вероятность отказа конструкций
own_category_number:
  of: [facility, system]
  is_category: true
  formula: the facility's own, or else the project's
  needs: "facilities: own_category"
  en: Category of the facility, as a number
  uk: Номер категорії споруди
  ru: Номер категории сооружения
one_suction_line_out_share:
  of: [facility]
  is_share: true
  en: Share of flow with one suction line out
  uk: Частка витрати без однієї всмоктувальної лінії
  ru: Доля расхода без одной всасывающей линии
delivery_pipelines:
  of: [facility]
  formula: as stated, or 1 with one pressure line
  en: Pipelines through which the station feeds
  uk: Трубопроводів, якими станція подає воду
  ru: Трубопроводов, по которым станция подаёт воду
backup_power_share:
  of: [facility, system]
  needs: "facilities: backup_power_share"
  is_share: true
  en: Share of output kept on backup power
  uk: Частка продуктивності на резервному живленні
  ru: Доля производительности на резервном питании
feeds_fire_network:
  of: [facility]
  type: flag
  en: Pumps straight into a fire network
  uk: Подає воду безпосередньо в протипожежну мережу
  ru: Подаёт воду непосредственно в противопожарную сеть
cuts_fire_supply:
  of: [facility]
  type: flag
  en: Its failure can cut the fire supply
  uk: Відмова може перервати подачу на пожежогасіння
  ru: Отказ может прервать подачу на пожаротушение
crosses_river:
  of: [facility]
  type: flag
  en: Crosses a river
  uk: Перехід через річку
  ru: Переход через реку
long_section_justified:
  of: [facility]
  type: flag
  is_claimed: true
  en: A longer repair section is justified
  uk: Довшу ремонтну ділянку обґрунтовано
  ru: Более длинный ремонтный участок обоснован
smaller_storage_justified:
  of: [facility]
  type: flag
  is_claimed: true
  en: A smaller emergency volume is justified
  uk: Менший аварійний запас обґрунтовано
  ru: Меньший аварийный запас обоснован
storage_refill_time_h:
  of: [facility]
  unit: h
  en: Time to restore the emergency volume
  uk: Час відновлення аварійного запасу
  ru: Время восстановления аварийного запаса
industrial_break_allowed:
  of: [pipe]
  type: flag
  is_claimed: true
  en: Feeds only industry that can bear a break
  uk: Живить лише виробництво, яке допускає перерву
  ru: Питает только производство, допускающее перерыв
shut_off_time_h:
  of: [system]
  unit: h
  en: Time to shut off a failed section
  uk: Час відключення пошкодженої ділянки
  ru: Время выключения повреждённого участка

# Fires.
fire_head_m:
  of: [system, hydrant]
  unit: m
  formula: the least at the hydrant or any consumer; for the system, in the worst set of fires at once
  needs: fire.flow_l_per_s, hydraulics
  worse: lower
  en: Free head in a fire
  uk: Вільний напір під час пожежі
  ru: Свободный напор при пожаре
available_fire_flow_l_per_s:
  of: [hydrant]
  unit: l_per_s
  formula: "the greatest that keeps that head at `fire.residual_head_m`"
  needs: fire.residual_head_m, hydraulics
  worse: lower
  en: Available fire flow
  uk: Доступна пожежна витрата
  ru: Располагаемый пожарный расход
hydrants_beyond:
  of: [pipe]
  formula: for a dead end, or a main with no ring beyond, the hydrants that it alone feeds
  needs: fire
  en: Hydrants on the dead end
  uk: Гідрантів на тупиковій лінії
  ru: Гидрантов на тупиковой линии
fire_dead_end_m:
  of: [pipe]
  unit: m
  formula: from the ring to the farthest of those hydrants
  needs: fire
  en: Length of the dead end to a hydrant
  uk: Довжина тупикової лінії до гідранта
  ru: Длина тупиковой линии до гидранта
dead_end_reserve_m3:
  of: [pipe]
  unit: m3
  formula: "the least `reserve_m3` among the last of those hydrants"
  needs: "fire.hydrants: reserve_m3"
  is_claimed: true
  en: Fire volume at the end of the dead end
  uk: Пожежний запас у кінці тупикової лінії
  ru: Пожарный запас в конце тупиковой линии
hydrants_cut_off:
  of: [pipe]
  formula: with its repair section shut
  needs: fire
  en: Hydrants cut off by a repair
  uk: Гідрантів, відключених на час ремонту
  ru: Гидрантов, выключаемых на время ремонта
fire_reserve_m3:
  of: [system]
  unit: m3
  needs: fire.reserve_m3
  is_chosen: true
  en: Fire volume in tanks
  uk: Пожежний запас води в резервуарах
  ru: Пожарный объём воды в резервуарах
fire_refill_m3_per_h:
  of: [system]
  unit: m3_per_h
  needs: fire.refill_m3_per_h
  is_claimed: true
  en: Inflow to the tanks during a fire
  uk: Поповнення резервуарів під час пожежі
  ru: Пополнение резервуаров во время пожара
fire_refill_time_h:
  of: [system]
  unit: h
  needs: fire.refill_time_h
  is_chosen: true
  en: Time to restore the fire volume
  uk: Час відновлення пожежного запасу
  ru: Время восстановления пожарного объёма
has_tower:
  of: [system]
  type: flag
  formula: "a tank in the network, or `fire.tower_reserve_m3`"
  needs: network
  en: There is a tower
  uk: Є водонапірна башта
  ru: Есть водонапорная башня
tower_fire_reserve_m3:
  of: [system]
  unit: m3
  needs: fire.tower_reserve_m3
  is_chosen: true
  en: Fire volume in the tower
  uk: Пожежний запас води в башті
  ru: Пожарный объём воды в башне
peak_demand_m3_per_h:
  of: [system]
  unit: m3_per_h
  formula: the greatest in any season, at mean demand
  needs: fire, hydraulics
  en: Greatest demand
  uk: Найбільше водоспоживання
  ru: Наибольшее водопотребление

# Named events, each at its worst start.
name:
  of: [event]
  type: word
  needs: events
  en: Event
  uk: Подія
  ru: Событие
event_hours:
  of: [event]
  unit: h
  needs: events
  sets_limits: true
  en: Length of the event
  uk: Тривалість події
  ru: Длительность события
supply_holds_h:
  of: [event]
  unit: h
  formula: until the first consumer is interrupted
  needs: hydraulics
  worse: lower
  en: Time for which supply holds
  uk: Час до першої перерви
  ru: Время до первого перерыва
consumers_interrupted:
  of: [event]
  needs: hydraulics
  worse: higher
  en: Consumers interrupted
  uk: Споживачів без води
  ru: Потребителей без воды

# From an outage log, by month, quarter and year.
period_days:
  of: [zone]
  needs: operations
  en: Days in the period
  uk: Діб у періоді
  ru: Суток в периоде
period_hours:
  of: [zone]
  unit: h
  needs: operations
  en: Hours in the period
  uk: Годин у періоді
  ru: Часов в периоде
interruptions:
  of: [system, zone]
  formula: events that start in the period; for the system, the zones' sum
  needs: operations
  en: Interruptions
  uk: Кількість перерв
  ru: Число перерывов
interruption_hours:
  of: [system, zone]
  unit: h
  formula: hours inside the period
  needs: operations
  en: Hours without water
  uk: Тривалість перерв
  ru: Длительность перерывов
reduction_hours:
  of: [system, zone]
  unit: h
  formula: outside interruptions
  needs: operations
  en: Hours of reduced supply
  uk: Тривалість зниження подачі
  ru: Длительность снижения подачи
max_daily_interruption_h:
  of: [zone]
  unit: h
  formula: the most on one calendar day
  needs: operations
  mended_by: quicker_repairs
  en: Most hours off in a day
  uk: Найдовша перерва за добу
  ru: Наибольший перерыв за сутки
daily_interruption_h:
  of: [zone]
  type: list
  unit: h
  formula: for each day of a month that had any
  needs: operations
  en: Hours off by day
  uk: Перерви за добами
  ru: Перерывы по суткам
planned_outages:
  of: [system, zone]
  formula: planned rows
  needs: operations
  en: Planned outages
  uk: Планових відключень
  ru: Плановых отключений
accidents:
  of: [zone]
  formula: rows that are not planned, by month
  needs: operations
  en: Accidents
  uk: Аварій
  ru: Аварий
shortest_notice_working_days:
  of: [zone]
  unit: working_days
  formula: by month
  needs: "operations.log: notified"
  mended_by: earlier_notices
  en: Shortest notice of planned work
  uk: Найкоротший строк попередження
  ru: Наименьший срок предупреждения
longest_notice_delay_h:
  of: [zone]
  unit: h
  formula: by month
  needs: "operations.log: notified"
  mended_by: earlier_notices
  en: Longest delay in notice of an accident
  uk: Найбільша затримка повідомлення про аварію
  ru: Наибольшая задержка уведомления об аварии
longest_accident_h:
  of: [zone]
  unit: h
  formula: by month; rows that are not planned, joined where they touch
  needs: operations
  mended_by: quicker_repairs
  en: Longest accident
  uk: Найдовша аварія
  ru: Наибольшая длительность аварии
breaks:
  of: [system]
  formula: rows that are not planned
  needs: operations
  en: Breaks
  uk: Аварій
  ru: Аварий
breaks_per_km_year:
  of: [system]
  unit: per_km_year
  needs: operations.inventory
  en: Break rate
  uk: Питома аварійність
  ru: Удельная аварийность
planned_minutes_per_subscriber:
  of: [system, zone]
  unit: min
  formula: Σ tᵢnᵢ / n
  needs: operations.subscribers
  en: Planned time off per subscriber
  uk: Тривалість планових перерв на абонента
  ru: Длительность плановых перерывов на абонента
unplanned_minutes_per_subscriber:
  of: [system, zone]
  unit: min
  formula: Σ tᵢnᵢ / n
  needs: operations.subscribers
  en: Unplanned time off per subscriber
  uk: Тривалість непланових перерв на абонента
  ru: Длительность неплановых перерывов на абонента
planned_interruptions_per_subscriber:
  of: [system, zone]
  formula: Σ nᵢ / n
  needs: operations.subscribers
  en: Planned interruptions per subscriber
  uk: Планових перерв на абонента
  ru: Плановых перерывов на абонента
unplanned_interruptions_per_subscriber:
  of: [system, zone]
  formula: Σ nᵢ / n
  needs: operations.subscribers
  en: Unplanned interruptions per subscriber
  uk: Непланових перерв на абонента
  ru: Неплановых перерывов на абонента

# The columns of the regulator's form 13. They are by class of break, so no rule can read them.
form_breaks:
  of: []
  formula: rows that stop the supply
  needs: operations
  en: Breaks
  uk: Кількість перерв
  ru: Число перерывов
form_minutes_per_subscriber:
  of: []
  unit: min
  formula: Σ tᵢnᵢ / n
  needs: operations.subscribers
  en: Mean duration per subscriber
  uk: Середня тривалість на абонента
  ru: Средняя длительность на абонента
form_breaks_per_subscriber:
  of: []
  formula: Σ nᵢ / n
  needs: operations.subscribers
  en: Mean number per subscriber
  uk: Середня кількість на абонента
  ru: Среднее число на абонента
form_breaks_per_network:
  of: []
  needs: operations.inventory
  en: Breaks per 100 km of network
  uk: Перерв на 100 км мережі
  ru: Перерывов на 100 км сети
