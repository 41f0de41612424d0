// The new number makes every server read the revision again.
MATCH (domain:Domain {_domain: $domain})
SET domain.sequence = domain.sequence + 1
WITH domain
MATCH (domain)-[:SERVES|SERVED]->(revision:Revision)
SET revision.format = $format
