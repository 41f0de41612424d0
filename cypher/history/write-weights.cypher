MERGE (part:_Weights {domain: $domain, generation: $generation, at: $at})
SET part.body = $body, part.name = $domain + ' weights', part.uri = 'urn:ontorec:weights:' + $domain
