// Takes the domain's lock, so that loads take turns, and says what the last load left.
MERGE (domain:Domain {_domain: $domain})
SET domain._lock = true
REMOVE domain._lock
WITH domain
OPTIONAL MATCH (domain)-[:SERVES]->(revision:Revision)
RETURN revision.format AS format, revision.id AS revision,
       coalesce(revision.labels, []) AS labels, coalesce(revision.types, []) AS types
