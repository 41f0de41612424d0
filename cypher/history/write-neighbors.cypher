UNWIND $rows AS row
MATCH (source) WHERE elementId(source) = row[0]
CALL (source, row) {
  UNWIND row[1] AS link
  MATCH (target) WHERE elementId(target) = link[0]
  CREATE (source)-[:NEIGHBOR {weight: toInteger(link[1]), _generation: $generation}]->(target)
}
CALL (source, row) {
  UNWIND row[2] AS link
  MATCH (target) WHERE elementId(target) = link[0]
  CREATE (source)-[:BORROWED_NEIGHBOR {weight: toInteger(link[1]), _generation: $generation}]->(target)
}
