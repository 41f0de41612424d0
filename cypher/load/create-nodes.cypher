UNWIND $rows AS row
CREATE (node:Ontorec:$(row.labels))
SET node = row.properties
RETURN collect([row.properties._key, elementId(node)]) AS nodes
