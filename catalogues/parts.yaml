# Published figures of equipment, for `part:` in a facility or in one of its parts.
# Each has `failure_rate_per_h`, or `mtbf_h`, the mean time between failures.
centrifugal_pump:
  name: {en: centrifugal pump, uk: відцентровий насос, ru: центробежный насос}
  mtbf_h: 21660
  repair_time_h: 7.825
  source: &schultz
    en: Schultz and Parr, 1981, from a reprint
    uk: Schultz і Parr, 1981, за передруком
    ru: Schultz и Parr, 1981, по перепечатке
multiphase_motor:
  name: {en: multiphase motor, uk: багатофазний електродвигун, ru: многофазный электродвигатель}
  mtbf_h: 68000
  repair_time_h: 6.853
  source: *schultz
gate_valve:
  name: {en: gate valve, uk: засувка, ru: задвижка}
  mtbf_h: 8930
  repair_time_h: 3.636
  source: *schultz
butterfly_valve:
  name: {en: butterfly valve, uk: дисковий затвор, ru: дисковый затвор}
  mtbf_h: 32590
  repair_time_h: 1.0
  source: *schultz
controls:
  name: {en: controls, uk: апаратура керування, ru: аппаратура управления}
  mtbf_h: 100640
  repair_time_h: 2.893
  source: *schultz
# The paper gives no repair time, so a project that uses this entry states its own.
motor:
  name: {en: electric motor, uk: електродвигун, ru: электродвигатель}
  failure_rate_per_h: 0.26e-4
  source:
    en: "Naimanov, Gosteva, “Возможности оценки некоторых параметров надежности насосных станций”"
    uk: "Найманов, Гостева, «Возможности оценки некоторых параметров надежности насосных станций»"
    ru: "Найманов, Гостева, «Возможности оценки некоторых параметров надежности насосных станций»"
