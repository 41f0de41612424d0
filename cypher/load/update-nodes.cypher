// Follows load/targets.
UNWIND $rows AS row
MATCH (node) WHERE elementId(node) = row.element
SET node:$($labels[toInteger(row.labels)]), node = row.properties
FOREACH (link IN [at IN row.links | links[toInteger(at)]] |
  FOREACH (target IN [link.target] | CREATE (node)-[:$(link.type)]->(target)))
