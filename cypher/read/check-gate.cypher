// Follows every read of a catalog, once its result is complete.
RETURN result, COLLECT { MATCH (gate:Gate {_gate: $domain}) RETURN gate.serving }[0] AS serving
