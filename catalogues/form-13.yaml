# The regulator's form 13: NEURC Resolution No. 226 of 2017, edition of 2023-12-21. It sets no limits.

# A planned break has a class of its own if it was announced at least so many days before.
notice_days: 10
# Breaks are counted for so many km of network. Item 5.1 of the form calls that column "per 1 km".
network_km: 100
