MATCH (history:History {_history: $domain})
SET history._weights = $generation, history._parts = $parts, history.learned = $state, history.algorithm = $algorithm
REMOVE history._generation
