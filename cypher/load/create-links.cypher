UNWIND $links AS link
MATCH (source) WHERE elementId(source) = link[0]
MATCH (target) WHERE elementId(target) = link[2]
CREATE (source)-[:$(link[1])]->(target)
