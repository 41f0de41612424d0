// Stores the model, which is all that a server needs beside the graph, and numbers this load.
MATCH (domain:Domain {_domain: $domain})
WITH domain, coalesce(domain.sequence, timestamp()) + 1 AS sequence
SET domain = $description, domain._domain = $domain, domain.sequence = sequence
WITH domain, sequence
CALL (domain) {
  MATCH (domain)-[link:SERVES]->(last:Revision)
  CREATE (domain)-[:SERVED]->(last)
  DELETE link
  REMOVE last.arms
}
CALL (domain) {
  MATCH (domain)-[:SERVED]->(old:Revision {id: $revision})
  DETACH DELETE old
}
CALL (domain) {
  MATCH (domain)-[:SERVED]->(old:Revision)
  WITH old ORDER BY old._sequence DESC SKIP $kept - 1
  DETACH DELETE old
}
CREATE (domain)-[:SERVES]->(revision:Revision)
SET revision = $stored, revision.domain = $domain, revision.id = $revision, revision.name = $revision,
    revision.uri = 'urn:ontorec:revision:' + $revision, revision.loadedAt = datetime(), revision._sequence = sequence
WITH domain
MATCH (part:Ontorec&(Attribute|CustomerProperty|Rule|Dimension) {domain: $domain})
MERGE (domain)-[:DEFINES]->(part)
