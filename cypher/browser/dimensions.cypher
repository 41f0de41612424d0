// What each dimension is made of
MATCH path = (:Dimension {domain: 'cameras'})-[:SCORES]->()
RETURN path
