MATCH (history:History {_history: $domain}) WHERE history._weights IS NOT NULL
RETURN history._weights AS generation, history._parts AS parts
