// Points to what was packed from format 1's relationships, unless another process was quicker.
MATCH (history:History {_history: $domain})
SET history._lock = true
REMOVE history._lock
WITH history WHERE coalesce(history._weights, $generation) = $generation
SET history._weights = $generation, history._parts = $parts
RETURN true AS adopted
