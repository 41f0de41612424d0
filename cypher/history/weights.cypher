MATCH (part:_Weights {domain: $domain, generation: $generation, at: $at})
RETURN part.body AS body
