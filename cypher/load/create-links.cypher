// Those whose target did not exist when their source was written.
UNWIND $links AS link
MATCH (source:Ontorec {_key: link[0]})
MATCH (target:Ontorec {_key: link[2]})
CREATE (source)-[:$(link[1])]->(target)
