"""The position of each word in the lines of an EPANET input file, counted from 0.

Each comment gives the form of a line. Words in parentheses may be left out.
"""

# Most lines start with the ID of the thing that they describe.
ID = 0

# [JUNCTIONS]  id  (elevation)  (demand)  (pattern)
JUNCTION_ELEVATION = 1
JUNCTION_DEMAND = 2

# [RESERVOIRS]  id  head  (pattern)
RESERVOIR_HEAD = 1
RESERVOIR_PATTERN = 2

# [TANKS]  id  elevation  initial-level  min-level  max-level  diameter  (min-volume)  (curve)
TANK_ELEVATION = 1
TANK_MIN_VOLUME = 6

# Pipes, pumps and valves all start with  id  start-node  end-node
LINK_START = 1
LINK_END = 2

# [PIPES]  id  start  end  length  diameter  roughness  (minor-loss)  (status)
PIPE_LENGTH = 3
PIPE_DIAMETER = 4
PIPE_ROUGHNESS = 5
PIPE_MINOR_LOSS_OR_STATUS = 6
PIPE_STATUS = 7

# [PUMPS]  id  start  end  keyword  value  (keyword  value ...)
PUMP_PROPERTIES = 3

# [VALVES]  id  start  end  diameter  type  setting  (minor-loss)
VALVE_DIAMETER = 3
VALVE_TYPE = 4
VALVE_SETTING = 5
VALVE_MINOR_LOSS = 6

# [DEMANDS]  junction  demand  (pattern)
DEMAND_BASE = 1

# [EMITTERS]  junction  coefficient
EMITTER_COEFFICIENT = 1

# [LEAKAGE]  pipe  area  expansion
LEAK_AREA = 1
LEAK_EXPANSION = 2

# [STATUS]  link  setting,  or else  first-link  last-link  setting
STATUS_SETTING = 1
STATUS_FIRST_LINK = 0
STATUS_LAST_LINK = 1

# [PATTERNS]  id  (factor ...)
PATTERN_FACTORS = 1

# [CURVES]  id  x  y
CURVE_X = 1
CURVE_Y = 2

# [CONTROLS]  LINK  id  setting  IF  NODE  id  ABOVE|BELOW  level
CONTROL_SETTING = 2
CONTROL_LEVEL = 7

# [OPTIONS]  keyword  value,  or else  DEMAND  MULTIPLIER  value
OPTION_KEYWORD = 0
OPTION_VALUE = 1
OPTION_SECOND_KEYWORD = 1
OPTION_VALUE_AFTER_TWO_KEYWORDS = 2

# [TAGS]  NODE|LINK  id  tag ...
TAG_OBJECT = 0
TAG_ID = 1
TAG_TEXT = 2
