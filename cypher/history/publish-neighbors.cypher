MATCH (history:History {_history: $domain})
SET history._generation = $generation, history.learned = $state, history.algorithm = $algorithm
