MATCH (history:History {_history: $domain}) WHERE history._generation IS NOT NULL AND history._weights IS NULL
RETURN history._generation AS generation, history.algorithm AS algorithm
