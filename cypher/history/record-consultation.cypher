// The domain's History node numbers the writes, and its lock makes them take turns.
MERGE (history:History {_history: $domain})
ON CREATE SET history.domain = $domain, history.name = $domain + ' history', history.uri = 'urn:ontorec:history:' + $domain
SET history.changes = coalesce(history.changes, 0) + 1
MERGE (consultation:Consultation {_key: $properties._key})
WITH history, consultation, consultation.id IS NULL AS isNew
SET consultation = $properties, consultation.at = datetime($at), consultation._change = history.changes
WITH consultation, isNew
CALL (consultation) {
  MATCH (consultation)-[old:CHOSE|HELD]-()
  DELETE old
}
CALL (consultation) {
  MATCH (item:Ontorec) WHERE item._key IN $chosen
  CREATE (consultation)-[:CHOSE]->(item)
}
FOREACH (properties IN $users |
  MERGE (user:User {_key: properties._key})
  ON CREATE SET user = properties
  CREATE (user)-[:HELD]->(consultation))
RETURN isNew
