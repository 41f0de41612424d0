// What each dimension of utility is made of
MATCH path = (:Dimension {domain: 'cameras'})-[:SCORES]->()
RETURN path
