# Every text that the program shows, in English. All languages have the same keys, in this order.
#
# {name} is a blank that the program fills in. Move it where the sentence needs it, but keep its
# name. Leave `words in backticks` as they are: the user types them. Put a text in "quotes" if it
# starts with { or `, or holds a colon.
#
# {count|row|rows} is a plural: the form is chosen by the number in {count}, which it does not
# print. English has two forms, for 1 and for any other number. Other languages give theirs in the
# order zero, one, two, few, many, other, leaving out those that the Unicode CLDR does not list for
# them. A sentence may have several plurals, on one blank or on several, and verbs may be plurals.
#
# To add a language, copy this file to its CLDR code, such as pl.yaml. A text that is left out is
# shown in English. The sections `indicators`, `materials` and `parts` may be added, to name the
# entries of those catalogues by their keys. `pytest tests/language` names what is wrong or missing.

# Words, units and names that all outputs share.
term:
  "yes": yes
  "no": no
  and_more: "{items} and {count} more"
  # %Y is the year, %m the month and %d the day.
  date_pattern: "%Y-%m-%d"
  spreadsheet_date_pattern: yyyy-mm-dd
  opening_quote: “
  closing_quote: ”
  setting: "`{key}`: {value}"
  power_law: "{coefficient} · D^({exponent}), with D in mm,"
  constant_law: "{coefficient}"
  project_file: the project file
  pass: Pass
  fail: Fail
  not_checked: Not checked
  not_applicable: Not applicable
  manual: Manual check
  incomplete: Incomplete
  binding: binding
  derived: derived
  text: read in the norm
  quoted: quoted from another source
  of_system: the system
  of_consumer: consumer {id}
  of_pipe: pipe {id}
  of_pump: pump {id}
  of_facility: "{id}"
  of_intact: the intact network
  whole_system: the whole system
  no_zone: rows with no zone
  system: System
  consumer: Consumer
  pipe: Pipe
  facility: Facility
  zone: Zone
  whole: year
  season: season
  month: month
  quarter: quarter
  year: year
  word_high: high
  word_moderate: moderate
  word_transitional: transitional
  word_low: low
  word_intake: intake
  word_pump_station: pump station
  word_main: main
  word_treatment: treatment
  word_storage: storage
  word_network: network
  word_water: water supply
  word_sewerage: sewerage
  word_unstated: not stated
  word_I: I
  word_II: II
  word_III: III
  block_unit: unit
  block_suction: suction
  block_pressure: pressure
  block_electrical: electrical
  block_building: building
  unit_h: h
  unit_min: min
  unit_m: m
  unit_mm: mm
  unit_km: km
  unit_m3: m³
  unit_m3_per_h: m³/h
  unit_m3_per_year: m³/year
  unit_h_per_year: h/year
  unit_per_year: a year
  unit_per_h: an hour
  unit_per_km_year: per km a year
  # The number is put before it. A column's heading has none, and takes the form for 100.
  unit_working_days: "{count|working day|working days}"
  quantity_pipe_km: "{amount} km of pipe"
  quantity_unit: "{amount} {amount|unit|units}"
  quantity_line: "{amount} station {amount|line|lines}"
  quantity_main: "{amount} {amount|line|lines} of a main"
  quantity_valve: "{amount} {amount|valve|valves}"
  quantity_storage_m3: "{amount} m³ of storage"
  quantity_source: "{amount} new {amount|well|wells}"
  quantity_repair_h: "{amount} off a repair"
  quantity_overhaul_per_year: "{amount} more {amount|overhaul|overhauls} a year"
  defect_no_start: No start that can be read
  defect_no_end: No end and no duration
  defect_no_time: The end is a date with no time of day
  defect_end_before_start: The end is before the start
  defect_duration_differs: The duration and the end disagree; both were allowed for
  defect_duplicate: Repeats an earlier row
  defect_no_zone: No certain zone; it may be in any
  defect_unknown_pipe: The pipe is not in the inventory
  defect_unreadable_cell: A cell could not be read, and counts as empty
  defect_clock_change: Falls in a change of the clocks; the longer reading was used
  defect_zero_diameter: No diameter, or zero
  defect_zero_length: No length, or zero
  defect_repeated_pipe: Repeats a pipe's ID
  table_log: Log
  table_inventory: Inventory
  and: and
  or: or
  not: not
  defect_no_start_time: The start is a date with no time of day
  defect_similar_zone: >-
    May have reached another zone: one of a similar name, or one in an unread column
  defect_ambiguous_kind: May be an interruption or a reduction
  defect_ambiguous_planning: May be planned work or an accident
  defect_ambiguous_duration: The duration has two readings
  defect_rival_time: Another column, or another reading, gives another start or end
  defect_unknown_service: May be of another service
  defect_cancelled: Marked as cancelled, or as done with no shut-off; it may not count
  defect_unread_sheet: On a sheet that was not named
  defect_odd_year: Its year differs from that of the rows around it
  defect_moved_year: Moved to the year of the rows around it
  defect_before_laying: Earlier than its pipe was laid; left out of the rates
  defect_no_notice_time: The notice is a date with no time of day
  at_least: ≥ {value}
  on_sheet: "{rows} of the sheet “{sheet}”"
  defect_daily: May have been repeated on other days, or have lasted longer
  unit_s: s
  requirement: "{norm}, “{indicator}”"
  two_sentences: "{first} {second}"
  quantity_tower: "{amount} new {amount|tower or tank|towers or tanks}"
  hydrant: Hydrant
  event: Event
  of_hydrant: hydrant {id}
  of_event: "{id}"
  unit_l_per_s: L/s
  defect_unknown_fault: Whose fault it was is not understood; an accident counts as the licensee's
  class_planned_with_notice: planned, with notice
  class_planned_without_notice: planned, without notice
  class_force_majeure: force majeure
  class_others_fault: others' fault
  class_own_fault: the licensee's fault
  class_all: in all

# The report, its workbook and the comparison.
report:
  binding_limits: Binding limits
  derived_limits: Derived limits
  cut_short: >-
    The search stopped at its budget. `vodonorm improve` searches further, and may find a better
    plan.
  failures_now: "{count} {count|finding fails|findings fail} now."
  cost: Cost
  failures_left: Failures left
  failures_remaining: "{count} {count|failure is|failures are} left."
  worsens: "Makes {count} {count|finding|findings} worse:"
  past_note: A past period cannot be mended. The log shows what drove each failure.
  plan_note: >-
    Each step was applied to a copy of the project, on top of those before it, and checked again.
    The plan is the cheapest that was found, and is not proved to be the cheapest of all.
  mended: Mended
  failures_mended: Mends {count} {count|failure|failures}.
  broken: Broken
  verdict: Verdict
  in_force_from: in force from {day}
  repealed_from: repealed from {day}
  no_dates: no dates of force are stated
  document: Document
  basis: Basis
  title: Water supply reliability report
  contents: Contents
  summary: Summary
  findings: Requirements
  network: The network
  blocks: Blocks in series
  operations: The outage log
  remedies: Remedies
  calculation: Calculation
  grounds: Basis and signatures
  object: Object
  date: Date
  year_checked: Year checked
  norms: Norms applied
  program: Program
  findings_count: Findings
  more_warnings: The report’s basis has {count} more {count|warning|warnings}.
  worst_findings: The worst findings
  flip_note: >-
    The flip factor is what all failure rates would have to be multiplied by to change a verdict;
    “!” marks one within a factor of {factor}.
  flip: Flip factor
  refund: Refund, %
  all: all
  ruleset: Ruleset
  rule: Rule
  clause: Clause
  search: Search
  sort: Order
  sort_clause: as in the norms
  sort_verdict: worst first
  sort_subject: by subject
  shown: Shown
  not_all_searchable: Only each rule's worst findings are in this page. The workbook has them all.
  requirement: Requirement
  value: Value
  limit: Limit
  margin: Margin
  subject: Subject
  id: ID
  period: Period
  indicator: Indicator
  reason: Why
  no_findings: No rule was applied.
  more_rows: "{count} {count|row is|rows are} not shown. The .xlsx output has {count|it|them all}."
  map_caption: Consumers by their worst verdict, and weak pipes.
  schematic: A diagram, not to scale.
  zoom_in: Zoom in
  zoom_out: Zoom out
  zoom_reset: Whole map
  find: Node or pipe
  show: Show
  map_help: Drag, scroll and click, or use the arrows, + and −, and Enter.
  node: Node
  link: Pipe
  not_on_map: The map has nothing of that name.
  legend_pass: passes
  legend_fail: fails
  legend_not_checked: not fully checked
  legend_manual: manual check
  legend_unjudged: no rule applies
  legend_high: high
  legend_moderate: moderate
  legend_transitional: transitional
  legend_low: low
  legend_source: source
  legend_tank: tank
  legend_pump: pump
  legend_weak_pipe: costliest pipes
  legend_failing_pipe: pipe that fails a rule
  method: Supply is judged
  method_connection: by connection alone
  method_pressure: by pressure
  centre: Centre of equal reliability
  centre_at: on pipe {pipe}, {metres} m from node {node}
  zone_maps: Reliability zones
  zones_note: >-
    High: Pⱼ is above its limit in every season. Moderate: near it. Transitional: above in one
    season and below in another. Low: below in every season.
  whole_year: Whole year
  limit_is: limit {value}
  interval_is: repair interval {hours} h
  hours_since_overhaul: Hours since the overhaul
  worst_first: From the worst to the best
  consumers: Consumers, the weakest first
  by_pressure: Supply by pressure
  connection: Connection to a source
  connection_note: >-
    A connection probability is for a whole year with no repairs, and so is low in any large
    network.
  weak_pipes: Pipes by the cost of failure
  dead_ends: Dead ends
  cuts: Minimal cuts
  cuts_note: >-
    Losing these pipes together cuts off a consumer. There {single|is|are} {single}
    {single|cut|cuts} of one pipe and {double} {double|cut|cuts} of two.
  pipes: Pipes
  cut_size: Pipes in the cut
  cut_chance: Share of time that all are out
  causes: Causes
  cause_shares: Failures and their shares
  share: "{what} ({percent} %)"
  modelled: modelled
  weakest: the weakest block
  chain_of: Feeding node {node}
  chain_common: Common to all sources
  facilities: Facilities
  station_curve: "{name}: P(t) with {working} working and {reserve} in reserve"
  zone_grid: Verdicts by zone and month
  worst_zone: Worst zone
  mean_zone: Mean of zones
  years_chart: This year against earlier ones
  zones_in_year: Zones in {year}
  system_by_period: The system by period
  system_note: >-
    Interruptions and their hours are summed over the zones. Limits are judged for each zone, never
    on these totals.
  per_subscriber: Interruptions per subscriber
  longest_events: The longest events
  start: Start
  hours: Hours
  rows: Rows
  row: Row
  event_note: Address, cause
  years: Years of the log
  year: Year
  breaks: Breaks
  planned: Planned
  known_hours: Known time off
  unknown_length: Rows of unknown length
  repeated_pipes: Pipes that break repeatedly
  breaks_ever: Breaks in all years
  breaks_this_year: In the year checked
  measured_rates: Measured failure rates
  rates_note: >-
    Breaks per km a year over the log's years, with the exact 95 % Poisson interval.
    `network.measured_rates` puts them in place of the catalogue's.
  material: Material
  diameter_class: Diameter, mm
  length_km: Length, km
  measured_rate: Measured
  interval_low: From
  interval_high: To
  catalogue_rate: Catalogue
  mean_repair: Mean repair
  month_factors: Failures by month
  factors_note: Over the log's years. The factor can be used as a season's `failure_factor`.
  month: Month
  mean_breaks: Mean breaks
  failure_factor: Seasonal factor
  quality: Data quality
  quality_note: >-
    The log has {total} {total|row|rows}, of which {in_year} {in_year|is|are} in the year checked.
    It covers {start} to {end}. Any rows that were left out are named under “How the files were
    read”.
  no_defects: No row has a defect.
  table: Table
  defect: Defect
  count: Count
  plan: Plan of works
  step: Step
  measure: Measure
  total_cost: "Cost: {cost}."
  not_least: "A smaller size may do: the search stopped before it could try."
  single_measures: Alternatives
  single_note: Each was applied alone to the project as it stands, and checked again.
  side_effects: Side effects
  elements: Elements
  advice: What no measure mends
  weakest_direction: "The weakest direction: to consumer {name}"
  element: Element
  block: Block
  term_rate: ωᵢ, a year
  term_hours: Tᵢ, h
  term_product: ωᵢTᵢ, h a year
  part_rate: λ, an hour
  other_failures: "{count} other {count|failure|failures}"
  pipe_rate: Failure rate of a pipe, a year
  by_pressure_of: "Supply by pressure: {subject}"
  year_mean: The mean over the year
  ring_of: Parametric reliability of pipe {name}
  block_of: Block “{name}”
  unit_availability: Availability of a unit
  group_availability: Availability of the group
  unit_reliability: P of a unit
  group_reliability: P of the group
  worst_month: "The worst month: {subject}"
  warnings: Warnings
  assumptions: Assumptions and defaults
  checklist: To check by hand
  done: Done
  project_has: In the project
  inputs: Inputs and rulesets
  file: File
  checked_by: Checked by
  approved_by: Approved by
  full_name: Name and position
  signature: Signature
  sheet_system: System
  sheet_consumer: Consumers
  sheet_pipe: Pipes
  sheet_facility: Facilities
  sheet_zone: Zones
  sheet_periods: "{title} by period"
  only_bounds: Known only as a bound
  comparison: Comparison of variants
  comparison_note: "What was mended and what broke is counted against the first: {name}."
  failures_by_rule: Failures by rule
  before: Before
  after: After
  sheet_findings: Findings
  least_shown: "{heading}: the least, where the log leaves a figure open"
  relaxed: Gone, but not mended
  differing_facts: Facts that differ
  end_of_range: "{value}, which is only one end of the range {range}"
  requirements_failed: >-
    Of the {total} {total|requirement|requirements} checked, {count} {count|is|are} not met
  requirements_met: >-
    {total} {total|requirement was checked, and is met|requirements were checked, and all are met}
  requirements_none: No requirement was checked in full
  requirements_unchecked: "{count} more could not be checked in full"
  requirements_manual: "{count} more {count|needs|need} your own check"
  not_a_pass: This is not a pass.
  and_other_requirements: "{requirement} and {count} more {count|requirement|requirements}"
  what_is_wrong: What is wrong
  what_to_build: What to build
  what_to_do: What to do
  more_causes: The report tells of {count} more {count|cause|causes}.
  more_unchecked: The table of requirements has the others.
  more_zones: The worst zones are shown, and {count} {count|other is|others are} not.
  part_cost: "Cost: {cost}, and {count} {count|work that has|works that have} no price."
  no_prices: The cost is not known, since the project gives no prices for these works.
  alternative: There is an alternative with nothing built. {measure} {effect}
  alternative_mends_all: That alone would mend all that fails.
  alternative_mends_part: That would mend only a part of what fails.
  alternative_mends: That would meet {count} of the {total} broken requirements.
  year_figures: The year in figures
  headline_breaks: Breaks
  headline_breaks_per_km_year: Breaks per km of pipe
  headline_planned_outages: Planned outages
  headline_interruptions: Interruptions, summed over the zones
  headline_interruption_hours: Time without water, summed over the zones
  headline_unplanned_minutes_per_subscriber: Minutes without water per subscriber, in accidents
  headline_longest_interruption_h: Longest interruption
  headline_availability: Availability of the worst zone
  cause: Cause
  shortfall_shares: What consumers lose, by failure
  remedy: Remedy.
  cause_map: The causes, by their numbers.
  plan_map: The works, by their numbers in the table.
  legend_affected: affected consumer
  legend_cause_pipe: pipe or pump at fault
  legend_new_pipe: new pipe
  legend_relaid_pipe: pipe laid anew
  legend_site: other work
  course_of_failure: >-
    The course of a failure: {element}; it starts at {when}; the repair takes {hours}
  course_of_intact: Normal operation from {when}
  level_in: level in “{tank}”
  lowest_level: lowest usable level
  supply_to: supply to consumer {consumer}
  interruption_below: under {percent} % is an interruption
  repair: the repair
  level_axis: Level, m
  supply_axis: Supply, %
  hours_since_failure: Hours since the failure
  sheet_plan: Plan
  works: Works
  work: Work
  work_number: No.
  length_m: Length, m
  quantity: Quantity
  pipe_totals: Pipes by diameter
  new_m: New, m
  relaid_m: Laid anew, m
  total_m: In all, m
  in_all: In all
  steps: How the plan was checked
  last_resort: It is in the plan because no works that were tried mend this.
  endangers: >-
    After it, {count} {count|finding fails or cannot be checked|findings fail or cannot be checked}:
  worst: Worst value
  failing: Subjects that fail
  count_of: "{count} of {total}"
  unchecked_count: "{count} not checked"
  appendix: Appendix
  findings_note: A requirement is given by its number. The .xlsx output has every finding.
  other_figures: Other figures of the network
  other_figures_note: No applied rule reads these, and they do not bear on the verdict.
  longest_of: "The longest interruption: consumer {name}"
  without_water: Longest interruption in its failure
  fails_and_returns: Water returns, less when it fails ({element}, from {at})
  state: "State: what is out"
  other_states: The other states
  states_note: >-
    uᵢ = ωᵢTᵢ / 8760, and is 1 for the intact network. aᵢ and bᵢ come from the hydraulic model: the
    shares of a state’s time in which the consumer has less than its design supply, and less than 70
    % of it.
  odds_of_all: The sum over all {kinds}
  all_of_pipe: pipes
  all_of_pump: pumps
  all_of_facility: facilities
  duration: Duration
  consumer_count: "{count} {count|consumer|consumers}"
  nothing_to_build: The requirements that were checked call for no works.
  nothing_found: No fault was found in what could be checked, so no works are proposed yet.
  give_heads: >-
    It is not known whether consumers keep enough water and head during a repair. To find out, give
    the nodes’ elevations and demands, the sources’ heads and the required head, and check again.
  give_data: Supply what the unchecked requirements lack, and check again.
  note_on: On requirement {number}.
  for_first_cause: The plan has nothing for cause 1.
  works_in_all: The plan’s table has all {count} {count|work|works}.
  pass_with_manual: Pass, with {count} manual {count|entry|entries} left
  requirements_answered: >-
    For {count} {count|requirement|requirements}, the limit or the verdict is the auditor's own.
  nothing_to_build_yet: >-
    The requirements that were checked call for no works. The manual entries remain, and may call
    for some.
  auditors_limit: the auditor's own limit
  auditors_verdict: the auditor's own verdict
  checklist_note: >-
    Answer an open entry under `manual_checks`, by the two IDs beside it: with the limit and the
    clause from your own copy of the norm, or with your verdict and a note.
  fire: Fire flow
  hydrant_map: The hydrants, each by its worst verdict.
  legend_hydrant: hydrant
  hydrant_count: Hydrants
  worst_set: The worst place for the fires
  worst_set_found: The worst place that a search found
  fire_at: at {hydrants}; the head is least at node {node}
  hydrants_in_fire: One fire at each hydrant
  hydrants_note: >-
    The head is the least at the hydrant or at any consumer. A negative head means that the network
    cannot deliver the flow.
  lowest_node: Node with that head
  head_with_no_fire: Its head with no fire, m
  worst_moment: Worst moment
  sheet_hydrant: Hydrants
  sheet_event: Named events
  events: Named events
  events_note: >-
    Each figure is for its own worst start. Interruptions that normal operation has anyway are not
    counted. An event bears on the verdict only through a rule on events.
  event_holds: >-
    {name}, {hours}: at worst, supply holds for {holds}. Then up to {count} {count|consumer
    has|consumers have} no water, or under 70 % of it; the longest interruption is {longest}.
  event_fails_at_once: >-
    {name}, {hours}: at worst, supply fails at once. {count} {count|consumer has|consumers have} no
    water, or under 70 % of it; the longest interruption is {longest}.
  event_harmless: "{name}, {hours}: it interrupts no consumer."
  event_perhaps_harmless: >-
    {name}, {hours}: no interruption was found, but the calculation cannot rule one out.
  event_may_be_worse: It may be worse than that.
  event_unknown: "{name}, {hours}: not calculated. See the warnings."
  event_out: "Out of service: {names}."
  event_without_water: "Consumers interrupted: {names}."
  course_of_event: "{name}, from its worst start ({when})"
  supplied: Consumers with water
  supplied_axis: Consumers
  hours_since_event: Hours since the event began
  form_13: Form 13 of the regulator
  break_class: Class
  form_13_note: >-
    As in NEURC Resolution No. 226 of 2017, which sets no limits. A fall in pressure is no break,
    and a break is booked wholly to the month in which it starts. A planned break is with notice if
    the log shows one given at least {days} calendar days before. An accident is the licensee's
    fault unless its row says otherwise. The stated subscribers are taken as those of 1 January.
  form_13_no_subscribers: For the means, supply `operations.subscribers`.
  form_13_no_length: For the last column, supply `operations.inventory`.
  auditors_note: The auditor's note
  more_events: The report tells of {count} more {count|event|events}.
  events_unjudged: "No applied rule judges this, so the verdict does not cover it: {names}."

# Why a finding has its verdict.
reason:
  pass_at_most: "{indicator}: {value}, within the limit of at most {limit}."
  pass_at_least: "{indicator}: {value}, within the limit of at least {limit}."
  pass_equals: "{indicator}: {value}, as required."
  fail_at_most: "{indicator}: {value}, above the limit of {limit}."
  fail_at_least: "{indicator}: {value}, below the limit of {limit}."
  fail_equals: "{indicator}: {value}, where the rule requires “{limit}”."
  in_any_case: "{reason} {uncertainty} The verdict holds in any case."
  lacks: “{indicator}” is not known. Supply `{needs}`.
  no_subject: The project has nothing to check this on. Supply {needs}.
  condition: "Nothing in the project meets the rule's condition: {condition}."
  excused: "The rule's own exception holds: {condition}."
  undefined: "The rule's expression has no value here: `{expression}`."
  manual: Compare with the printed norm.
  shown: "{indicator}: {value}."
  not_stated: "{indicator}: not stated."
  interpolated: >-
    The value is within the error of the shortcuts from its limit. Set `hydraulics.full_loop: true`.
  unsolved: "Hydraulics did not converge with these out: {states}."
  not_covered: The log does not cover all of this period.
  open_rows: "These rows of the log can be read in more than one way: {rows} ({defects})."
  no_notice: "These rows of the log have no time of notice: {rows}."
  either: "{first} or {second}"
  scheduled: The model's schedule may shut it off. Supply `hydraulics`.
  no_repair_time: "These failures could not be run, for want of a repair time: {states}."
  some_repair_times: >-
    Some of the failures that interrupt it have no repair time. Supply `repair_time_h`.
  unfinished: >-
    After some failure, supply had not come back when the run ended. Check the controls that should
    restore it.
  tank_falling: "It depends on a tank whose level keeps falling with no failure: {tanks}."
  intact_unsolved: Hydraulics did not converge for the intact network.
  no_pipes: The network has no pipes.
  unread: Some input that could change it was not read. {entry}
  other_reductions: Other failures may reduce supply for longer. Supply `hydraulics`.
  siphon: >-
    Water crosses node {node} under a vacuum of more than {depth} m, where the flow would break.
  joined_reduction: >-
    A repair may join the shortages of normal operation before and after it into one reduction.
  row_no_start: no start
  row_no_end: no end
  row_no_time: no time of ending
  row_no_start_time: no time of starting
  row_end_before_start: an end before the start
  row_duration_differs: a duration that disagrees with the end
  row_no_zone: no certain zone
  row_similar_zone: perhaps this zone too
  row_ambiguous_kind: an interruption or a reduction
  row_ambiguous_planning: planned or an accident
  row_ambiguous_duration: a duration with two readings
  row_rival_time: another start or end
  row_unknown_service: perhaps another service
  row_cancelled: perhaps cancelled
  row_unread_sheet: a sheet that `sheet` does not name
  row_odd_year: perhaps a mistyped year
  row_no_notice_time: no time of notice
  row_subscribers: subscribers not known by zone
  row_daily: perhaps repeated or longer
  manual_without: Compare with the printed norm, or supply `{needs}`.
  own_limit: The limit is the auditor's own.
  own_verdict: The verdict is the auditor's own.
  own_note: "Note: “{note}”."
  asks_at_least: The norm asks for at least {limit}.
  asks_at_most: The norm allows at most {limit}.
  storeys: The limit depends on the height of the buildings. Supply `fire.storeys`.
  rural: The limit depends on whether the settlement is rural. Supply `fire.rural`.
  only_from_tank: Some of these hydrants would have water only while a tank lasts.
  fire_unsolved: Hydraulics did not converge in this fire.
  fire_siphon: >-
    Water would cross a high point under a vacuum of more than {depth} m, where the flow would
    break.
  not_followed: Larger flows were not tried.
  event_ends: Supply holds to the end of the event, and a longer event was not run.
  event_unsolved: Some runs of this event did not converge.
  others_may_be_short: Others may lack head, or drain a tank. Supply `hydraulics`.
  fire_pump: A pump or a valve that the fire sets off is not counted here, and may allow more.
  flow_capped: The network cannot deliver this flow at any head.
  one_way_ring: The pipe lies on a ring, but water can reach hydrants beyond it from one side only.

# Remedies and advice.
remedy:
  shorten_repair: Cut the repair time from {before} to {hours} for {where}.
  facilities: "{names}"
  pumps: the model's pumps
  pipes: pipes {names}
  shorten_interval: Shorten the repair interval of “{facility}” from {before} h to {hours} h.
  add_pumps: >-
    Add {count} reserve pump {count|unit|units} at “{facility}”, to make {working} working and
    {reserve} in reserve.
  add_wells: >-
    Drill {count} reserve {count|well|wells} at “{facility}”, to make {working} working and
    {reserve} in reserve.
  add_units: >-
    Add {count} reserve {count|unit|units} at “{facility}”, to make {working} working and {reserve}
    in reserve.
  add_to_store: Buy {count} spare {count|unit|units} for the store of “{facility}”.
  add_suction_lines: Bring the suction lines of “{facility}” to {lines}.
  add_pressure_lines: Bring the pressure lines of “{facility}” to {lines}.
  move_source: Move the well from node {before} to node {node}, by the centre of equal reliability.
  add_valves: "Install {count} isolation {count|valve|valves}: {places}."
  valve_at: on {pipe} at node {node}
  divide_main: >-
    Divide each repair section of “{facility}” with valves into {parts} {parts|part|parts} of at
    most {km} km.
  add_emergency_storage: >-
    Add {volume} m³ of emergency storage behind “{facility}”, to make {total} m³.
  add_tank: Build another tank at “{facility}”, with {volume} m³ of fire and emergency volume.
  enlarge_tank: Add {volume} m³ of emergency storage at tank “{tank}”, at its present levels.
  replace_pipes: >-
    Replace {km} km of pipe with {material}. That is {count} {count|pipe|pipes}: {pipes}.
  enlarge_pipes: "Enlarge {km} km of bottlenecks: {changes}."
  diameter: "{pipe} from {before} to {after} mm"
  close_ring: "Close dead ends into rings with new pipes: {links}."
  link: "{start} to {end} ({size})"
  double_facility: Lay one more line of “{facility}”, as large as a present one.
  double_pipes: Lay a second line, {km} km in all, beside pipes {pipes}.
  figure: "{indicator} ({subject}) goes from {before} to {after}."
  new_fail: "{requirement}: {count} new {count|failure appears|failures appear}."
  new_not_checked: "{requirement}: {count} new {count|finding|findings} cannot be checked."
  out_of_bounds: >-
    {requirement} ({count} {count|finding|findings}): no measure that was tried within the
    bounds mends this.
  search_further: >-
    {requirement} ({count} {count|finding|findings}): the short search found no measure that
    mends this. `vodonorm improve` searches further.
  no_measure: >-
    {requirement} ({count} {count|finding|findings}): none of the program's measures applies. It
    needs a designer's decision.
  best_reached: "The best that one measure reached: {measure}"
  past: "{zone}, {period}. Past the limit: {indicators}."
  past_events: "There {count|was|were} {count} {count|event|events}. The longest: {events}."
  event: "{start} ({hours}, rows {rows})"
  open_event: "{start} (length not known, rows {rows})"
  past_repairs: >-
    {count} {count|event|events} took longer than {hours}. Find out what slowed {count|that
    repair|those repairs}.
  past_pipes: "Look first at these pipes: {pipes}."
  past_notices: >-
    Review how subscribers are told of outages. The log's column of notices shows the late ones.
  size: "{metres} m of {diameter} mm"
  length: "{metres} m"
  work_second_line: Lay a second line beside pipe {pipe} ({size}).
  work_ring: Close a ring from node {start} to node {end} ({size}).
  work_enlarge: Relay pipe {pipe} ({size}) in {after} mm in place of {before} mm.
  work_replace: Replace pipe {pipe} ({size}) with {material}.
  work_valve: Install a valve on pipe {pipe} at node {node}.
  add_standby: Install a standby pump of the same make beside pump “{pump}”.
  add_tower: >-
    Build a water tower of {volume} m³ at node {node}, with its water {low} to {high} m above the
    ground.
  add_ground_tank: >-
    Build a tank of {volume} m³ at node {node}, with its water {low} to {high} m above the ground.
  outcome_met: With the plan carried out, the check finds no requirement broken.
  outcome_failing: >-
    With the plan carried out, {count} {count|requirement is|requirements are} still not met.
  outcome_unchecked: >-
    {count} {count|requirement|requirements} cannot then be checked in full, so that is not yet a
    pass.
  total_relaid: Relay {count} {count|pipe|pipes}, {km} km in all.
  total_valves: Install {count} {count|valve|valves}.
  more_works: The table has {count} more {count|work|works}.
  repair_within: Finish every repair within {hours}.
  total_ring: Close {count} {count|ring|rings}, with {km} km of pipe in all.
  total_second_line: Lay a second line beside {count} {count|pipe|pipes}, {km} km in all.
  pipe: pipe {names}
  too_long: >-
    A new pipe may be at most {metres} m long (`remedies.longest_new_link_m`), so no second line was
    tried for {names}.
  outcome_last_resort: >-
    A change of practice is in the plan, since no works were found that do as much.
  outcome_single_feeds: >-
    But there is still only one feed through {names}. It counts as no dead end only because a ring
    lies beyond it.
  outcome_by_connection: Whether the new rings carry enough water was not checked.
  work_tower_twin: Join the new tower to node {node} by a second pipe ({size}).

# The causes of failing findings.
cause:
  pipe: pipe {names}
  pipes: pipes {names}
  unserved: >-
    Even with nothing broken, {count} {count|consumer has|consumers have} no water: {names}.
  low_head: >-
    Even with nothing broken, the head is at times too low for {count} {count|consumer|consumers}:
    {names}.
  branched: The network has no rings, so water reaches a consumer by one way only ({pipes}).
  dead_ends: Dead ends are fed from one side only ({pipes}).
  line_from_source: "There is only one line from the source “{source}”: {pipes}."
  line_from_tank: "There is only one line from the tank “{tank}”: {pipes}."
  single_lines: "Parts of the network are joined by one line only: {pipes}."
  weak_ring: The rest of the ring cannot carry enough water round a repair ({pipes}).
  one_way_ring: The way round a repair is barred by a pump or a one-way valve ({pipes}).
  few_valves: There are too few valves, so a repair shuts more than its own pipe ({pipes}).
  frequent_breaks: "Breaks on the way to the consumers add up. Those that weigh most: {pipes}."
  no_standby: Pump “{pump}” has no standby.
  weak_station: The other pumps of its station cannot replace pump “{pump}”.
  no_reserve: “{facility}” has no reserve.
  single_main: “{facility}” has no reserve line.
  shared_part: “{facility}” has a reserve, but a part that all its units share can stop it.
  unreliable_facility: “{facility}” is not reliable enough.
  facility: “{facility}” falls short of the norms.
  in_series: All the consumers depend on it.
  system_stops: >-
    While it is repaired, all the consumers have no water for up to {hours}, against a limit of
    {limit}.
  system_figure: It weighs heavily in the system’s figure. {reason}
  when_repaired: During the repair
  when_any_repaired: In one repair or another
  when_intact: In normal operation
  for_up_to: for up to {hours}
  for_at_least: for {hours} or longer
  without_end: for good
  cut_off: >-
    {when}, {count} {count|consumer has|consumers have} no water {hours}, against a limit of {limit}
    ({names}).
  interrupted: >-
    {when}, {count} {count|consumer has|consumers have} no water, or under 70 % of it, {hours},
    against a limit of {limit} ({names}).
  reduced: >-
    {when}, {count} {count|consumer is|consumers are} short of water {hours}, against a limit of
    {limit} ({names}).
  too_little: >-
    During a repair, {count} {count|consumer has|consumers have} too little water or head
    ({names}).
  tank_lasts: In the worst case, the tank “{tank}” runs dry {hours} after the failure.
  tank_runs_dry: The tank “{tank}” runs dry.
  head: Consumer {consumer} has as little as {head} m, and needs {required} m.
  affects: This affects {count} {count|consumer|consumers} ({names}).
  part_of_sum: Over a year it makes up {percent} % of what consumer {consumer} loses.
  worst: The worst case is {subject}. {reason}
  rule_on_system: "The project as a whole does not meet a requirement: {requirement}."
  rule_on_consumer: "These consumers do not meet a requirement ({requirement}): {names}."
  rule_on_pipe: "These pipes do not meet a requirement ({requirement}): {names}."
  rule_on_zone: "These zones do not meet a requirement ({requirement}): {names}."
  one_outage: "{zone}: an outage on {start} lasted {hours}."
  outages: "{zone}, {period}: the water was off {count} {count|time|times}."
  longest_outage: The longest, from {start}, lasted {hours}.
  broken_pipe: The pipe that broke was {names}.
  fewer_outages: Renew the pipes that break, and put planned works together into fewer shut-offs.
  repeated_breaks: "The same pipes keep breaking: {names}."
  breaks_of: "{pipe}: {count} ({total} in the whole log)"
  break_counts: Breaks in {year} were most on {counts}.
  in_zones: "They upset the supply in these zones: {zones}."
  sized: "{pipe} ({size})"
  replace_first: "Survey these pipes, and replace them first: {pipes}."
  late_notices: "Subscribers were told of outages too late, in these zones: {zones}."
  breaks: This breaks these limits. {requirements}.
  work_number: In the plan, this is work {numbers}.
  work_numbers: In the plan, these are works {numbers}.
  not_enough: The plan does not mend all that this breaks.
  no_works: No works that were tried mend this. It needs a designer’s decision.
  search_further: The short search found no works for this. `vodonorm improve` searches further.
  usual_low_head: The usual remedy, not checked here, is larger pipes, a booster pump or a tower.
  usual_dead_ends: The usual remedy, not checked here, is to close them into rings.
  usual_single_line: The usual remedy, not checked here, is a second line or a tank.
  usual_weak_ring: The usual remedy, not checked here, is a second line or a larger ring.
  usual_few_valves: The usual remedy, not checked here, is more valves.
  usual_pump: The usual remedy, not checked here, is a standby pump.
  alternative: "With nothing built, this would mend it: {measure}"
  norm: "{norm}: {names}"
  quicker_repairs: Find out what slowed the repairs, and keep each within {limit}.
  earlier_notices: Review how and when subscribers are told of outages.
  node: node {names}
  nodes: nodes {names}
  then_unchecked: With the plan carried out, some of these requirements cannot be checked.
  never_enough: >-
    Even with nothing broken, {count} {count|consumer never gets|consumers never get} 70 % of
    {count|its|their} water: {names}.
  false_reserve: >-
    The reserve that “{facility}” states does not count: it has too few lines, or they carry too
    little with one out.
  unstated_reserve: >-
    “{facility}” has several lines or tanks, but is computed as one unit, since the project states
    no `reserve` for it.
  closed_way: "A way round is closed in the project, and nobody is taken to open it: {names}."
  requirement: "The requirement reads: {text}"
  one_planned: "{zone}: a planned shut-off on {start} lasted {hours}."
  one_reduction: "{zone}: from {start}, supply was reduced for {hours}."
  reductions: "{zone}, {period}: supply was reduced {count} {count|time|times}."
  shorter_works: Divide planned works, so that each shut-off lasts at most {limit}.
  second_feed: No repair fits into {limit}, so the zone needs a second feed.
  shorter_reductions: Find out what kept the supply low for so long.
  dead_end_pipe: Pipe {id} breaks a limit on dead ends. {reason}
  dead_end_system: This network may have no dead ends at all. {reason}
  fire: >-
    The network cannot feed a fire at {count} {count|hydrant|hydrants} with head enough: {names}.
  fire_lowest: The worst is a fire at {id}, which leaves least head at node {node}.
  fires_at_once: >-
    The network cannot feed {count} {count|fire|fires} at once with head enough. The worst are at
    these hydrants: {names}.
  worst_set: The worst fires at once are at {names}. {reason}
  fire_low_anyway: "Even with no fire, these nodes lack the head that a fire must leave: {names}."
  event: The system does not ride out the event “{name}” of {hours}.
  event_consumers: "It interrupts {count} {count|consumer|consumers}: {names}."
  auditor: "The auditor finds that a requirement is not met: {requirement}."
  ask_auditor: >-
    The program cannot mend a verdict of the auditor's own. Agree the change with the auditor.
  rule_on_hydrant: "These hydrants do not meet a requirement ({requirement}): {names}."
  usual_fire: The usual remedy, not checked here, is larger pipes, more rings or a fire pump.
  usual_event: The usual remedy, not checked here, is more storage or backup power.

# What may make a result wrong. These stand on the report's first page.
warn:
  repealed: "{title} is repealed from {day}. It was applied because the project asks for it."
  not_in_force: "{title} comes into force only on {day}."
  no_rulesets: The project names no ruleset, so no norm was applied. Add `rulesets`.
  connection_alone: >-
    Interruptions were judged by connection alone. The network has loops or tanks, and without
    `hydraulics` its capacity and storage have not been checked.
  tanks_as_sources: >-
    No reservoir feeds these tanks, so they are taken as sources that a failure does not empty:
    {tanks}.
  no_failure_rate: >-
    These pipes have no failure rate: {pipes}. Give `material` with a diameter, or
    `failure_rate_per_km_year`.
  no_repair_time: "These pipes have no `repair_time_h`: {pipes}."
  facility_figures: >-
    {facility} lacks a failure rate or a repair time, so all that depends on it is not checked.
  lengths_look_like_km: >-
    Half of the pipes are shorter than {metres} m. Are these kilometres under a header in metres?
  lengths_look_like_m: >-
    Half of the pipes are longer than {km} km. Are these metres under a header in kilometres?
  odd_diameters: "These pipes have unlikely diameters: {pipes}. Are they in millimetres?"
  odd_pipe_rates: >-
    These failure rates per km a year are unlikely: {rates}. Have hours and years been confused?
  odd_facility_rates: >-
    These facilities fail implausibly often: {facilities}. Is a rate per year given as one per hour?
  unread_tags: >-
    These tags in the model are not a material, year or depth, and were not used: {tags}.
  unsolved: >-
    Hydraulics did not converge with these elements out: {states}. Any verdict that they could
    change is not checked.
  siphons: >-
    EPANET leads water across these nodes under a vacuum of more than {depth} m, where a real flow
    would break: {nodes}. No consumer beyond them can pass. Check their elevations.
  intact_unsolved: >-
    Hydraulics did not converge for the intact network, so no consumer can pass. Run the model in
    EPANET to find why.
  intact_probability: >-
    The probability of the intact state is {value}, below {bound}. The method leaves out two
    failures at once, so Kⱼ and Pⱼ are too high.
  months_not_covered: "The log does not cover these months in full, so they cannot pass: {months}."
  defective_rows: >-
    {count} of {total} {total|row|rows} of the log {count|lacks|lack} something.
    {count|It is|They are} counted, and listed under data quality.
  breaks_without_pipe: >-
    {count} of {total} {total|break|breaks} {count|names|name} no pipe of the inventory. The rates
    by material leave {count|it|them} out, and so are too low.
  no_measured_rates: >-
    No break in the log names a pipe of the inventory, so `measured_rates` had nothing to use.
  unlisted_zones: >-
    The log has zones that `zones` does not list: {zones}. If one is misspelt, its outages are
    missing from the real zone.
  scheduled: >-
    The model's schedule may shut off these consumers, so without `hydraulics` they cannot pass:
    {consumers}.
  tank_empties: >-
    Tank {tank} runs dry with no failure, first on day {day} of the run. The verdicts take that into
    account.
  tank_unregulated: >-
    Once tank {tank} has been drawn down, the model does not fill it again within weeks. So it is
    also checked nearly empty. Give it a level control, or draw it as a reservoir.
  tank_will_empty: >-
    The level of tank {tank} keeps falling with no failure. At that rate it is empty on day {day},
    so nothing that depends on it can pass.
  in_season: Season {season}. {warning}
  endless_tanks: >-
    These tanks have a diameter of 0 and no volume curve, so they are taken as reservoirs that never
    run dry: {tanks}.
  controls_past_duration: >-
    Some controls are timed past the model's duration of {hours} h, and never act. To apply them,
    lengthen the duration.
  no_rows_in_span: >-
    The log is said to cover {start} to {end}, but has no row in that time. It may be the log of
    another year, so nothing passes on it.
  silence: >-
    The log has no row from {start} to {end}, which is very long for its pace. That time is taken to
    be free of outages only because `log_from` and `log_to` say so.
  other_years: Only {year} was judged. The log also has rows of {years}; name one with `year`.
  stray_dates: >-
    These rows of the log start in the future, or outside the span from `log_from` to `log_to`:
    {rows}. Is a date mistyped?
  fewer_lines: >-
    {facility}: `working` and `reserve` add up to more than its `lines`, {lines}. Only the lines
    that it has were counted.
  answer_not_applied: >-
    The answer to `{rule}` was not used, since the ruleset `{ruleset}` is not applied.
  answer_left_open: >-
    The answer to `{rule}` of `{ruleset}` has neither a limit nor a verdict, so that entry stays
    open.
  fire_contradicts: >-
    The project has the section `fire`, but `fire_fighting` is no. Correct one of the two.
  fire_needs_hydraulics: The heads in a fire were not calculated. Supply `hydraulics`.
  fires_unsolved: >-
    The heads in a fire were not calculated, since the network does not converge at full demand.
  too_few_hydrants: >-
    There are more fires at once than hydrants, so not all the fires could be placed.
  sets_searched: >-
    There are too many ways to place the simultaneous fires to try them all. The worst was searched
    for, and a worse one may exist.
  events_need_hydraulics: >-
    How long supply holds in the named events can be found only with `network` and `hydraulics` that
    converge.
  event_unsolved: >-
    Some runs of the event “{name}” did not converge, so it may do more harm than is shown.
  reserve_exceeds_tanks: >-
    `fire.reserve_m3` is {stated} m³, but the tanks that are described hold only {held} m³.

# Defaults and choices made for the user. A report lists each one that was used.
assume:
  encoding: "{file} is not Unicode, and was read as {name}."
  us_units: >-
    {file} has no Units line, so it was read in US units (GPM, feet, inches), as EPANET does.
  service: "`service` is not given, so the system is taken to be what each ruleset is written for."
  disinfection: Repairs are taken to include no disinfection, which gives the shorter time limit.
  material: "Pipes of {material} fail at {law} per km a year. Source: {source}."
  rate_over_material: >-
    The network's failure rate was used in place of the material's law for pipes {pipes}.
  measured_rate: >-
    {material}, {above} to {up_to} mm: the log's rate of {value} per km a year was used ({breaks}
    {breaks|break|breaks}). Its mean repair time, used where none is stated, is {repair}.
  measured_bound: >-
    {material}, {above} to {up_to} mm: the log has no breaks, so the upper end of the interval,
    {value} per km a year, was used.
  every_node_consumes: No demands are given, so every node but a source is a consumer.
  not_consumers: "These nodes have no demand, and are not checked as consumers: {nodes}."
  valves_at_both_ends: >-
    No valves are given, so each pipe has one at both ends. With fewer, a repair shuts more.
  valves_never_fail: The model's valves are taken never to fail.
  perfect_sources: "These sources have no facilities, and are taken never to fail: {sources}."
  common_facilities: >-
    These facilities name no source in `feeds`, so their failure stops every source: {facilities}.
  feeds_without_network: There is no network, so all facilities are in series, whatever they feed.
  tree_by_connection: >-
    The network is branched, so a failure cuts a consumer off or leaves it alone. Its capacity was
    not checked.
  tanks_ignored: >-
    Without `hydraulics`, a tank does not count as a source, since nothing shows how long its water
    lasts.
  cuts_two_way: >-
    The network has one-way links and more than {most} {most|link|links}. Cuts of two pipes were
    found with every link taken as two-way, so there may be more.
  pump_rate: >-
    Each pump of the network fails {value} {value|time|times} an hour, as a centrifugal pump with
    its motor. Source: {source}.
  pump_repair: "Each pump of the network is repaired in {value}. Source: {source}."
  part_rate: >-
    From the catalogue: {part}, {value} {value|failure|failures} an hour. Source: {source}.
  part_repair: "From the catalogue: {part}, repair time {value}. Source: {source}."
  repair_interval: "{facility}: the repair interval is taken as {hours} h."
  side_blocks: "{facility}: these blocks are not given, and are taken never to fail: {blocks}."
  no_reserve: >-
    {facility}: `reserve` is not given, so it is computed as {working} working and no reserve.
  required_volume: >-
    {facility}: the fire and emergency volume needed is taken to be all that its tanks hold.
  roughness: Pipes with no `roughness` have a Hazen–Williams C of {value}.
  flat_demand: >-
    There are no demand patterns and no `hourly_factors`, so demand is the same at every hour.
  demand_cv: The coefficient of variation of demand is taken as {value}.
  one_season: No seasons are given, so demand and failure rates are the same all year.
  season_factors: "A demand or failure factor that is not given is 1, in: {seasons}."
  tank_levels: >-
    Tanks stand at the levels that they reach in normal operation, after the model's start-up, and
    not at their initial levels. They never fail.
  stand_by_pumps: >-
    When a pump or its own pipework fails, the idle pump that is most like it takes over its
    controls, if their inlets and outlets are within {metres} m of pipe.
  zone_limit: Zones are drawn against a limit on Pⱼ of {value}, from “{title}”.
  zone_band: The moderate zone is where 1 − Pⱼ is within {percent} % of what its limit allows.
  no_time_zone: No `time_zone` is given, so every day of the log has 24 hours.
  offset: Times with an offset were put on a clock {hours} h from UTC, the commonest in the log.
  overnight: >-
    These rows end at an earlier time of day than they start, and are taken to end on the next day:
    {rows}.
  planned_by_words: >-
    The log has no column `planned`, so a row is an accident unless its kind or cause says that it
    was planned.
  one_zone: >-
    The log names no zones, so the whole system is one zone, as if every outage reached every
    subscriber.
  zone_is_address: >-
    The log names no zones, so each address is one. A row that lists several counts in each.
  coverage: >-
    The log is taken to be complete from {start} to {end}. `log_from` and `log_to` state another
    span.
  year: No `year` is given, so the log's last, {year}, was checked.
  sparse_years: >-
    These years have too few rows to have been logged, and are left out of the measured rates:
    {years}.
  working_days: No `holidays` are given, so every day from Monday to Friday is a working day.
  whole_zone: A row with no number of subscribers is taken to reach its whole zone.
  bounds: "Measures were sought within these default bounds: {settings}."
  new_pipes: >-
    Replaced and new pipes are {material}, at {law} {law|failure|failures} per km a year, with the
    roughness of those that they replace or join. Source: {source}.
  lines_as_one: >-
    {facility}: its lines are computed as one that interrupts supply when it fails. `working` and
    `reserve` state otherwise.
  runs_in_time: >-
    A failure may start at any moment of normal operation, and each consumer is judged by its worst
    start. The model's own controls go on acting, and no operator steps in.
  inflows: >-
    These junctions have a negative demand, and are taken as sources: {nodes}. They stop only when a
    facility that feeds every source fails.
  never_fail: "These elements have a failure rate of 0, and are taken never to fail: {elements}."
  schedule_repeats: The model's controls by hours of the run are taken to repeat every {hours} h.
  cycle_cut: >-
    The model's patterns have lengths that seldom meet. They are taken to repeat together after
    {days} {days|day|days}.
  tank_by_curve: >-
    These tanks have a diameter of 0, so their volume is taken from their curves: {tanks}.
  pump_curve: >-
    Each pump's curve is drawn through its duty point, with a third more head at no flow, and no
    head at twice the flow.
  tower_shape: A tower's tank has upright walls, and its inlet shuts when it is full.
  gap: >-
    The log has no row from {start} to {end}, which is too long for its pace. It is taken to have a
    gap there.
  open_rows: >-
    A row with no end may have lasted any time in its own month. Later months are in doubt only
    within {days} {days|day|days} of its start.
  hours_on_their_date: >-
    The hours of a row with a date and a duration are counted on that date. A pass allows for their
    running past midnight.
  lines_all_needed: >-
    {facility}: one line out leaves {percent} % of supply, which is an interruption. So its lines
    are computed in series, with no reserve.
  full_share: >-
    {facility}: `one_line_out_share` is not given, so its reserve is taken to keep up full supply.
  straight_links: >-
    A pipe that closes a ring is taken to run straight between its nodes, at the scale that the
    coordinates and the pipes' lengths give. A real route may be longer.
  new_tower: >-
    A new tower or tank is a cylinder beside its node, on a short pipe, with a valve that shuts when
    it is full. The exchange of its water was not checked.
  tower_price: >-
    A new tower is priced by its volume alone. Give `remedies.prices.tower` for the cost of its
    structure and site.
  borrowed_prices: "Some diameters have no price of their own: {diameters}."
  priced_as: "{diameter} mm is priced as {other} mm"
  one_fire: There is one fire at a time, since `fire.fires` is not given.
  not_resistant: >-
    The buildings are not taken to be fire-resistant, since `fire.resistant_buildings` is not given.
  no_refill: The tanks are not refilled during a fire, since `fire.refill_m3_per_h` is not given.
  fire_fighting: The network serves fire fighting, since the project has the section `fire`.
  every_junction: >-
    Every junction has one hydrant, and there are no others, since `fire.hydrants` is not given.
  residual_head: >-
    The available fire flow keeps a head of {metres} m, as the rules ask, since
    `fire.residual_head_m` is not given.
  no_residual_head: >-
    The available fire flow was not calculated, since `fire.residual_head_m` is not given.
  fire_method: >-
    A fire draws its whole flow on top of every consumer's full demand, with nothing out of service,
    at the worst moment of normal operation. Only controls that read a pressure or a flow answer it.
    The fall of tank levels during the fire is not followed.
  fire_moments: >-
    The worst moment for each fire was searched for among the likely ones. A head that is near its
    limit is left unchecked.
  all_pumps: >-
    `pumps: all` stops every pump of the network, every pump station and well, and every inflow at a
    node. A source that no such facility feeds keeps its head.
  event_method: >-
    A named event is run as a failure is, at mean demand, and its worst start is searched for. An
    idle pump that is not out takes over from one that is.

# How the input was read: what became of each sheet, column, row and key.
account:
  title: How the files were read
  source: File and sheet
  fate: Outcome
  what: Details
  fate_used: Used
  fate_set_aside: Set aside by you
  fate_left_out: Not needed
  fate_doubtful: "! Check this"
  fate_unread: "? Not read"
  entry: "{source}: {message}"
  and_next: "{first}; {next}"
  column_as: “{header}” as `{key}`
  table: "Table `{table}` has {count} {count|row|rows}. Columns: {columns}."
  other_columns: "These columns were not used: {headers}."
  columns_set_aside: "These columns are set aside by `ignore` or `columns`: {headers}."
  title_rows: "These rows were taken as a title: {rows}."
  skipped_rows: "These rows were taken as totals, headers, headings or signatures: {rows}."
  stray_rows: >-
    These rows stand above the header and look like data: {rows}. They were not read, so what they
    could change does not pass. Move them under the header, or remove them.
  column_like: >-
    The column “{header}” may hold `{key}`, and was not read, so what it could change does not pass.
    Name it in `columns` or move its figures to where they are read, or set it aside in `ignore`.
  status_words: >-
    The column “{header}” may say that these rows are out of service: {rows}. They were computed as
    in service, so nothing passes on them. Remove the rows, give a pipe its `status`, or set the
    column aside in `ignore`.
  unknown_status: >-
    In the column “{header}”, these words are not known to mean open or closed: {words} (rows
    {rows}). The pipes were computed as open, so nothing passes on them. Write `open` or `closed`,
    or set the column aside in `ignore`.
  unit_of_header: >-
    The column “{header}” was read in the unit of its header, and not in that of `{key}`.
  unit_of_key: The column “{header}” was read in the unit of `{key}`, and not in that of its header.
  value_in_rows: “{word}” ({count} {count|row|rows})
  where: "By `where`, rows with these values of “{header}” are set aside: {values}."
  sheets_joined: >-
    These sheets were read as one table: {names}. To read fewer, name them in `sheet`.
  log_beside: >-
    This sheet holds a log too, and `sheet` does not name it. A finding that its rows could change
    is not checked. Add it to `sheet`, or set it aside in `ignore`.
  sheet_set_aside: This sheet is set aside by `ignore`.
  variant_sheet: >-
    This sheet looks like another variant of a table that was read. It was not read itself.
  sheet_like: >-
    This sheet may hold rows of the table `{table}`, and was not read, so what it could change does
    not pass. Give it the table’s header and name it in `sheet`, or set it aside in `ignore`.
  other_sheet: This sheet holds none of the project’s tables, and was not read.
  rival_project: >-
    This project file was not read, since {name} stands beside it. To check it, give its name in
    place of the folder.
  ignored_in_vain: "`ignore` names these, but no sheet or column has such a name: {names}."
  ends_from_ids: "These pipes took their two nodes from their names: {pipes}."
  look_alike_names: >-
    These names are also typed with look-alike letters of another alphabet, and each was taken as
    one: {names}.
  twin_rows: >-
    These pipes stand in two rows, with the same ends and sizes, and were taken as two parallel
    pipes: {pipes}. If a row was typed twice, remove it. If not, give each its own `id`.
  needs_hydraulics: "These keys are not used without `hydraulics`: {keys}."
  no_pumps: "The network has no pumps, so these keys are not used: {keys}."
  no_rule_reads: "No applied rule reads these keys: {keys}."
  differs_from_model: >-
    The pipe table gives these pipes other ends or another status than the model does: {pipes}. The
    model was computed, so nothing passes on it until the two agree.
  model_wins: "These were taken from the model, and not from the pipe table: {keys}."
  model: An EPANET model with {nodes} {nodes|node|nodes} and {links} {links|link|links}.
  model_sections: "These sections do not bear on supply, and were not used: {names}."
  after_end: There is more text after [END]. It was not read, as in EPANET.
  no_year: >-
    These rows have a date with no year: {rows}. It was taken from their heading or sheet, from
    `year`, or from the other rows.
  rival_times: >-
    The column “{header}” may hold another start or end. A finding that its times would change is
    not checked. Name it in `columns`, or set it aside in `ignore`.
  other_service: “{word}” is another service, so its rows were left out (rows {rows}).
  only_other_services: >-
    Every row is of another service, so nothing passes on this log. For sewerage, state `service`;
    or choose the rows with `where`.
  column: "`{key}`"
  comments: Comments on cells were not read.
  counts: >-
    The column “{header}” may say that one row stands for several outages. It was not read, so
    nothing passes on this log. Give each outage its row, or set the column aside in `ignore`.
  more_places: >-
    The column “{header}” may name more places that lost water. A finding that they could change is
    not checked. Name it as `zone` in `columns`, or set it aside in `ignore`.
  where_near: >-
    `where` set aside these values of “{header}”, which are much like those that it keeps: {words}.
  status_heading: >-
    Row {row}, “{text}”, may say something of the other rows, such as a status or a repair time. It
    was not read, so what it could change does not pass. Put it into their cells, and remove it.
  heads_not_checked: >-
    The consumers’ required heads were not checked, since the project has no `hydraulics`.
  emitters: >-
    These junctions have an emitter and no demand: {nodes}. They are checked as consumers only if
    `consumers` lists them.
  ends_with_no_demand: >-
    These nodes end a branch and have no demand, so they were not checked as consumers: {nodes}.
    Give each its demand, or 0.
  unknown_column: >-
    The column “{header}” is not known, and was not read. Rename it, or list it under `ignore`.

# Errors: the cause, then the fix. The file and the line are put before them.
error:
  # These stand before a list of numbers: `line` and `row` before one, the others before several.
  line: line {numbers}
  lines: lines {numbers}
  row: row {numbers}
  rows: rows {numbers}
  sheet: sheet “{name}”
  more: "{count} more {count|kind of fault is|kinds of fault are} not shown."
  did_you_mean: Did you mean “{word}”?
  known: "Use one of: {words}."
  no_file: there is no such file. Paths are relative to the file that names them. {hint}
  unreadable: >-
    the file cannot be read ({cause}). Close it in other programs and check its permissions.
  file_too_large: >-
    the file is larger than the limit of {most} MB. Split it, or remove what is not needed.
  unpacked_too_large: >-
    the workbook unpacks to more than {most} MB. Save the table that is needed as CSV.
  table_too_large: >-
    the table has more than {rows} {rows|row|rows} or {cells} {cells|cell|cells}. Remove stray
    cells, or split it.
  model_too_large: the model has more than {most} {most|line|lines}. Check a part of it.
  encoding: the text starts as {name} but breaks off here. Save the whole file as UTF-8.
  not_text: this is neither text nor a workbook. Save the table as CSV, xlsx, xls or ods.
  bad_workbook: >-
    the workbook is damaged or has a password ({cause}). Open it and save it again as xlsx.
  empty_file: the file is empty. `vodonorm init FOLDER` writes a starter.
  model_is_no_project: >-
    an EPANET model is not a project. Make one with `vodonorm init FOLDER --from MODEL.inp`.
  yaml_syntax: >-
    this is not valid YAML ({cause}). Check the indents, quotes and brackets here and just above.
  yaml_tab: YAML cannot be indented with tabs. Use spaces.
  yaml_documents: a second document starts here. Remove the `---` line.
  yaml_size: >-
    the file holds more than {most} {most|value|values}, with aliases expanded. Put long tables in
    CSV files.
  yaml_depth: values are nested more than {most} deep. Flatten them.
  yaml_alias: >-
    the alias *{name} has no finished anchor above it. Put text that starts with * in quotes.
  yaml_tag: the tag {name} is not allowed. Write a plain value.
  repeated_key: this key is already given in line {line}. Keep one of them.
  unknown_key: unknown key. {hint}
  key_needs_unit: "the key must name its unit. Use one of: {keys}."
  comma_in_braces: inside braces a decimal comma starts a new key. Write the number with a point.
  missing: a value is needed here. Add it.
  empty: this is empty. Fill it in, or remove it.
  expected_mapping: "lines of the form `key: value` are expected here."
  expected_list: a list is expected here, such as `[a, b]`.
  expected_text: one word or number is expected here.
  too_long: >-
    this is longer than {most} {most|character|characters}, or has too many fields. Shorten it.
  too_many: there {most|is|are} more than {most} {most|item|items}. Use fewer.
  not_a_number: "not a number: {value}. Write digits, with a decimal point or comma."
  not_whole: "not a whole number: {value}."
  out_of_scale: "too large or too small for any real quantity: {value}."
  must_exceed: must be more than {bound}, but is {value}.
  at_least: must be at least {bound}, but is {value}.
  at_most: must be at most {bound}, but is {value}.
  ambiguous_number: >-
    {value} may have a decimal mark or a thousands mark. Write it with the table's own decimal mark,
    or with none.
  became_a_date: >-
    the spreadsheet has turned this into a date ({value}), as it does with 1-2. Format the column as
    text and type it again.
  not_a_date: "not a date: {value}. Write 2025-12-31 or 31.12.2025."
  unknown_value: "unknown value: {value}. {hint}"
  unknown_material: >-
    unknown material: {value}. Add it under `materials`, or give the pipe its own failure rate.
    {hint}
  unknown_ruleset: "unknown ruleset: {value}. {hint}"
  format: this program reads format {known}, not {value}. Update the program.
  both_keys: "`{first}` and `{second}` cannot both be given. Keep one."
  needs_key: "`{key}` needs `{needed}`. Add it."
  repeated_id: "given more than once: {value}. Each needs a name of its own."
  network_needs: >-
    a network needs `pipes` and `sources`, or an EPANET `file`. To check no network, clear every
    `network` setting.
  same_ends: "starts and ends at one node: {value}. Correct one of its ends."
  no_such_node: "the network has no such node: {value}. Check the spelling."
  no_such_link: "the network has no such pipe: {value}. Check the spelling."
  no_such_pattern: "the model has no such pattern: {value}. Define it in [PATTERNS]."
  no_such_curve: "the model has no such curve: {value}. Define it in [CURVES]."
  not_a_source: "not a source: {value}. The sources are {sources}."
  valve_off_pipe: "not an end of that pipe: {value}. Name one of its two nodes."
  differs_from_model: >-
    far from the EPANET model's figure for {value}. Correct one of them, or leave the column out.
  node_needs: "`hydraulics` needs `{key}` in the node table for {value}."
  no_demand: there is no demand, so pressures mean nothing. Give demands, or remove `hydraulics`.
  hourly_factors: >-
    `hourly_factors` needs 24 numbers, and has {count}. Inside brackets, write decimals with a
    point.
  season_days: the seasons have {days} {days|day|days} in all. They must add up to a year.
  time_zone: "unknown time zone: {value}. Write one such as Europe/Kyiv."
  span_backwards: "`{second}` is before `{first}`. Correct one of them."
  empty_table: the table has no rows. Fill it in, or remove it from the project.
  no_sheet: there is no sheet “{name}”. {hint}
  which_sheet: >-
    several sheets fit, and they list the same things: {names}. Name one with `sheet`, or set the
    others aside in `ignore`.
  no_settings_sheet: >-
    a project's workbook needs a sheet named one of: {names}. `vodonorm init FOLDER --workbook`
    writes one.
  column_absent: >-
    no column is one of: {keys}. The headers found are: {headers}. Rename one, or name it in
    `columns`.
  named_column_absent: "`columns` names “{header}”, but the headers found are: {headers}."
  repeated_column: >-
    several columns mean `{key}`: {headers}. Rename the others, or choose one in `columns`.
  misspelt_column: unknown column. Did you mean `{key}`? If not, give it a clearly different name.
  no_unit: "the header names no unit. Add it, or call the column one of: {keys}."
  unknown_unit: "the header's unit is not known. Convert the column and call it one of: {keys}."
  hour_or_year: >-
    “1/год” means per hour in Ukrainian and per year in Russian. Call the column one of: {keys}.
  extra_cells: >-
    the row has more cells than the header. Put a value with a comma in quotes, or save with
    semicolons.
  open_quote: a quotation mark opens here and does not close. Close it or remove it.
  no_dates: no date in this column can be read, such as {value}. Set `date_format`.
  date_order: >-
    in {value} either the day or the month may come first. Set `date_format` to `day_first` or
    `month_first`.
  date_orders_mixed: >-
    {first} has its day first, and {second} its month. Correct one, or set `date_format`.
  date_format: >-
    `date_format` is {value}. Use `day_first`, `month_first` or a pattern such as `%d/%m/%Y %H:%M`.
  unknown_section: EPANET has no section [{name}]. {hint}
  too_few_fields: a line of [{section}] needs at least {count} {count|field|fields}. Add the rest.
  model_number: "not a number that EPANET takes here: {value}. Use a decimal point."
  pipe_size: a pipe's length, diameter and roughness must be more than 0, but one is {value}.
  model_has_no_links: the model has no pipes. Export it from EPANET with File → Export → Network.
  model_has_no_source: the model has no reservoir or tank. Add its source.
  epanet_refuses: "EPANET refuses this with error {code}: {cause}. Correct the model."
  model_crashes_solver: >-
    EPANET stopped while opening the model. Open it in EPANET and export it again.
  expression_syntax: "not a number or an expression: {value}. Check its brackets and signs."
  expression_forbidden: >-
    not allowed: {value}. An expression may hold numbers, indicators, + - * / **, comparisons, and,
    or, not, if, and {functions}.
  limit_shape: a limit is a number, an expression, a table by category, or `by` with `bands`.
  categories: a table by category needs I, II and III, once each.
  bands: >-
    `by` names an indicator, and `bands` lists rising bounds (`up_to` or `below`) with their
    `limit`. The last band has no bound.
  table_name: a table's name must be one word that is not an indicator's. Rename it.
  one_limit: >-
    a rule needs an `indicator` and one of `at_most`, `at_least` and `equals`, or else `manual:
    true` and no limit.
  not_numeric: "{value} is not a number. Compare it with `equals`."
  period: "the subject `{subject}` has only these periods: {periods}."
  unknown_indicator: "unknown indicator: {value}. `vodonorm schema ruleset` lists them. {hint}"
  foreign_indicator: "the subject `{subject}` has no {value}. It belongs to: {subjects}."
  shipped_id: >-
    {value} is the ID of a ruleset that comes with the program. Give yours another, and use
    `extends`.
  extends_loop: >-
    rulesets extend one another in a circle, or more than {most} deep. Remove one `extends`.
  example: >-
    an example needs `passes`, `fails` or `verdict`, and the first two need the rule's `indicator`.
  worker_lost: >-
    A process that was solving hydraulics stopped, so there is no result. If memory ran out, try
    fewer `--jobs`.
  no_dask: "`--scheduler` needs Dask. In the program's folder, run: pip install \".[dask]\""
  no_scheduler: The Dask scheduler at {address} does not answer ({cause}). Check the address.
  no_workers: The Dask scheduler at {address} has no workers left, so there is no result.
  output_is_input: >-
    {path}: this is one of the inputs, and it will not be overwritten. Choose another name.
  unwritable: >-
    {path}: the file cannot be written ({cause}). If it is open in another program, close it.
  ending: "{path}: an output must end in one of: {endings}."
  already_there: "{path}: the file exists, and it will not be overwritten. Choose another folder."
  no_pango: >-
    {path}: the PDF was not written, because the Pango library is missing. Debian or Ubuntu: apt
    install libpango-1.0-0 libpangoft2-1.0-0. macOS: brew install pango. Windows: install MSYS2 and
    run pacman -S mingw-w64-x86_64-pango. Or print the HTML report from a browser.
  compare_needs_two: "`compare` needs at least two projects."
  restate: the rule gets a new limit, so it must also state its own `{key}`.
  twin_pipes: >-
    {value} is not a diameter with its wall. Give each of two parallel pipes a row of its own.
  not_a_file: this is a folder or a device. Name a file.
  empty_range: >-
    three words in [STATUS] are a range of links and their status, but no link lies from {first} to
    {last}.
  tower_levels: "`max_level_m` must be above `min_level_m`."
  tower_has_other_role: >-
    node {value} is a tower, so it cannot also be a source or a consumer. Give the tower a node of
    its own, joined by a pipe.
  no_such_tower: there is no tower {value} in `towers`.
  standby_alone: pump {value} is a standby, but no working pump has the same `from` and `to`.
  pump_levels: >-
    the pump must start at a lower level than it stops at, and both must lie between the tower's
    levels, {low} and {high} m above the ground.
  where_column_absent: "`where` names “{header}”, but the headers found are: {headers}."
  none_selected: no row has the values that `where` names. Check their spelling.
  roughness: >-
    {value} is no Hazen–Williams C, which lies between {low} and {high}. For Manning’s n or a
    roughness in millimetres, use an EPANET model.
  not_our_folder: >-
    {path}: `improve` did not write this file, or it has been edited since, so it will not be
    replaced. Choose another folder.
  improve_unread: A new project would lose input that was not read. {entry}
  expected_project: a Project is expected. Get one from `load_project`.
  expected_rulesets: a list is expected, such as ["{value}"].
  price_by_diameter: only `pipe_km` may be priced by diameter. Give one number for `{key}`.
  diameter_without_price: >-
    the diameter {diameter} has no price. Inside braces, a comma parts the entries, so write numbers
    without one.
  diameter_priced_twice: the diameter {diameter} has two prices.
  nothing_out: "an event needs `pumps: all`, or IDs under `out`."
  no_pumps_to_stop: >-
    the project has no pump, pump station or well to stop. Name the links that are out under `out`.
  no_such_element: the project has no link or facility “{value}”. {hint}
  no_such_hydrant: the network has no node “{value}” for a hydrant. {hint}
  hydrant_at_tank: “{value}” is a tank or a reservoir. A hydrant stands at a junction.
  unknown_rule: the ruleset `{ruleset}` has no rule “{value}”. {hint}
  not_manual: "`{rule}` is not a manual entry. The program judges it, and it takes no answer."
  judged_by_keys: >-
    `{rule}` is not a manual entry in this project, whose keys decide it. Remove the verdict.
  takes_no_limit: "`{rule}` takes no limit. Give a `verdict` in its place."
  answered_twice: "`{rule}` is answered twice. Use `only` to say which subjects each answer is for."
  no_such_subject: "`{rule}` is checked on nothing that is called “{value}”. {hint}"

# What commands print.
cli:
  interrupted: Stopped. Nothing more was written.
  crash: The program has a fault, and there is no verdict. Please report the text above.
  stage_normal: Running normal operation
  stage_sifting: Sifting failures
  stage_solving: Solving failures
  written: "Written: {path}"
  started: >-
    Written: {path}. Put in your own figures, then run: vodonorm check "{path}" -o report.html
  example_wrong: >-
    {file}, line {line}, {rule}: with {values}, “{expected}” was expected, but the rule gives
    “{got}”.
  examples_missing: "These rules lack a passing or a failing example: {rules}."
  examples: "{ruleset}: {held} of {total} {total|example|examples} {held|holds|hold}."
  notes: The report lists {count} {count|assumption|assumptions}.
  nothing_to_mend: Nothing fails, so the project is written unchanged.
  rules_count: Rules
  force: In force
  limit_on: "{subject}, by {periods}"
  when: when {condition}
  unless: unless {condition}
  refund: "refund: {percent} % × ({units})"
  tables: Named limits
  otherwise: more
  pumps_title: Category {category}, repair interval {hours} h
  pumps_reserve: Reserve
  pumps_interval: Longest interval, h
  pumps_required: "The smallest reserve that passes: {count}."
  pumps_none: No reserve up to {count} passes. Shorten the repair interval.
  pumps_deciding: "Limits that decide the reserve:"
  pumps_other: "Other requirements:"
  pumps_required_so_far: The rules that could be checked need a reserve of {count}.
  pumps_unknown: These rules cannot size a reserve from the figures given.
  pumps_unchecked: "Not checked here: {rules}. Describe the station in a project, and run `check`."
  pumps_interval_limit: >-
    These rules set no limit on P. The longest interval is given for P ≥ {value}, from the default
    ruleset.
  no_terminal: "The summary could not be printed: {cause}"
  pumps_manual: >-
    The norm’s own figure for the reserve is not in the ruleset, and may be larger. Compare with the
    printed norm.
  stage_fires: Solving fires
  stage_events: Running named events
  manual_without: manual without `{needs}`

# The project that `init` writes: its comments, and the labels and headers of its workbook.
starter:
  intro: Every figure below is a sample. Put in your own before you rely on a verdict.
  sample_name: "Sample: replace its figures"
  # The ID of the norm that this language's readers most likely need.
  sample_ruleset: dbn-v.2.5-74
  format: Version of the file format (leave as it is)
  name: Name of the object
  language: "Language of reports: {codes} or {last_code}"
  category: "Category of supply: I, II or III"
  population: People served
  fire_fighting: Whether the network serves fire fighting
  rulesets: Norms to apply, parted by semicolons
  rulesets_list: Norms to apply; see `vodonorm rules list`
  sources: Nodes where water enters, parted by semicolons
  sources_list: Nodes where water enters
  file: EPANET model, in place of pipes and sources
  pipes: "A table: CSV, xlsx, xls or ods"
  material: Material of pipes that state none
  failure_rate_per_km_year: Failures per km a year, in place of the material's law
  repair_time_h: Time to repair a pipe, h
  depth_m: Laying depth, m
  valves: Without it, each pipe has a valve at both ends
  facilities: Wells, stations and mains, in series.
  hydraulics: "To judge supply by pressure, and not by connection alone:"
  hydraulics_with_nodes: To judge supply by pressure. It needs the table `network.nodes` too.
  operations: "For an annual report from the outage log:"
  required_head_m: Required head, m. Fill it in to judge supply by pressure
  demand_cv: Coefficient of variation of demand
  hourly_factors: 24 hourly demand factors, parted by semicolons
  year: Year of the log to check
  time_zone: Time zone of the log, such as Europe/Kyiv
  subscribers: Subscribers in the whole system
  # The program must read the rest back, so it writes them in English unless their words are in
  # catalogues/columns.yaml and catalogues/words.yaml, and the language is under `sheets` there.
  interruption: interruption
  reduction: reduction
  header_setting: Setting
  header_value: Value
  header_key: Key
  header_pipe: Pipe
  header_node: Node
  header_facility: Facility
  header_zone: Zone
  header_season: Season
  header_element: Element
  header_from: From
  header_to: To
  header_diameter_mm: Diameter, mm
  header_length_m: Length, m
  header_material: Material
  header_repair_time_h: Repair time, h
  header_depth_m: Depth, m
  header_elevation_m: Elevation, m
  header_demand_l_per_s: Demand, L/s
  header_head_m: Source head, m
  header_x: X
  header_y: Y
  header_required_head_m: Required head, m
  header_kind: Kind
  header_feeds: Feeds
  header_failure_rate_per_h: Failure rate, per hour
  header_working: Working
  header_reserve: Reserve
  header_repair_interval_h: Repair interval, h
  header_block: Block
  header_part: Catalogue part
  header_count: Count
  header_days: Days
  header_demand_factor: Demand factor
  header_failure_factor: Failure factor
  header_start: Start
  header_end: End
  header_planned: Planned
  header_subscribers: Subscribers
  header_notified: Notified
  header_cause: Cause
  header_pump: Pump
  header_tower: Tower
  header_min_level_m: Lowest level, m
  header_max_level_m: Highest level, m
  header_volume_m3: Volume, m³
  header_flow_m3_per_h: Flow, m³/h
  header_pump_head_m: Head, m
  header_on_level_m: On level, m
  header_off_level_m: Off level, m
  header_standby: Standby
  fire: To check fire flow. It needs `hydraulics` too.
  events: "To see how long supply holds when several elements are out:"
  power_cut: Power cut
  manual_checks: >-
    The norm's manual entries. For each, give the `limit` and the `clause` from your own copy,
  manual_verdicts: >-
    or a `verdict` (pass, fail or not_applicable) with a `note`. An entry with neither stays open.
  verdict_only: It takes a verdict, and no limit.
  limit_at_least: The limit is the least allowed of “{indicator}”.
  limit_at_most: The limit is the most allowed of “{indicator}”.
  limit_equals: The limit is the required value of “{indicator}”.
  limit_category: "The limit is the category that the norm asks for: I, II or III."
  flow_l_per_s: Flow for each fire, L/s
  fires: Fires at once
  residual_head_m: Head that the available fire flow must keep, m
  reserve_m3: Fire volume kept in tanks, m³
  refill_time_h: Time to restore the fire volume, h
  all_pumps: all
  header_fault: Whose fault
  header_reserve_m3: Fire volume at its end, m³
  header_event: Event
  header_hours: Duration, h
  header_pumps: Pumps that stop
  header_out: Out of service
  header_ruleset: Ruleset
  header_rule: Rule
  header_requirement: Requirement
  header_limit: Limit
  header_clause: Clause
  header_verdict: Verdict
  header_note: Note
  header_only: Only for
