// Takes the domain's lock, so that loads and pushes take turns, and says what the last one left.
MERGE (domain:Domain {_domain: $domain})
SET domain._lock = true
REMOVE domain._lock
WITH domain
OPTIONAL MATCH (domain)-[:SERVES]->(revision:Revision)
OPTIONAL MATCH (load:_Load {domain: $domain})
RETURN domain.sequence AS sequence, domain._pushes AS pushes, revision.format AS format,
       coalesce(revision.content, revision.id) AS content,
       coalesce(revision.labels, []) + coalesce(load.labels, []) AS labels,
       coalesce(revision.types, []) + coalesce(load.types, []) AS types,
       load {.isTorn, .steps, .next, isHeld: load.until > timestamp()} AS load
