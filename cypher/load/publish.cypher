// Stores the model, which is all that a server needs beside the graph, and numbers this load.
MATCH (domain:Domain {_domain: $domain})
WITH domain, coalesce(domain.sequence, timestamp()) + 1 AS sequence
SET domain = $description, domain._domain = $domain, domain.sequence = sequence
MERGE (domain)-[:SERVES]->(revision:Revision)
SET revision = $stored, revision.domain = $domain, revision.id = $revision, revision.name = $revision,
    revision.uri = 'urn:ontorec:revision:' + $revision, revision.loadedAt = datetime()
WITH domain
MATCH (part:Ontorec&(Attribute|CustomerProperty|Rule|Dimension) {domain: $domain})
MERGE (domain)-[:DEFINES]->(part)
