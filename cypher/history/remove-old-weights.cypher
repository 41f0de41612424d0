// A few parts, also of a run that died. It does nothing once yet another generation has been published.
MATCH (:History {_history: $domain, _weights: $generation})
MATCH (part:_Weights {domain: $domain}) WHERE part.generation <> $generation
WITH part LIMIT 10
DELETE part
RETURN count(*) AS removed
