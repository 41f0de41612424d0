MATCH (gate:Gate {_gate: $domain})
RETURN gate.serving AS serving
