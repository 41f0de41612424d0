// Puts other models in service over the loaded catalog. The new number makes every server read the revision again.
MATCH (domain:Domain {_domain: $domain})
SET domain._lock = true
REMOVE domain._lock
WITH domain
MATCH (domain)-[:SERVES]->(revision:Revision {id: $base})
SET revision.arms = $arms, domain.sequence = domain.sequence + 1
RETURN revision.id AS id
