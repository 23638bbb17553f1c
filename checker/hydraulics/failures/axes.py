"""Names for the axes of the two-dimensional arrays that several modules share.

An array with another layout has its axes named in the module that uses it.
"""

# In (step, consumer) and (step, tank): the steps of a run, or of the cycle.
STEP_AXIS = 0
# In (point, consumer) and (point, group): the demand points of a steady model.
POINT_AXIS = 0
# In (probe, consumer), (probe, tank) and (probe, link).
PROBE_AXIS = 0
# In (tank, consumer).
TANK_AXIS = 0
# In all of the above that end in `consumer`.
CONSUMER_AXIS = 1
