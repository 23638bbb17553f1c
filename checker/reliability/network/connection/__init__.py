"""Supply judged by connection: a consumer has water while a path leads to it from a source."""
