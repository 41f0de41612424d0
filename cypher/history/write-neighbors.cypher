// A row is an item's id, its links and its borrowed ones. They replace those that Ontorec gave it before.
MATCH (:History {_history: $domain, _weights: $generation})
UNWIND $rows AS row
MATCH (source:Ontorec {_key: $prefix + row[0]}) USING INDEX SEEK source:Ontorec(_key)
CALL (source) {
  MATCH (source)-[old:NEIGHBOR|BORROWED_NEIGHBOR]->() WHERE old._generation IS NOT NULL
  DELETE old
}
CALL (source, row) {
  UNWIND row[1] AS link
  MATCH (target:Ontorec {_key: $prefix + link[0]}) USING INDEX SEEK target:Ontorec(_key)
  CREATE (source)-[:NEIGHBOR {weight: toInteger(link[1]), _generation: $generation}]->(target)
}
CALL (source, row) {
  UNWIND row[2] AS link
  MATCH (target:Ontorec {_key: $prefix + link[0]}) USING INDEX SEEK target:Ontorec(_key)
  CREATE (source)-[:BORROWED_NEIGHBOR {weight: toInteger(link[1]), _generation: $generation}]->(target)
}
