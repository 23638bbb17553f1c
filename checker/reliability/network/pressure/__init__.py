"""Supply judged by pressure: a consumer has water while its free head is high enough."""
